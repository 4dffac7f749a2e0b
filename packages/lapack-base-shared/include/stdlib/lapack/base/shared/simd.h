// Internal. Chooses a routine's kernels at run time.
#ifndef STDLIB_LAPACK_BASE_SHARED_SIMD_H
#define STDLIB_LAPACK_BASE_SHARED_SIMD_H

#include "stdlib/lapack/base/shared/compiler.h"
#include <stdbool.h>
#include <stddef.h>

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define LAPACK_X64
#elif defined(__aarch64__) || defined(_M_ARM64)
#define LAPACK_ARM64
#endif

typedef enum { LAPACK_SIMD_NONE, LAPACK_SIMD_AVX2, LAPACK_SIMD_AVX512, LAPACK_SIMD_NEON } lapack_simd;

// The widest instruction set that the processor and the operating system support.
lapack_simd lapack_simd_supported(void);

// The kinds of processor that have their own shape for a few walks. Results never depend on it.
// ZEN1 includes Zen+, and ZEN5 whatever AMD makes later. SKYLAKE is Intel's servers from Skylake to Cooper Lake.
typedef enum {
  LAPACK_CPU_OTHER,
  LAPACK_CPU_INTEL,
  LAPACK_CPU_ZEN1,
  LAPACK_CPU_ZEN2,
  LAPACK_CPU_ZEN5,
  LAPACK_CPU_SKYLAKE
} lapack_cpu;

// Asks the processor.
lapack_cpu lapack_cpu_kind(void);

// The same answer without a call, for which even a kernel that never made it would have to save its registers. It is
// set as the program loads. A call from an earlier constructor sees OTHER.
#if !defined(LAPACK_X64)
#define LAPACK_CPU LAPACK_CPU_OTHER
#elif defined(__GNUC__) || defined(__clang__)
#define LAPACK_CPU lapack_cpu_at_load
#define LAPACK_ASKS_AT_LOAD
extern lapack_cpu lapack_cpu_at_load;
#else
#define LAPACK_CPU lapack_cpu_kind()
#endif

static inline bool lapack_cpu_is_intel(void) {
  return LAPACK_CPU == LAPACK_CPU_INTEL || LAPACK_CPU == LAPACK_CPU_SKYLAKE;
}

static inline bool lapack_cpu_is_skylake(void) {
  return LAPACK_CPU == LAPACK_CPU_SKYLAKE;
}

static inline bool lapack_cpu_is_zen1(void) {
  return LAPACK_CPU == LAPACK_CPU_ZEN1;
}

static inline bool lapack_cpu_is_zen2(void) {
  return LAPACK_CPU == LAPACK_CPU_ZEN2;
}

static inline bool lapack_cpu_is_zen5(void) {
  return LAPACK_CPU == LAPACK_CPU_ZEN5;
}

static inline bool lapack_cpu_is_early_zen(void) {
  return lapack_cpu_is_zen1() || lapack_cpu_is_zen2();
}

// Only where AVX-512 is in use: of the processors that have it, Zen 4 is the one that is left.
static inline bool lapack_cpu_is_zen4(void) {
  return LAPACK_CPU == LAPACK_CPU_OTHER;
}

// Whether one of eight elements, `step` apart, has left the cache. The guess takes 50 ns, and suits Zen 3 to Zen 5.
bool lapack_is_in_memory(const double *first, ptrdiff_t step);

// The instruction set in use. The first call chooses it, under the cap in LAPACK_SIMD.
lapack_simd lapack_simd_current(void);

// The same, or -1 before the choice. Threads that race to choose store the same value.
extern LAPACK_ATOMIC_INT lapack_simd_chosen;

// A processor that is none of those above is taken for Zen 3 if it runs the AVX2 kernels, and for Zen 4 if AVX-512's.
#ifdef LAPACK_X64
bool lapack_cpu_is_zen3(void);
#define lapack_runs_as_zen4() (lapack_cpu_is_zen4() && lapack_simd_current() == LAPACK_SIMD_AVX512)
#else
#define lapack_cpu_is_zen3() false
#define lapack_runs_as_zen4() false
#endif

// Chooses again, under the cap of this name. A name that is null or unknown is no cap, except that Skylake keeps to
// AVX2.
lapack_simd lapack_simd_choose(const char *cap);

// LAPACK_DISPATCH(name), given the type `name`, defines name_current(). That returns the one of name_portable,
// name_avx2, name_avx512 and name_neon that is in use.
#if defined(LAPACK_X64)
#define LAPACK_DISPATCH(name) \
  extern const name name##_portable, name##_avx2, name##_avx512; \
  static inline const name *name##_current(void) { \
    int simd = lapack_simd_chosen; \
    if (simd < 0) simd = (int)lapack_simd_current(); \
    return simd == LAPACK_SIMD_AVX512 ? &name##_avx512 : simd == LAPACK_SIMD_AVX2 ? &name##_avx2 : &name##_portable; \
  }
#elif defined(LAPACK_ARM64)
#define LAPACK_DISPATCH(name) \
  extern const name name##_portable, name##_neon; \
  static inline const name *name##_current(void) { \
    return lapack_simd_current() == LAPACK_SIMD_NEON ? &name##_neon : &name##_portable; \
  }
#else
#define LAPACK_DISPATCH(name) \
  extern const name name##_portable; \
  static inline const name *name##_current(void) { \
    return &name##_portable; \
  }
#endif

#endif
