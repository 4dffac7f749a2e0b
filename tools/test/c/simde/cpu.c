// Stands in for the library's cpu.c when AVX-512 is emulated.
#include "stdlib/lapack/base/shared/simd.h"

lapack_simd lapack_simd_supported(void) {
  return LAPACK_SIMD_AVX512;
}

// The defaults, which maker.c can overrule.
bool lapack_cpu_is_intel(void) {
  return true;
}

bool lapack_cpu_is_zen1(void) {
  return false;
}

bool lapack_cpu_is_zen2(void) {
  return false;
}

bool lapack_cpu_is_zen5(void) {
  return false;
}
