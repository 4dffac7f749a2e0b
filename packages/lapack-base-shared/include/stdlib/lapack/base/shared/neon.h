// Internal. The vector operations of portable.h in NEON.
#include "stdlib/lapack/base/shared/matrix.h"
#include <arm_neon.h>

typedef float64x2_t vec;
#define VEC_WIDTH 2
#define VEC_STREAMS 0
#define VEC_TARGET
#define VEC_NAME(name) name##_neon

LAPACK_INLINE vec vec_load(const double *from) {
  return vld1q_f64(from);
}
LAPACK_INLINE vec vec_load_strided(const double *from, ptrdiff_t stride) {
  return vcombine_f64(vld1_f64(from), vld1_f64(from + stride));
}
LAPACK_INLINE void vec_store(double *to, vec x) {
  vst1q_f64(to, x);
}
LAPACK_INLINE void vec_stream(double *to, vec x) {
  vst1q_f64(to, x);
}
LAPACK_INLINE void vec_fence(void) {}
LAPACK_INLINE vec vec_broadcast(double x) {
  return vdupq_n_f64(x);
}
LAPACK_INLINE vec vec_reverse(vec x) {
  return vextq_f64(x, x, 1);
}
LAPACK_INLINE vec vec_add(vec x, vec y) {
  return vaddq_f64(x, y);
}
LAPACK_INLINE vec vec_multiply(vec x, vec y) {
  return vmulq_f64(x, y);
}
LAPACK_INLINE vec vec_abs(vec x) {
  return vabsq_f64(x);
}
// Not vmaxnmq_f64, which lets a signalling NaN through.
LAPACK_INLINE vec vec_max(vec x, vec y) {
  return vbslq_f64(vcgtq_f64(x, y), x, y);
}
LAPACK_INLINE double vec_sum(vec x) {
  return vaddvq_f64(x);
}
LAPACK_INLINE double vec_largest(vec x) {
  return vmaxvq_f64(x);
}

LAPACK_INLINE void vec_load_transposed(vec *square, const double *from, ptrdiff_t stride) {
  const vec first = vld1q_f64(from), second = vld1q_f64(from + stride);
  square[0] = vzip1q_f64(first, second);
  square[1] = vzip2q_f64(first, second);
}
#define vec_load_transposed_aligned vec_load_transposed

// As in avx2.h.
LAPACK_INLINE void vec_store_interleaved(int count, double *to, const vec *lines) {
  if (count == 2)
    vst2q_f64(to, ((float64x2x2_t){{lines[0], lines[1]}}));
  else
    vst3q_f64(to, ((float64x2x3_t){{lines[0], lines[1], lines[2]}}));
}
