// Copies a block of a strided vector, so that it can be summed as a contiguous one.
#include "stdlib/lapack/base/shared/matrix.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <stddef.h>
#include <string.h>

// More pages than a processor's table holds.
enum { TABLE = 4096 };

// With many loads at once that miss the table, AMD's processors take up to 1.6 times as long.
LAPACK_INLINE bool needs_pacing(ptrdiff_t N, ptrdiff_t stride) {
#ifdef LAPACK_X64
  return stride >= LAPACK_PAGE && N >= TABLE && !lapack_cpu_is_intel();
#else
  return (void)N, (void)stride, false;
#endif
}

// Copies `count` of X's N elements, from element `first` on.
LAPACK_INLINE void gather(ptrdiff_t N, const double *X, ptrdiff_t stride, ptrdiff_t first, ptrdiff_t count,
                          double *to) {
  enum { AHEAD = 16 };
  const double *from = X + first * stride;
  ptrdiff_t i = 0;
  if (needs_pacing(N, stride)) {
    // Each group of loads waits for the last before it, through a zero that the compiler cannot see. Zen 5 is fastest
    // with four in a group, and Zen 3 with two.
    enum { GROUP = VEC_WIDTH == 8 ? 4 : 2 };
    static const volatile ptrdiff_t hidden_zero = 0;
    for (ptrdiff_t zero = hidden_zero, bits = 0; i + GROUP <= count; i += GROUP) {
      const double *group = from + i * stride + (bits & zero);
      LAPACK_UNROLL
      for (int k = 0; k < GROUP; k++) to[i + k] = group[k * stride];
      memcpy(&bits, group + (GROUP - 1) * stride, sizeof bits);
    }
  }
  // Processors do not prefetch across pages.
  for (; stride >= LAPACK_PAGE && i < count && first + i + AHEAD < N; i++) {
    LAPACK_PREFETCH(from + (i + AHEAD) * stride);
    to[i] = from[i * stride];
  }
  for (; i + 4 <= count; i += 4) {
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) to[i + k] = from[(i + k) * stride];
  }
  for (; i < count; i++) to[i] = from[i * stride];
}
