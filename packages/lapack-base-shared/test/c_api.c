#include "check.h"
#include "stdlib/lapack/base/shared/arguments.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <stdlib.h>

void run_checks(void) {
  const lapack_simd widest = lapack_simd_supported();
  const bool neon = widest == LAPACK_SIMD_NEON;
  const lapack_simd usual = widest == LAPACK_SIMD_AVX512 && lapack_cpu_is_skylake() ? LAPACK_SIMD_AVX2 : widest;
  EXPECT(lapack_simd_choose(NULL) == usual);
  EXPECT(lapack_simd_choose("avx") == usual);
  EXPECT(lapack_simd_choose("nonesuch") == usual);
  EXPECT(lapack_simd_choose("avx512") == (neon ? LAPACK_SIMD_NONE : widest));
  EXPECT(lapack_simd_choose("avx2") == (neon || widest == LAPACK_SIMD_NONE ? LAPACK_SIMD_NONE : LAPACK_SIMD_AVX2));
  EXPECT(lapack_simd_choose("neon") == (neon ? LAPACK_SIMD_NEON : LAPACK_SIMD_NONE));
  EXPECT(lapack_simd_choose("NONE") == LAPACK_SIMD_NONE && !strcmp(lapack_simd_name(), "none"));
  EXPECT(LAPACK_CPU == lapack_cpu_kind());
  EXPECT(lapack_cpu_is_intel() + lapack_cpu_is_zen1() + lapack_cpu_is_zen2() + lapack_cpu_is_zen5() <= 1);
#ifndef LAPACK_X64
  EXPECT(!lapack_is_in_memory((const double[8]){0}, 1));
  EXPECT(!lapack_cpu_is_intel() && !lapack_cpu_is_early_zen() && !lapack_cpu_is_zen5());
#elif defined(__GLIBC__)
  const char *emulated = getenv("EMULATED_MAKER");
  if (!emulated || !*emulated) {
    EXPECT(lapack_cpu_is_intel() == !!__builtin_cpu_is("intel"));
    EXPECT(lapack_cpu_is_skylake() ==
        (__builtin_cpu_is("skylake-avx512") || __builtin_cpu_is("cascadelake") || __builtin_cpu_is("cooperlake")));
    EXPECT(lapack_cpu_is_zen1() == !!__builtin_cpu_is("znver1"));
    EXPECT(lapack_cpu_is_zen2() == !!__builtin_cpu_is("znver2"));
  }
#endif

  EXPECT(
      lapack_part_of(121) == LAPACK_UPPER && lapack_part_of('l') == LAPACK_LOWER && lapack_part_of('?') == LAPACK_ALL);
  EXPECT(lapack_reach(lapack_region_of(LAPACK_UPPER, 9, 3), 3, 1) == 8);
  EXPECT(lapack_reach(lapack_region_of(LAPACK_LOWER, 3, 3), -1, 3) == 4);
}
