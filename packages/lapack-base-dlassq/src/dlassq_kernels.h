// The sum of a long vector, written once over the vector operations and compiled for each instruction set.
// It is the twin of lib/blocks.ts, which explains how each block's scaling is guessed.
#include "dlassq_accumulators.h"
#include "dlassq_faint.h"
#include "dlassq_strided.h"
#include "dlassq_sums.h"
#include "stdlib/lapack/base/shared/turning.h"
#include <math.h>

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

LAPACK_INLINE bool dwarfs_underflow(const lapack_squares *sum) {
  return sum->totals[MEDIUM] > 0x1p-900;
}

// `plain` is the block's unscaled sum. It is used only if the guess is medium and the vector is not faint.
static VEC_TARGET void add_any_block(lapack_squares *sum, ptrdiff_t count, const double *X, double plain, bool faint) {
  int range = sum->range;
  double squares = range == MEDIUM && !faint ? plain : sum_scaled_block(count, X, range, faint);
  const bool negligible = range == MEDIUM && dwarfs_underflow(sum);
  if (squares == 0 && range == MEDIUM && !negligible) {
    range = sum->range = SMALL;
    squares = sum_scaled_block(count, X, SMALL, faint);
  }
  if (!(squares <= RANGES[range].most && (squares >= RANGES[range].least || negligible))) {
    const double factor = RANGES[range].by.factor;
    range = sum->range = range_of(largest_in_block(count, X));
    if (isnan(squares)) {
      sum->totals[MEDIUM] = squares;
      squares = 1;
    } else if (factor != RANGES[range].by.factor) {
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

// Adds a block's unscaled sum if that proves a medium guess right, and says whether it did.
LAPACK_INLINE bool add_if_medium(lapack_squares *sum, double plain) {
  if (!proves_medium(plain) && !(plain < RANGES[MEDIUM].least && dwarfs_underflow(sum))) return false;
  accumulate(sum, MEDIUM, plain);
  return true;
}

// Adds a group from the start of N elements, and returns its length. The guess is medium.
VEC_INLINE ptrdiff_t add_group(lapack_squares *sum, ptrdiff_t N, const double *X) {
  double sums[STREAMS * MOST_STREAM_BLOCKS];
  const ptrdiff_t blocks = is_prefetched(N, X) ? sum_group(true, N, X, sums) : sum_group(false, N, X, sums);
  // Until a block needs scaling, the accumulator can stay in registers.
  double total = sum->totals[MEDIUM], error = sum->errors[MEDIUM];
  int k = 0;
  for (; k < blocks && proves_medium(sums[k]); k++) add_compensated(&total, &error, sums[k]);
  sum->totals[MEDIUM] = total;
  sum->errors[MEDIUM] = error;
  for (; k < blocks; k++) {
    if (sum->range != MEDIUM || !add_if_medium(sum, sums[k])) add_any_block(sum, BLOCK, X + k * BLOCK, sums[k], false);
  }
  return blocks * BLOCK;
}

// Guesses the range from the first element, and says whether the vector is faint.
LAPACK_INLINE bool survey(lapack_squares *sum, ptrdiff_t N, const double *X, ptrdiff_t stride) {
  if (X[0] != 0) sum->range = range_of(fabs(X[0]));
  return seems_faint(N, X, stride);
}

static VEC_TARGET void add_block(lapack_squares *sum, ptrdiff_t count, const double *X, bool faint) {
  const bool unscaled = sum->range == MEDIUM && !faint;
  const double plain = unscaled ? sum_block(count, X, false, UNSCALED) : 0;
  if (!unscaled || !add_if_medium(sum, plain)) add_any_block(sum, count, X, plain, faint);
}

static VEC_TARGET void add_contiguous(lapack_squares *sum, ptrdiff_t N, const double *X) {
  const bool faint = survey(sum, N, X, 1);
  const ptrdiff_t shortest = shortest_group(N);
  for (ptrdiff_t done = 0, count; done < N; done += count) {
    // A group's sums are wasted if its blocks need scaling, so the first block goes alone, to test the guess.
    const bool likely_medium = done > 0 && sum->range == MEDIUM && !faint;
    if (VEC_WIDTH > 1 && N - done >= shortest && likely_medium)
      count = add_group(sum, N - done, X + done);
    else
      add_block(sum, count = lapack_min(BLOCK, N - done), X + done, faint);
  }
}

// Gives the unscaled sums of the last blocks, from the end, for as long as they prove a medium guess right. Returns
// the element at which the known ones start.
static VEC_TARGET ptrdiff_t sum_from_the_end(
    ptrdiff_t N, const double *X, ptrdiff_t stride, double *gathered, double *sums) {
  const bool in_place = sums_in_place(N, stride);
  ptrdiff_t known = N;
  for (ptrdiff_t first = (N - 1) & -BLOCK; first >= 0; known = first, first -= BLOCK) {
    if (!in_place) lapack_gather_block(N, X, stride, first, known - first, gathered);
    sums[first / BLOCK] = in_place ? sum_in_place(N, known - first, X + first * stride, stride)
                                   : sum_scaled_block(known - first, gathered, MEDIUM, false);
    if (!proves_medium(sums[first / BLOCK])) break;
  }
  return known;
}

// A longer vector would find too few of its pages in the processor's table to gain from turning back.
enum { MOST_TURNED_BLOCKS = 64 };

static VEC_TARGET void add_strided(lapack_squares *sum, ptrdiff_t N, const double *X, ptrdiff_t stride) {
  _Alignas(64) double gathered[BLOCK];
  const bool faint = survey(sum, N, X, stride), may_stay = !faint && sums_in_place(N, stride);
  double sums[MOST_TURNED_BLOCKS];
  const bool turns =
      N > BLOCK && N <= MOST_TURNED_BLOCKS * BLOCK && !faint && sum->range == MEDIUM && lapack_turns_back(N, stride, 0);
  const ptrdiff_t known = turns ? sum_from_the_end(N, X, stride, gathered, sums) : N;
  for (ptrdiff_t done = 0; done < N; done += BLOCK) {
    if (done >= known && sum->range == MEDIUM && add_if_medium(sum, sums[done / BLOCK])) continue;
    const ptrdiff_t count = lapack_min(BLOCK, N - done);
    const bool in_place = may_stay && sum->range == MEDIUM;
    const double plain = in_place ? sum_in_place(N, count, X + done * stride, stride) : 0;
    if (in_place && add_if_medium(sum, plain)) continue;
    lapack_gather_block(N, X, stride, done, count, gathered);
    if (in_place)
      add_any_block(sum, count, gathered, plain, false);
    else
      add_block(sum, count, gathered, faint);
  }
}

const lapack_dlassq_kernels VEC_NAME(lapack_dlassq_kernels) = {add_contiguous, add_strided};
