// Stands in for the compiler's header, so that the AVX-512 kernels run on any x86-64 through SIMDe's portable
// versions of the intrinsics. This tests the kernels' logic, not the instructions that a compiler emits for them.
#define SIMDE_NO_NATIVE
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>

#undef LAPACK_TARGET
#define LAPACK_TARGET(features)
#undef LAPACK_SETTLE_MASK
#define LAPACK_SETTLE_MASK(mask) ((void)0)

// The real streaming stores fault on an address that is not aligned.
#undef _mm512_stream_pd
#define _mm512_stream_pd(to, x) ((uintptr_t)(to) % 64 ? __builtin_trap() : _mm512_storeu_pd(to, x))

// Debian 12's SIMDe has this shuffle of quarters only for integers.
#ifndef _mm512_shuffle_f64x2
#define _mm512_shuffle_f64x2(x, y, quarters) \
  _mm512_castsi512_pd(_mm512_shuffle_i32x4(_mm512_castpd_si512(x), _mm512_castpd_si512(y), quarters))
#endif

// Nor has it masked loads and stores. These touch only the chosen lanes, so that AddressSanitizer checks each.
#ifndef _mm512_mask_storeu_pd
#define __mmask8 simde__mmask8

static inline void copy_lanes(simde__mmask8 lanes, const void *from, void *to) {
  for (int k = 0; k < 8; k++) {
    if (lanes >> k & 1) simde_memcpy((double *)to + k, (const double *)from + k, sizeof(double));
  }
}
static inline simde__m512d load_lanes(simde__m512d others, simde__mmask8 lanes, const double *from) {
  copy_lanes(lanes, from, &others);
  return others;
}
static inline void store_lanes(double *to, simde__mmask8 lanes, simde__m512d x) {
  copy_lanes(lanes, &x, to);
}

#define _mm512_mask_loadu_pd load_lanes
#define _mm512_maskz_loadu_pd(lanes, from) load_lanes(_mm512_setzero_pd(), lanes, from)
#define _mm512_mask_storeu_pd store_lanes
#endif
