// The public functions: checks, then the core.
#include "stdlib/lapack/base/dlassq.h"
#include "dlassq_core.h"

LAPACK_INT c_dlassq(LAPACK_INT N, const double *X, LAPACK_INT strideX, double *scale, double *sumsq) {
  if (N > 0 && !X) return -2;
  if (!scale) return -4;
  if (!sumsq || sumsq == scale) return -5;
  const ptrdiff_t offset = N > 0 && strideX < 0 ? (1 - (ptrdiff_t)N) * strideX : 0;
  const lapack_scaled_sum result = lapack_dlassq(N, N > 0 ? X + offset : NULL, strideX, *scale, *sumsq);
  *scale = result.scale;
  *sumsq = result.sumsq;
  return 0;
}

LAPACK_INT c_dlassq_ndarray(LAPACK_INT N, const double *X, LAPACK_INT strideX, LAPACK_INT offsetX, double scale,
    double sumsq, double *out, LAPACK_INT strideOut, LAPACK_INT offsetOut) {
  if (N > 0 && !X) return -2;
  if (!out) return -7;
  if (strideOut == 0) return -8;
  const lapack_scaled_sum result = lapack_dlassq(N, N > 0 ? X + offsetX : NULL, strideX, scale, sumsq);
  out[offsetOut] = result.scale;
  out[(ptrdiff_t)offsetOut + strideOut] = result.sumsq;
  return 0;
}
