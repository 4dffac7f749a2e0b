// Finds and sums faint elements: those whose squares are subnormal.
#include "dlassq_accumulators.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <string.h>

// Whether one of 8 elements is faint. Only Intel's processors are slower over such squares than the sum below is.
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

// The sum that `sum_block` gives unscaled, or infinity if that is 2⁹⁷² or more.
double lapack_sum_faint_block(ptrdiff_t count, const double *X);
