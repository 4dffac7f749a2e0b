// Internal. The vector operations of portable.h in AVX2.
#include "stdlib/lapack/base/shared/matrix.h"
#include <immintrin.h>

typedef __m256d vec;
#define VEC_WIDTH 4
#define VEC_STREAMS 1
#define VEC_TARGET LAPACK_TARGET("avx2")
#define VEC_NAME(name) name##_avx2

VEC_INLINE vec vec_load(const double *from) {
  return _mm256_loadu_pd(from);
}
VEC_INLINE vec vec_load_strided(const double *from, ptrdiff_t stride) {
  return _mm256_set_pd(from[3 * stride], from[2 * stride], from[stride], from[0]);
}
VEC_INLINE void vec_store(double *to, vec x) {
  _mm256_storeu_pd(to, x);
}
VEC_INLINE void vec_stream(double *to, vec x) {
  _mm256_stream_pd(to, x);
}
VEC_INLINE void vec_fence(void) {
  _mm_sfence();
}
VEC_INLINE vec vec_broadcast(double x) {
  return _mm256_set1_pd(x);
}
VEC_INLINE vec vec_reverse(vec x) {
  return _mm256_permute4x64_pd(x, 0x1b);
}
VEC_INLINE vec vec_add(vec x, vec y) {
  return _mm256_add_pd(x, y);
}
VEC_INLINE vec vec_multiply(vec x, vec y) {
  return _mm256_mul_pd(x, y);
}
VEC_INLINE vec vec_abs(vec x) {
  return _mm256_andnot_pd(_mm256_set1_pd(-0.0), x);
}
VEC_INLINE vec vec_max(vec x, vec y) {
  return _mm256_max_pd(x, y);
}

VEC_INLINE double vec_sum(vec x) {
  const __m128d pair = _mm_add_pd(_mm256_castpd256_pd128(x), _mm256_extractf128_pd(x, 1));
  return _mm_cvtsd_f64(_mm_add_sd(pair, _mm_unpackhi_pd(pair, pair)));
}

VEC_INLINE double vec_largest(vec x) {
  const __m128d pair = _mm_max_pd(_mm256_castpd256_pd128(x), _mm256_extractf128_pd(x, 1));
  return _mm_cvtsd_f64(_mm_max_sd(pair, _mm_unpackhi_pd(pair, pair)));
}

VEC_INLINE vec vec_load_halves(const double *low, const double *high) {
  return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
}

// Half-width loads do the moves between halves, which are slow as shuffles. Nor do they straddle cache lines when
// the data has only malloc's alignment.
VEC_INLINE void vec_load_two_columns(vec *columns, const double *from, ptrdiff_t stride) {
  const vec even = vec_load_halves(from, from + 2 * stride), odd = vec_load_halves(from + stride, from + 3 * stride);
  columns[0] = _mm256_unpacklo_pd(even, odd);
  columns[1] = _mm256_unpackhi_pd(even, odd);
}

VEC_INLINE void vec_load_transposed(vec *square, const double *from, ptrdiff_t stride) {
  vec_load_two_columns(square, from, stride);
  vec_load_two_columns(square + 2, from + 2, stride);
}

VEC_INLINE void vec_load_transposed_aligned(vec *square, const double *from, ptrdiff_t stride) {
  const vec a = vec_load(from), b = vec_load(from + stride), c = vec_load(from + 2 * stride),
            d = vec_load(from + 3 * stride);
  const vec pairs[] = {
      _mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b), _mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d)};
  LAPACK_UNROLL
  for (int i = 0; i < 2; i++) {
    square[i] = _mm256_permute2f128_pd(pairs[i], pairs[i + 2], 0x20);
    square[i + 2] = _mm256_permute2f128_pd(pairs[i], pairs[i + 2], 0x31);
  }
}

// Lane i of lines[k] is from[(k + i) * stride + i], for four lines.
VEC_INLINE void vec_load_staggered(vec *lines, const double *from, ptrdiff_t stride) {
  vec last = vec_load(from), pairs[6];
  LAPACK_UNROLL
  for (int k = 0; k < 6; k++) {
    from += stride;
    LAPACK_SETTLE(from);
    const vec next = vec_load(from);
    pairs[k] = _mm256_blend_pd(last, next, 0xa);
    last = next;
    if (k >= 2) lines[k - 2] = _mm256_blend_pd(pairs[k - 2], pairs[k], 0xc);
  }
}

// Loads `count` vectors, two or three, and deals out their elements: lane i of lines[k] is from[i * count + k].
VEC_INLINE void vec_load_dealt(int count, vec *lines, const double *from) {
  if (count == 2) {
    vec_load_two_columns(lines, from, 2);
  } else {
    const vec first = vec_load_halves(from, from + 6), middle = vec_load_halves(from + 2, from + 8),
              last = vec_load_halves(from + 4, from + 10);
    lines[0] = _mm256_blend_pd(first, middle, 0xa);
    lines[1] = _mm256_shuffle_pd(first, last, 0x5);
    lines[2] = _mm256_blend_pd(middle, last, 0xa);
  }
}

// Stores `count` vectors, two or three, with their elements in turn: to[i * count + k] is lane i of lines[k].
VEC_INLINE void vec_store_interleaved(int count, double *to, const vec *lines) {
  const vec first = _mm256_unpacklo_pd(lines[0], lines[1]);
  const vec last = _mm256_unpackhi_pd(lines[count - 2], lines[count - 1]);
  if (count == 2) {
    vec_store(to, _mm256_permute2f128_pd(first, last, 0x20));
    vec_store(to + 4, _mm256_permute2f128_pd(first, last, 0x31));
  } else {
    const vec middle = _mm256_blend_pd(lines[2], lines[0], 0xa);
    vec_store(to, _mm256_permute2f128_pd(first, middle, 0x20));
    vec_store(to + 4, _mm256_blend_pd(last, first, 0xc));
    vec_store(to + 8, _mm256_permute2f128_pd(middle, last, 0x31));
  }
}

// Half vectors, for a processor that splits a whole one in two, and is slow to move elements between the halves.
typedef __m128d half_vec;

VEC_INLINE void half_vec_load_transposed(half_vec *square, const double *from, ptrdiff_t stride) {
  const half_vec upper = _mm_loadu_pd(from), lower = _mm_loadu_pd(from + stride);
  square[0] = _mm_unpacklo_pd(upper, lower);
  square[1] = _mm_unpackhi_pd(upper, lower);
}
VEC_INLINE void half_vec_store(double *to, half_vec x) {
  _mm_storeu_pd(to, x);
}
