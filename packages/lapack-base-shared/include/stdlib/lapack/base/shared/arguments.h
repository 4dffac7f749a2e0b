// Internal. Reads and checks the arguments of the public C functions.
#ifndef STDLIB_LAPACK_BASE_SHARED_ARGUMENTS_H
#define STDLIB_LAPACK_BASE_SHARED_ARGUMENTS_H

#include "stdlib/lapack/base/shared/matrix.h"

LAPACK_INLINE lapack_part lapack_part_of(int uplo) {
  if (uplo == LAPACK_UPPER_TRIANGLE || uplo == 'U' || uplo == 'u') return LAPACK_UPPER;
  if (uplo == LAPACK_LOWER_TRIANGLE || uplo == 'L' || uplo == 'l') return LAPACK_LOWER;
  return LAPACK_ALL;
}

LAPACK_INLINE bool lapack_is_layout(LAPACK_LAYOUT layout) {
  return layout == LAPACK_ROW_MAJOR || layout == LAPACK_COL_MAJOR;
}

LAPACK_INLINE bool lapack_is_leading_dimension(LAPACK_LAYOUT layout, LAPACK_INT M, LAPACK_INT N, LAPACK_INT value) {
  return value >= (layout == LAPACK_ROW_MAJOR ? N : M);
}

LAPACK_INLINE lapack_view lapack_view_in(LAPACK_LAYOUT layout, const double *array, LAPACK_INT leading) {
  return layout == LAPACK_ROW_MAJOR ? lapack_view_of(array, leading, 1, 0) : lapack_view_of(array, 1, leading, 0);
}

// Checks an output whose pointer is argument number `position`, followed by its strides. Returns 0 or the error.
LAPACK_INLINE LAPACK_INT lapack_check_output(
    int position, ptrdiff_t M, ptrdiff_t N, const double *array, LAPACK_INT down, LAPACK_INT across) {
  if (!array) return -position;
  if (down == 0 && M > 1) return -(position + 1);
  return across == 0 && N > 1 ? -(position + 2) : 0;
}

#endif
