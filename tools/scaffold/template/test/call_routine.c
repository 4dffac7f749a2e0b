#include "call.h"
#include "stdlib/lapack/base/dtemplate.h"

LAPACK_INT call_routine(const call *c, double *results) {
  (void)results;
  if (c->strided) return c_dtemplate_ndarray(INTEGER(0), INTEGER(1), STRIDED(2));
  return c_dtemplate(FLAG(0), INTEGER(1), INTEGER(2), ARRAY(3), INTEGER(4));
}
