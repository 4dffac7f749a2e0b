// Remembers which instruction set is in use.
#define _CRT_SECURE_NO_WARNINGS
#include "stdlib/lapack/base/shared/simd.h"
#include "stdlib/lapack/base/shared.h"
#include <stdlib.h>

LAPACK_ATOMIC_INT lapack_simd_chosen = -1;

#ifdef LAPACK_ASKS_AT_LOAD
lapack_cpu lapack_cpu_at_load;

__attribute__((constructor)) static void ask_at_load(void) {
  lapack_cpu_at_load = lapack_cpu_kind();
}
#endif

static const char NAMES[][8] = {"none", "avx2", "avx512", "neon"};

static int is_named(const char *text, const char *name) {
  for (; *name; text++, name++) {
    if ((*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text) != *name) return 0;
  }
  return !*text;
}

LAPACK_RARE lapack_simd lapack_simd_choose(const char *cap) {
  lapack_simd simd = lapack_simd_supported();
  for (int limit = LAPACK_SIMD_NONE; cap && limit <= LAPACK_SIMD_NEON; limit++) {
    if (!is_named(cap, NAMES[limit])) continue;
    // A cap from another architecture allows none of this one's sets.
    if ((limit == LAPACK_SIMD_NEON) != (simd == LAPACK_SIMD_NEON)) simd = LAPACK_SIMD_NONE;
    if (limit < (int)simd) simd = (lapack_simd)limit;
  }
  // Skylake slows its clock for AVX-512, which costs most routines more than they gain.
  if (simd == LAPACK_SIMD_AVX512 && lapack_cpu_kind() == LAPACK_CPU_SKYLAKE && !(cap && is_named(cap, NAMES[simd])))
    simd = LAPACK_SIMD_AVX2;
  lapack_simd_chosen = (int)simd;
  return simd;
}

lapack_simd lapack_simd_current(void) {
  const int simd = lapack_simd_chosen;
  return simd >= 0 ? (lapack_simd)simd : lapack_simd_choose(getenv("LAPACK_SIMD"));
}

#ifdef LAPACK_X64
bool lapack_cpu_is_zen3(void) {
  return lapack_simd_current() == LAPACK_SIMD_AVX2 && LAPACK_CPU == LAPACK_CPU_OTHER;
}
#endif

const char *lapack_simd_name(void) {
  return NAMES[lapack_simd_current()];
}
