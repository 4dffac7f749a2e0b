// Copies at a stride where running far ahead only slows the processor down. The reasons and the limits are those of
// pacing.h in the shared package.

/** The elements in a page of memory. */
export const PAGE = 512;

// So small an array needs a buffer of its own, or V8 keeps it on the heap and looks for it at every access.
const idle = new Int8Array(new ArrayBuffer(1));

/** The largest power of two in a stride, up to a page. It is 0 for a stride of 0. */
const crowdingOf = (stride: number): number => Math.min(stride & -stride, PAGE);

/** The pages of elements that each have their own; otherwise 0. */
const pagesOf = (count: number, stride: number): number => (Math.abs(stride) >= PAGE ? count : 0);

/** Whether `count` elements are better moved by `copyPaced`, at stride `a1` in A and `b1` in B. */
export const needsPacing = (count: number, a1: number, b1: number): boolean =>
  (crowdingOf(b1) >= 64 && count * crowdingOf(b1) >= 48 * PAGE) ||
  (crowdingOf(a1) >= 128 && count >= 700 && count * crowdingOf(a1) >= 400 * PAGE) ||
  pagesOf(count, a1) + pagesOf(count, b1) >= 8000;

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
    idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = 0;
    idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = 0;
  }
}
