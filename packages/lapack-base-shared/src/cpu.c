// Asks the processor what kind it is, and which instruction sets it has.
#include "stdlib/lapack/base/shared/simd.h"
#include "stdlib/lapack/base/shared/compiler.h"

#if defined(LAPACK_X64)

#ifdef _MSC_VER
#include <intrin.h>
#else
#include <cpuid.h>
#endif

typedef struct {
  unsigned eax, ebx, ecx, edx;
} registers;

static registers query(unsigned leaf) {
#ifdef _MSC_VER
  int r[4];
  __cpuidex(r, (int)leaf, 0);
  return (registers){(unsigned)r[0], (unsigned)r[1], (unsigned)r[2], (unsigned)r[3]};
#else
  registers r;
  __cpuid_count(leaf, 0, r.eax, r.ebx, r.ecx, r.edx);
  return r;
#endif
}

// The registers that the operating system preserves across a context switch.
static unsigned preserved_state(void) {
#if defined(_MSC_VER) && !defined(__clang__)
  return (unsigned)_xgetbv(0);
#else
  unsigned low, high;
  __asm__ volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
  return low;
#endif
}

enum { OSXSAVE_AND_AVX = 3 << 27, AVX2 = 1 << 5, AVX512F = 1 << 16, YMM_STATE = 0x06, ZMM_STATE = 0xe6 };

lapack_simd lapack_simd_supported(void) {
  if (query(0).eax < 7 || (query(1).ecx & OSXSAVE_AND_AVX) != OSXSAVE_AND_AVX) return LAPACK_SIMD_NONE;
  const unsigned state = preserved_state(), features = query(7).ebx;
  if (!(features & AVX2) || (state & YMM_STATE) != YMM_STATE) return LAPACK_SIMD_NONE;
  return (features & AVX512F) && (state & ZMM_STATE) == ZMM_STATE ? LAPACK_SIMD_AVX512 : LAPACK_SIMD_AVX2;
}

static lapack_cpu identify(void) {
  enum { GENU = 0x756e6547, AUTH = 0x68747541 }; // The starts of "GenuineIntel" and "AuthenticAMD".
  const unsigned maker = query(0).ebx, id = maker == AUTH || maker == GENU ? query(1).eax : 0;
  const unsigned family = (id >> 8 & 0xf) + (id >> 20 & 0xff), model = (id >> 12 & 0xf0) | (id >> 4 & 0xf);
  lapack_cpu kind = LAPACK_CPU_OTHER;
  if (family == 0x17) kind = model < 0x30 ? LAPACK_CPU_ZEN1 : LAPACK_CPU_ZEN2;
  if (family >= 0x1a) kind = LAPACK_CPU_ZEN5;
  if (maker == GENU) kind = family == 6 && model == 0x55 ? LAPACK_CPU_SKYLAKE : LAPACK_CPU_INTEL;
  return kind;
}

// A virtual machine takes microseconds to answer, so the answer is kept.
lapack_cpu lapack_cpu_kind(void) {
  static LAPACK_ATOMIC_INT known = -1;
  if (known < 0) known = (int)identify();
  return (lapack_cpu)known;
}

#else

lapack_simd lapack_simd_supported(void) {
#ifdef LAPACK_ARM64
  return LAPACK_SIMD_NEON;
#else
  return LAPACK_SIMD_NONE;
#endif
}

lapack_cpu lapack_cpu_kind(void) {
  return LAPACK_CPU_OTHER;
}

#endif
