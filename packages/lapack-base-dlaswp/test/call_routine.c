#include "call.h"
#include "stdlib/lapack/base/dlaswp.h"
#include <stdlib.h>

static LAPACK_INT call_with(const call *c, const LAPACK_INT *IPIV) {
  if (c->strided)
    return c_dlaswp_ndarray(INTEGER(0), STRIDED(1), INTEGER(5), INTEGER(6), INTEGER(7), IPIV, INTEGER(9), INTEGER(10));
  return c_dlaswp(FLAG(0), INTEGER(1), ARRAY(2), INTEGER(3), INTEGER(4), INTEGER(5), IPIV, INTEGER(7));
}

LAPACK_INT call_routine(const call *c, double *results) {
  (void)results;
  const int position = c->strided ? 8 : 6;
  if (sizeof(LAPACK_INT) == sizeof(int32_t)) return call_with(c, ARRAY(position));
  const size_t count = c->buffers[c->arguments[position].buffer].size / sizeof(int32_t);
  LAPACK_INT *wide = calloc(count + 1, sizeof *wide);
  for (size_t k = 0; k < count; k++) wide[k] = ((const int32_t *)ARRAY(position))[k];
  const LAPACK_INT status = call_with(c, wide);
  free(wide);
  return status;
}
