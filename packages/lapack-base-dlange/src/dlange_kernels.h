// The kernels, written once over the vector operations and compiled for each instruction set. Each has a vector loop
// for unit strides, and a scalar loop that takes what is left, which for other strides is everything.
#include "dlange_core.h"
#include <math.h>

enum { UNROLL = 4, GROUP = 8, VECTORS = GROUP / VEC_WIDTH, PANEL = 2048, ALIGNED_FROM = 32 * VEC_WIDTH };

// A maximum passes over NaNs, but a sum of absolute values is NaN exactly if one of them is.
static VEC_TARGET double largest_in_line(ptrdiff_t count, const double *X, ptrdiff_t step) {
  if (step < 0) X += (count - 1) * step, step = -step;
  double largest = 0, sum = 0;
  if (step == 1 && count >= UNROLL * VEC_WIDTH) {
    vec largests[UNROLL], sums[UNROLL];
    LAPACK_UNROLL
    for (int k = 0; k < UNROLL; k++) largests[k] = sums[k] = vec_broadcast(0);
    // The second round steps back to a vector's boundary, unless the line is short. The last ends with the line.
    const ptrdiff_t back = count < ALIGNED_FROM ? 0 : -lapack_to_boundary(X, VEC_WIDTH) & (VEC_WIDTH - 1);
    for (ptrdiff_t i = 0, next = UNROLL * VEC_WIDTH - back; i < count; i = next, next += UNROLL * VEC_WIDTH) {
      const double *from = X + lapack_min(i, count - UNROLL * VEC_WIDTH);
      LAPACK_UNROLL
      for (int k = 0; k < UNROLL; k++) {
        const vec sizes = vec_abs(vec_load(from + k * VEC_WIDTH));
        largests[k] = vec_max(sizes, largests[k]);
        sums[k] = vec_add(sums[k], sizes);
      }
    }
    largest = vec_largest(vec_max(vec_max(largests[0], largests[1]), vec_max(largests[2], largests[3])));
    sum = vec_sum(vec_add(vec_add(sums[0], sums[1]), vec_add(sums[2], sums[3])));
  } else {
    for (ptrdiff_t i = 0; i < count; i++) {
      const double size = fabs(X[i * step]);
      largest = size > largest ? size : largest;
      sum += size;
    }
  }
  return isnan(sum) ? sum : largest;
}

// Squares are transposed in registers, so that each lane sums one column from the top.
static VEC_TARGET double largest_sum_down(ptrdiff_t M, ptrdiff_t N, lapack_view A) {
  const ptrdiff_t whole = A.down == 1 && N >= GROUP ? M / VEC_WIDTH * VEC_WIDTH : 0;
  double largest = 0;
  for (ptrdiff_t j = 0; j < N; j += GROUP) {
    // The last group steps back to end with the matrix. With fewer columns than a group, the last one is repeated.
    const double *corner = lapack_at(A, 0, lapack_max(0, lapack_min(j, N - GROUP)));
    vec lanes[VECTORS];
    double sums[GROUP];
    LAPACK_UNROLL
    for (int v = 0; v < VECTORS; v++) lanes[v] = vec_broadcast(0);
    for (ptrdiff_t i = 0; i < whole; i += VEC_WIDTH) {
      LAPACK_UNROLL
      for (int v = 0; v < VECTORS; v++) {
        vec rows[VEC_WIDTH];
        vec_load_transposed(rows, corner + v * VEC_WIDTH * A.across + i, A.across);
        LAPACK_UNROLL
        for (int k = 0; k < VEC_WIDTH; k++) lanes[v] = vec_add(lanes[v], vec_abs(rows[k]));
      }
    }
    LAPACK_UNROLL
    for (int v = 0; v < VECTORS; v++) vec_store(sums + v * VEC_WIDTH, lanes[v]);
    for (ptrdiff_t i = whole; i < M; i++) {
      LAPACK_UNROLL
      for (int k = 0; k < GROUP; k++) sums[k] += fabs(corner[i * A.down + lapack_min(k, N - 1) * A.across]);
    }
    LAPACK_UNROLL
    for (int k = 0; k < GROUP; k++) largest = larger_or_nan(largest, sums[k]);
  }
  return largest;
}

// `rows` is a constant at each call.
VEC_INLINE void add_rows(int rows, ptrdiff_t width, lapack_view A, double *sums) {
  ptrdiff_t j = 0;
  for (; A.across == 1 && j + VEC_WIDTH <= width; j += VEC_WIDTH) {
    vec lanes = vec_load(sums + j);
    LAPACK_UNROLL
    for (int i = 0; i < rows; i++) lanes = vec_add(lanes, vec_abs(vec_load(A.origin + i * A.down + j)));
    vec_store(sums + j, lanes);
  }
  for (; j < width; j++) {
    double sum = sums[j];
    LAPACK_UNROLL
    for (int i = 0; i < rows; i++) sum += fabs(*lapack_at(A, i, j));
    sums[j] = sum;
  }
}

static VEC_TARGET double largest_sum_across(ptrdiff_t M, ptrdiff_t N, lapack_view A) {
  _Alignas(64) double sums[PANEL];
  double largest = 0;
  for (ptrdiff_t left = 0; left < N; left += PANEL) {
    const ptrdiff_t width = lapack_min(PANEL, N - left);
    for (ptrdiff_t j = 0; j < width; j++) sums[j] = 0;
    ptrdiff_t i = 0;
    for (; i + GROUP <= M; i += GROUP) add_rows(GROUP, width, lapack_block(A, i, left), sums);
    for (; i < M; i++) add_rows(1, width, lapack_block(A, i, left), sums);
    largest = larger_or_nan(largest, largest_in_line(width, sums, 1));
  }
  return largest;
}

const lapack_dlange_kernels VEC_NAME(lapack_dlange_kernels) = {largest_in_line, largest_sum_down, largest_sum_across};
