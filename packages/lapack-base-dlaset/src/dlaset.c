// The public functions: checks, then the core.
#include "stdlib/lapack/base/dlaset.h"
#include "stdlib/lapack/base/shared/arguments.h"
#include "dlaset_core.h"

LAPACK_INT c_dlaset(
    LAPACK_LAYOUT layout, int uplo, LAPACK_INT M, LAPACK_INT N, double alpha, double beta, double *A, LAPACK_INT LDA) {
  if (!lapack_is_layout(layout)) return -1;
  if (!lapack_is_leading_dimension(layout, M, N, LDA)) return -8;
  if (M <= 0 || N <= 0) return 0;
  if (!A) return -7;
  lapack_dlaset(lapack_region_of(lapack_part_of(uplo), M, N), alpha, beta, lapack_view_in(layout, A, LDA));
  return 0;
}

LAPACK_INT c_dlaset_ndarray(int uplo, LAPACK_INT M, LAPACK_INT N, double alpha, double beta, double *A,
    LAPACK_INT strideA1, LAPACK_INT strideA2, LAPACK_INT offsetA) {
  if (M <= 0 || N <= 0) return 0;
  const LAPACK_INT error = lapack_check_output(6, M, N, A, strideA1, strideA2);
  if (error) return error;
  lapack_dlaset(
      lapack_region_of(lapack_part_of(uplo), M, N), alpha, beta, lapack_view_of(A, strideA1, strideA2, offsetA));
  return 0;
}
