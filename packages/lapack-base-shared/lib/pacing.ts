// Slows down a loop at a stride where running far ahead only hinders the processor; pacing.h says why. JavaScript
// cannot tell one processor from another, so it takes a pace between Zen 4's and Zen 5's, and only at the worst strides.

/** The elements in a page of memory. */
export const PAGE = 512;

// So small an array needs a buffer of its own, or V8 keeps it on the heap and looks for it at every access.
const idle = /* @__PURE__ */ new Int8Array(/* @__PURE__ */ new ArrayBuffer(1));

/** Holds the processor back. With more stores, a copy on Zen 4 loses to a plain loop. */
export function pace(): void {
  idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = idle[0] = 0;
}

/** The largest power of two in a stride, up to a page. It is 0 for a stride of 0. */
export const crowdingOf = (stride: number): number => Math.min(stride & -stride, PAGE);
