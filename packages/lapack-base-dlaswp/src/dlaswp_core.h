#ifndef LAPACK_DLASWP_CORE_H
#define LAPACK_DLASWP_CORE_H

#include "stdlib/lapack/base/shared/matrix.h"
#include <string.h>

// The pivots of `count` rows, from row k1 on.
typedef struct {
  const LAPACK_INT *first;
  ptrdiff_t stride, k1, count;
  bool reverse;
  // The range of the rows that take part, counted from k1.
  ptrdiff_t lowest, highest;
} lapack_pivots;

// Finds `lowest` and `highest`.
void lapack_scan_pivots(lapack_pivots *pivots);

// Applies pivots that have been scanned. A's origin is row k1.
void lapack_dlaswp(ptrdiff_t N, lapack_view A, const lapack_pivots *pivots);

LAPACK_INLINE void swap_elements(double *x, double *y) {
  uint64_t held;
  memcpy(&held, x, sizeof held);
  memcpy(x, y, sizeof held);
  memcpy(y, &held, sizeof held);
}

typedef struct {
  // Swaps two runs that do not overlap.
  void (*swap_runs)(ptrdiff_t count, double *x, double *y);
} lapack_dlaswp_kernels;

#endif
