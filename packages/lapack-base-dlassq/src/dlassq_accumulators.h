// Blue's constants and the compensated accumulators, as in lib/accumulators.ts.
#ifndef LAPACK_DLASSQ_ACCUMULATORS_H
#define LAPACK_DLASSQ_ACCUMULATORS_H

#include "dlassq_core.h"

#define BIG_THRESHOLD 0x1p486
#define SMALL_THRESHOLD 0x1p-511
#define SHRINK 0x1p-538
#define GROW 0x1p537

// The first three name the accumulators. LOW is a range of blocks alone: medium, but too near underflow to be summed
// unscaled.
enum { MEDIUM, SMALL, BIG, LOW };

// Knuth's two-sum, which keeps what the addition rounds away.
LAPACK_INLINE void add_compensated(double *total, double *error, double term) {
  const double before = *total, after = before + term, added = after - before;
  *error += (before - (after - added)) + (term - added);
  *total = after;
}

LAPACK_INLINE void accumulate(lapack_squares *sum, int accumulator, double term) {
  add_compensated(&sum->totals[accumulator], &sum->errors[accumulator], term);
}

#endif
