// Streams a change of layout whose strides are both one over a multiple of a cache line, such as 1,025. The lines of A
// and of B then lie along the same diagonals, and each element keeps its lane, so whole lines need no buffer.
#include "dlacpy_walks.h"

#if VEC_WIDTH == 4
// Zen 3 can take five times as long at another `lead`, and twice if only B's stride is beside whole pages.
LAPACK_INLINE bool suits_skew(ptrdiff_t a, ptrdiff_t b, uintptr_t lead) {
  return lead == 0 && is_near_multiple(b - 1, TILE, 0) &&
      is_near_multiple(a - 1, is_near_multiple(b - 1, 256, 0) ? 256 : TILE, 0) && lapack_cpu_is_zen3();
}

// A `streamer`. A piece writes a line in column j from row i, and one in each of the three columns to its left, from a
// row further down each. It reads ROWS rows, from LEFT columns before j to three after. Slices take the sides.
STREAMER(stream_skewed) {
  enum { ROWS = TILE + 3, LEFT = 6 };
  transpose_in_slices(M, TILE, A, B);
  transpose_in_slices(M, TILE, lines_from(A, 0, N - TILE), lines_from(B, N - TILE, 0));
  ptrdiff_t i = 0;
  for (; i + ROWS <= M; i += 4) {
    for (ptrdiff_t j = LEFT + lapack_to_boundary(B.origin + i + LEFT, TILE); j + 4 <= N; j += TILE) {
      prefetch_lines(4, lines_from(A, i, lapack_min(j + 6 * TILE, N - 1)), ROWS - 4);
      vec upper[4], lower[4];
      vec_load_staggered(upper, lines_from(A, i, j).origin, A.step - 1);
      vec_load_staggered(lower, lines_from(A, i + 4, j).origin, A.step - 1);
      double *to = lines_from(B, j, i).origin;
      LAPACK_UNROLL
      for (int k = 0; k < 4; k++) {
        vec_stream(to, upper[k]);
        vec_stream(to + 4, lower[k]);
        to -= B.step - 1;
        LAPACK_SETTLE(to);
      }
    }
  }
  return i;
}
#endif
