// The kernels, written once over the vector operations and compiled for each instruction set.
#include "dlaset_core.h"
#include "stdlib/lapack/base/shared/simd.h"
#include <string.h>

enum { LONG_RUN = 512 };

// The first and the last vector overlap their neighbours, so that all stores between them are aligned.
VEC_INLINE void fill_run(ptrdiff_t count, double value, double *to) {
  const vec values = vec_broadcast(value);
  vec_store(to, values);
  ptrdiff_t i = lapack_to_boundary(to, VEC_WIDTH);
  for (; i + 4 * VEC_WIDTH <= count; i += 4 * VEC_WIDTH) {
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) vec_store(to + i + k * VEC_WIDTH, values);
  }
  LAPACK_UNROLL
  for (int k = 0; k < 4; k++) vec_store(to + lapack_min(i + k * VEC_WIDTH, count - VEC_WIDTH), values);
}

static VEC_TARGET void stream_run(ptrdiff_t count, double value, double *to) {
  ptrdiff_t i = 0;
  for (; lapack_to_boundary(to + i, LAPACK_LINE); i++) to[i] = value;
  const ptrdiff_t end = i + (count - i) / LAPACK_LINE * LAPACK_LINE;
  for (; i < end; i += VEC_WIDTH) vec_stream(to + i, vec_broadcast(value));
  for (; i < count; i++) to[i] = value;
}

// Past Zen 5's second-level cache, memset's string instruction is a quarter faster than a loop. Past Ice Lake's first,
// it gains up to a fifth. Of the usual values it can write only +0. It does not replace streaming, which holds up
// better while other cores fill the shared cache.
LAPACK_INLINE bool is_better_cleared(ptrdiff_t count, double value) {
  if (count < 6 * 1024) return false;
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits == 0 && (lapack_cpu_is_intel() || (count >= 128 * 1024 && lapack_cpu_is_zen5()));
}

// Zen 3 gains a fifth or more once the region fills about two thirds of its shared cache.
LAPACK_INLINE bool is_streamed(lapack_region region) {
  return VEC_STREAMS &&
      (lapack_outgrows_cache(region) || (lapack_rough_count(region) >= 2500 * 1000 && lapack_cpu_is_zen3()));
}

static VEC_TARGET void fill_columns(lapack_region region, double value, lapack_view A) {
  const bool stream = is_streamed(region);
  const ptrdiff_t step = lapack_abs(A.down);
  for (ptrdiff_t j = 0; j < region.columns; j++) {
    const ptrdiff_t first = lapack_first_row(region, j), count = lapack_end_row(region, j) - first;
    double *to = lapack_at(A, A.down > 0 ? first : first + count - 1, j);
    if (step != 1 || count < VEC_WIDTH) {
      for (ptrdiff_t i = 0; i < count; i++) to[i * step] = value;
    } else if (stream && count >= LONG_RUN) {
      stream_run(count, value, to);
    } else if (is_better_cleared(count, value)) {
      memset(to, 0, (size_t)count * sizeof *to);
    } else {
      fill_run(count, value, to);
    }
  }
  if (stream) vec_fence();
}

const lapack_dlaset_kernels VEC_NAME(lapack_dlaset_kernels) = {fill_columns};
