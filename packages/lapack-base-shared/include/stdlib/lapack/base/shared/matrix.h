// Internal. The geometry of a strided matrix, as in lib/matrix.ts.
#ifndef STDLIB_LAPACK_BASE_SHARED_MATRIX_H
#define STDLIB_LAPACK_BASE_SHARED_MATRIX_H

#include "stdlib/lapack/base/shared/compiler.h"
#include "stdlib/lapack/base/shared.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <stdbool.h>

typedef enum { LAPACK_ALL, LAPACK_UPPER, LAPACK_LOWER } lapack_part;

// The elements that a call touches. No row and no column of it is empty.
typedef struct {
  lapack_part part;
  ptrdiff_t rows, columns;
} lapack_region;

// Element (i, j) is origin[i * down + j * across].
typedef struct {
  double *origin;
  ptrdiff_t down, across;
} lapack_view;

// The doubles in a cache line, and in a page of memory.
enum { LAPACK_LINE = 8, LAPACK_PAGE = 512 };

LAPACK_INLINE ptrdiff_t lapack_min(ptrdiff_t a, ptrdiff_t b) {
  return a < b ? a : b;
}
LAPACK_INLINE ptrdiff_t lapack_max(ptrdiff_t a, ptrdiff_t b) {
  return a > b ? a : b;
}
LAPACK_INLINE ptrdiff_t lapack_abs(ptrdiff_t a) {
  return a < 0 ? -a : a;
}

LAPACK_INLINE lapack_region lapack_region_of(lapack_part part, ptrdiff_t M, ptrdiff_t N) {
  return (lapack_region){
      part, part == LAPACK_UPPER ? lapack_min(M, N) : M, part == LAPACK_LOWER ? lapack_min(M, N) : N};
}

// One type of view serves inputs and outputs, so it drops const. Kernels do not write to an input.
LAPACK_INLINE lapack_view lapack_view_of(const double *array, ptrdiff_t down, ptrdiff_t across, ptrdiff_t offset) {
  return (lapack_view){(double *)array + offset, down, across};
}

LAPACK_INLINE double *lapack_at(lapack_view view, ptrdiff_t i, ptrdiff_t j) {
  return view.origin + (i * view.down + j * view.across);
}

// The view whose first element is (i, j).
LAPACK_INLINE lapack_view lapack_block(lapack_view view, ptrdiff_t i, ptrdiff_t j) {
  return (lapack_view){lapack_at(view, i, j), view.down, view.across};
}

LAPACK_INLINE lapack_view lapack_transposed(lapack_view view) {
  return (lapack_view){view.origin, view.across, view.down};
}

LAPACK_INLINE lapack_region lapack_transposed_region(lapack_region region) {
  return (lapack_region){(lapack_part)(region.part ? 3 - region.part : 0), region.columns, region.rows};
}

// Column j runs from its first row up to, but not including, its end row.
LAPACK_INLINE ptrdiff_t lapack_first_row(lapack_region region, ptrdiff_t j) {
  return region.part == LAPACK_LOWER ? j : 0;
}

LAPACK_INLINE ptrdiff_t lapack_end_row(lapack_region region, ptrdiff_t j) {
  return region.part == LAPACK_UPPER ? lapack_min(j + 1, region.rows) : region.rows;
}

// The largest distance from element (0, 0) to a later element. Negate both strides to look backward.
LAPACK_INLINE ptrdiff_t lapack_reach(lapack_region region, ptrdiff_t down, ptrdiff_t across) {
  const ptrdiff_t last_row = (region.rows - 1) * down, last_column = (region.columns - 1) * across;
  if (region.part == LAPACK_ALL) return lapack_max(last_row, 0) + lapack_max(last_column, 0);
  const ptrdiff_t diagonal = (lapack_min(region.rows, region.columns) - 1) * (down + across);
  const ptrdiff_t corner = region.part == LAPACK_UPPER ? last_column : last_row;
  return lapack_max(lapack_max(0, diagonal), lapack_max(last_row + last_column, corner));
}

// Whether a walk should run along the rows, because their elements lie closer together than the columns' do.
LAPACK_INLINE bool lapack_runs_along_rows(lapack_region region, lapack_view view) {
  return region.columns > 1 && (region.rows == 1 || lapack_abs(view.across) < lapack_abs(view.down));
}

// Whether each column goes on where the one before it ended, so that all can be walked as one.
LAPACK_INLINE bool lapack_columns_join(lapack_region region, lapack_view view) {
  return region.part == LAPACK_ALL && view.across == view.down * region.rows;
}

LAPACK_INLINE lapack_region lapack_joined(lapack_region region) {
  return (lapack_region){LAPACK_ALL, region.rows * region.columns, 1};
}

// For work that may take the elements in any order: turns the matrix so that its columns are the lines to walk, and
// joins them if it can.
LAPACK_INLINE void lapack_orient(lapack_region *region, lapack_view *view) {
  if (lapack_runs_along_rows(*region, *view)) {
    *region = lapack_transposed_region(*region);
    *view = lapack_transposed(*view);
  }
  if (lapack_columns_join(*region, *view)) *region = lapack_joined(*region);
}

// The number of elements, if a triangle is taken for half of its matrix.
LAPACK_INLINE ptrdiff_t lapack_rough_count(lapack_region region) {
  return region.rows * region.columns / (region.part == LAPACK_ALL ? 1 : 2);
}

// Whether the region is so large that it is better written past the cache. A core of Zen 1 reaches only 8 MB of it,
// and one of Zen 2 only 16. A core of Skylake writes no faster that way.
LAPACK_INLINE bool lapack_outgrows_cache(lapack_region region) {
  const ptrdiff_t count = lapack_rough_count(region);
  return count >= 900 * 1000 && !lapack_cpu_is_skylake() &&
      (lapack_cpu_is_zen1() || count >= (lapack_cpu_is_zen2() ? 2000 : 4000) * 1000);
}

// Whether the columns interleave and the rows do too. Only then can two elements share an address.
LAPACK_INLINE bool lapack_is_tangled(lapack_region region, lapack_view view) {
  const ptrdiff_t down = lapack_abs(view.down), across = lapack_abs(view.across);
  return region.rows > 1 && region.columns > 1 && across <= (region.rows - 1) * down &&
      down <= (region.columns - 1) * across;
}

// The number of elements from `address` to the next multiple of `count` elements, which is a power of two.
LAPACK_INLINE ptrdiff_t lapack_to_boundary(const double *address, ptrdiff_t count) {
  return (ptrdiff_t)((0 - (uintptr_t)address / sizeof(double)) & (uintptr_t)(count - 1));
}

#endif
