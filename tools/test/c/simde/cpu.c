// Stands in for the library's cpu.c when AVX-512 is emulated.
#include "stdlib/lapack/base/shared/simd.h"
#include <stdlib.h>
#include <string.h>

lapack_simd lapack_simd_supported(void) {
  return LAPACK_SIMD_AVX512;
}

// So that each maker's walks are tested on any host. Intel is the default.
bool lapack_cpu_is_intel(void) {
  const char *maker = getenv("EMULATED_MAKER");
  return !maker || !strcmp(maker, "Intel");
}
