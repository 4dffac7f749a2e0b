// The public functions: checks, then the core.
#include "stdlib/lapack/base/dtemplate.h"
#include "stdlib/lapack/base/shared/arguments.h"
#include "dtemplate_core.h"

LAPACK_INT c_dtemplate(LAPACK_LAYOUT layout, LAPACK_INT M, LAPACK_INT N, double *A, LAPACK_INT LDA) {
  if (!lapack_is_layout(layout)) return -1;
  if (!lapack_is_leading_dimension(layout, M, N, LDA)) return -5;
  if (M <= 0 || N <= 0) return 0;
  if (!A) return -4;
  lapack_dtemplate(lapack_region_of(LAPACK_ALL, M, N), lapack_view_in(layout, A, LDA));
  return 0;
}

LAPACK_INT c_dtemplate_ndarray(
    LAPACK_INT M, LAPACK_INT N, double *A, LAPACK_INT strideA1, LAPACK_INT strideA2, LAPACK_INT offsetA) {
  if (M <= 0 || N <= 0) return 0;
  const LAPACK_INT error = lapack_check_output(3, M, N, A, strideA1, strideA2);
  if (!error) lapack_dtemplate(lapack_region_of(LAPACK_ALL, M, N), lapack_view_of(A, strideA1, strideA2, offsetA));
  return error;
}
