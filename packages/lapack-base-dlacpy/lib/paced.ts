// Copies at a stride where running far ahead only slows the processor down; pacing.h in the shared package says why.
// JavaScript cannot tell one processor from another, so it takes a pace between Zen 4's and Zen 5's, and only at the
// worst strides.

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
  count >= 96 && (crowdingOf(b1) >= 256 || (count >= 800 && crowdingOf(a1) >= 256));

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
  length <= 8 && count >= 16 && crowdingOf(stride) === PAGE;
