// Internal. A running sum of squares, for routines that build on dlassq. Nothing here checks its arguments.
// It is the twin of lib/kernel.ts, operation for operation: the order of the additions fixes the bits of the result.
#ifndef STDLIB_LAPACK_BASE_DLASSQ_KERNEL_H
#define STDLIB_LAPACK_BASE_DLASSQ_KERNEL_H

#include "stdlib/lapack/base/shared/matrix.h"

// Blue's three accumulators (small, medium and big), and the rounding error that each has left over.
// An empty sum is {0}.
typedef struct {
  double totals[3], errors[3];
  int range;
} lapack_squares;

typedef struct {
  double scale, sumsq;
} lapack_scaled_sum;

// Adds the squares of X[0], X[stride], ... for N ≥ 1. The error does not grow with the number of calls.
void lapack_add_squares(lapack_squares *sum, ptrdiff_t N, const double *X, ptrdiff_t stride);

// The total, as dlassq's pair.
lapack_scaled_sum lapack_finish_squares(const lapack_squares *sum);

#endif
