// The kernels, written once over the vector operations and compiled for each instruction set.
#include "dlacpy_core.h"
#include "dlacpy_transpose.h"
#include <string.h>

// From this length the C library's copy is as fast as a loop.
enum { LONG_RUN = VEC_WIDTH == 1 ? 16 : 512 };

LAPACK_INLINE VEC_TARGET void copy_vectors(int count, const double *from, double *to) {
  LAPACK_UNROLL
  for (int k = 0; k < count; k++) vec_store(to + k * VEC_WIDTH, vec_load(from + k * VEC_WIDTH));
}

// Copies `vectors` from each end. They may overlap in the middle, which spares a remainder loop.
LAPACK_INLINE VEC_TARGET void copy_ends(int vectors, ptrdiff_t count, const double *from, double *to) {
  copy_vectors(vectors, from, to);
  copy_vectors(vectors, from + count - vectors * VEC_WIDTH, to + count - vectors * VEC_WIDTH);
}

LAPACK_INLINE VEC_TARGET void copy_run(ptrdiff_t count, const double *from, double *to) {
  if (count >= LONG_RUN) {
    memmove(to, from, (size_t)count * sizeof *to);
  } else if (count > 8 * VEC_WIDTH) {
    const ptrdiff_t last = count - 4 * VEC_WIDTH;
    copy_vectors(1, from, to);
    for (ptrdiff_t i = 1 + lapack_to_boundary(to + 1, VEC_WIDTH); i < last; i += 4 * VEC_WIDTH)
      copy_vectors(4, from + i, to + i);
    copy_vectors(4, from + last, to + last);
  } else if (count > 4 * VEC_WIDTH) {
    copy_ends(4, count, from, to);
  } else if (count > 2 * VEC_WIDTH) {
    copy_ends(2, count, from, to);
  } else if (count >= VEC_WIDTH) {
    copy_ends(1, count, from, to);
  } else {
    LAPACK_UNROLL
    for (int i = 0; i < VEC_WIDTH - 1; i++) {
      if (i < count) to[i] = from[i];
    }
  }
}

static VEC_TARGET void stream_run(ptrdiff_t count, const double *from, double *to) {
  ptrdiff_t i = 0;
  for (; lapack_to_boundary(to + i, LAPACK_LINE); i++) to[i] = from[i];
  for (; i + LAPACK_LINE <= count; i += LAPACK_LINE) {
    LAPACK_UNROLL
    for (int k = 0; k < LAPACK_LINE; k += VEC_WIDTH) vec_stream(to + i + k, vec_load(from + i + k));
  }
  for (; i < count; i++) to[i] = from[i];
}

// to[i] = last[-i]
LAPACK_INLINE VEC_TARGET void copy_reversed(ptrdiff_t count, const double *last, double *to) {
  ptrdiff_t i = 0;
  for (; i + VEC_WIDTH <= count; i += VEC_WIDTH) vec_store(to + i, vec_reverse(vec_load(last - i - (VEC_WIDTH - 1))));
  for (; i < count; i++) to[i] = last[-i];
}

static VEC_TARGET void copy_columns(lapack_region region, lapack_view A, lapack_view B) {
  const bool stream = VEC_STREAMS && lapack_outgrows_cache(region);
  if (A.down == 1 && B.down == 1 && !stream) {
    // The usual case has a loop of its own: with short columns, the tests in the other one cost a tenth of the time.
    for (ptrdiff_t j = 0; j < region.columns; j++) {
      const ptrdiff_t first = lapack_first_row(region, j);
      copy_run(lapack_end_row(region, j) - first, A.origin + j * A.across + first, B.origin + j * B.across + first);
    }
    return;
  }
  for (ptrdiff_t j = 0; j < region.columns; j++) {
    const ptrdiff_t first = lapack_first_row(region, j), count = lapack_end_row(region, j) - first;
    const ptrdiff_t lowest = B.down > 0 ? first : first + count - 1;
    const double *from = lapack_at(A, lowest, j);
    double *to = lapack_at(B, lowest, j);
    if (A.down != B.down)
      copy_reversed(count, from, to);
    else if (stream && count >= LONG_RUN)
      stream_run(count, from, to);
    else
      copy_run(count, from, to);
  }
  if (stream) vec_fence();
}

const lapack_dlacpy_kernels VEC_NAME(lapack_dlacpy_kernels) = {copy_columns, transpose};
