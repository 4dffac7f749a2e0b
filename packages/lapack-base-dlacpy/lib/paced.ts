// Copies at a stride that crowds the cache.
import { crowdingOf, pace, PAGE } from '@org/lapack-base-shared';

// No shorter line starts with a pace.
export const PACED_FROM = 96;

/** Whether `count` elements are better moved by `copyPaced`, at stride `a1` in A and `b1` in B. */
export const needsPacing = (count: number, a1: number, b1: number): boolean =>
  count >= PACED_FROM && (crowdingOf(b1) >= 256 || (count >= 800 && crowdingOf(a1) >= 256));

// On Zen 5, this many stores to one set of the cache take twice as long without a pace.
export const FULL_SET = 40;

/** Whether a shorter line may gain from a pace all the same. */
export const overfillsSets = (count: number, stride: number): boolean =>
  (stride & 255) === 0 && count * crowdingOf(stride) >= FULL_SET * PAGE;

/** A pace between Zen 4's best and Zen 5's. */
export const USUAL_PACE = 1;

/** Copies one column in order, with 0 to 2 `paces` after each element. The indices fit 31 bits. */
export function copyPaced(
  count: number,
  A: Float64Array,
  a1: number,
  a0: number,
  B: Float64Array,
  b1: number,
  b0: number,
  paces: number,
): void {
  for (let left = count | 0, from = a0 | 0, to = b0 | 0; left > 0; left--, from = (from + a1) | 0, to = (to + b1) | 0) {
    B[to] = A[from];
    if (paces > 0) pace();
    if (paces > 1) pace();
  }
}

/** Whether very short lines overfill their sets of the cache. A walk across them can take five times as long. */
export const areShortAndCrowded = (length: number, count: number, stride: number): boolean =>
  length < 8 && (stride & 127) === 0 && count * crowdingOf(stride) >= 16 * PAGE;
