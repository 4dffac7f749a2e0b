// The public functions: checks, then the core.
#include "stdlib/lapack/base/dlange.h"
#include "stdlib/lapack/base/shared/arguments.h"
#include "dlange_core.h"

static bool read_norm(int letter, lapack_norm *norm) {
  if (letter == 'M' || letter == 'm')
    *norm = LAPACK_MAX_NORM;
  else if (letter == '1' || letter == 'O' || letter == 'o')
    *norm = LAPACK_ONE_NORM;
  else if (letter == 'I' || letter == 'i')
    *norm = LAPACK_INFINITY_NORM;
  else if (letter == 'F' || letter == 'f' || letter == 'E' || letter == 'e')
    *norm = LAPACK_FROBENIUS_NORM;
  else
    return false;
  return true;
}

LAPACK_INT c_dlange(
    LAPACK_LAYOUT layout, int norm, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT LDA, double *out) {
  const bool empty = M <= 0 || N <= 0;
  lapack_norm kind;
  if (!lapack_is_layout(layout)) return -1;
  if (!read_norm(norm, &kind)) return -2;
  if (!empty && !A) return -5;
  if (!lapack_is_leading_dimension(layout, M, N, LDA)) return -6;
  if (!out) return -7;
  *out = empty ? 0 : lapack_dlange(kind, lapack_region_of(LAPACK_ALL, M, N), lapack_view_in(layout, A, LDA));
  return 0;
}

LAPACK_INT c_dlange_ndarray(int norm, LAPACK_INT M, LAPACK_INT N, const double *A, LAPACK_INT strideA1,
    LAPACK_INT strideA2, LAPACK_INT offsetA, double *out) {
  const bool empty = M <= 0 || N <= 0;
  lapack_norm kind;
  if (!read_norm(norm, &kind)) return -1;
  if (!empty && !A) return -4;
  if (!out) return -8;
  *out = empty
      ? 0
      : lapack_dlange(kind, lapack_region_of(LAPACK_ALL, M, N), lapack_view_of(A, strideA1, strideA2, offsetA));
  return 0;
}
