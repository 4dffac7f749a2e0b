#ifndef LAPACK_DLANGE_CORE_H
#define LAPACK_DLANGE_CORE_H

#include "stdlib/lapack/base/shared/matrix.h"

typedef enum { LAPACK_MAX_NORM, LAPACK_ONE_NORM, LAPACK_INFINITY_NORM, LAPACK_FROBENIUS_NORM } lapack_norm;

double lapack_dlange(lapack_norm norm, lapack_region region, lapack_view A);

// The larger of two numbers, or NaN if either is.
LAPACK_INLINE double larger_or_nan(double a, double b) {
  return a > b || a != a ? a : b;
}

typedef struct {
  // The largest absolute value of count ≥ 1 elements.
  double (*largest_in_line)(ptrdiff_t count, const double *X, ptrdiff_t step);
  // The largest column sum, as in lib/sums.ts.
  double (*largest_sum_down)(ptrdiff_t M, ptrdiff_t N, lapack_view A);
  double (*largest_sum_across)(ptrdiff_t M, ptrdiff_t N, lapack_view A);
} lapack_dlange_kernels;

#endif
