// The change of layout past the cache. A scattered store would fetch its line first, so whole lines are streamed.
#ifndef DLACPY_STREAMING_H
#define DLACPY_STREAMING_H

#include "dlacpy_walks.h"

// A `mixed` walk writes every fourth tile of columns to the cache, which takes it while memory takes the rest. Such a
// tile overlaps no other, since a line that is written both ways is several times as slow.
LAPACK_INLINE tile_kind kind_at(bool mixed, ptrdiff_t j, ptrdiff_t N) {
  return VEC_WIDTH == 8 && mixed && (j & 3 * TILE) == 2 * TILE && j + 2 * TILE <= N ? CACHED : STREAMED;
}

// How far bands and gathered columns prefetch along A's rows. They need as many columns.
enum { AHEAD = 4 * TILE };

// The rows from column `j` of the band at row `i`. Past its end they are those of the band at row `next`.
LAPACK_INLINE dlacpy_lines rows_ahead(ptrdiff_t N, dlacpy_lines A, ptrdiff_t i, ptrdiff_t next, ptrdiff_t j) {
  return j < N ? lines_from(A, i, j) : lines_from(A, next, j - N);
}

// Memory takes two lines in a row faster than two lone ones. Testing `prefetch` costs nothing beside the wait.
static VEC_TARGET ptrdiff_t stream_bands(
    ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, bool prefetch, bool mixed) {
  ptrdiff_t i = lapack_to_boundary(B.origin, TILE);
  for (; i + 2 * TILE <= M; i += 2 * TILE) {
    for (ptrdiff_t column = grid_start(A.origin, A.step); column < N; column += TILE) {
      const dlacpy_lines ahead =
          prefetch ? rows_ahead(N, A, i, lapack_min(i + 2 * TILE, M - 2 * TILE), inside(column, N) + AHEAD) : A;
      // Written out, so that each load has a constant stride for the prefetcher to learn.
      if (prefetch) prefetch_lines(TILE, ahead, 0);
      transpose_tile(kind_at(mixed, column, N), i, inside(column, N), A, B);
      if (prefetch) prefetch_lines(TILE, ahead, TILE);
      transpose_tile(kind_at(mixed, column, N), i + TILE, inside(column, N), A, B);
    }
  }
  return i;
}

STREAMER(stream_tiles) {
  return stream_bands(M, N, A, B, false, mixed);
}

STREAMER(stream_prefetched_tiles) {
  return stream_bands(M, N, A, B, true, mixed);
}

// For columns a multiple of a large power of two apart, where a band's stores take up to seven times as long as a
// diagonal's. A is read in scattered lines, so each tile prefetches the one that the next diagonal takes from its rows.
// Even so, A should still be in the last-level cache.
STREAMER(stream_diagonals) {
  const ptrdiff_t left = grid_start(A.origin, A.step);
  ptrdiff_t i = lapack_to_boundary(B.origin, TILE);
  for (ptrdiff_t end; i + TILE <= M; i = end) {
    end = i + lapack_min(16 * TILE, (M - i) & -TILE);
    for (ptrdiff_t start = left; start < N; start += TILE) {
      for (ptrdiff_t row = i, column = start; row < end; row += TILE) {
        // A tile's first line may be the last of the one before it.
        const double *next = lines_from(A, row, inside(column + TILE, N) + TILE - 1).origin;
        LAPACK_UNROLL
        for (int k = 0; k < TILE; k++) LAPACK_PREFETCH(next + k * A.step);
        transpose_tile(kind_at(mixed, column, N), row, inside(column, N), A, B);
        column = column + TILE < N ? column + TILE : left;
      }
    }
  }
  return i;
}

#if VEC_WIDTH == 8
// Streams `N` columns, a multiple of a tile. Each keeps its part of the last band, and cuts a whole line of B out of
// that and its next part. So each row of A is read once.
static VEC_TARGET void stream_strip(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, bool mixed, vec *kept) {
  ptrdiff_t offsets[TILE];
  vec_lanes windows[TILE];
  for (int k = 0; k < TILE; k++) {
    const ptrdiff_t skip = lapack_to_boundary(B.origin + k * B.step, TILE);
    offsets[k] = k * B.step + skip;
    windows[k] = vec_window_at(skip);
  }
  // From memory, Zen 5 needs a prefetch.
  const ptrdiff_t ahead = !mixed && lapack_cpu_is_zen5() ? lapack_min(16 * TILE, N) + TILE - 1 : 0;
  for (ptrdiff_t j = 0; j < N; j += TILE) vec_load_transposed(kept + j, A.origin + j, A.step);
  for (ptrdiff_t i = 0; i + 2 * TILE <= M; i += TILE) {
    for (ptrdiff_t j = 0; j < N; j += TILE) {
      if (ahead) prefetch_lines(TILE, rows_ahead(N, A, i + TILE, lapack_min(i + 2 * TILE, M - TILE), j + ahead), 0);
      vec next[TILE], lines[TILE];
      vec_load_transposed(next, A.origin + (i + TILE) * A.step + j, A.step);
      LAPACK_UNROLL
      for (int k = 0; k < TILE; k++) {
        lines[k] = vec_window(kept[j + k], next[k], windows[k]);
        kept[j + k] = next[k];
      }
      double *to = B.origin + j * B.step + i;
      LAPACK_UNROLL
      for (int k = 0; k < TILE; k++) write_vector(kind_at(mixed, j, N), to + offsets[k], lines[k]);
    }
  }
}

// For columns that reach a line boundary at different rows.
STREAMER(stream_staggered) {
  enum { WIDEST = 256 };
  vec kept[WIDEST];
  for (ptrdiff_t column = 0, width; column < N; column += width) {
    const ptrdiff_t j = inside(column, N);
    width = lapack_min(WIDEST, (N - j) & -TILE);
    stream_strip(M, width, lines_from(A, 0, j), lines_from(B, j, 0), mixed, kept);
  }
  return (M & -TILE) - TILE;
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
// Gathers two lines for each column of B, which prefetches in two of the rows that its band is the first to read.
STREAMER(stream_prefetched_columns) {
  const ptrdiff_t first_new = B.step % TILE != 0 ? TILE : lapack_to_boundary(B.origin, TILE), last = M - 3 * TILE;
  ptrdiff_t i = 0;
  for (; i <= last; i += 2 * TILE) {
    const ptrdiff_t next = lapack_min(i + 2 * TILE, last);
    for (ptrdiff_t j = 0; j < N; j++) {
      prefetch_lines(2, rows_ahead(N, A, i + first_new, next + first_new, j + AHEAD), 2 * (j & (TILE - 1)));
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
  const ptrdiff_t spare = VEC_WIDTH < 8 && B.step % TILE != 0 ? TILE : 0;
  const dlacpy_lines block = {buffer, SIDE + TILE};
  ptrdiff_t i = spare ? 0 : lapack_to_boundary(B.origin, TILE);
  for (ptrdiff_t height; (height = lapack_min(SIDE, (M - spare - i) & -TILE)) > 0; i += height) {
    for (ptrdiff_t column = grid_start(A.origin, A.step); column < N; column += SIDE) {
      const ptrdiff_t left = inside(column, N), width = lapack_min(column + SIDE, N) - left;
      const dlacpy_lines from = lines_from(A, i, left);
      for (ptrdiff_t row = 0; row < height + spare; row += TILE) {
        for (ptrdiff_t j = lapack_min(0, column - left); j < width; j += TILE)
          transpose_tile(WHOLE, row, inside(j, width), from, block);
      }
      const double *next = lines_from(A, i, lapack_min(column + SIDE, N - SIDE) + TILE - 1).origin;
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

// Copies just what a streamer left.
LAPACK_INLINE void transpose_ends(ptrdiff_t done, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  for (ptrdiff_t j = 0; j < N; j++) {
    double *to = B.origin + j * B.step;
    for (ptrdiff_t i = lapack_to_boundary(to, TILE); i-- > 0;) to[i] = A.origin[i * A.step + j];
    for (ptrdiff_t i = done + lapack_to_boundary(to + done, TILE); i < M; i++) to[i] = A.origin[i * A.step + j];
  }
}

// Slices at the ends share lines with the streamer, but are the faster way from memory.
VEC_INLINE void transpose_streaming(
    streamer *stream, bool mixed, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  if (!mixed) transpose_in_slices(TILE, N, A, B);
  const ptrdiff_t done = stream(M, N, A, B, mixed), rest = inside(done, M);
  if (mixed)
    transpose_ends(done, M, N, A, B);
  else
    transpose_in_slices(M - rest, N, lines_from(A, rest, 0), lines_from(B, 0, rest));
  vec_fence();
}

#endif
