// The change of layout of a small triangle.
#include "dlacpy_walks.h"

// Each column of tiles runs from the edge to the diagonal, and ends in a half tile. Places count from the short
// column's corner, so that in both triangles the last tile of a line is the one that is moved inside.
static VEC_TARGET void transpose_triangle(lapack_part part, ptrdiff_t side, dlacpy_lines A, dlacpy_lines B) {
  const ptrdiff_t corner = part == LAPACK_UPPER ? 0 : side - TILE, sign = part == LAPACK_UPPER ? 1 : -1;
  for (ptrdiff_t column = 0; column < side; column += TILE) {
    const ptrdiff_t height = inside(column, side), j = corner + sign * height;
    for (ptrdiff_t row = 0; row < height; row += TILE)
      transpose_tile(WHOLE, corner + sign * inside(row, height), j, A, B);
    lapack_dlacpy_half_tile(part, lines_from(A, j, j), lines_from(B, j, j));
  }
}
