// The change of layout past the cache, to or from short lines that lie close together. Zen 5 is up to two and a half
// times as fast this way. Both walks need a long side of several hundred elements.
#include "dlacpy_residence.h"
#include "dlacpy_streaming.h"
#include "dlacpy_thin.h"

#if VEC_WIDTH == 8
enum { LONGEST_PACKED = 16 * TILE };

// B is one run, whatever the length of its columns, so a few at a time go through a buffer and are streamed as one.
// Memory would idle while a larger block was transposed. Each row of A in turn is prefetched for a `BURST` of columns,
// which spreads crowded rows over the sets of the cache.
WALK(stream_packed_columns) {
  enum { BLOCK = 32 * TILE, BURST = 8 * TILE };
  // A block rarely ends with a line of B. Its last elements wait in front of the next block.
  _Alignas(64) double buffer[TILE + TILE * LONGEST_PACKED];
  const ptrdiff_t width = lapack_max(TILE, BLOCK / M & -TILE);
  walk *const in_cache = M < TILE ? thin_walk_for(M, width, A.step, M) : transpose_in_slices;
  ptrdiff_t j = TILE + lapack_to_boundary(A.origin, TILE);
  in_cache(M, j, A, B);
  const ptrdiff_t waiting = -lapack_to_boundary(B.origin + j * M, TILE) & (TILE - 1);
  vec_store(buffer, vec_load(B.origin + j * M - TILE));
  for (ptrdiff_t row = 0, column = j + width + BURST, fetched = 0; j + width <= N; j += width) {
    in_cache(M, width, lines_from(A, 0, j), (dlacpy_lines){buffer + TILE, M});
    for (ptrdiff_t k = -waiting; k < width * M - waiting; k += TILE) {
      LAPACK_PREFETCH_NEAR(lines_from(A, row, column + fetched).origin);
      if ((fetched = (fetched + TILE) % BURST) == 0 && ++row == M) row = 0, column = fitted(column + BURST, BURST, N);
      vec_stream(B.origin + j * M + k, vec_load(buffer + TILE + k));
    }
    vec_store(buffer, vec_load(buffer + width * M));
  }
  vec_fence();
  // This goes back for the elements that still wait.
  j -= TILE;
  in_cache(M, N - j, lines_from(A, 0, j), lines_from(B, j, 0));
}

// A band of A stays in the first-level cache while each column of B gathers its lines from it. The prefetch runs
// through A in order, two bands ahead.
WALK(stream_packed_rows) {
  enum { ROWS = 8 * TILE };
  ptrdiff_t i = 0;
  for (; i + ROWS + TILE <= M; i += ROWS) {
    const double *later = lines_from(A, fitted(i + 2 * ROWS, ROWS + 1, M), 0).origin;
    for (ptrdiff_t j = 0, owed = 0; j < N; j++) {
      const ptrdiff_t top = i + lapack_to_boundary(lines_from(B, j, 0).origin, TILE);
      const double *from = lines_from(A, top, j).origin;
      double *to = lines_from(B, j, top).origin;
      for (int row = 0; row < ROWS; row += TILE) {
        for (owed += A.step; owed > 0; owed -= N, later += TILE) LAPACK_PREFETCH_NEAR(later);
        vec_stream(to + row, vec_load_strided(from + row * A.step, A.step));
      }
    }
  }
  transpose_ends(i, M, N, A, B);
  vec_fence();
}

// Null if neither suits. `a` and `b` are the strides of A's rows and B's columns. With longer lines the streamers of
// tiles are as fast, unless B's stride crowds the cache.
LAPACK_INLINE walk *packed_streamer_for(ptrdiff_t M, ptrdiff_t N, ptrdiff_t a, ptrdiff_t b) {
  const bool is_short = M < 8 * TILE || (M * N >= ALWAYS_STREAMED && (M <= 10 * TILE || M == LONGEST_PACKED));
  if (b == M && is_short) return stream_packed_columns;
  return N < 5 * TILE && a >= N && a <= lapack_min(4 * N, 8 * TILE) ? stream_packed_rows : NULL;
}
#endif
