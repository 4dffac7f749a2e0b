// The change of layout past the cache. A scattered store would fetch its line first, so whole lines are streamed.
//
// Each `stream_` function starts at the first line boundary in each column of B, and returns the row at which it
// stopped. Plain tiles do the rows above and below.
#include "dlacpy_walks.h"
#include "stdlib/lapack/base/shared/simd.h"

// Memory takes two lines in a row faster than two lone ones.
static VEC_TARGET ptrdiff_t stream_tiles(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  ptrdiff_t i = lapack_to_boundary(B.origin, TILE);
  for (; i + 2 * TILE <= M; i += 2 * TILE) {
    for (ptrdiff_t column = grid_start(A.origin, A.down); column < N; column += TILE) {
      // Written out, so that each load has a constant stride for the prefetcher to learn.
      transpose_tile(STREAMED, i, inside(column, N), A, B);
      transpose_tile(STREAMED, i + TILE, inside(column, N), A, B);
    }
  }
  return i;
}

// For columns that reach a line boundary at different rows.
static VEC_TARGET ptrdiff_t stream_gathered(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  ptrdiff_t i = 0;
  for (; i + 2 * TILE <= M; i += TILE) {
    for (ptrdiff_t column = 0; column < N; column += TILE) {
      LAPACK_UNROLL
      for (int k = 0; k < TILE; k++) {
        const ptrdiff_t j = inside(column, N) + k;
        const ptrdiff_t top = i + lapack_to_boundary(B.origin + j * B.across, TILE);
        LAPACK_UNROLL
        for (int row = 0; row < TILE; row += VEC_WIDTH) {
          const vec elements = vec_load_strided(A.origin + (top + row) * A.down + j, A.down);
          vec_stream(B.origin + j * B.across + top + row, elements);
        }
      }
    }
  }
  return i;
}

// For columns about a multiple of a large power of two apart, which memory takes at speed only in longer pieces. A
// block is transposed into a buffer and streamed from there, while the next block is prefetched.
static VEC_TARGET ptrdiff_t stream_buffered(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  enum { SIDE = 8 * TILE };
  _Alignas(64) double buffer[SIDE * (SIDE + TILE)];
  // Where the columns reach a line boundary at different rows, each takes its own part of a higher block.
  const ptrdiff_t spare = B.across % TILE != 0 ? TILE : 0;
  const lapack_view block = {buffer, 1, SIDE + TILE};
  ptrdiff_t i = spare ? 0 : lapack_to_boundary(B.origin, TILE);
  for (ptrdiff_t height; (height = lapack_min(SIDE, (M - spare - i) / TILE * TILE)) > 0; i += height) {
    for (ptrdiff_t column = grid_start(A.origin, A.down); column < N; column += SIDE) {
      const ptrdiff_t left = inside(column, N), width = lapack_min(column + SIDE, N) - left;
      const lapack_view from = lapack_block(A, i, left);
      for (ptrdiff_t row = 0; row < height + spare; row += TILE) {
        for (ptrdiff_t j = lapack_min(0, column - left); j < width; j += TILE)
          transpose_tile(WHOLE, row, inside(j, width), from, block);
      }
      const double *next = lapack_at(A, i, lapack_min(column + SIDE, N - SIDE));
      for (ptrdiff_t j = 0; j < width; j++) {
        double *to = B.origin + (left + j) * B.across + i;
        const ptrdiff_t skip = lapack_to_boundary(to, TILE);
        LAPACK_UNROLL
        for (int k = 0; k < SIDE; k += VEC_WIDTH) {
          if (k % TILE == 0) LAPACK_PREFETCH(next + (lapack_min(j, height - 1) + spare) * A.down + k);
          if (k < height) vec_stream(to + skip + k, vec_load(buffer + j * block.across + skip + k));
        }
      }
    }
  }
  return i;
}

LAPACK_INLINE bool needs_buffer(ptrdiff_t M, ptrdiff_t a, ptrdiff_t b) {
  // Gathering reads sixteen rows at once. On Zen 3 it takes up to nine times as long if they or the stores share a
  // cache set. In a tall matrix, Zen 5 minds only rows that are whole pages apart.
  if (b % TILE != 0 && VEC_WIDTH == 8 && M > 1200) return a % LAPACK_PAGE == 0;
  if (b % TILE != 0) return is_near_multiple(b, 256, TILE) || is_near_multiple(a, LAPACK_PAGE, 1);
  // Zen 5 needs the buffer from a smaller power of two, and is up to three times as fast with it. It can cost Zen 4 a
  // third.
  return b % (VEC_WIDTH == 8 && !lapack_cpu_is_intel() ? 64 : 256) == 0;
}

static VEC_TARGET void transpose_streaming(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  transpose_in_bands(TILE, N, A, B);
  const ptrdiff_t done = N >= 8 * TILE && needs_buffer(M, A.down, B.across) ? stream_buffered(M, N, A, B)
                         : B.across % TILE != 0                             ? stream_gathered(M, N, A, B)
                                                                            : stream_tiles(M, N, A, B);
  const ptrdiff_t rest = inside(done, M);
  transpose_in_bands(M - rest, N, lapack_block(A, rest, 0), lapack_block(B, rest, 0));
  vec_fence();
}
