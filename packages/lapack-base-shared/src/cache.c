// Times one load, to learn whether the cache holds it.
#include "stdlib/lapack/base/shared/simd.h"
#include <stdint.h>

bool lapack_is_in_memory(const double *first, ptrdiff_t step) {
#if defined(LAPACK_X64) && (defined(__GNUC__) || defined(__clang__))
  // The prefetcher would learn a steady step from one call's element to the next's.
  const uint64_t page = (uintptr_t)first >> 12;
  const double *element = first + (ptrdiff_t)(page * page * 0x9e3779b97f4a7c15 >> 61) * step;
  // Half a page away, so that the load finds its page in the processor's table, but not its line.
  LAPACK_PREFETCH((const void *)((uintptr_t)element ^ 2048));
  __builtin_ia32_lfence();
  const uint64_t start = __builtin_ia32_rdtsc();
  __builtin_ia32_lfence();
  (void)*(const volatile double *)element;
  __builtin_ia32_lfence();
  // The cache takes up to 130 ticks, and memory from 360. A page fault or an emulated clock takes longer still.
  const uint64_t ticks = __builtin_ia32_rdtsc() - start;
  return ticks > 250 && ticks < 1000;
#else
  return (void)first, (void)step, false;
#endif
}
