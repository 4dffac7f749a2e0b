// Walks for a change of layout in cache on AMD's Zen 5.
//
// Where one load or store instruction meets a steady stride, Zen 5 moves tiles through its second-level cache a third
// more slowly than in a random order, presumably for the lines that its prefetcher asks for in vain. So a zigzag takes
// a line of tiles from both ends in turn. Both ends must share the loop's one tile: with a tile for each, the strides
// are steady again. The loops read no table, since that would cost a tenth or more.
#include "dlacpy_seams.h"

#if VEC_WIDTH == 8
// Each zigzag runs `down` a band's part of eight columns of B, or else along eight rows of A. `down` is a constant at
// each call. Only the seam that runs the same way pays.
VEC_INLINE void walk_zigzags(bool down, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  take_seam(!down, &M, &N, &A, &B);
  const ptrdiff_t size = down ? M : N, breadth = down ? N : M;
  const dlacpy_lines followed = down ? B : A, crossed = down ? A : B;
  for (ptrdiff_t start = grid_start(followed.origin, followed.step); start < size; start = band_end(start, size)) {
    const ptrdiff_t tiles = (band_end(start, size) - start + TILE - 1) / TILE, last = start + (tiles - 1) * TILE;
    for (ptrdiff_t line = grid_start(crossed.origin, crossed.step); line < breadth; line += TILE) {
      // Where the next four tiles start. Only the first two of all can stick out.
      ptrdiff_t first = inside(start, size), second = inside(last, size), third = start + TILE, fourth = last - TILE;
      for (ptrdiff_t left = tiles, step = TILE; left > 0; left--, step = -step) {
        const ptrdiff_t i = down ? first : inside(line, breadth), j = down ? inside(line, breadth) : first;
        double *from = lines_from(A, i, j).origin, *to = lines_from(B, j, i).origin;
        LAPACK_SETTLE(from);
        LAPACK_SETTLE(to);
        transpose_slice(WHOLE, TILE, from, A.step, to, B.step);
        first = second;
        second = third;
        third = fourth;
        fourth = second + step;
      }
    }
  }
}

WALK(transpose_in_zigzags) {
  walk_zigzags(true, M, N, A, B);
}

WALK(transpose_in_level_zigzags) {
  walk_zigzags(false, M, N, A, B);
}

// One diagonal of `tiles` ≥ 1 tiles.
VEC_INLINE void zigzag_diagonal(ptrdiff_t tiles, const double *from, ptrdiff_t down, double *to, ptrdiff_t across) {
  ptrdiff_t from_step = TILE * (down + 1), to_step = TILE * (across + 1);
  const double *other_from = from + (tiles - 1) * from_step;
  double *other_to = to + (tiles - 1) * to_step;
  for (;; from_step = -from_step, to_step = -to_step) {
    transpose_slice(WHOLE, TILE, from, down, to, across);
    if (--tiles == 0) return;
    const double *next_from = from + from_step;
    double *next_to = to + to_step;
    from = other_from;
    to = other_to;
    other_from = next_from;
    other_to = next_to;
  }
}

// Not inlined, to keep the addon small.
static VEC_TARGET void transpose_end_tile(ptrdiff_t i, ptrdiff_t j, dlacpy_lines A, dlacpy_lines B) {
  transpose_tile(WHOLE, i, j, A, B);
}

// For strides that crowd the cache, as `transpose_diagonally` is. A diagonal that leaves on the right comes back on the
// left.
WALK(transpose_in_diagonal_zigzags) {
  // With padding, the margins of B's columns share no line, and a pass of their own loses more than it spares.
  if (B.step == M) take_seam(true, &M, &N, &A, &B);
  take_seam(false, &M, &N, &A, &B);
  const ptrdiff_t left = grid_start(A.origin, A.step);
  for (ptrdiff_t top = grid_start(B.origin, B.step), end; top < M; top = end) {
    end = band_end(top, M);
    for (ptrdiff_t start = left; start < N; start += TILE) {
      for (ptrdiff_t row = top, column = start, length; row < end; row += length, column = left) {
        length = (lapack_min(end - row, N - column) + TILE - 1) & -TILE;
        // The tiles at the ends may stick out.
        ptrdiff_t first = 0, last = length - TILE;
        if (row < 0 || column < 0) {
          transpose_end_tile(inside(row, M), inside(column, N), A, B);
          first += TILE;
        }
        if (row + length > M || column + length > N) {
          transpose_end_tile(inside(row + last, M), inside(column + last, N), A, B);
          last -= TILE;
        }
        if (first <= last)
          zigzag_diagonal((last - first) / TILE + 1, A.origin + (row + first) * A.step + column + first, A.step,
              B.origin + (column + first) * B.step + row + first, B.step);
      }
    }
  }
}
#endif
