// The orders in which a change of layout in cache can visit its pieces.
//
// Intel's processors fetch the lines that a tile's stores miss one after another, and a store across two lines is worse
// still. With `prefetch`, a walk asks for B's lines together first, which is up to three times as fast there. On
// AMD's it costs a fifth.
#ifndef DLACPY_WALKS_H
#define DLACPY_WALKS_H

#include "dlacpy_tiles.h"

enum { LOW_ROWS = 64, NARROW_ROWS = 256, PREFETCHED_ROWS = 128, TALL_ROWS = VEC_WIDTH == 8 ? 96 : 1024 };

// Up to this many rows, Zen 5 fills a large B in order if it is in cache, and in slices if not.
enum { LOW_MATRIX = 6 * TILE };

// Asks for the place at which each of `count` lines starts, from line number `first`.
LAPACK_INLINE void prefetch_lines(int count, dlacpy_lines lines, ptrdiff_t first) {
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) LAPACK_PREFETCH_NEAR(lines_from(lines, first + k, 0).origin);
}

#if VEC_WIDTH < 4
// Bands of tiles run along A's rows, which the processor prefetches.
WALK(transpose_in_bands) {
  const ptrdiff_t left = grid_start_if_large(N, A.origin, A.step);
  for (ptrdiff_t row = grid_start_if_large(M, B.origin, B.step); row < M; row += TILE) {
    for (ptrdiff_t column = left; column < N; column += TILE)
      transpose_tile(WHOLE, inside(row, M), inside(column, N), A, B);
  }
}
#endif

#if VEC_WIDTH >= 4
// Bands of slices. With two tiles' `rows`, each visit to a column of B writes two lines in a row.
VEC_INLINE void walk_slices(tile_kind kind, int rows, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const int width = slice_width(kind);
  const ptrdiff_t first_step = width + grid_start_if_large(N, A.origin, A.step) % width;
  for (ptrdiff_t row = grid_start_if_large(M, B.origin, B.step); row < M; row += rows) {
    const double *from = A.origin + fitted(row, rows, M) * A.step;
    double *to = B.origin + fitted(row, rows, M);
    // Stepping pointers takes half the integer work of indexing, which would hold back a copy in cache.
    for (ptrdiff_t left = N - width, step = first_step;; left -= step, step = width) {
      transpose_slice(kind, rows, from, A.step, to, B.step);
      if (left == 0) break;
      step = lapack_min(step, left);
      from += step;
      to += step * B.step;
    }
  }
}

WALK(transpose_in_slices) {
  walk_slices(WHOLE, TILE, M, N, A, B);
}

#if VEC_WIDTH == 8
// Takes tiles down B's columns: the second `step` rows below the first, and the last `left`. Each is loaded before the
// one above it is stored. Where both strides are one over a large power of two, the loads would otherwise seem to
// depend on those stores, which costs Ice Lake a fifth.
VEC_INLINE void descend_ahead(ptrdiff_t left, ptrdiff_t step, dlacpy_lines A, dlacpy_lines B) {
  vec held[TILE], next[TILE];
  vec_load_transposed(next, A.origin, A.step);
  for (;; left -= step, step = TILE) {
    LAPACK_UNROLL
    for (int k = 0; k < TILE; k++) {
      LAPACK_PREFETCH_NEAR(lines_from(B, k, 0).origin + (TILE - 1));
      held[k] = next[k];
    }
    step = lapack_min(step, left);
    A = lines_from(A, step, 0);
    if (left > 0) vec_load_transposed(next, A.origin, A.step);
    LAPACK_UNROLL
    for (int k = 0; k < TILE; k++) vec_store(lines_from(B, k, 0).origin, held[k]);
    if (left == 0) return;
    B = lines_from(B, 0, step);
  }
}
#endif

// Where B's columns are out of step with the cache lines, each tile leaves lines unfinished. A tall band, walked down
// its columns, finishes them at once, and keeps few of B's lines in use. It takes `slices` side by side.
VEC_INLINE void walk_tall_bands(
    bool prefetch, tile_kind kind, int slices, int height, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const int width = slices * slice_width(kind);
  // The last band takes in a short rest. In a narrow matrix, Intel's processors lose by the slice that alignment adds.
  const int rest = prefetch ? height / 2 : VEC_WIDTH == 4 ? 2 * TILE : 0;
  const ptrdiff_t start = prefetch && N < 2 * TILE ? 0 : grid_start(A.origin, A.step) % width;
  for (ptrdiff_t top = grid_start(B.origin, B.step), end; top < M; top = end) {
    end = M - top <= height + rest ? M : top + height;
    const ptrdiff_t first = inside(top, M), last = end - TILE;
    for (ptrdiff_t column = start; column < N; column += width) {
      const double *from = A.origin + first * A.step + fitted(column, width, N);
      double *to = B.origin + fitted(column, width, N) * B.step + first;
#if VEC_WIDTH == 8
      if (prefetch && width == TILE) {
        descend_ahead(last - first, TILE + top - first, lines_from(A, first, fitted(column, width, N)),
            (dlacpy_lines){to, B.step});
        continue;
      }
#endif
      for (ptrdiff_t left = last - first, step = TILE + top - first;; left -= step, step = TILE) {
        if (prefetch) prefetch_lines(width, (dlacpy_lines){to + TILE - 1, B.step}, 0);
        LAPACK_UNROLL
        for (int j = 0; j < width; j += slice_width(kind))
          transpose_slice(kind, TILE, from + j, A.step, to + j * B.step, B.step);
        if (left == 0) break;
        step = lapack_min(step, left);
        from += step * A.step;
        to += step;
      }
    }
  }
}

// Only the outermost loop reads the height, so all heights share the code.
static VEC_TARGET void walk_plain_bands(ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B, int height) {
  walk_tall_bands(false, WHOLE, 1, height, M, N, A, B);
}

WALK(transpose_in_tall_bands) {
  walk_plain_bands(M, N, A, B, TALL_ROWS);
}

// These two take four columns at a time, and eight.
WALK(transpose_down_prefetched_slices) {
  walk_tall_bands(true, VEC_WIDTH == 8 ? NARROW : WHOLE, 1, PREFETCHED_ROWS, M, N, A, B);
}

WALK(transpose_down_prefetched_tiles) {
  walk_tall_bands(true, WHOLE, TILE / VEC_WIDTH, PREFETCHED_ROWS, M, N, A, B);
}
#endif

#if VEC_WIDTH == 4
// Single slices take the few rows that are left above and below, since a double one would copy many a second time.
WALK(transpose_in_double_slices) {
  const ptrdiff_t top = grid_start_if_large(M, B.origin, B.step) & (TILE - 1), rest = (M - top) % (2 * TILE);
  const ptrdiff_t end = rest <= TILE ? M - rest : M;
  if (top > 0) transpose_in_slices(TILE, N, A, B);
  walk_slices(WHOLE, 2 * TILE, end - top, N, lines_from(A, top, 0), lines_from(B, 0, top));
  if (end < M) transpose_in_slices(TILE, N, lines_from(A, M - TILE, 0), lines_from(B, 0, M - TILE));
}

WALK(transpose_in_low_bands) {
  walk_plain_bands(M, N, A, B, LOW_ROWS);
}

WALK(transpose_in_narrow_slices) {
  walk_slices(NARROW, TILE, M, N, A, B);
}

WALK(transpose_in_narrow_bands) {
  walk_tall_bands(false, NARROW, 1, NARROW_ROWS, M, N, A, B);
}

// Where both strides are one over a large power of two, each element can lie at the same place in its page in both
// matrices, and a load seems to depend on the stores before it. Climbing B's columns in long slices suffers least.
WALK(transpose_upward) {
  for (ptrdiff_t column = 0; column < N; column += VEC_WIDTH) {
    const ptrdiff_t j = fitted(column, VEC_WIDTH, N);
    const double *from = lines_from(A, M - 2 * TILE, j).origin;
    double *to = lines_from(B, j, M - 2 * TILE).origin;
    for (ptrdiff_t left = M - 2 * TILE, step;; left -= step) {
      transpose_slice(WHOLE, 2 * TILE, from, A.step, to, B.step);
      if (left == 0) break;
      step = lapack_min(2 * TILE, left);
      from -= step * A.step;
      to -= step;
    }
  }
}
#endif

#endif
