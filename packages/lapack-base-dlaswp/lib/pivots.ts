// Makes sure that the pivots are good before any row moves, and stay so. Row k1 starts at `A[start]`, and its pivot is
// `IPIV[first]`.
import { checkEnds, overlaps, rejectRange } from '@org/lapack-base-shared';
import { BATCH } from './kernel';

export const NAME = 'dlaswp';

function isRow(
  row: number,
  rows: number,
  N: number,
  A: Float64Array,
  down: number,
  across: number,
  start: number,
  k1: number,
): boolean {
  const index = start + (row - k1) * down;
  return row >= 0 && row < rows && index in A && index + (N - 1) * across in A && (down !== 0 || row === k1);
}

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
  let lowest = IPIV[first];
  let highest = lowest;
  // V8 checks the array again in every round of a loop, so a round reads four pivots.
  for (let left = count, at = first, row: number; left > 1; left -= 4) {
    if ((row = IPIV[(at += stride)]) < lowest) lowest = row;
    else if (row > highest) highest = row;
    if (left === 2) break;
    if ((row = IPIV[(at += stride)]) < lowest) lowest = row;
    else if (row > highest) highest = row;
    if (left === 3) break;
    if ((row = IPIV[(at += stride)]) < lowest) lowest = row;
    else if (row > highest) highest = row;
    if (left === 4) break;
    if ((row = IPIV[(at += stride)]) < lowest) lowest = row;
    else if (row > highest) highest = row;
  }
  // An index is linear in the row, so these two decide.
  if (isRow(lowest, rows, N, A, down, across, start, k1) && isRow(highest, rows, N, A, down, across, start, k1)) return;
  for (let k = 0, at = first; k < count; k++, at += stride) {
    if (!isRow(IPIV[at], rows, N, A, down, across, start, k1))
      rejectRange(NAME, `IPIV[${at}]`, 'be a row of A', IPIV[at]);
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
