// The change of layout past the cache. A scattered store would fetch its line first, so whole lines are streamed.
#include "dlacpy_walks.h"

// Zen 1 and Zen 2 gain from a prefetch this far along A's rows. The two streamers that have one need as many columns.
enum { AHEAD = 4 * TILE };

// The rows to prefetch for column `j` of the band at row `i`. Near its end they are those of the band at row `next`.
LAPACK_INLINE dlacpy_lines rows_ahead(ptrdiff_t N, dlacpy_lines A, ptrdiff_t i, ptrdiff_t next, ptrdiff_t j) {
  return j + AHEAD < N ? lines_from(A, i, j + AHEAD) : lines_from(A, next, j + AHEAD - N);
}

// Memory takes two lines in a row faster than two lone ones. Testing `prefetch` costs nothing beside the wait.
static VEC_TARGET ptrdiff_t stream_bands(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, bool prefetch) {
  ptrdiff_t i = lapack_to_boundary(B.origin, TILE);
  for (; i + 2 * TILE <= M; i += 2 * TILE) {
    for (ptrdiff_t column = grid_start(A.origin, A.step); column < N; column += TILE) {
      const dlacpy_lines ahead =
          prefetch ? rows_ahead(N, A, i, lapack_min(i + 2 * TILE, M - 2 * TILE), inside(column, N)) : A;
      // Written out, so that each load has a constant stride for the prefetcher to learn.
      if (prefetch) prefetch_lines(TILE, ahead, 0);
      transpose_tile(STREAMED, i, inside(column, N), A, B);
      if (prefetch) prefetch_lines(TILE, ahead, TILE);
      transpose_tile(STREAMED, i + TILE, inside(column, N), A, B);
    }
  }
  return i;
}

STREAMER(stream_tiles) {
  return stream_bands(M, N, A, B, false);
}

// For columns a multiple of a large power of two apart, where a band's stores take up to seven times as long as a
// diagonal's. A is read in scattered lines, so each tile prefetches the one that the next diagonal takes from its rows.
// Even so, A should still be in the last-level cache.
STREAMER(stream_diagonals) {
  const ptrdiff_t left = grid_start(A.origin, A.step);
  ptrdiff_t i = lapack_to_boundary(B.origin, TILE);
  for (ptrdiff_t end; i + TILE <= M; i = end) {
    end = i + lapack_min(16, (M - i) / TILE) * TILE;
    for (ptrdiff_t start = left; start < N; start += TILE) {
      for (ptrdiff_t row = i, column = start; row < end; row += TILE) {
        const double *next = lines_from(A, row, inside(column + TILE, N)).origin;
        LAPACK_UNROLL
        for (int k = 0; k < TILE; k++) LAPACK_PREFETCH(next + k * A.step);
        transpose_tile(STREAMED, row, inside(column, N), A, B);
        column = column + TILE < N ? column + TILE : left;
      }
    }
  }
  return i;
}

#if VEC_WIDTH == 8
// Streams `N` columns, a multiple of a tile. Each keeps its part of the last band, and cuts a whole line of B out of
// that and its next part. So each row of A is read once.
static VEC_TARGET void stream_strip(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, vec *kept) {
  ptrdiff_t offsets[TILE];
  vec_lanes windows[TILE];
  for (int k = 0; k < TILE; k++) {
    const ptrdiff_t skip = lapack_to_boundary(B.origin + k * B.step, TILE);
    offsets[k] = k * B.step + skip;
    windows[k] = vec_window_at(skip);
  }
  for (ptrdiff_t j = 0; j < N; j += TILE) vec_load_transposed(kept + j, A.origin + j, A.step);
  for (ptrdiff_t i = 0; i + 2 * TILE <= M; i += TILE) {
    for (ptrdiff_t j = 0; j < N; j += TILE) {
      vec next[TILE];
      vec_load_transposed(next, A.origin + (i + TILE) * A.step + j, A.step);
      double *to = B.origin + j * B.step + i;
      LAPACK_UNROLL
      for (int k = 0; k < TILE; k++) {
        vec_stream(to + offsets[k], vec_window(kept[j + k], next[k], windows[k]));
        kept[j + k] = next[k];
      }
    }
  }
}

// For columns that reach a line boundary at different rows.
STREAMER(stream_staggered) {
  enum { WIDEST = 256 };
  vec kept[WIDEST];
  for (ptrdiff_t column = 0, width; column < N; column += width) {
    const ptrdiff_t j = inside(column, N);
    width = lapack_min(WIDEST, (N - j) / TILE * TILE);
    stream_strip(M, width, lines_from(A, 0, j), lines_from(B, j, 0), kept);
  }
  return M / TILE * TILE - TILE;
}
#else
// Gathers `rows` elements of column `j` from A, from the first line boundary in B at or below row `i`.
VEC_INLINE void stream_gathered(int rows, ptrdiff_t i, ptrdiff_t j, dlacpy_lines A, dlacpy_lines B) {
  const ptrdiff_t top = i + lapack_to_boundary(B.origin + j * B.step, TILE);
  LAPACK_UNROLL
  for (int row = 0; row < rows; row += VEC_WIDTH) {
    const vec elements = vec_load_strided(A.origin + (top + row) * A.step + j, A.step);
    vec_stream(B.origin + j * B.step + top + row, elements);
  }
}

// For columns that reach a line boundary at different rows.
STREAMER(stream_staggered) {
  ptrdiff_t i = 0;
  for (; i + 2 * TILE <= M; i += TILE) {
    for (ptrdiff_t column = 0; column < N; column += TILE) {
      LAPACK_UNROLL
      for (int k = 0; k < TILE; k++) stream_gathered(TILE, i, inside(column, N) + k, A, B);
    }
  }
  return i;
}
#endif

#if VEC_WIDTH == 4
STREAMER(stream_prefetched_tiles) {
  return stream_bands(M, N, A, B, true);
}

// Gathers two lines for each column of B, which prefetches in two of the rows that its band is the first to read.
STREAMER(stream_prefetched_columns) {
  const ptrdiff_t first_new = B.step % TILE != 0 ? TILE : lapack_to_boundary(B.origin, TILE), last = M - 3 * TILE;
  ptrdiff_t i = 0;
  for (; i <= last; i += 2 * TILE) {
    const ptrdiff_t next = lapack_min(i + 2 * TILE, last);
    for (ptrdiff_t j = 0; j < N; j++) {
      prefetch_lines(2, rows_ahead(N, A, i + first_new, next + first_new, j), 2 * (j & (TILE - 1)));
      stream_gathered(2 * TILE, i, j, A, B);
    }
  }
  return i;
}
#endif

// For columns about a multiple of a large power of two apart, which memory takes at speed only in longer pieces. A
// block is transposed into a buffer and streamed from there, while the next block is prefetched.
STREAMER(stream_buffered) {
  enum { SIDE = 8 * TILE };
  _Alignas(64) double buffer[SIDE * (SIDE + TILE)];
  // Where the columns reach a line boundary at different rows, each takes its own part of a higher block.
  const ptrdiff_t spare = B.step % TILE != 0 ? TILE : 0;
  const dlacpy_lines block = {buffer, SIDE + TILE};
  ptrdiff_t i = spare ? 0 : lapack_to_boundary(B.origin, TILE);
  for (ptrdiff_t height; (height = lapack_min(SIDE, (M - spare - i) / TILE * TILE)) > 0; i += height) {
    for (ptrdiff_t column = grid_start(A.origin, A.step); column < N; column += SIDE) {
      const ptrdiff_t left = inside(column, N), width = lapack_min(column + SIDE, N) - left;
      const dlacpy_lines from = lines_from(A, i, left);
      for (ptrdiff_t row = 0; row < height + spare; row += TILE) {
        for (ptrdiff_t j = lapack_min(0, column - left); j < width; j += TILE)
          transpose_tile(WHOLE, row, inside(j, width), from, block);
      }
      const double *next = lines_from(A, i, lapack_min(column + SIDE, N - SIDE)).origin;
      for (ptrdiff_t j = 0; j < width; j++) {
        double *to = B.origin + (left + j) * B.step + i;
        const ptrdiff_t skip = lapack_to_boundary(to, TILE);
        for (int k = 0; k < SIDE; k += VEC_WIDTH) {
          if (k % TILE == 0) LAPACK_PREFETCH(next + (lapack_min(j, height - 1) + spare) * A.step + k);
          if (k < height) vec_stream(to + skip + k, vec_load(buffer + j * block.step + skip + k));
        }
      }
    }
  }
  return i;
}

static VEC_TARGET void transpose_streaming(streamer *stream, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  transpose_in_slices(TILE, N, A, B);
  const ptrdiff_t done = stream(M, N, A, B);
  const ptrdiff_t rest = inside(done, M);
  transpose_in_slices(M - rest, N, lines_from(A, rest, 0), lines_from(B, 0, rest));
  vec_fence();
}
