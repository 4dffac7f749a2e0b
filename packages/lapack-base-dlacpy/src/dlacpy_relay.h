// A change of layout through a pair of buffers, for the strides that Zen 3 minds most.
//
// There the lines of a tile in A and in B compete for one set of the cache, or its loads seem to depend on its stores.
// Through a buffer, A is read four rows at a time and B is written one column at a time. Each block goes to B while
// the next is read, so that the waits for A and for B overlap.
#ifndef DLACPY_RELAY_H
#define DLACPY_RELAY_H

#include "dlacpy_tiles.h"

#if VEC_WIDTH == 4
// A block gives `height` elements to each of up to `width` columns of B. Streamed columns that reach a line boundary at
// different rows each take their own part of a block with `spare` more rows. These are constants at each call.
typedef struct {
  int height, spare, width;
  bool streamed;
} block_shape;

// The columns of a block that have yet to go from their buffer to B.
typedef struct {
  const double *from;
  dlacpy_lines to;
  ptrdiff_t columns;
} backlog;

VEC_INLINE void send_column(block_shape shape, backlog *waiting) {
  const ptrdiff_t skip = shape.spare ? lapack_to_boundary(waiting->to.origin, TILE) : 0;
  LAPACK_UNROLL
  for (int k = 0; k < shape.height; k += VEC_WIDTH) {
    const vec elements = vec_load(waiting->from + skip + k);
    if (shape.streamed)
      vec_stream(waiting->to.origin + skip + k, elements);
    else
      vec_store(waiting->to.origin + skip + k, elements);
  }
  if (--waiting->columns == 0) return;
  waiting->from += shape.height + shape.spare;
  waiting->to = lines_from(waiting->to, 1, 0);
}

// Transposes `width` columns of A into `buffer`, and meanwhile sends off all that waits, at the rate at which it reads.
// The next block starts `next` columns further.
VEC_INLINE void relay_block(
    block_shape shape, ptrdiff_t width, ptrdiff_t next, dlacpy_lines A, double *buffer, backlog *waiting) {
  const int rows = shape.height + shape.spare;
  for (int i = 0, unsent = 0; i < rows; i += VEC_WIDTH) {
    const double *from = lines_from(A, i, 0).origin;
    const double *ahead = (i + TILE < rows ? lines_from(A, i + TILE, 0) : lines_from(A, i + TILE - rows, next)).origin;
    for (ptrdiff_t j = 0; j < width; j += TILE) {
      LAPACK_UNROLL
      for (int k = 0; k < VEC_WIDTH; k++) {
        if (shape.streamed) LAPACK_PREFETCH_NEAR(ahead + k * A.step + j);
      }
      LAPACK_UNROLL
      for (int k = 0; k < TILE; k += VEC_WIDTH)
        transpose_slice(WHOLE, VEC_WIDTH, from + j + k, A.step, buffer + (j + k) * rows + i, rows);
      unsent += VEC_WIDTH * TILE;
      if (unsent >= shape.height && waiting->columns > 0) {
        unsent -= shape.height;
        send_column(shape, waiting);
      }
    }
  }
  while (waiting->columns > 0) send_column(shape, waiting);
}

// Covers the matrix with blocks, from row `top` ≤ 0. It must hold a whole block, and `buffers` two.
VEC_INLINE void relay(
    block_shape shape, double *buffers, ptrdiff_t top, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const int rows = shape.height + shape.spare;
  double *buffer = buffers;
  backlog waiting = {buffers, B, 0};
  for (ptrdiff_t row = top;; row += shape.height) {
    for (ptrdiff_t column = grid_start(A.origin, A.step); column < N; column += shape.width) {
      // An empty block sends off the last.
      const ptrdiff_t width = row + shape.spare >= M ? 0 : lapack_min(shape.width, (N - column + TILE - 1) & -TILE);
      const ptrdiff_t i = fitted(row, rows, M), j = fitted(column, width, N);
      relay_block(shape, width, fitted(column + width, width, N) - j, lines_from(A, i, j), buffer, &waiting);
      if (width == 0) return;
      waiting = (backlog){buffer, {lines_from(B, j, i).origin, B.step}, width};
      buffer = buffer == buffers ? buffers + rows * shape.width : buffers;
    }
  }
}

// Both buffers stay in the first-level cache, beside the lines that pass through it. M and N are at least a side.
WALK(transpose_in_relay) {
  enum { SIDE = 5 * TILE };
  _Alignas(64) double buffers[2 * SIDE * SIDE];
  relay((block_shape){SIDE, 0, SIDE, false}, buffers, grid_start(B.origin, B.step), M, N, A, B);
}

// A `streamer`, for eight tiles of columns or more. At a crowded stride, memory needs long pieces to run at speed.
STREAMER(stream_in_relay) {
  enum { STAGGERED_HEIGHT = 5 * TILE, STAGGERED_WIDTH = 6 * TILE, HEIGHT = 8 * TILE, WIDTH = 4 * TILE };
  enum { ROOM = (STAGGERED_HEIGHT + TILE) * STAGGERED_WIDTH };
  _Static_assert(HEIGHT * WIDTH <= ROOM, "A buffer must hold a block of either shape.");
  _Alignas(64) double buffers[2 * ROOM];
  if (B.step % TILE != 0) {
    relay((block_shape){STAGGERED_HEIGHT, TILE, STAGGERED_WIDTH, true}, buffers, 0, M & -TILE, N, A, B);
    return (M & -TILE) - TILE;
  }
  const ptrdiff_t top = lapack_to_boundary(B.origin, TILE), rows = (M - top) & -TILE;
  relay((block_shape){HEIGHT, 0, WIDTH, true}, buffers, 0, rows, N, lines_from(A, top, 0), lines_from(B, 0, top));
  return top + rows;
}
#endif

#endif
