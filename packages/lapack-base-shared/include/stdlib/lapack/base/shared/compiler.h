// Internal. Settings that would otherwise need compiler flags. Include it before any code that does arithmetic.
#ifndef STDLIB_LAPACK_BASE_SHARED_COMPILER_H
#define STDLIB_LAPACK_BASE_SHARED_COMPILER_H

#ifdef __FAST_MATH__
#error "These routines rely on IEEE arithmetic: compile them without -ffast-math."
#endif

// A fused multiply-add rounds once where JavaScript rounds twice, which would change the bits.
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#else
#pragma STDC FP_CONTRACT OFF
#endif

// LAPACK_UNROLL unrolls a short loop of fixed length completely, so that arrays of vectors stay in registers.
#if defined(__clang__)
// Tuned for some processors, Clang leaves a loop as it is. Its warning would stop a build under -Werror.
#pragma clang diagnostic ignored "-Wpass-failed"
#define LAPACK_UNROLL _Pragma("unroll")
#elif defined(__GNUC__) && __GNUC__ >= 8
#define LAPACK_UNROLL _Pragma("GCC unroll 16")
#else
#define LAPACK_UNROLL
#endif

// Marks a function whose innermost loops fit in `bytes`. Across two cache lines, such a loop takes a tenth longer.
#if defined(__GNUC__) && !defined(__clang__)
#define LAPACK_TIGHT(bytes) __attribute__((optimize("align-loops=" #bytes)))
#else
#define LAPACK_TIGHT(bytes)
#endif

// An int that threads may read and write at once.
#if defined(_MSC_VER) && !defined(__clang__)
#define LAPACK_ATOMIC_INT volatile int
#else
#define LAPACK_ATOMIC_INT _Atomic int
#endif

// LAPACK_PREFETCH fetches a line into the second-level cache, and LAPACK_PREFETCH_NEAR into the first.
// LAPACK_RARE marks a function whose size matters more than its speed.
// LAPACK_SETTLE hides how a pointer was computed, or GCC may compute each address near it anew, and spill.
// LAPACK_SETTLE_MASK hides the value of one of AVX-512's masks.
#if defined(__GNUC__) || defined(__clang__)
#define LAPACK_TARGET(features) __attribute__((target(features)))
#define LAPACK_INLINE static inline __attribute__((always_inline, unused))
#define LAPACK_UNUSED __attribute__((unused))
#define LAPACK_RARE __attribute__((cold, noinline))
#define LAPACK_PREFETCH(address) __builtin_prefetch(address, 0, 2)
#define LAPACK_PREFETCH_NEAR(address) __builtin_prefetch(address, 0, 3)
#define LAPACK_SETTLE(pointer) __asm__("" : "+r"(pointer))
#define LAPACK_SETTLE_MASK(mask) __asm__("" : "+Yk"(mask))
#else
#define LAPACK_TARGET(features)
#define LAPACK_INLINE static inline
#define LAPACK_UNUSED
#define LAPACK_RARE
#define LAPACK_PREFETCH(address) ((void)(address))
#define LAPACK_PREFETCH_NEAR(address) ((void)(address))
#define LAPACK_SETTLE(pointer) ((void)0)
#define LAPACK_SETTLE_MASK(mask) ((void)0)
#endif

// For an inline function that uses the vector operations; see portable.h.
#define VEC_INLINE LAPACK_INLINE VEC_TARGET

#endif
