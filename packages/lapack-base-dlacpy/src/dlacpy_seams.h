// Where a side of whole tiles starts inside a cache line, aligned tiles leave a margin at each end. A seam's tiles take
// both at once: first the `tail`, and then the `head`. That spares a line of tiles, and splits no access.
#include "dlacpy_tiles.h"

#if VEC_WIDTH == 8
// The side is `size` long, and runs along the `split` lines. The margins are `whole` lines of the other matrix.
VEC_INLINE void walk_seam(
    bool of_rows, int head, ptrdiff_t size, ptrdiff_t length, dlacpy_lines whole, dlacpy_lines split) {
  const int tail = TILE - head;
  double *margins[TILE];
  for (ptrdiff_t k = 0, line = size - tail; k < TILE; k++, line = line + 1 < size ? line + 1 : 0)
    margins[k] = lines_from(whole, line, 0).origin;
  for (ptrdiff_t start = grid_start(whole.origin, whole.step); start < length; start += TILE) {
    const ptrdiff_t at = inside(start, length);
    vec square[TILE], pairs[TILE];
    LAPACK_UNROLL
    for (int k = 0; k < TILE; k++) {
      const double *line = lines_from(split, at + k, head).origin;
      square[k] = of_rows ? vec_load_once(margins[k] + at) : vec_load_split(tail, line + (size - TILE), line);
      if (k % 2) vec_pair(pairs + k - 1, square[k - 1], square[k]);
    }
    vec_finish_transpose(square, pairs);
    LAPACK_UNROLL
    for (int k = 0; k < TILE; k++) {
      double *line = lines_from(split, at + k, head).origin;
      if (of_rows)
        vec_store_split(tail, line + (size - TILE), line, square[k]);
      else
        vec_store(margins[k] + at, square[k]);
    }
  }
}

static VEC_TARGET void transpose_seam_of_rows(int head, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  walk_seam(true, head, M, N, A, B);
}

static VEC_TARGET void transpose_seam_of_columns(int head, ptrdiff_t M, ptrdiff_t N, dlacpy_lines A, dlacpy_lines B) {
  walk_seam(false, head, N, M, B, A);
}

// Copies the seam, if the side has one, and leaves the matrices without it.
VEC_INLINE void take_seam(bool of_rows, ptrdiff_t *M, ptrdiff_t *N, dlacpy_lines *A, dlacpy_lines *B) {
  ptrdiff_t *size = of_rows ? M : N;
  dlacpy_lines *whole = of_rows ? A : B, *split = of_rows ? B : A;
  const int head = (int)lapack_to_boundary(split->origin, TILE);
  if (head == 0 || *size == TILE || (*size | split->step) % TILE != 0) return;
  (of_rows ? transpose_seam_of_rows : transpose_seam_of_columns)(head, *M, *N, *A, *B);
  *size -= TILE;
  *whole = lines_from(*whole, head, 0);
  *split = lines_from(*split, 0, head);
}
#endif
