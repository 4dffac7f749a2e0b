// The sum of a vector of one run and its rest, with the additions, and so the bits, of blocks.ts.
//
// At this length, calls and the accumulators would take as long as the sum. So one function guesses the scaling and
// sums. A guess that is too low shows within a few elements, and the next higher one is tried.
import { BIG, BIG_THRESHOLD, GROW, MEDIUM, SHRINK, SMALL, SMALL_THRESHOLD, totals } from './accumulators';
import { BIG_LIFT, LEAST_BIG, LOW_THRESHOLD, MOST_MEDIUM, MOST_SMALL, RUN } from './blocks';
import { fitsMasks, INDEX_MASK, ROUND, STRIDE_MASK } from './rounds';
import { overfillsSets, sumPlainRun } from './scattered';

// The guesses, in the order in which they are tried.
const GROWN = 0;
const UNSCALED = 1;
const SHRUNK = 2;

/**
 * What to add to each element of an unscaled sum, so that hardly any square is subnormal; faint.ts says why that pays.
 *
 * No square over 2⁻⁹⁰² changes. A changed term can tip a tie, but only in a sum of at most 2⁵⁴ times its size. Below
 * 160 elements a square passes through at most 13 additions, so a sum over 2⁻²⁰⁰ keeps its bits. The first element's
 * `size` proves the sum that large, unless it is near underflow. Then `sumLoneRun` accepts only a sum over 2⁻⁷⁰.
 */
const faintLift = (N: number, size: number): number =>
  N < 160 && (size > 2 ** -90 || size < LOW_THRESHOLD) ? 2 ** -505 : 0;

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
  const size = Math.abs(X[offset] === 0 ? firstNonZero(N, X, step, offset) : X[offset]);
  if (size === 0) {
    totals[MEDIUM] = 0;
    return MEDIUM;
  }
  const sample =
    size < SMALL_THRESHOLD
      ? Math.abs(X[offset + step]) + Math.abs(X[offset + 2 * step]) + Math.abs(X[offset + 3 * step])
      : size;
  const lowest = sample > BIG_THRESHOLD ? SHRUNK : sample < SMALL_THRESHOLD ? GROWN : UNSCALED;
  const unscaledLift = faintLift(N, size);
  guesses: for (let guess = lowest; guess <= SHRUNK; guess++) {
    const factor = guess === UNSCALED ? 1 : guess === SHRUNK ? SHRINK : GROW;
    const lift = guess === SHRUNK ? BIG_LIFT : guess === UNSCALED ? unscaledLift : 0;
    const most = guess === UNSCALED ? MOST_MEDIUM : guess === SHRUNK ? Infinity : MOST_SMALL;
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
    const sum = lanes + rest;
    if (!(sum <= most)) continue;
    // After a first element near underflow, blocks.ts leaves the sum unscaled only if growing it would overflow.
    const least = guess === SHRUNK ? LEAST_BIG : guess === UNSCALED && size < LOW_THRESHOLD ? 2 ** -70 : 0;
    if (!(sum > least)) return -1;
    const range = guess === UNSCALED ? MEDIUM : guess === SHRUNK ? BIG : SMALL;
    totals[range] = sum;
    return range;
  }
  return -1;
}
