// The twin of lib/kernel.ts.
#include "dlaswp_core.h"
#include "stdlib/lapack/base/shared/pacing.h"
#include "stdlib/lapack/base/shared/simd.h"

LAPACK_DISPATCH(lapack_dlaswp_kernels)

enum { BATCH = 2048, NARROW = 4, WIDE = 16, SHORT_COLUMN = 128 };

// Fewer columns than this cannot crowd the cache much.
enum { CROWD = 24 };

// The distances from a column's row k1 to the two elements.
typedef struct {
  ptrdiff_t x, y;
} swap;

void lapack_scan_pivots(lapack_pivots *pivots) {
  ptrdiff_t lowest = pivots->k1, highest = pivots->k1 + pivots->count - 1;
  for (ptrdiff_t k = 0; k < pivots->count; k++) {
    const ptrdiff_t row = (ptrdiff_t)pivots->first[k * pivots->stride];
    lowest = lapack_min(lowest, row);
    highest = lapack_max(highest, row);
  }
  // Any negative row is as bad as -1, and cannot overflow.
  pivots->lowest = lapack_max(lowest, -1) - pivots->k1;
  pivots->highest = highest - pivots->k1;
}

// Applies the swaps to `width` columns at a time, while those are in cache. Returns the first column that is left.
// Swaps jump about in a column, which hides the walk from the processor's prefetcher, so the next columns are asked
// for.
LAPACK_INLINE ptrdiff_t swap_in_groups(
    int width, const swap *swaps, ptrdiff_t used, ptrdiff_t j, ptrdiff_t N, lapack_view A) {
  for (; j + width <= N; j += width) {
    double *column = lapack_at(A, 0, j);
    const double *next = j + 2 * width <= N ? lapack_at(A, 0, j + width) : column;
    for (ptrdiff_t s = 0; s < used; s++) {
      double *x = column + swaps[s].x, *y = column + swaps[s].y;
      if (width == NARROW) LAPACK_PREFETCH(next + swaps[s].x + (s & (NARROW - 1)) * A.across);
      LAPACK_UNROLL
      for (int k = 0; k < width; k++) swap_elements(x + k * A.across, y + k * A.across);
    }
  }
  return j;
}

// A few swaps leave a column so soon that the walk runs too far ahead at a stride that crowds the cache; pacing.h says
// why that is slow. A pace would cost Ice Lake up to a quarter. `idle` is a constant at each call.
LAPACK_INLINE void swap_paced(int idle, const swap *swaps, ptrdiff_t used, ptrdiff_t N, lapack_view A) {
  for (ptrdiff_t j = 0; j < N; j++) {
    double *column = lapack_at(A, 0, j);
    for (const swap *s = swaps; s < swaps + used; s++) swap_elements(column + s->x, column + s->y);
    lapack_idle_stores(idle);
  }
}

static void apply_batch(const swap *swaps, ptrdiff_t used, lapack_region region, lapack_view A) {
  const ptrdiff_t N = region.columns;
  const bool tangled = lapack_is_tangled(region, A);
  if (!tangled && N > 1 && lapack_abs(A.across) == 1) {
    const lapack_dlaswp_kernels *kernels = lapack_dlaswp_kernels_current();
    double *column = lapack_at(A, 0, A.across > 0 ? 0 : N - 1);
    for (const swap *s = swaps; s < swaps + used; s++) kernels->swap_runs(N, column + s->x, column + s->y);
    return;
  }
  if (!tangled && !lapack_runs_along_rows(region, A)) {
    const ptrdiff_t crowding = N >= CROWD && LAPACK_CPU != LAPACK_CPU_INTEL ? lapack_crowding(A.across) : 0;
    if (crowding == LAPACK_PAGE && used <= 4) {
      swap_paced(8, swaps, used, N, A);
      return;
    }
    if (crowding == LAPACK_PAGE / 2 && used == 1) {
      swap_paced(4, swaps, 1, N, A);
      return;
    }
    ptrdiff_t j = 0;
    // Many columns fit the cache only if they are short, and not a power of two apart.
    if (region.rows <= SHORT_COLUMN && A.across % 64 != 0) j = swap_in_groups(WIDE, swaps, used, j, N, A);
    j = swap_in_groups(NARROW, swaps, used, j, N, A);
    swap_in_groups(1, swaps, used, swap_in_groups(2, swaps, used, j, N, A), N, A);
    return;
  }
  for (const swap *s = swaps; s < swaps + used; s++) {
    for (ptrdiff_t k = 0; k < N; k++) swap_elements(lapack_at(A, 0, k) + s->x, lapack_at(A, 0, k) + s->y);
  }
}

// The pivot of row k1 + k, counted from k1. JavaScript can change it after the scan, from another thread. So it is read
// once, and the row stays in place unless it is still one that was checked.
LAPACK_INLINE ptrdiff_t pivot_of(lapack_pivots pivots, ptrdiff_t k) {
  const LAPACK_INT row = ((const volatile LAPACK_INT *)pivots.first)[k * pivots.stride];
  const size_t place = (size_t)row - (size_t)(pivots.k1 + pivots.lowest);
  return place <= (size_t)(pivots.highest - pivots.lowest) ? pivots.lowest + (ptrdiff_t)place : k;
}

static void swap_in_batches(lapack_region region, lapack_view A, const lapack_pivots *scanned) {
  const lapack_pivots pivots = *scanned;
  const ptrdiff_t step = pivots.reverse ? -1 : 1;
  swap swaps[BATCH];
  for (ptrdiff_t left = pivots.count, k = pivots.reverse ? left - 1 : 0; left > 0; left -= BATCH) {
    ptrdiff_t used = 0;
    for (const ptrdiff_t end = k + step * lapack_min(left, BATCH); k != end; k += step) {
      const ptrdiff_t pivot = pivot_of(pivots, k);
      swaps[used] = (swap){k * A.down, pivot * A.down};
      // A branch would be mispredicted where some rows stay in place.
      used += pivot != k;
    }
    if (used > 0) apply_batch(swaps, used, region, A);
  }
}

// Swaps each row as its pivot is read. That is twice as fast for under NARROW columns. `N` is a constant at each call.
LAPACK_INLINE void swap_directly(int N, lapack_view A, lapack_pivots pivots) {
  const ptrdiff_t step = pivots.reverse ? -1 : 1, end = pivots.reverse ? -1 : pivots.count;
  for (ptrdiff_t k = pivots.reverse ? pivots.count - 1 : 0; k != end; k += step) {
    double *x = lapack_at(A, k, 0), *y = lapack_at(A, pivot_of(pivots, k), 0);
    LAPACK_UNROLL
    for (int j = 0; j < N; j++) swap_elements(x + j * A.across, y + j * A.across);
  }
}

// Whether no swap can overwrite a pivot.
LAPACK_INLINE bool are_apart(lapack_region region, lapack_view A, const lapack_pivots *pivots) {
  const ptrdiff_t span = (pivots->count - 1) * pivots->stride;
  const double *corner = lapack_at(A, pivots->lowest, 0);
  return (uintptr_t)(pivots->first + lapack_max(span, 0) + 1) <=
      (uintptr_t)(corner - lapack_reach(region, -A.down, -A.across)) ||
      (uintptr_t)(pivots->first + lapack_min(span, 0)) >=
      (uintptr_t)(corner + lapack_reach(region, A.down, A.across) + 1);
}

void lapack_dlaswp(ptrdiff_t N, lapack_view A, const lapack_pivots *pivots) {
  const lapack_region region = {LAPACK_ALL, pivots->highest - pivots->lowest + 1, N};
  if (N >= NARROW || !are_apart(region, A, pivots))
    swap_in_batches(region, A, pivots);
  else if (N == 1)
    swap_directly(1, A, *pivots);
  else if (N == 2)
    swap_directly(2, A, *pivots);
  else
    swap_directly(3, A, *pivots);
}
