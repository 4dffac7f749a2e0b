// The kernels, written once over the vector operations and compiled for each instruction set.
#include "dlacpy_core.h"
#include "dlacpy_transpose.h"
#include <string.h>

// From this length the C library's copy is as fast as a loop, and knows when to bypass the cache.
enum { LONG_RUN = VEC_WIDTH == 1 ? 16 : 512 };

LAPACK_INLINE VEC_TARGET void copy_run(ptrdiff_t count, const double *from, double *to) {
  if (count >= LONG_RUN) {
    memmove(to, from, (size_t)count * sizeof *to);
  } else if (count >= VEC_WIDTH) {
    // The first and the last vector overlap their neighbours, so that all stores between them are aligned.
    vec_store(to, vec_load(from));
    ptrdiff_t i = lapack_to_boundary(to, VEC_WIDTH);
    for (; i + 4 * VEC_WIDTH <= count; i += 4 * VEC_WIDTH) {
      LAPACK_UNROLL
      for (int k = 0; k < 4 * VEC_WIDTH; k += VEC_WIDTH) vec_store(to + i + k, vec_load(from + i + k));
    }
    LAPACK_UNROLL
    for (int k = 0; k < 3 * VEC_WIDTH; k += VEC_WIDTH) {
      if (i + k + VEC_WIDTH < count) vec_store(to + i + k, vec_load(from + i + k));
    }
    vec_store(to + count - VEC_WIDTH, vec_load(from + count - VEC_WIDTH));
  } else {
    LAPACK_UNROLL
    for (int i = 0; i < VEC_WIDTH; i++) {
      if (i < count) to[i] = from[i];
    }
  }
}

// to[i] = last[-i]
LAPACK_INLINE VEC_TARGET void copy_reversed(ptrdiff_t count, const double *last, double *to) {
  ptrdiff_t i = 0;
  for (; i + VEC_WIDTH <= count; i += VEC_WIDTH) vec_store(to + i, vec_reverse(vec_load(last - i - (VEC_WIDTH - 1))));
  for (; i < count; i++) to[i] = last[-i];
}

static VEC_TARGET void copy_columns(lapack_region region, lapack_view A, lapack_view B) {
  for (ptrdiff_t j = 0; j < region.columns; j++) {
    const ptrdiff_t first = lapack_first_row(region, j), count = lapack_end_row(region, j) - first;
    const ptrdiff_t lowest = B.down > 0 ? first : first + count - 1;
    if (A.down == B.down)
      copy_run(count, lapack_at(A, lowest, j), lapack_at(B, lowest, j));
    else
      copy_reversed(count, lapack_at(A, lowest, j), lapack_at(B, lowest, j));
  }
}

const lapack_dlacpy_kernels VEC_NAME(lapack_dlacpy_kernels) = {copy_columns, transpose};
