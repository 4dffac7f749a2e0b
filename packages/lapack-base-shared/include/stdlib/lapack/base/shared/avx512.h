// Internal. The vector operations of portable.h in AVX-512F.
#include "stdlib/lapack/base/shared/matrix.h"
#include <immintrin.h>

typedef __m512d vec;
#define VEC_WIDTH 8
#define VEC_STREAMS 1
#define VEC_TARGET LAPACK_TARGET("avx512f")
#define VEC_NAME(name) name##_avx512

VEC_INLINE vec vec_load(const double *from) {
  return _mm512_loadu_pd(from);
}
VEC_INLINE vec vec_load_strided(const double *from, ptrdiff_t stride) {
  return _mm512_set_pd(from[7 * stride], from[6 * stride], from[5 * stride], from[4 * stride], from[3 * stride],
      from[2 * stride], from[stride], from[0]);
}
VEC_INLINE void vec_store(double *to, vec x) {
  _mm512_storeu_pd(to, x);
}
VEC_INLINE void vec_stream(double *to, vec x) {
  _mm512_stream_pd(to, x);
}
VEC_INLINE void vec_fence(void) {
  _mm_sfence();
}
VEC_INLINE vec vec_broadcast(double x) {
  return _mm512_set1_pd(x);
}
VEC_INLINE vec vec_add(vec x, vec y) {
  return _mm512_add_pd(x, y);
}
VEC_INLINE vec vec_multiply(vec x, vec y) {
  return _mm512_mul_pd(x, y);
}
VEC_INLINE vec vec_abs(vec x) {
  return _mm512_abs_pd(x);
}
VEC_INLINE vec vec_max(vec x, vec y) {
  return _mm512_max_pd(x, y);
}

VEC_INLINE vec vec_reverse(vec x) {
  return _mm512_permutexvar_pd(_mm512_set_epi64(0, 1, 2, 3, 4, 5, 6, 7), x);
}

// AVX-512 alone has these three. With `vec_window_at(start)`, `vec_window` gives eight lanes in a row out of the
// sixteen of `low` and `high`, from lane `start` ≤ 8.
typedef __m512i vec_lanes;
VEC_INLINE vec_lanes vec_window_at(ptrdiff_t start) {
  return _mm512_add_epi64(_mm512_set1_epi64(start), _mm512_set_epi64(7, 6, 5, 4, 3, 2, 1, 0));
}
VEC_INLINE vec vec_window(vec low, vec high, vec_lanes lanes) {
  return _mm512_permutex2var_pd(low, lanes, high);
}

// AVX-512 alone has these too. The first `count` lanes lie at `low`, and the others end just before `high`.
VEC_INLINE vec vec_load_split(int count, const double *low, const double *high) {
  const __mmask8 first = (__mmask8)((1 << count) - 1);
  return _mm512_mask_loadu_pd(_mm512_maskz_loadu_pd(first, low), (__mmask8)~first, (double *)((uintptr_t)high - 64));
}
VEC_INLINE void vec_store_split(int count, double *low, double *high, vec x) {
  const __mmask8 first = (__mmask8)((1 << count) - 1);
  _mm512_mask_storeu_pd((double *)((uintptr_t)high - 64), (__mmask8)~first, x);
  _mm512_mask_storeu_pd(low, first, x);
}

// AVX-512 alone has these two. On Zen 5 a masked access acts as if the first-level cache had no prefetcher. The mask
// has every lane, which the compiler must not see.
VEC_INLINE __mmask8 vec_every_lane(void) {
  __mmask8 lanes = 0xff;
  LAPACK_SETTLE_MASK(lanes);
  return lanes;
}
VEC_INLINE vec vec_load_quietly(const double *from) {
  return _mm512_maskz_loadu_pd(vec_every_lane(), from);
}
VEC_INLINE void vec_store_quietly(double *to, vec x) {
  _mm512_mask_storeu_pd(to, vec_every_lane(), x);
}

// Loads `count` vectors, two or three, and deals out their elements: lane i of lines[k] is from[i * count + k].
VEC_INLINE void vec_load_dealt(int count, vec *lines, const double *from) {
  const vec first = vec_load(from), second = vec_load(from + 8), last = vec_load(from + 8 * (count - 1));
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) {
    const vec_lanes lanes = _mm512_set_epi64(
        7 * count + k, 6 * count + k, 5 * count + k, 4 * count + k, 3 * count + k, 2 * count + k, count + k, k);
    lines[k] = vec_window(first, second, lanes);
    if (count == 3) lines[k] = _mm512_mask_permutexvar_pd(lines[k], k == 0 ? 0xc0 : 0xe0, lanes, last);
  }
}

// The reverse of `vec_load_dealt`.
VEC_INLINE void vec_store_interleaved(int count, double *to, const vec *lines) {
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) {
    long long from[8];
    LAPACK_UNROLL
    for (int i = 0, at = 8 * k; i < 8; i++, at++) from[i] = at / count + at % count % 2 * 8;
    const vec_lanes lanes = _mm512_loadu_si512(from);
    const vec two = vec_window(lines[0], lines[1], lanes);
    vec_store(
        to + 8 * k, count == 2 ? two : _mm512_mask_permutexvar_pd(two, (__mmask8)(0x924 >> 2 * k), lanes, lines[2]));
  }
}

// Spelled out because compilers differ on the order of _mm512_reduce_add_pd.
VEC_INLINE double vec_sum(vec x) {
  const __m256d four = _mm256_add_pd(_mm512_castpd512_pd256(x), _mm512_extractf64x4_pd(x, 1));
  const __m128d two = _mm_add_pd(_mm256_castpd256_pd128(four), _mm256_extractf128_pd(four, 1));
  return _mm_cvtsd_f64(_mm_add_sd(two, _mm_unpackhi_pd(two, two)));
}

VEC_INLINE double vec_largest(vec x) {
  const __m256d four = _mm256_max_pd(_mm512_castpd512_pd256(x), _mm512_extractf64x4_pd(x, 1));
  const __m128d two = _mm_max_pd(_mm256_castpd256_pd128(four), _mm256_extractf128_pd(four, 1));
  return _mm_cvtsd_f64(_mm_max_sd(two, _mm_unpackhi_pd(two, two)));
}

// Half-width loads do the first of the three rounds of a transpose, which relieves the one shuffle port.
VEC_INLINE void vec_load_four_columns(vec *columns, const double *from, ptrdiff_t stride) {
  const __m512i low_pairs = _mm512_set_epi64(13, 12, 5, 4, 9, 8, 1, 0);
  const __m512i high_pairs = _mm512_set_epi64(15, 14, 7, 6, 11, 10, 3, 2);
  vec lines[4];
  LAPACK_UNROLL
  for (int k = 0; k < 4; k++) {
    const vec low = _mm512_castpd256_pd512(_mm256_loadu_pd(from + k * stride));
    lines[k] = _mm512_insertf64x4(low, _mm256_loadu_pd(from + (k + 4) * stride), 1);
  }
  const vec even01 = _mm512_unpacklo_pd(lines[0], lines[1]), odd01 = _mm512_unpackhi_pd(lines[0], lines[1]);
  const vec even23 = _mm512_unpacklo_pd(lines[2], lines[3]), odd23 = _mm512_unpackhi_pd(lines[2], lines[3]);
  columns[0] = _mm512_permutex2var_pd(even01, low_pairs, even23);
  columns[1] = _mm512_permutex2var_pd(odd01, low_pairs, odd23);
  columns[2] = _mm512_permutex2var_pd(even01, high_pairs, even23);
  columns[3] = _mm512_permutex2var_pd(odd01, high_pairs, odd23);
}

VEC_INLINE void vec_load_transposed(vec *square, const double *from, ptrdiff_t stride) {
  vec_load_four_columns(square, from, stride);
  vec_load_four_columns(square + 4, from + 4, stride);
}

// GCC would load a vector again for each use, which costs a fifth where it lies across two cache lines.
VEC_INLINE vec vec_load_once(const double *from) {
#ifdef __GNUC__
  typedef double unaligned __attribute__((vector_size(64), aligned(8), may_alias));
  return *(const volatile unaligned *)from;
#else
  return vec_load(from);
#endif
}

// A transpose pairs each two lines, and then finishes.
VEC_INLINE void vec_pair(vec *pairs, vec upper, vec lower) {
  pairs[0] = _mm512_unpacklo_pd(upper, lower);
  pairs[1] = _mm512_unpackhi_pd(upper, lower);
}
VEC_INLINE void vec_finish_transpose(vec *square, const vec *pairs) {
  vec quads[8];
  // Each round takes the even quarters of two vectors, and then their odd ones.
  LAPACK_UNROLL
  for (int k = 0; k < 4; k++) {
    const int at = k / 2 * 4 + k % 2;
    quads[at] = _mm512_shuffle_f64x2(pairs[at], pairs[at + 2], 0x88);
    quads[at + 2] = _mm512_shuffle_f64x2(pairs[at], pairs[at + 2], 0xdd);
  }
  LAPACK_UNROLL
  for (int k = 0; k < 4; k++) {
    square[k] = _mm512_shuffle_f64x2(quads[k], quads[k + 4], 0x88);
    square[k + 4] = _mm512_shuffle_f64x2(quads[k], quads[k + 4], 0xdd);
  }
}

VEC_INLINE void vec_load_transposed_aligned(vec *square, const double *from, ptrdiff_t stride) {
  vec pairs[8];
  LAPACK_UNROLL
  for (int k = 0; k < 8; k += 2) {
    const vec upper = vec_load_once(from + k * stride), lower = vec_load_once(from + (k + 1) * stride);
    vec_pair(pairs + k, upper, lower);
  }
  vec_finish_transpose(square, pairs);
}
