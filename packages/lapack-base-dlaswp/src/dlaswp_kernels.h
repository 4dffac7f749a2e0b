// The kernel, written once over the vector operations and compiled for each instruction set. Only contiguous rows gain
// from vectors: in a column, each swap is of two lone elements.
#include "dlaswp_core.h"

// `vectors` is a constant at each call. Returns the index at which it stopped.
VEC_INLINE ptrdiff_t swap_vectors(int vectors, ptrdiff_t i, ptrdiff_t count, double *x, double *y) {
  for (; i + vectors * VEC_WIDTH <= count; i += vectors * VEC_WIDTH) {
    LAPACK_UNROLL
    for (int k = 0; k < vectors * VEC_WIDTH; k += VEC_WIDTH) {
      const vec held = vec_load(x + i + k);
      vec_store(x + i + k, vec_load(y + i + k));
      vec_store(y + i + k, held);
    }
  }
  return i;
}

static VEC_TARGET void swap_runs(ptrdiff_t count, double *x, double *y) {
  const ptrdiff_t head = lapack_min(count, lapack_to_boundary(x, VEC_WIDTH));
  for (ptrdiff_t i = 0; i < head; i++) swap_elements(x + i, y + i);
  const ptrdiff_t tail = swap_vectors(1, swap_vectors(4, head, count, x, y), count, x, y);
  for (ptrdiff_t i = tail; i < count; i++) swap_elements(x + i, y + i);
}

const lapack_dlaswp_kernels VEC_NAME(lapack_dlaswp_kernels) = {swap_runs};
