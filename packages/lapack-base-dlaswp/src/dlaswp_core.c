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
LAPACK_INLINE ptrdiff_t swap_in_groups(int width, const swap *swaps, ptrdiff_t used, ptrdiff_t j, ptrdiff_t N,
                                       lapack_view A) {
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
  ptrdiff_t j = 0;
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
    // Many columns fit the cache only if they are short, and not a power of two apart.
    if (region.rows <= SHORT_COLUMN && A.across % 64 != 0) j = swap_in_groups(WIDE, swaps, used, j, N, A);
    j = swap_in_groups(NARROW, swaps, used, j, N, A);
  }
  for (const swap *s = swaps; j < N && s < swaps + used; s++) {
    for (ptrdiff_t k = j; k < N; k++) swap_elements(lapack_at(A, 0, k) + s->x, lapack_at(A, 0, k) + s->y);
  }
}

void lapack_dlaswp(ptrdiff_t N, lapack_view A, const lapack_pivots *pivots) {
  const lapack_region region = {LAPACK_ALL, pivots->highest - pivots->lowest + 1, N};
  swap swaps[BATCH];
  for (ptrdiff_t done = 0; done < pivots->count; done += BATCH) {
    ptrdiff_t used = 0;
    for (ptrdiff_t n = done; n < lapack_min(pivots->count, done + BATCH); n++) {
      const ptrdiff_t k = pivots->reverse ? pivots->count - 1 - n : n;
      const ptrdiff_t pivot = (ptrdiff_t)((const volatile LAPACK_INT *)pivots->first)[k * pivots->stride] - pivots->k1;
      // JavaScript can change a pivot after the scan, from another thread or by making it overlap A. It is read once,
      // and must still be a row that was checked.
      if (pivot != k && pivot >= pivots->lowest && pivot <= pivots->highest)
        swaps[used++] = (swap){k * A.down, pivot * A.down};
    }
    if (used > 0) apply_batch(swaps, used, region, A);
  }
}
