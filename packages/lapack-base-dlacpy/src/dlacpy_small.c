// Shortcuts for the usual small copies. Working out the best walk for any strides and any overlap takes as long as
// copying a 20×20 matrix. Elements move by memcpy, as in dlacpy_elements.h.
#include "dlacpy_core.h"
#include <string.h>

// The most elements that take a shortcut: too few to be streamed.
enum { SMALL = 100 * 1000 };

// A longer row may gain from vectors or from a pace.
enum { SHORT_ROW = 32 };

// M and N are at most THIN.
LAPACK_INLINE void copy_tiny_rectangle(ptrdiff_t M, ptrdiff_t N, lapack_view A, lapack_view B) {
  LAPACK_UNROLL
  for (int j = 0; j < THIN; j++) {
    LAPACK_UNROLL
    for (int i = 0; i < THIN; i++) {
      if (i < M && j < N) memcpy(lapack_at(B, i, j), lapack_at(A, i, j), sizeof(double));
    }
  }
}

// The side is at most a tile. A lower triangle is written row by row, which is not LAPACK's order.
LAPACK_INLINE void copy_tiny_triangle(lapack_part part, ptrdiff_t side, lapack_view A, lapack_view B) {
  const lapack_view from = part == LAPACK_UPPER ? A : lapack_transposed(A);
  const lapack_view to = part == LAPACK_UPPER ? B : lapack_transposed(B);
  LAPACK_UNROLL
  for (int j = 0; j < TILE; j++) {
    LAPACK_UNROLL
    for (int i = 0; i < TILE; i++) {
      if (i <= j && j < side) memcpy(lapack_at(to, i, j), lapack_at(from, i, j), sizeof(double));
    }
  }
}

void lapack_dlacpy_half_tile(lapack_part part, dlacpy_lines A, dlacpy_lines B) {
  const lapack_view from = {A.origin, A.step, 1}, to = {B.origin, 1, B.step};
  // A constant part keeps the strides of 1 constant.
  if (part == LAPACK_UPPER)
    copy_tiny_triangle(LAPACK_UPPER, TILE, from, to);
  else
    copy_tiny_triangle(LAPACK_LOWER, TILE, from, to);
}

// A and B are apart.
static int copy_by_kernel(lapack_copy *copy) {
  const lapack_dlacpy_kernels *kernels = lapack_dlacpy_kernels_current();
  const bool turn = copy->B.down != 1;
  const lapack_region region = turn ? lapack_transposed_region(copy->region) : copy->region;
  const lapack_view A = turn ? lapack_transposed(copy->A) : copy->A, B = turn ? lapack_transposed(copy->B) : copy->B;
  const ptrdiff_t M = region.rows, N = region.columns;
  if (B.down != 1 || B.across < M || M * N > SMALL || (M == 1 && N > SHORT_ROW) ||
      is_low_panel_of_many_pages(region, A, B) || lapack_is_paced(pace_of_short_columns(region, A, B)))
    return lapack_dlacpy_any(copy);
  if (M == 1) {
    for (ptrdiff_t j = 0; j < N; j++) memcpy(lapack_at(B, 0, j), lapack_at(A, 0, j), sizeof(double));
  } else if (A.down == 1) {
    const bool join = lapack_columns_join(region, A) && lapack_columns_join(region, B);
    kernels->copy_plain_columns(join ? M * N : M, join ? 1 : N, columns_of(A), columns_of(B), region.part);
  } else if (A.across == 1 && region.part == LAPACK_ALL && lapack_min(M, N) >= kernels->thinnest) {
    kernels->transpose(M, N, rows_of(A), columns_of(B));
  } else if (A.across == 1 && region.part != LAPACK_ALL && fits_triangle_kernel(M, N)) {
    kernels->transpose_triangle(region.part, M, rows_of(A), columns_of(B));
  } else {
    return lapack_dlacpy_any(copy);
  }
  return 0;
}

int lapack_dlacpy_small(lapack_copy *copy) {
  const lapack_region region = copy->region;
  const ptrdiff_t M = region.rows, N = region.columns;
  const lapack_view A = copy->A, B = copy->B;
  if (!is_plainly_apart(M, N, A, B) && !lies_in_gaps(M, N, A, B)) return lapack_dlacpy_any(copy);
  if (region.part == LAPACK_ALL && M <= THIN && N <= THIN)
    copy_tiny_rectangle(M, N, A, B);
  else if (region.part != LAPACK_ALL && M == N && M <= TILE && !lapack_is_tangled(region, B))
    copy_tiny_triangle(region.part, M, A, B);
  else
    return copy_by_kernel(copy);
  return 0;
}
