// The change of layout: A is best read along its rows, and B written down its columns. No write changes A.
// `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import { ALL, UPPER, type Part } from '@org/lapack-base-shared';
import { BAND } from './bands';
import { WIDE_WALKS } from './limits';
import { copyInOrder } from './ordered';
import { copyRectangle } from './rectangle';

// A triangle up to this side is not worth splitting.
const SMALL_SIDE = 32;

/**
 * Whether the short lines of a thin copy are best finished one by one. Past the cache, memory would idle while the rows
 * that fill no band came back to a panel. Lines of up to three elements take too long to start.
 */
function isThinAndFar(M: number, N: number, a2: number, b1: number): boolean {
  const side = Math.min(M, N);
  return side > 3 && side < 2 * BAND && side !== BAND && M * N * (Math.abs(a2) + Math.abs(b1)) >= 3e6;
}

/** Splits a triangle into a rectangle and two smaller triangles, until those are small. */
export function copyCrosswise(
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
  if (WIDE_WALKS && part === ALL && isThinAndFar(M, N, a2, b1))
    return M < N
      ? copyInOrder(ALL, M, N, A, a1, a2, a0, B, b1, b2, b0)
      : copyInOrder(ALL, N, M, A, a2, a1, a0, B, b2, b1, b0);
  if (part === ALL)
    return N < BAND
      ? copyRectangle(N, M, A, a2, a1, a0, B, b2, b1, b0)
      : copyRectangle(M, N, A, a1, a2, a0, B, b1, b2, b0);
  if (M === N && M <= SMALL_SIDE) return copyInOrder(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  const side = M === N ? (M >> 1) & -BAND : Math.min(M, N);
  copyCrosswise(part, side, side, A, a1, a2, a0, B, b1, b2, b0);
  if (part === UPPER) copyCrosswise(ALL, side, N - side, A, a1, a2, a0 + side * a2, B, b1, b2, b0 + side * b2);
  else copyCrosswise(ALL, M - side, side, A, a1, a2, a0 + side * a1, B, b1, b2, b0 + side * b1);
  if (M !== N) return;
  copyCrosswise(part, M - side, N - side, A, a1, a2, a0 + side * a1 + side * a2, B, b1, b2, b0 + side * b1 + side * b2);
}
