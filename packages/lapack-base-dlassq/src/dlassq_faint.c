// The twin of lib/faint.ts, which gives the reasons for each step.
#include "dlassq_faint.h"
#include <math.h>

// 2⁵² times x * x.
LAPACK_INLINE double grown_square(double x) {
  if (!(fabs(x) < SMALL_THRESHOLD)) return x * 0x1p26 * (x * 0x1p26);
  const double units = x * GROW * (x * GROW), whole = units + 0x1p52 - 0x1p52;
  return fabs(units - whole) < 0.5 ? whole * 0x1p-1022 : x * x * 0x1p52;
}

double lapack_sum_faint_block(ptrdiff_t count, const double *X) {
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
