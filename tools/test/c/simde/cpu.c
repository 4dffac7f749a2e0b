// Stands in for the library's cpu.c when AVX-512 is emulated.
#include "stdlib/lapack/base/shared/simd.h"

lapack_simd lapack_simd_supported(void) {
  return LAPACK_SIMD_AVX512;
}

// The default, which maker.c can overrule.
lapack_cpu lapack_cpu_kind(void) {
  return LAPACK_CPU_INTEL;
}
