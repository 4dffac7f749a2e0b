// The change of layout: A is best read along its rows, and B written down its columns. No write changes A.
// `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import { ALL, UPPER, type Part } from '@org/lapack-base-shared';
import { BAND } from './bands';
import { copyInOrder } from './ordered';
import { copyRectangle } from './rectangle';

// A triangle up to this side is not worth splitting.
const SMALL_SIDE = 32;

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
