// The change of layout of a matrix with fewer rows or columns than a tile has, but at least half as many.
#include "dlacpy_tiles.h"

// Without vectors, the overlap of quarter tiles would cost more than they save.
enum { THINNEST = VEC_WIDTH > 1 ? THIN : TILE };

#if VEC_WIDTH == 8
// Such a matrix cannot fill this set's vectors. Masked tiles can take twice as long as single elements.
static VEC_TARGET void transpose_thin(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  lapack_dlacpy_kernels_avx2.transpose(M, N, A, B);
}
#elif VEC_WIDTH > 1
LAPACK_INLINE VEC_TARGET void transpose_quarter(ptrdiff_t i, ptrdiff_t j, dlacpy_lines A, dlacpy_lines B) {
  LAPACK_UNROLL
  for (int k = 0; k < THIN; k += VEC_WIDTH)
    transpose_slice(WHOLE, THIN, lines_from(A, i, j + k).origin, A.step, lines_from(B, j + k, i).origin, B.step);
}

// Quarter tiles run along the long side, and two of them overlap across the short one.
static VEC_TARGET void transpose_thin(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  if (M > N) {
    for (ptrdiff_t row = 0; row < M; row += THIN) {
      transpose_quarter(fitted(row, THIN, M), 0, A, B);
      if (N > THIN) transpose_quarter(fitted(row, THIN, M), N - THIN, A, B);
    }
  } else {
    for (ptrdiff_t column = 0; column < N; column += THIN) {
      transpose_quarter(0, fitted(column, THIN, N), A, B);
      if (M > THIN) transpose_quarter(M - THIN, fitted(column, THIN, N), A, B);
    }
  }
}
#endif
