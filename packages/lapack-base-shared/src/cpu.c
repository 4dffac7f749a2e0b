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

// A virtual machine takes microseconds to answer, so the answer is kept.
bool lapack_cpu_is_intel(void) {
  enum { GENU = 0x756e6547 }; // The start of "GenuineIntel".
  static LAPACK_ATOMIC_INT known = -1;
  if (known < 0) known = query(0).ebx == GENU;
  return known;
}

// The family and the model of one of AMD's processors, as 0xFFMM. It is 0 for any other maker's.
static int amd_model(void) {
  enum { AUTH = 0x68747541 }; // The start of "AuthenticAMD".
  static LAPACK_ATOMIC_INT known = -1;
  if (known < 0) {
    const unsigned id = query(0).ebx == AUTH ? query(1).eax : 0;
    known = (int)(((id >> 8 & 0xf) + (id >> 20 & 0xff)) << 8 | (id >> 12 & 0xf0) | (id >> 4 & 0xf));
  }
  return known;
}

bool lapack_cpu_is_zen1(void) {
  const int model = amd_model();
  return model >= 0x1700 && model < 0x1730;
}

bool lapack_cpu_is_zen2(void) {
  const int model = amd_model();
  return model >= 0x1730 && model < 0x1800;
}

bool lapack_cpu_is_zen5(void) {
  return amd_model() >= 0x1a00;
}

#else

lapack_simd lapack_simd_supported(void) {
#ifdef LAPACK_ARM64
  return LAPACK_SIMD_NEON;
#else
  return LAPACK_SIMD_NONE;
#endif
}

bool lapack_cpu_is_intel(void) {
  return false;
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

#endif
