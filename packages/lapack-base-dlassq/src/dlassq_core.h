#ifndef LAPACK_DLASSQ_CORE_H
#define LAPACK_DLASSQ_CORE_H

#include "stdlib/lapack/base/dlassq/kernel.h"
#include "stdlib/lapack/base/shared/turning.h"

// Adds the squares of X[0], X[stride], ... to a pair. X is not read if N ≤ 0.
lapack_scaled_sum lapack_dlassq(ptrdiff_t N, const double *X, ptrdiff_t stride, double scale, double sumsq);

enum { LANES = 8, ROUND = 2 * LANES, RUN = 16 * ROUND, BLOCK = 2 * RUN };

// Copies `count` of X's N elements, from element `first` on.
void lapack_gather_block(ptrdiff_t N, const double *X, ptrdiff_t stride, ptrdiff_t first, ptrdiff_t count, double *to);

typedef struct {
  // lapack_add_squares for a stride of 1, and for a larger one.
  void (*add_contiguous)(lapack_squares *sum, ptrdiff_t N, const double *X);
  void (*add_strided)(lapack_squares *sum, ptrdiff_t N, const double *X, ptrdiff_t stride);
} lapack_dlassq_kernels;

// Whether Zen 4 is faster if it gathers the elements at a pace than if it sums them where they lie. With many pages
// that gains a third once they have left the processor's table, and costs as much while they are all there.
LAPACK_INLINE bool zen4_gathers(ptrdiff_t N, ptrdiff_t stride) {
  return lapack_crowding(stride) >= 128 || (stride >= LAPACK_PAGE && lapack_has_many_pages(N, stride, 0));
}

#endif
