// Internal. The vector operations in plain C, on vectors of one element. avx2.h, avx512.h and neon.h define the same
// names, so a routine writes its kernels once and compiles them with each. Include only one of the four in a file.
#include "stdlib/lapack/base/shared/matrix.h"
#include <math.h>

typedef double vec;
#define VEC_WIDTH 1
// Whether vec_stream really stores past the cache.
#define VEC_STREAMS 0
// Marks a function that uses these operations.
#define VEC_TARGET
// The name under which LAPACK_DISPATCH finds this instruction set's kernels.
#define VEC_NAME(name) name##_portable

LAPACK_INLINE vec vec_load(const double *from) {
  return *from;
}
LAPACK_INLINE vec vec_load_strided(const double *from, ptrdiff_t stride) {
  return (void)stride, *from;
}
LAPACK_INLINE void vec_store(double *to, vec x) {
  *to = x;
}
// Stores past the cache, where the processor can. `to` is aligned to a vector, and vec_fence() follows the last one.
LAPACK_INLINE void vec_stream(double *to, vec x) {
  *to = x;
}
LAPACK_INLINE void vec_fence(void) {}
LAPACK_INLINE vec vec_broadcast(double x) {
  return x;
}
LAPACK_INLINE vec vec_reverse(vec x) {
  return x;
}
LAPACK_INLINE vec vec_add(vec x, vec y) {
  return x + y;
}
LAPACK_INLINE vec vec_multiply(vec x, vec y) {
  return x * y;
}
LAPACK_INLINE vec vec_abs(vec x) {
  return fabs(x);
}
// Gives y where x is NaN.
LAPACK_INLINE vec vec_max(vec x, vec y) {
  return x > y ? x : y;
}
// Adds the upper half of the lanes to the lower half, until one lane is left. The order fixes the bits.
LAPACK_INLINE double vec_sum(vec x) {
  return x;
}
// The largest lane. No lane is NaN.
LAPACK_INLINE double vec_largest(vec x) {
  return x;
}

// Loads a square of VEC_WIDTH lines: lane k of square[i] is from[k * stride + i].
LAPACK_INLINE void vec_load_transposed(vec *square, const double *from, ptrdiff_t stride) {
  (void)stride;
  square[0] = *from;
}
// The same, by loads of whole vectors. That takes more shuffles, and pays most where the lines are aligned.
#define vec_load_transposed_aligned vec_load_transposed
