// The unscaled sum of a block of a strided vector, read where it lies.
#include "dlassq_sums.h"
#include "stdlib/lapack/base/shared/pacing.h"

// From a stride of 7, Zen 5 is faster if it gathers elements that are under two lines apart and lie in its second-level
// cache, and those that crowd the cache. Chains through many pages gain it little, and lose on a shared core.
LAPACK_INLINE bool zen5_gathers(ptrdiff_t N, ptrdiff_t stride) {
  if (stride < 2 * LAPACK_LINE) return N >= 768 && N < 14000;
  return lapack_crowding(stride) >= 64;
}

// This takes about three fifths of the time of gathering the block first. Where loads miss the cache or the table of
// pages, the remaining processors need the paces that dlassq_gather.c has for them. Zen 2 needs one only where many
// elements crowd the cache.
LAPACK_INLINE bool sums_in_place(ptrdiff_t N, ptrdiff_t stride) {
  if (stride < LAPACK_LINE - 1 || lapack_cpu_is_intel()) return true;
  if (VEC_WIDTH == 4 && lapack_cpu_is_zen2()) return lapack_crowding(stride) < 256 || N < 32;
  // From memory, Zen 4 would lose up to two fifths at a stride between one line and two.
  if (VEC_WIDTH == 8 && lapack_cpu_is_zen4() && stride >= 2 * LAPACK_LINE) return !zen4_gathers(N, stride);
  return VEC_WIDTH >= 4 && lapack_cpu_is_zen5() ? !zen5_gathers(N, stride) : stride <= LAPACK_LINE;
}

// For each element of a paced sum. Skylake runs the AVX2 kernels, and Ice Lake those for AVX-512.
enum { IDLE_LOADS = VEC_WIDTH == 8 ? 8 : 4 };

VEC_INLINE double sum_strided_run(ptrdiff_t count, const double *X, ptrdiff_t stride, bool paced) {
  vec lanes[VECTORS], squares[2 * VECTORS];
  clear_lanes(lanes);
  for (ptrdiff_t i = 0; i < count; i += ROUND) {
    LAPACK_UNROLL
    for (int v = 0; v < 2 * VECTORS; v++) {
      const vec x = vec_load_strided(X + (i + v * VEC_WIDTH) * stride, stride);
      squares[v] = vec_multiply(x, x);
      LAPACK_UNROLL
      for (int k = 0; k < VEC_WIDTH; k++) lapack_idle_loads(paced ? IDLE_LOADS : 0);
    }
    LAPACK_UNROLL
    for (int v = 0; v < VECTORS; v++) lanes[v] = vec_add(lanes[v], vec_add(squares[v], squares[v + VECTORS]));
  }
  return join_lanes(lanes);
}

// Sums `count` of a vector's N elements. Only Intel's processors gain from a pace here.
static VEC_TARGET double sum_in_place(ptrdiff_t N, ptrdiff_t count, const double *X, ptrdiff_t stride) {
  const bool paced = VEC_WIDTH >= 4 && stride >= LAPACK_PAGE &&
      lapack_outgrows_intel_table(lapack_cpu_is_skylake(), N, stride, 0) && lapack_cpu_is_intel();
  const ptrdiff_t whole = count & -ROUND;
  double sum = 0;
  for (ptrdiff_t done = 0; done < whole; done += RUN) {
    const ptrdiff_t length = lapack_min(RUN, whole - done);
    const double *run = X + done * stride;
    sum += paced ? sum_strided_run(length, run, stride, true) : sum_strided_run(length, run, stride, false);
  }
  return sum + sum_rest(count, X, stride, false, UNSCALED);
}
