// The sums of contiguous blocks, with the order of additions that lib/blocks.ts explains.
#ifndef LAPACK_DLASSQ_SUMS_H
#define LAPACK_DLASSQ_SUMS_H

#include "dlassq_core.h"
#include "stdlib/lapack/base/shared/simd.h"

enum { VECTORS = LANES / VEC_WIDTH };

// A group is several streams of blocks. Long streams come from memory faster, and the longest has an odd number of
// blocks so that streams are not a power of two apart. Without vectors the streams' lanes would not fit in registers,
// so portable code has no groups.
enum { STREAMS = 4, MOST_STREAM_BLOCKS = 65 };

// With AVX2, and on Intel's processors, even the shortest groups pay, in cache too. The vector has N elements.
LAPACK_INLINE ptrdiff_t shortest_group(ptrdiff_t N) {
  return (VEC_WIDTH == 4 || (VEC_WIDTH == 8 && N > STREAMS * BLOCK && lapack_cpu_is_intel()) ? 1 : 8) * STREAMS * BLOCK;
}

enum { PREFETCHED_STREAMS = VEC_WIDTH == 8 ? STREAMS : 2, FETCH_AHEAD = 192 };

// Past its first-level cache, Skylake is a sixth faster with two streams that are fetched ahead. Ice Lake gains two
// fifths from fetching ahead if its loads lie across two lines, and loses a fifth if they do not.
LAPACK_INLINE bool is_prefetched(ptrdiff_t N, const double *X) {
  if (VEC_WIDTH < 4 || N < 4000) return false;
  return VEC_WIDTH == 4 ? lapack_cpu_is_skylake() : lapack_to_boundary(X, LAPACK_LINE) != 0 && lapack_cpu_is_intel();
}

// An element x counts as (x + lift) * factor.
typedef struct {
  double lift, factor;
} scaling;

static const scaling UNSCALED = {0, 1};

LAPACK_INLINE double scale_one(double x, bool scaled, scaling by) {
  return scaled ? (x + by.lift) * by.factor : x;
}

VEC_INLINE vec load_square(const double *from, bool scaled, scaling by) {
  vec x = vec_load(from);
  if (scaled) x = vec_multiply(vec_add(x, vec_broadcast(by.lift)), vec_broadcast(by.factor));
  return vec_multiply(x, x);
}

VEC_INLINE void add_round(vec *lanes, const double *X, bool scaled, scaling by) {
  LAPACK_UNROLL
  for (int v = 0; v < VECTORS; v++) {
    const double *x = X + v * VEC_WIDTH;
    lanes[v] = vec_add(lanes[v], vec_add(load_square(x, scaled, by), load_square(x + LANES, scaled, by)));
  }
}

VEC_INLINE void clear_lanes(vec *lanes) {
  LAPACK_UNROLL
  for (int v = 0; v < VECTORS; v++) lanes[v] = vec_broadcast(0);
}

VEC_INLINE double join_lanes(vec *lanes) {
  LAPACK_UNROLL
  for (int v = VECTORS - 1; v > 0; v--) {
    const int half = v >= 4 ? 4 : v >= 2 ? 2 : 1;
    lanes[v - half] = vec_add(lanes[v - half], lanes[v]);
  }
  return vec_sum(lanes[0]);
}

// `scaled` is a constant at each call, so the usual case has no multiplication by 1.
VEC_INLINE double sum_run(ptrdiff_t count, const double *X, bool scaled, scaling by) {
  vec lanes[VECTORS];
  clear_lanes(lanes);
  ptrdiff_t i = 0;
  // With narrow vectors a round is long enough already.
  for (; VEC_WIDTH >= 4 && !scaled && i + 4 * ROUND <= count; i += 4 * ROUND) {
    LAPACK_UNROLL
    for (int k = 0; k < 4; k++) add_round(lanes, X + i + k * ROUND, scaled, by);
  }
  for (; i < count; i += ROUND) add_round(lanes, X + i, scaled, by);
  return join_lanes(lanes);
}

// A whole run and the rounds that follow it, side by side. With AVX2, a run alone waits for its own additions.
VEC_INLINE double sum_two_runs(ptrdiff_t count, const double *X) {
  vec first[VECTORS], second[VECTORS];
  clear_lanes(first);
  clear_lanes(second);
  ptrdiff_t i = 0;
  for (; i < count - RUN; i += ROUND) {
    add_round(first, X + i, false, UNSCALED);
    add_round(second, X + RUN + i, false, UNSCALED);
  }
  for (; i < RUN; i += ROUND) add_round(first, X + i, false, UNSCALED);
  return join_lanes(first) + join_lanes(second);
}

// What does not fill a round, at the end of `count` elements.
LAPACK_INLINE double sum_rest(ptrdiff_t count, const double *X, ptrdiff_t stride, bool scaled, scaling by) {
  double sum = 0;
  for (ptrdiff_t i = count & -ROUND; i < count; i += 2) {
    const double x = scale_one(X[i * stride], scaled, by);
    const double y = i + 1 < count ? scale_one(X[(i + 1) * stride], scaled, by) : 0;
    sum += x * x + y * y;
  }
  return sum;
}

VEC_INLINE double sum_block(ptrdiff_t count, const double *X, bool scaled, scaling by) {
  const ptrdiff_t whole = count & -ROUND;
  if (VEC_WIDTH == 8 && count == BLOCK && !scaled)
    return sum_run(RUN, X, false, UNSCALED) + sum_run(RUN, X + RUN, false, UNSCALED);
  double sum = 0;
  if (VEC_WIDTH == 4 && whole > RUN && !scaled) {
    sum = sum_two_runs(whole, X);
  } else {
    for (ptrdiff_t done = 0; done < whole; done += RUN)
      sum += sum_run(lapack_min(RUN, whole - done), X + done, scaled, by);
  }
  return sum + sum_rest(count, X, 1, scaled, by);
}

// Gives the unscaled sums of a group's blocks, from the start of N elements, and returns how many. The group is read at
// several places at once, since a processor fetches only so far ahead of each. Past the cache that is half as fast
// again.
VEC_INLINE ptrdiff_t sum_group(bool prefetched, ptrdiff_t N, const double *X, double *sums) {
  const int streams = prefetched ? PREFETCHED_STREAMS : STREAMS;
  const ptrdiff_t stream_blocks =
      lapack_min((N - (prefetched ? FETCH_AHEAD : 0)) / (streams * BLOCK), MOST_STREAM_BLOCKS);
  for (int run = 0; run < stream_blocks * BLOCK / RUN; run++) {
    vec lanes[STREAMS][VECTORS];
    LAPACK_UNROLL
    for (int s = 0; s < streams; s++) clear_lanes(lanes[s]);
    for (const double *round = X + run * RUN; round < X + (run + 1) * RUN; round += ROUND) {
      LAPACK_UNROLL
      for (int s = 0; s < streams; s++) {
        const double *x = round + s * stream_blocks * BLOCK;
        if (prefetched) {
          LAPACK_PREFETCH_NEAR(x + FETCH_AHEAD);
          LAPACK_PREFETCH_NEAR(x + FETCH_AHEAD + LAPACK_LINE);
        }
        add_round(lanes[s], x, false, UNSCALED);
      }
    }
    LAPACK_UNROLL
    for (int s = 0; s < streams; s++) {
      double *sum = sums + s * stream_blocks + run / 2;
      *sum = (run % 2 ? *sum : 0) + join_lanes(lanes[s]);
    }
  }
  return streams * stream_blocks;
}

#endif
