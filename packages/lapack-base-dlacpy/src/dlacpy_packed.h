// The change of layout to or from lines of two or three elements that follow each other without a gap.
#include "dlacpy_walks.h"

// `M` is a constant at each call.
VEC_INLINE void interleave_rows(int M, ptrdiff_t N, dlacpy_lines A, double *to) {
  for (ptrdiff_t column = 0; column < N; column += VEC_WIDTH) {
    const ptrdiff_t j = lapack_min(column, N - VEC_WIDTH);
    vec rows[3];
    LAPACK_UNROLL
    for (int i = 0; i < M; i++) rows[i] = vec_load(lines_from(A, i, j).origin);
    vec_store_interleaved(M, to + j * M, rows);
  }
}

WALK(transpose_to_packed_columns) {
  if (M == 2)
    interleave_rows(2, N, A, B.origin);
  else
    interleave_rows(3, N, A, B.origin);
}

#if VEC_WIDTH >= 4
// How far the thin walks ask ahead for the lines of B, in elements of the longer side.
enum { THIN_AHEAD = 4 * TILE };

// Whether they do so for `count` short lines that are `stride` apart. Past the first-level cache Intel's processors
// gain up to a half, unless the lines crowd it.
LAPACK_INLINE bool prefetches_thin(ptrdiff_t count, ptrdiff_t stride) {
  return count >= 1000 && stride % 64 != 0 && lapack_cpu_is_intel();
}

// `N` is a constant at each call, here and below.
VEC_INLINE void deal_tile(int N, ptrdiff_t i, const double *from, dlacpy_lines B) {
  vec columns[TILE / VEC_WIDTH][3];
  LAPACK_UNROLL
  for (int k = 0; k < TILE; k += VEC_WIDTH) vec_load_dealt(N, columns[k / VEC_WIDTH], from + (i + k) * N);
  LAPACK_UNROLL
  for (int j = 0; j < N; j++) {
    LAPACK_UNROLL
    for (int k = 0; k < TILE; k += VEC_WIDTH) vec_store(lines_from(B, j, i + k).origin, columns[k / VEC_WIDTH][j]);
  }
}

// With AVX2, fitting each tile would cost Skylake up to half. With AVX-512, the tighter loop is slower on triples.
VEC_INLINE void deal_columns(int N, ptrdiff_t M, const double *from, dlacpy_lines B) {
  const bool prefetch = prefetches_thin(M, N);
  ptrdiff_t row = grid_start_if_large(M, B.origin, 0);
#if VEC_WIDTH == 4
  deal_tile(N, 0, from, B);
  for (row += TILE; prefetch && row < M - THIN_AHEAD; row += TILE) {
    prefetch_lines(N, lines_from(B, 0, row + THIN_AHEAD), 0);
    deal_tile(N, row, from, B);
  }
  for (; row < M; row += TILE) deal_tile(N, lapack_min(row, M - TILE), from, B);
#else
  for (; row < M; row += TILE) {
    const ptrdiff_t i = inside(row, M);
    if (prefetch) prefetch_lines(N, lines_from(B, 0, lapack_min(i + THIN_AHEAD, M - 1)), 0);
    deal_tile(N, i, from, B);
  }
#endif
}

// A has at least TILE rows.
WALK(transpose_packed_rows) {
  if (N == 2)
    deal_columns(2, M, A.origin, B);
  else
    deal_columns(3, M, A.origin, B);
}
#endif
