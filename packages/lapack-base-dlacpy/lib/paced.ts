// Copies at a stride where running far ahead only slows the processor down; pacing.h in the shared package says why.
// JavaScript cannot tell one processor from another, so it takes a pace between Zen 4's and Zen 5's, and only at the
// worst strides.
import { endRow, firstRow, type Part } from '@org/lapack-base-shared';

/** The elements in a page of memory. */
export const PAGE = 512;

// So small an array needs a buffer of its own, or V8 keeps it on the heap and looks for it at every access.
const idle = new Int8Array(new ArrayBuffer(1));

/** Holds the processor back. With more stores, Zen 4 loses to a plain loop. */
function pace(): void {
  idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = 0;
}

/** The largest power of two in a stride, up to a page. It is 0 for a stride of 0. */
const crowdingOf = (stride: number): number => Math.min(stride & -stride, PAGE);

/** Whether `count` elements are better moved by `copyPaced`, at stride `a1` in A and `b1` in B. */
export const needsPacing = (count: number, a1: number, b1: number): boolean =>
  (crowdingOf(b1) >= 256 && count * crowdingOf(b1) >= 48 * PAGE) ||
  (crowdingOf(a1) >= 256 && count >= 700 && count * crowdingOf(a1) >= 400 * PAGE);

/** Copies one column in order. The indices fit 31 bits. */
export function copyPaced(
  count: number,
  A: Float64Array,
  a1: number,
  a0: number,
  B: Float64Array,
  b1: number,
  b0: number,
): void {
  for (let left = count | 0, from = a0 | 0, to = b0 | 0; left > 0; left--, from = (from + a1) | 0, to = (to + b1) | 0) {
    B[to] = A[from];
    pace();
  }
}

/** Whether there are many very short lines, at a stride that crowds the cache. They are best copied one by one. */
export const areShortAndCrowded = (length: number, count: number, stride: number): boolean =>
  length <= 8 && crowdingOf(stride) >= 64 && count * crowdingOf(stride) >= 16 * PAGE;

/** Copies column after column, with a pause after each. They have at most 8 elements, and the indices fit 31 bits. */
export function copyShortColumns(
  part: Part,
  M: number,
  N: number,
  A: Float64Array,
  a1: number,
  a2: number,
  a0: number,
  B: Float64Array,
  b1: number,
  b2: number,
  b0: number,
): void {
  for (let j = 0; j < N; j++) {
    const first = firstRow(part, j);
    const count = endRow(part, j, M) - first;
    let from = (a0 + first * a1 + j * a2) | 0;
    let to = (b0 + first * b1 + j * b2) | 0;
    B[to] = A[from];
    if (count > 1) B[(to = (to + b1) | 0)] = A[(from = (from + a1) | 0)];
    if (count > 2) B[(to = (to + b1) | 0)] = A[(from = (from + a1) | 0)];
    if (count > 3) B[(to = (to + b1) | 0)] = A[(from = (from + a1) | 0)];
    if (count > 4) B[(to = (to + b1) | 0)] = A[(from = (from + a1) | 0)];
    if (count > 5) B[(to = (to + b1) | 0)] = A[(from = (from + a1) | 0)];
    if (count > 6) B[(to = (to + b1) | 0)] = A[(from = (from + a1) | 0)];
    if (count > 7) B[(to + b1) | 0] = A[(from + a1) | 0];
    pace();
  }
}
