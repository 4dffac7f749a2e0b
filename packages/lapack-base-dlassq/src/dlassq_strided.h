// The unscaled sum of a block of a strided vector, read where it lies.
#include "dlassq_sums.h"
#include "stdlib/lapack/base/shared/pacing.h"

// With vectors, this takes about three fifths of the time of gathering the block first. Where loads miss the cache or
// the table of pages, processors other than Intel's need the paces that dlassq_gather.c has for them.
LAPACK_INLINE bool sums_in_place(ptrdiff_t stride) {
  return VEC_WIDTH > 1 && (stride <= LAPACK_LINE || lapack_cpu_is_intel());
}

LAPACK_INLINE VEC_TARGET double sum_strided_run(ptrdiff_t count, const double *X, ptrdiff_t stride, bool paced) {
  vec lanes[VECTORS], squares[2 * VECTORS];
  clear_lanes(lanes);
  for (ptrdiff_t i = 0; i < count; i += ROUND) {
    LAPACK_UNROLL
    for (int v = 0; v < 2 * VECTORS; v++) {
      const vec x = vec_load_strided(X + (i + v * VEC_WIDTH) * stride, stride);
      squares[v] = vec_multiply(x, x);
      LAPACK_UNROLL
      for (int k = 0; k < VEC_WIDTH; k++) lapack_idle_loads(paced ? 4 : 0);
    }
    LAPACK_UNROLL
    for (int v = 0; v < VECTORS; v++) lanes[v] = vec_add(lanes[v], vec_add(squares[v], squares[v + VECTORS]));
  }
  return join_lanes(lanes);
}

// Sums `count` of a vector's N elements. Only Intel's processors come here at a stride that can need a pace.
LAPACK_INLINE VEC_TARGET double sum_in_place(ptrdiff_t N, ptrdiff_t count, const double *X, ptrdiff_t stride) {
  const bool paced =
      VEC_WIDTH >= 4 && stride >= LAPACK_PAGE && lapack_outgrows_intel_table(lapack_cpu_is_skylake(), N, stride, 0);
  const ptrdiff_t whole = count & -ROUND;
  double sum = 0;
  for (ptrdiff_t done = 0; done < whole; done += RUN) {
    const ptrdiff_t length = lapack_min(RUN, whole - done);
    const double *run = X + done * stride;
    sum += paced ? sum_strided_run(length, run, stride, true) : sum_strided_run(length, run, stride, false);
  }
  return sum + sum_rest(count, X, stride, false, UNSCALED);
}
