// The sum of a long vector, written once over the vector operations and compiled for each instruction set.
// It is the twin of lib/blocks.ts, which explains the order of the additions.
#include "dlassq_accumulators.h"
#include "dlassq_faint.h"
#include "dlassq_gather.h"
#include <math.h>

enum { VECTORS = LANES / VEC_WIDTH };

// A group is several streams of blocks. Long streams come from memory faster, and the longest has an odd number of
// blocks so that streams are not a power of two apart. Without vectors the streams' lanes would not fit in registers,
// so portable code has no groups. With AVX2 even the shortest pay, in cache too.
enum { STREAMS = 4, FEWEST_STREAM_BLOCKS = VEC_WIDTH == 4 ? 1 : 8, MOST_STREAM_BLOCKS = 65 };

// An element x counts as (x + lift) * factor.
typedef struct {
  double lift, factor;
} scaling;

static const scaling UNSCALED = {0, 1};

// By range: the scaling of a block's elements, and the sums that prove it right.
static const struct {
  scaling by;
  double least, most;
} RANGES[] = {
    [MEDIUM] = {{0, 1}, 0x1p-900, 0x1p972},
    [SMALL] = {{0, GROW}, 0, 0x1p51},
    [BIG] = {{0x1p80, SHRINK}, 0x1p-94, INFINITY},
    [LOW] = {{0, GROW}, 0x1p62, 0x1p1000},
};

LAPACK_INLINE double scale_one(double x, bool scaled, scaling by) {
  return scaled ? (x + by.lift) * by.factor : x;
}

LAPACK_INLINE VEC_TARGET vec load_square(const double *from, bool scaled, scaling by) {
  vec x = vec_load(from);
  if (scaled) x = vec_multiply(vec_add(x, vec_broadcast(by.lift)), vec_broadcast(by.factor));
  return vec_multiply(x, x);
}

LAPACK_INLINE VEC_TARGET void add_round(vec *lanes, const double *X, bool scaled, scaling by) {
  LAPACK_UNROLL
  for (int v = 0; v < VECTORS; v++) {
    const double *x = X + v * VEC_WIDTH;
    lanes[v] = vec_add(lanes[v], vec_add(load_square(x, scaled, by), load_square(x + LANES, scaled, by)));
  }
}

LAPACK_INLINE VEC_TARGET void clear_lanes(vec *lanes) {
  LAPACK_UNROLL
  for (int v = 0; v < VECTORS; v++) lanes[v] = vec_broadcast(0);
}

LAPACK_INLINE VEC_TARGET double join_lanes(vec *lanes) {
  LAPACK_UNROLL
  for (int v = VECTORS - 1; v > 0; v--) {
    const int half = v >= 4 ? 4 : v >= 2 ? 2 : 1;
    lanes[v - half] = vec_add(lanes[v - half], lanes[v]);
  }
  return vec_sum(lanes[0]);
}

// `scaled` is a constant at each call, so the usual case has no multiplication by 1.
LAPACK_INLINE VEC_TARGET double sum_run(ptrdiff_t count, const double *X, bool scaled, scaling by) {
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
LAPACK_INLINE VEC_TARGET double sum_two_runs(ptrdiff_t count, const double *X) {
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

LAPACK_INLINE VEC_TARGET double sum_block(ptrdiff_t count, const double *X, bool scaled, scaling by) {
  const ptrdiff_t whole = count & -ROUND;
  if (VEC_WIDTH == 8 && count == BLOCK && !scaled)
    return sum_run(RUN, X, false, UNSCALED) + sum_run(RUN, X + RUN, false, UNSCALED);
  double sum = 0, rest = 0;
  if (VEC_WIDTH == 4 && whole > RUN && !scaled) {
    sum = sum_two_runs(whole, X);
  } else {
    for (ptrdiff_t done = 0; done < whole; done += RUN)
      sum += sum_run(lapack_min(RUN, whole - done), X + done, scaled, by);
  }
  for (ptrdiff_t i = whole; i < count; i += 2) {
    const double x = scale_one(X[i], scaled, by), y = i + 1 < count ? scale_one(X[i + 1], scaled, by) : 0;
    rest += x * x + y * y;
  }
  return sum + rest;
}

// Gives each block of a group its unscaled sum. The group is read at several places at once, since a processor fetches
// only so far ahead of each. Past the cache that is half as fast again.
LAPACK_INLINE VEC_TARGET void sum_group(ptrdiff_t stream_blocks, const double *X, double *sums) {
  for (int run = 0; run < stream_blocks * BLOCK / RUN; run++) {
    vec lanes[STREAMS][VECTORS];
    LAPACK_UNROLL
    for (int s = 0; s < STREAMS; s++) clear_lanes(lanes[s]);
    for (const double *round = X + run * RUN; round < X + (run + 1) * RUN; round += ROUND) {
      LAPACK_UNROLL
      for (int s = 0; s < STREAMS; s++) add_round(lanes[s], round + s * stream_blocks * BLOCK, false, UNSCALED);
    }
    LAPACK_UNROLL
    for (int s = 0; s < STREAMS; s++) {
      double *sum = sums + s * stream_blocks + run / 2;
      *sum = (run % 2 ? *sum : 0) + join_lanes(lanes[s]);
    }
  }
}

static VEC_TARGET double sum_scaled_block(ptrdiff_t count, const double *X, int range, bool faint) {
  const double sum = faint && range == MEDIUM ? lapack_sum_faint_block(count, X) : INFINITY;
  return sum < INFINITY ? sum : sum_block(count, X, true, RANGES[range].by);
}

// Passes over NaNs.
static VEC_TARGET double largest_in_block(ptrdiff_t count, const double *X) {
  vec even = vec_broadcast(0), odd = even;
  const ptrdiff_t whole = count & -(2 * VEC_WIDTH);
  for (ptrdiff_t i = 0; i < whole; i += 2 * VEC_WIDTH) {
    even = vec_max(vec_abs(vec_load(X + i)), even);
    odd = vec_max(vec_abs(vec_load(X + i + VEC_WIDTH)), odd);
  }
  double largest = vec_largest(vec_max(even, odd));
  for (ptrdiff_t i = whole; i < count; i++) largest = fabs(X[i]) > largest ? fabs(X[i]) : largest;
  return largest;
}

LAPACK_INLINE int range_of(double size) {
  return size > BIG_THRESHOLD ? BIG : size < SMALL_THRESHOLD ? SMALL : size < 0x1p-450 ? LOW : MEDIUM;
}

// `plain` is the block's unscaled sum. It is used only if the guess is medium and the vector is not faint.
static VEC_TARGET void add_any_block(lapack_squares *sum, ptrdiff_t count, const double *X, double plain, bool faint) {
  int range = sum->range;
  double squares = range == MEDIUM && !faint ? plain : sum_scaled_block(count, X, range, faint);
  const bool negligible = range == MEDIUM && sum->totals[MEDIUM] > 0x1p-900;
  if (squares == 0 && range == MEDIUM && !negligible) {
    range = sum->range = SMALL;
    squares = sum_scaled_block(count, X, SMALL, faint);
  }
  if (!(squares <= RANGES[range].most && (squares >= RANGES[range].least || negligible))) {
    const double largest = largest_in_block(count, X);
    range = sum->range = range_of(largest);
    if (isnan(squares)) {
      sum->totals[MEDIUM] = squares;
      squares = 1;
    } else {
      squares = sum_scaled_block(count, X, range, faint);
    }
  }
  if (range == LOW)
    accumulate(sum, MEDIUM, squares / GROW / GROW);
  else
    accumulate(sum, range, squares);
}

LAPACK_INLINE bool proves_medium(double plain) {
  return plain >= RANGES[MEDIUM].least && plain <= RANGES[MEDIUM].most;
}

LAPACK_INLINE VEC_TARGET void add_block(lapack_squares *sum, ptrdiff_t count, const double *X, double plain) {
  if (sum->range == MEDIUM && proves_medium(plain))
    accumulate(sum, MEDIUM, plain);
  else
    add_any_block(sum, count, X, plain, false);
}

// Adds a group from the start of N elements, and returns its length. The guess is medium.
LAPACK_INLINE VEC_TARGET ptrdiff_t add_group(lapack_squares *sum, ptrdiff_t N, const double *X) {
  const ptrdiff_t stream_blocks = lapack_min(N / (STREAMS * BLOCK), MOST_STREAM_BLOCKS);
  double sums[STREAMS * MOST_STREAM_BLOCKS];
  sum_group(stream_blocks, X, sums);
  // Until a block needs scaling, the accumulator can stay in registers.
  double total = sum->totals[MEDIUM], error = sum->errors[MEDIUM];
  int k = 0;
  for (; k < STREAMS * stream_blocks && proves_medium(sums[k]); k++) add_compensated(&total, &error, sums[k]);
  sum->totals[MEDIUM] = total;
  sum->errors[MEDIUM] = error;
  for (; k < STREAMS * stream_blocks; k++) add_block(sum, BLOCK, X + k * BLOCK, sums[k]);
  return STREAMS * stream_blocks * BLOCK;
}

static VEC_TARGET void add_blocks(lapack_squares *sum, ptrdiff_t N, const double *X, ptrdiff_t stride) {
  _Alignas(64) double gathered[BLOCK];
  if (X[0] != 0) sum->range = range_of(fabs(X[0]));
  const bool faint = seems_faint(N, X, stride);
  for (ptrdiff_t done = 0, count; done < N; done += count) {
    // A group's sums are wasted if its blocks need scaling, so the first block goes alone, to test the guess.
    const bool likely_medium = done > 0 && sum->range == MEDIUM && !faint;
    if (VEC_WIDTH > 1 && stride == 1 && N - done >= STREAMS * FEWEST_STREAM_BLOCKS * BLOCK && likely_medium) {
      count = add_group(sum, N - done, X + done);
      continue;
    }
    count = lapack_min(BLOCK, N - done);
    const double *block = X + done * stride;
    if (stride != 1) {
      gather(N, X, stride, done, count, gathered);
      block = gathered;
    }
    if (faint)
      add_any_block(sum, count, block, 0, true);
    else
      add_block(sum, count, block, sum->range == MEDIUM ? sum_block(count, block, false, UNSCALED) : 0);
  }
}

const lapack_dlassq_kernels VEC_NAME(lapack_dlassq_kernels) = {add_blocks};
