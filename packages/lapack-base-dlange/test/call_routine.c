#include "call.h"
#include "stdlib/lapack/base/dlange.h"

LAPACK_INT call_routine(const call *c, double *results) {
  if (c->strided) return c_dlange_ndarray(FLAG(0), INTEGER(1), INTEGER(2), STRIDED(3), results);
  return c_dlange(FLAG(0), FLAG(1), INTEGER(2), INTEGER(3), ARRAY(4), INTEGER(5), results);
}
