// The public functions: checks, then the core.
#include "stdlib/lapack/base/dlacpy.h"
#include "stdlib/lapack/base/shared/arguments.h"
#include "dlacpy_core.h"

LAPACK_INT c_dlacpy(LAPACK_LAYOUT layout, int uplo, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT LDA,
    double *B, LAPACK_INT LDB) {
  if (!lapack_is_layout(layout)) return -1;
  if (!lapack_is_leading_dimension(layout, M, N, LDA)) return -6;
  if (!lapack_is_leading_dimension(layout, M, N, LDB)) return -8;
  if (M <= 0 || N <= 0) return 0;
  if (!A) return -5;
  if (!B) return -7;
  return lapack_dlacpy(&(lapack_copy){
      lapack_region_of(lapack_part_of(uplo), M, N), lapack_view_in(layout, A, LDA), lapack_view_in(layout, B, LDB)});
}

LAPACK_INT c_dlacpy_ndarray(int uplo, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT strideA1,
    LAPACK_INT strideA2, LAPACK_INT offsetA, double *B, LAPACK_INT strideB1, LAPACK_INT strideB2, LAPACK_INT offsetB) {
  if (M <= 0 || N <= 0) return 0;
  if (!A) return -4;
  const LAPACK_INT error = lapack_check_output(8, M, N, B, strideB1, strideB2);
  if (error) return error;
  return lapack_dlacpy(&(lapack_copy){lapack_region_of(lapack_part_of(uplo), M, N),
      lapack_view_of(A, strideA1, strideA2, offsetA), lapack_view_of(B, strideB1, strideB2, offsetB)});
}
