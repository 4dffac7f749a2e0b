// Internal. Chooses a routine's kernels at run time.
#ifndef STDLIB_LAPACK_BASE_SHARED_SIMD_H
#define STDLIB_LAPACK_BASE_SHARED_SIMD_H

#include <stdbool.h>

typedef enum { LAPACK_SIMD_NONE, LAPACK_SIMD_AVX2, LAPACK_SIMD_AVX512, LAPACK_SIMD_NEON } lapack_simd;

// The widest instruction set that the processor and the operating system support.
lapack_simd lapack_simd_supported(void);

// Whether the processor is Intel's, or AMD's Zen 1 or Zen+, Zen 2, or Zen 5 or later, for the few walks whose best
// shape differs between them. Results never depend on it.
bool lapack_cpu_is_intel(void);
bool lapack_cpu_is_zen1(void);
bool lapack_cpu_is_zen2(void);
bool lapack_cpu_is_zen5(void);

static inline bool lapack_cpu_is_early_zen(void) {
  return lapack_cpu_is_zen1() || lapack_cpu_is_zen2();
}

// Only for AVX-512 kernels: of the processors that run them, Zen 4 is the one that is left.
static inline bool lapack_cpu_is_zen4(void) {
  return !lapack_cpu_is_zen5() && !lapack_cpu_is_intel();
}

// The instruction set in use. The first call chooses it, under the cap in LAPACK_SIMD.
lapack_simd lapack_simd_current(void);

// A processor that runs the AVX2 kernels is taken for Zen 3, unless it is one of those above.
static inline bool lapack_cpu_is_zen3(void) {
  return lapack_simd_current() == LAPACK_SIMD_AVX2 && !lapack_cpu_is_early_zen() && !lapack_cpu_is_zen5() &&
         !lapack_cpu_is_intel();
}

// Chooses again, under the cap of this name. A name that is null or unknown is no cap.
lapack_simd lapack_simd_choose(const char *cap);

// LAPACK_DISPATCH(name), given the type `name`, defines name_current(). That returns the one of name_portable,
// name_avx2, name_avx512 and name_neon that is in use.
#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define LAPACK_X64
#define LAPACK_DISPATCH(name)                                                                                          \
  extern const name name##_portable, name##_avx2, name##_avx512;                                                       \
  static inline const name *name##_current(void) {                                                                     \
    const lapack_simd simd = lapack_simd_current();                                                                    \
    return simd == LAPACK_SIMD_AVX512 ? &name##_avx512 : simd == LAPACK_SIMD_AVX2 ? &name##_avx2 : &name##_portable;   \
  }
#elif defined(__aarch64__) || defined(_M_ARM64)
#define LAPACK_ARM64
#define LAPACK_DISPATCH(name)                                                                                          \
  extern const name name##_portable, name##_neon;                                                                      \
  static inline const name *name##_current(void) {                                                                     \
    return lapack_simd_current() == LAPACK_SIMD_NEON ? &name##_neon : &name##_portable;                                \
  }
#else
#define LAPACK_DISPATCH(name)                                                                                          \
  extern const name name##_portable;                                                                                   \
  static inline const name *name##_current(void) {                                                                     \
    return &name##_portable;                                                                                           \
  }
#endif

#endif
