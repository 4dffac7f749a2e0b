#include "call.h"
#include "stdlib/lapack/base/dlacpy.h"

LAPACK_INT call_routine(const call *c, double *results) {
  (void)results;
  if (c->strided) return c_dlacpy_ndarray(FLAG(0), INTEGER(1), INTEGER(2), STRIDED(3), STRIDED(7));
  return c_dlacpy(FLAG(0), FLAG(1), INTEGER(2), INTEGER(3), ARRAY(4), INTEGER(5), ARRAY(6), INTEGER(7));
}
