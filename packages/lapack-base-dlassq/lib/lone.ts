// The sum of a vector of one run and its rest, with the additions, and so the bits, of blocks.ts.
//
// At this length, calls and the accumulators would take as long as the sum. So one function guesses the scaling and
// sums. A guess that is too low shows within a few elements, and the next higher one is tried.
import { BIG, BIG_THRESHOLD, GROW, MEDIUM, SHRINK, SMALL, SMALL_THRESHOLD, totals } from './accumulators';
import { BIG_LIFT, LEAST_LOW, LOW_THRESHOLD, MOST_LOW, MOST_MEDIUM, MOST_SMALL, rangeOfBlock, RUN } from './blocks';
import { fitsMasks, INDEX_MASK, ROUND, STRIDE_MASK } from './rounds';
import { overfillsSets, sumPlainRun } from './scattered';

// The guesses, in the order in which they are tried.
const GROWN = 0;
const UNSCALED = 1;
const SHRUNK = 2;

// An unscaled sum over this holds a big element. From `MOST_MEDIUM` up to it, only the elements can tell.
const SURELY_BIG = 2 ** 981;

// Unless its first element is low, blocks.ts keeps a grown sum up to the one, and sums unscaled past the other.
const SURELY_LOW = 2 ** 173;
const SURELY_MEDIUM = 2 ** 184;

/**
 * What to add to each element of an unscaled sum, so that hardly any square is subnormal; faint.ts says why that pays.
 *
 * No square over 2⁻⁹⁰² changes. A changed term can tip a tie, but only in a sum of at most 2⁵⁴ times its size. Below
 * 160 elements a square passes through at most 13 additions, so a sum over 2⁻²⁰⁰ keeps its bits. A `sample` of the
 * elements proves the sum that large. One that is near underflow says little of the others, so the lift is tried.
 */
const faintLift = (N: number, sample: number): number =>
  N < 160 && (sample > 2 ** -90 || sample < LOW_THRESHOLD) ? 2 ** -505 : 0;

/** The first element that is not 0, or else 0. */
function firstNonZero(count: number, X: Float64Array, stride: number, offset: number): number {
  const step = stride | 0;
  let x = 0;
  for (let left = count | 0, at = offset | 0; left > 0; left -= 4, at = (at + step) | 0) {
    if ((x = X[at]) !== 0 || left === 1) break;
    if ((x = X[(at = (at + step) | 0)]) !== 0 || left === 2) break;
    if ((x = X[(at = (at + step) | 0)]) !== 0 || left === 3) break;
    if ((x = X[(at = (at + step) | 0)]) !== 0) break;
  }
  return x;
}

/**
 * Sums the squares of `N` ≥ 16 elements at a stride ≥ 0 into one of `totals`, and returns which. The others are left
 * as they were. Returns −1 if the case needs blocks.ts.
 */
export function sumLoneRun(N: number, X: Float64Array, stride: number, offset: number): number {
  if (N >= RUN + ROUND || stride === 0 || !fitsMasks(X)) return -1;
  const step = stride & STRIDE_MASK;
  const hop = step << 3;
  const first = Math.abs(X[offset]);
  let sample = first === 0 ? Math.abs(firstNonZero(N, X, step, offset)) : first;
  let lowest = UNSCALED;
  // After a first element in its low range, blocks.ts keeps the grown sum unless that nearly overflows.
  let startsLow = false;
  if (sample < LOW_THRESHOLD) {
    if (sample === 0) {
      totals[MEDIUM] = 0;
      return MEDIUM;
    }
    startsLow = first >= SMALL_THRESHOLD;
    // A bell's tail or a ramp starts small, so the sample takes in the middle and the end.
    sample = Math.max(
      sample,
      Math.abs(X[offset + step]),
      Math.abs(X[offset + 2 * step]),
      Math.abs(X[offset + (N >> 1) * step]),
      Math.abs(X[offset + (N - 1) * step]),
    );
    if (sample < (startsLow ? 2 ** -36 : LOW_THRESHOLD)) lowest = GROWN;
  }
  if (sample > BIG_THRESHOLD) lowest = SHRUNK;
  let unscaledLift = faintLift(N, sample);
  guesses: for (let guess = lowest; guess <= SHRUNK; guess++) {
    const factor = guess === UNSCALED ? 1 : guess === SHRUNK ? SHRINK : GROW;
    const lift = guess === SHRUNK ? BIG_LIFT : guess === UNSCALED ? unscaledLift : 0;
    const most = guess === UNSCALED ? SURELY_BIG : guess === SHRUNK ? Infinity : startsLow ? MOST_LOW : SURELY_MEDIUM;
    let x: number, y: number;
    // prettier-ignore
    let l0 = 0, l1 = 0, l2 = 0, l3 = 0, l4 = 0, l5 = 0, l6 = 0, l7 = 0, rest = 0;
    let left = N | 0;
    let at = offset & INDEX_MASK;
    if (guess === UNSCALED && overfillsSets(N, step)) {
      l0 = sumPlainRun(left >> 4, X, step, at, lift);
      at = (at + (left & -ROUND) * step) & INDEX_MASK;
      left &= ROUND - 1;
    }
    for (; left >= ROUND; left -= ROUND, at = (at + step + hop) & INDEX_MASK) {
      l0 += (x = (X[at] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
      l1 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
      if (!(l0 + l1 <= most)) continue guesses;
      l2 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
      l3 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
      if (!(l2 + l3 <= most)) continue guesses;
      l4 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
      l5 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
      if (!(l4 + l5 <= most)) continue guesses;
      l6 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
      l7 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    }
    const lanes = l0 + l4 + (l2 + l6) + (l1 + l5 + (l3 + l7));
    for (; left > 1; left -= 2, at = (at + step) | 0)
      rest += (x = (X[at] + lift) * factor) * x + (y = (X[(at = (at + step) | 0)] + lift) * factor) * y;
    if (left > 0) rest += (x = (X[at] + lift) * factor) * x;
    let sum = lanes + rest;
    if (!(sum <= most)) continue;
    let range = guess === UNSCALED ? MEDIUM : guess === SHRUNK ? BIG : SMALL;
    if (guess === UNSCALED) {
      if (sum > MOST_MEDIUM && rangeOfBlock(N, X, step, offset) === BIG) continue;
      if (sum <= 2 ** -200 && lift > 0) {
        // The lift may show, so the same guess is made again without it.
        unscaledLift = 0;
        guess--;
        continue;
      }
    } else if (guess === GROWN && sum > MOST_SMALL) {
      if (sum > SURELY_LOW && !startsLow) break;
      if (sum >= LEAST_LOW || sample >= SMALL_THRESHOLD || rangeOfBlock(N, X, step, offset) !== SMALL) {
        range = MEDIUM;
        sum = sum / GROW / GROW;
      }
    }
    totals[range] = sum;
    return range;
  }
  return -1;
}
