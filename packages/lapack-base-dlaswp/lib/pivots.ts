// Makes sure that the pivots are good before any row moves, and stay so. Row k1 starts at `A[start]`, and its pivot is
// `IPIV[first]`.
import { checkEnds, overlaps, rejectRange } from '@org/lapack-base-shared';
import { BATCH } from './kernel';

export const NAME = 'dlaswp';

/** With no step between rows, only row `k1` exists. */
const isRow = (row: number, rows: number, down: number, k1: number): boolean =>
  down === 0 ? row === k1 : row >= 0 && row < rows;

/** Whether both ends of a row are in `A`. */
const holdsRow = (A: Float64Array, index: number, span: number): boolean => index in A && index + span in A;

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
  const span = (N - 1) * across;
  // An index is linear in the row, so these two decide.
  if (
    isRow(lowest, rows, down, k1) &&
    isRow(highest, rows, down, k1) &&
    holdsRow(A, start + (lowest - k1) * down, span) &&
    holdsRow(A, start + (highest - k1) * down, span)
  )
    return;
  for (let k = 0, at = first; k < count; k++, at += stride) {
    const row = IPIV[at];
    if (!isRow(row, rows, down, k1) || !holdsRow(A, start + (row - k1) * down, span))
      rejectRange(NAME, `IPIV[${at}]`, 'be a row of A', row);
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
