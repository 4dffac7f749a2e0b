// What every call pays to find its kernels.
#include "stdlib/lapack/base/shared/simd.h"
#include <stdio.h>
#include <time.h>

int main(void) {
  enum { CALLS = 100 * 1000 * 1000 };
  const clock_t start = clock();
  for (int i = 0; i < CALLS; i++) lapack_simd_current();
  printf("# c::shared:lapack_simd_current, nanoseconds per call: %.2f\n",
      1e9 * (double)(clock() - start) / CLOCKS_PER_SEC / CALLS);
  return 0;
}
