// The public functions: checks, then the core.
#include "stdlib/lapack/base/dlaswp.h"
#include "stdlib/lapack/base/shared/arguments.h"
#include "dlaswp_core.h"

LAPACK_INT c_dlaswp(LAPACK_LAYOUT layout, LAPACK_INT N, double *A, LAPACK_INT LDA, LAPACK_INT k1, LAPACK_INT k2,
    const LAPACK_INT *IPIV, LAPACK_INT incx) {
  if (!lapack_is_layout(layout)) return -1;
  const bool by_columns = layout == LAPACK_COL_MAJOR;
  if (!by_columns && LDA < N) return -4;
  if (N <= 0 || k2 < k1 || incx == 0) return 0;
  if (!A) return -3;
  if (by_columns && LDA <= k2) return -4;
  if (k1 < 0) return -5;
  if (!IPIV) return -7;
  lapack_pivots pivots = {IPIV + k1, lapack_abs(incx), k1, (ptrdiff_t)k2 - k1 + 1, incx < 0, 0, 0};
  lapack_scan_pivots(&pivots);
  if (k1 + pivots.lowest < 0 || (by_columns && k1 + pivots.highest >= LDA)) return -7;
  lapack_dlaswp(N, lapack_block(lapack_view_in(layout, A, LDA), k1, 0), &pivots);
  return 0;
}

LAPACK_INT c_dlaswp_ndarray(LAPACK_INT N, double *A, LAPACK_INT strideA1, LAPACK_INT strideA2, LAPACK_INT offsetA,
    LAPACK_INT k1, LAPACK_INT k2, LAPACK_INT inck, const LAPACK_INT *IPIV, LAPACK_INT strideIPIV,
    LAPACK_INT offsetIPIV) {
  if (N <= 0 || k2 < k1) return 0;
  if (k1 < 0) return -6;
  if (!IPIV) return -9;
  lapack_pivots pivots = {
      IPIV + (offsetIPIV + (ptrdiff_t)k1 * strideIPIV), strideIPIV, k1, (ptrdiff_t)k2 - k1 + 1, inck < 0, 0, 0};
  lapack_scan_pivots(&pivots);
  if (k1 + pivots.lowest < 0) return -9;
  const LAPACK_INT error = lapack_check_output(2, pivots.highest - pivots.lowest + 1, N, A, strideA1, strideA2);
  if (!error) lapack_dlaswp(N, lapack_view_of(A, strideA1, strideA2, offsetA + (ptrdiff_t)k1 * strideA1), &pivots);
  return error;
}
