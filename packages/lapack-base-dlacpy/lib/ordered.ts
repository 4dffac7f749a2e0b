// Copies element after element. `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import {
  ALL,
  endRow,
  firstRow,
  has31BitIndices,
  KEEPS_NAN_BITS,
  LOWER,
  moveElement,
  UPPER,
  type Part,
} from '@org/lapack-base-shared';

export const canUnroll = (A: Float64Array, B: Float64Array): boolean =>
  KEEPS_NAN_BITS && has31BitIndices(A) && has31BitIndices(B);

function copyCarefully(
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
    for (let i = firstRow(part, j); i < endRow(part, j + Math.max(M - N, 0), M); i++)
      moveElement(A, a0 + i * a1 + j * a2, B, b0 + i * b1 + j * b2);
  }
}

/**
 * Writes the elements in LAPACK's order: column after column, each from the top. No column is empty, and no row: the
 * diagonal of an upper part with more rows than columns ends in its last corner.
 */
export function copyInOrder(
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
  if (M === 1 && N > 1) return copyInOrder(ALL, N, 1, A, a2, a1, a0, B, b2, b1, b0);
  if (!canUnroll(A, B)) return copyCarefully(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  const s = a1 | 0;
  const t = b1 | 0;
  // Each column follows from the one before by additions alone. Working it out afresh doubles a small copy's time.
  const aNext = (part === LOWER ? a2 + s : a2) | 0;
  const bNext = (part === LOWER ? b2 + t : b2) | 0;
  const growth = part === UPPER ? 1 : part === LOWER ? -1 : 0;
  const most = M | 0;
  let count = part === UPPER ? 1 + Math.max(M - N, 0) : most;
  for (let j = N | 0, a = a0 | 0, b = b0 | 0; j > 0; j--, a = (a + aNext) | 0, b = (b + bNext) | 0) {
    let from = a;
    let to = b;
    let left = count;
    // V8 checks both arrays again in every round of a loop, so a round moves four elements.
    for (; left > 4; left = (left - 4) | 0, from = (from + s) | 0, to = (to + t) | 0) {
      const w = A[from];
      const x = A[(from = (from + s) | 0)];
      const y = A[(from = (from + s) | 0)];
      const z = A[(from = (from + s) | 0)];
      B[to] = w;
      B[(to = (to + t) | 0)] = x;
      B[(to = (to + t) | 0)] = y;
      B[(to = (to + t) | 0)] = z;
    }
    B[to] = A[from];
    if (left > 1) B[(to = (to + t) | 0)] = A[(from = (from + s) | 0)];
    if (left > 2) B[(to = (to + t) | 0)] = A[(from = (from + s) | 0)];
    if (left > 3) B[(to + t) | 0] = A[(from + s) | 0];
    if ((count = (count + growth) | 0) > most) count = most;
  }
}
