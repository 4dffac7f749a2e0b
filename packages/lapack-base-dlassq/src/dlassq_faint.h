// The unscaled sum of a block with elements whose squares are subnormal. It is the twin of lib/faint.ts.
#include "dlassq_accumulators.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <math.h>
#include <string.h>

// Whether one of 8 elements is faint. Only Intel's processors are slower over such squares than this sum is.
LAPACK_INLINE bool seems_faint(ptrdiff_t N, const double *X, ptrdiff_t stride) {
  enum { SAMPLES = 8, BIAS = 1023, LEAST = BIAS - 544, END = BIAS - 511 };
  if (N < 128) return false;
  const ptrdiff_t step = (N >> 3 | 1) * stride;
  LAPACK_UNROLL
  for (int k = 0; k < SAMPLES; k++) {
    uint64_t bits;
    memcpy(&bits, X + k * step, sizeof bits);
    if ((bits << 1 >> 53) - LEAST < END - LEAST) return lapack_cpu_is_intel();
  }
  return false;
}

// 2⁵² times x * x.
LAPACK_INLINE double grown_square(double x) {
  if (!(fabs(x) < SMALL_THRESHOLD)) return x * 0x1p26 * (x * 0x1p26);
  const double units = x * GROW * (x * GROW), whole = units + 0x1p52 - 0x1p52;
  return fabs(units - whole) < 0.5 ? whole * 0x1p-1022 : x * x * 0x1p52;
}

// The sum that `sum_block` gives unscaled, or infinity if that is 2⁹⁷² or more.
static double sum_faint_block(ptrdiff_t count, const double *X) {
  const ptrdiff_t whole = count & -ROUND;
  double sum = 0, rest = 0;
  for (ptrdiff_t done = 0; done < whole; done += RUN) {
    double lanes[LANES] = {0};
    for (int k = 0; k < LANES; k++) {
      for (ptrdiff_t i = done + k; i < lapack_min(done + RUN, whole); i += ROUND)
        lanes[k] += grown_square(X[i]) + grown_square(X[i + LANES]);
    }
    sum += lanes[0] + lanes[4] + (lanes[2] + lanes[6]) + (lanes[1] + lanes[5] + (lanes[3] + lanes[7]));
  }
  for (ptrdiff_t i = whole; i < count; i += 2)
    rest += grown_square(X[i]) + (i + 1 < count ? grown_square(X[i + 1]) : 0);
  return (sum + rest) * 0x1p-52;
}
