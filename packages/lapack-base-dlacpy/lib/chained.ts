// Holds a copy back by making each index wait for multiplications by 1. On Zen 3 that is up to a fifth faster than idle
// stores, or none, for a line of thousands of pages. One loop with a switch for the chain's length loses that gain.

/** Copies one column in order. The indices fit 31 bits. */
export type LineCopier = (
  count: number,
  A: Float64Array,
  a1: number,
  a0: number,
  B: Float64Array,
  b1: number,
  b0: number,
) => void;

/** `one` is 1, which V8 would drop if it could tell. */
const delayed = (index: number, one: number): number => Math.imul(Math.imul(Math.imul(index, one), one), one);

export const copyOnShortChain: LineCopier = (count, A, a1, a0, B, b1, b0) => {
  const one = Math.sign(count) | 0;
  a1 |= 0;
  b1 |= 0;
  for (let left = count | 0, from = a0 | 0, to = b0 | 0; left > 0; left--, from = (from + a1) | 0, to = (to + b1) | 0) {
    B[to] = A[from];
    from = Math.imul(delayed(from, one), one);
  }
};

export const copyOnLongChain: LineCopier = (count, A, a1, a0, B, b1, b0) => {
  const one = Math.sign(count) | 0;
  a1 |= 0;
  b1 |= 0;
  for (let left = count | 0, from = a0 | 0, to = b0 | 0; left > 0; left--, from = (from + a1) | 0, to = (to + b1) | 0) {
    B[to] = A[from];
    from = delayed(delayed(from, one), one);
  }
};
