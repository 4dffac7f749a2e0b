// The twin of lib/kernel.ts and lib/accumulators.ts, which give the reasons for each step.
#include "dlassq_accumulators.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <math.h>

LAPACK_DISPATCH(lapack_dlassq_kernels)

enum { SHORT_VECTOR = 16 };

LAPACK_INLINE double square(double x) {
  return x * x;
}

LAPACK_INLINE void add_one_by_one(lapack_squares *sum, ptrdiff_t N, const double *X, ptrdiff_t stride) {
  double tiny = 0, medium = 0, big = 0;
  for (ptrdiff_t i = 0; i < N; i++) {
    const double size = fabs(X[i * stride]);
    if (size > BIG_THRESHOLD)
      big += square(size * SHRINK);
    else if (size < SMALL_THRESHOLD)
      tiny += square(size * GROW);
    else
      medium += square(size);
  }
  sum->totals[SMALL] = tiny;
  sum->totals[MEDIUM] = medium;
  sum->totals[BIG] = big;
}

static void add_repeated(lapack_squares *sum, double count, double x) {
  const double size = fabs(x);
  if (size > BIG_THRESHOLD || count * square(size) > 0x1p1022)
    accumulate(sum, BIG, count * square(size * SHRINK));
  else if (size < SMALL_THRESHOLD)
    accumulate(sum, SMALL, count * square(size * GROW));
  else
    accumulate(sum, MEDIUM, count * square(size));
}

void lapack_add_squares(lapack_squares *sum, ptrdiff_t N, const double *X, ptrdiff_t stride) {
  const double *lowest = stride < 0 ? X + (N - 1) * stride : X;
  if (stride == 0)
    add_repeated(sum, (double)N, *X);
  else if (lapack_abs(stride) == 1)
    lapack_dlassq_kernels_current()->add_contiguous(sum, N, lowest);
  else
    lapack_dlassq_kernels_current()->add_strided(sum, N, lowest, lapack_abs(stride));
}

LAPACK_INLINE void add_pair(lapack_squares *sum, double scale, double sumsq) {
  const double norm = scale * sqrt(sumsq);
  if (norm > BIG_THRESHOLD) {
    const double shrunk = scale * SHRINK;
    sum->totals[BIG] += scale > 1 ? shrunk * (shrunk * sumsq) : scale * (scale * (SHRINK * (SHRINK * sumsq)));
  } else if (norm < SMALL_THRESHOLD) {
    const double grown = scale * GROW;
    sum->totals[SMALL] += scale < 1 ? grown * (grown * sumsq) : scale * (scale * (GROW * (GROW * sumsq)));
  } else {
    sum->totals[MEDIUM] += scale * sumsq < 0x1p-1022 ? scale * scale * sumsq : scale * (scale * sumsq);
  }
}

LAPACK_INLINE double total(const lapack_squares *sum, int accumulator) {
  const double error = sum->errors[accumulator];
  return sum->totals[accumulator] + (isnan(error) ? 0 : error);
}

lapack_scaled_sum lapack_finish_squares(const lapack_squares *sum) {
  const double plain = sum->totals[MEDIUM] + sum->errors[MEDIUM];
  if (sum->totals[SMALL] == 0 && sum->totals[BIG] == 0 && !isnan(plain)) return (lapack_scaled_sum){1, plain};
  const double tiny = total(sum, SMALL), medium = total(sum, MEDIUM), big = total(sum, BIG);
  if (isnan(medium)) return (lapack_scaled_sum){big > 0 ? 1 / SHRINK : 1, fabs(NAN)};
  if (big > 0) return (lapack_scaled_sum){1 / SHRINK, big + medium * SHRINK * SHRINK};
  if (tiny == 0) return (lapack_scaled_sum){1, medium};
  if (medium == 0) return (lapack_scaled_sum){1 / GROW, tiny};
  const double first = sqrt(medium), second = sqrt(tiny) / GROW;
  const double larger = first > second ? first : second, smaller = first > second ? second : first;
  return (lapack_scaled_sum){1, square(larger) * (1 + square(smaller / larger))};
}

lapack_scaled_sum lapack_dlassq(ptrdiff_t N, const double *X, ptrdiff_t stride, double scale, double sumsq) {
  if (isnan(scale) || isnan(sumsq)) return (lapack_scaled_sum){scale, sumsq};
  if (sumsq == 0) scale = 1;
  if (scale == 0) scale = 1, sumsq = 0;
  if (N <= 0) return (lapack_scaled_sum){scale, sumsq};

  lapack_squares sum = {0};
  if (N < SHORT_VECTOR)
    add_one_by_one(&sum, N, X, stride);
  else
    lapack_add_squares(&sum, N, X, stride);
  if (sumsq > 0) add_pair(&sum, fabs(scale), sumsq);
  return lapack_finish_squares(&sum);
}
