#include "check.h"
#include "stdlib/lapack/base/dtemplate.h"

// TODO: every error code, and indices past 2^31.
void run_checks(void) {
  EXPECT(c_dtemplate(0, 0, 0, NULL, 0) == -1);
}
