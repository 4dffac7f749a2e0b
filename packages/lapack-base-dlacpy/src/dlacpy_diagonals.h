// With a stride of a large power of two, all the lines of a band would compete for a few sets of the cache. On a
// diagonal, each tile meets other sets in both matrices. A diagonal that leaves on the right comes back on the left.
#include "dlacpy_walks.h"

#if VEC_WIDTH < 4
WALK(transpose_diagonally) {
  enum { ROWS = 32 * TILE };
  const ptrdiff_t left = grid_start(A.origin, A.step);
  for (ptrdiff_t top = grid_start(B.origin, B.step), end; top < M; top = end) {
    end = M - top < 2 * ROWS ? M : top + ROWS;
    for (ptrdiff_t start = left; start < N; start += TILE) {
      for (ptrdiff_t row = top, column = start; row < end; row += TILE) {
        transpose_tile(WHOLE, inside(row, M), inside(column, N), A, B);
        column = column + TILE < N ? column + TILE : left;
      }
    }
  }
}
#elif VEC_WIDTH == 4
// Tiles cover the elements from `first` up to `end` of one side.
typedef struct {
  ptrdiff_t first, end;
} tiled_span;

LAPACK_INLINE tiled_span aligned_span(ptrdiff_t size, dlacpy_lines lines) {
  const ptrdiff_t first = grid_start(lines.origin, lines.step) & (TILE - 1);
  return (tiled_span){first, first + ((size - first) & -TILE)};
}

// What the tiles leave over, in pairs. A tile that is moved inside would fetch twice the lines, which no crowded set
// keeps. The far margin comes just before the near one, since in a packed matrix they share their lines.
VEC_INLINE void transpose_margins(
    tiled_span rows, tiled_span columns, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  const ptrdiff_t left = (columns.end - N) & -2, top = (rows.end - M) & -2;
  for (ptrdiff_t row = -(-rows.first & (TILE - 1)); left < columns.first && row < M; row += TILE) {
    for (ptrdiff_t column = left; column < columns.first; column += 2) {
      const ptrdiff_t i = inside(row, M), j = column < 0 ? N + column : column;
      transpose_slice(NARROW, TILE, lines_from(A, i, j).origin, A.step, lines_from(B, j, i).origin, B.step);
    }
  }
  for (ptrdiff_t j = columns.first; top < rows.first && j < columns.end; j += 2) {
    for (ptrdiff_t row = top; row < rows.first; row += 2) {
      const ptrdiff_t i = row < 0 ? M + row : row;
      transpose_slice(NARROW, 2, lines_from(A, i, j).origin, A.step, lines_from(B, j, i).origin, B.step);
    }
  }
}

// N is at least two tiles. One loop takes all of a band, so that it can prefetch from diagonal to diagonal. Its steps
// are steady: on Zen 3, zigzags gain a twentieth in cache, but lose a sixth from memory.
WALK(transpose_diagonally) {
  // Margins above and below would take a low matrix up to twice as long.
  const tiled_span rows = M < 8 * TILE ? (tiled_span){grid_start(B.origin, B.step), M} : aligned_span(M, B);
  const tiled_span columns = aligned_span(N, A);
  for (ptrdiff_t top = rows.first, end; top < rows.end; top = end) {
    end = band_end(top, rows.end);
    const ptrdiff_t first = inside(top, M), last = end - TILE;
    for (ptrdiff_t start = columns.first, i = first, j = start, next = top + TILE; start < columns.end; next += TILE) {
      const dlacpy_lines from = lines_from(A, i, j), to = lines_from(B, j, i);
      if (i == last) {
        i = first, next = top;
        j = start += TILE;
      } else {
        i = lapack_min(next, last);
        j = j + TILE < columns.end ? j + TILE : columns.first;
      }
      prefetch_lines(TILE, lines_from(A, i, j), 0);
      transpose_tile(WHOLE, 0, 0, from, to);
    }
  }
  transpose_margins(rows, columns, M, N, A, B);
}

// Where both strides are one over a large power of two, a tile's loads seem to depend on its own stores. A square of
// one vector loads all before it stores, and one that lies two squares to the right meets other sets. M is at least two
// tiles, and N at least one. Indexing instead of stepping would cost a quarter.
WALK(transpose_in_slanted_squares) {
  enum { SIDE = VEC_WIDTH, SLANT = 2 * SIDE };
  const ptrdiff_t width = N & -SIDE;
  if (width < N) transpose_upward(M, SIDE, A, B);
  // The first band takes the odd rows, as one square's height.
  for (ptrdiff_t top = 0, end = M % SIDE; top < M; top = end, end = lapack_min(end + LOW_ROWS, M)) {
    for (ptrdiff_t start = N - width; start < N; start += SIDE) {
      const double *from = lines_from(A, top, start).origin;
      double *to = lines_from(B, start, top).origin;
      for (ptrdiff_t left = end - top, room = N - start; left > 0;) {
        transpose_slice(WHOLE, SIDE, from, A.step, to, B.step);
        if ((left -= SIDE) <= 0) break;
        if ((room -= SLANT) > 0) {
          from += SIDE * A.step + SLANT;
          to += SLANT * B.step + SIDE;
        } else {
          room += width;
          from += SIDE * A.step + SLANT - width;
          to += (SLANT - width) * B.step + SIDE;
        }
      }
    }
  }
}
#endif
