// Makes sure that the pivots are good before any row moves, and stay so. Row k1 starts at `A[start]`, and its pivot is
// `IPIV[first]`.
import { checkEnds, lengthOf, overlaps, rejectRange } from '@org/lapack-base-shared';
import { BATCH } from './kernel';

export const NAME = 'dlaswp';

/** Checks that `count` pivots are in their array, and that each names a row below `rows` that lies in A's array. */
export function checkPivots(
  rows: number,
  N: number,
  A: Float64Array,
  down: number,
  across: number,
  start: number,
  k1: number,
  count: number,
  IPIV: Int32Array,
  stride: number,
  first: number,
): void {
  checkEnds(NAME, 'IPIV', IPIV, first, first + (count - 1) * stride);
  const span = (N - 1) * across;
  const earliest = Math.max(0, -span);
  const end = lengthOf(A) - Math.max(0, span);
  for (let k = 0, at = first; k < count; k++, at += stride) {
    const row = IPIV[at];
    const index = start + (row - k1) * down;
    if (row < 0 || row >= rows || index < earliest || index >= end || (down === 0 && row !== k1)) {
      rejectRange(NAME, `IPIV[${at}]`, 'be a row of A', row);
    }
  }
}

/** A copy of the pivots, if the swaps could overwrite some that a kernel has not yet read. */
export function protectPivots(
  A: Float64Array,
  start: number,
  count: number,
  IPIV: Int32Array,
  stride: number,
  first: number,
): Int32Array | undefined {
  if (count <= BATCH || !overlaps(IPIV, A, start)) return undefined;
  return new Int32Array(count).map((_, k) => IPIV[first + k * stride]);
}
