// Picks the way to walk a copy, from the strides and the overlap. `a1`, `a2` and `a0` are the two strides and the
// offset of A, and likewise for B.
import {
  ALL,
  byteOffsetOf,
  columnsJoin,
  isTangled,
  lengthOf,
  reach,
  runsAlongRows,
  sharesMemory,
  transposedPart,
  type Part,
} from '@org/lapack-base-shared';
import { copyColumns, copyInOrder } from './columns';
import { copyCrosswise } from './crosswise';
import { areShortAndCrowded } from './paced';

// Up to this many elements, choosing a better walk costs more than it saves.
const FEW = 150;

/** The index in A's array at which `B[index]` lies; Infinity if the arrays share no memory. */
function locate(A: Float64Array, B: Float64Array, index: number): number {
  const twin = index + (byteOffsetOf(B) - byteOffsetOf(A)) / 8;
  const value = B[index];
  if (twin < 0 || twin >= lengthOf(A) || value !== value) return sharesMemory(A, B, index) ? twin : Infinity;
  // Asking V8 for the buffers takes longer than a small copy, so this looks whether a write to B shows in A.
  if (A[twin] !== value) return Infinity;
  B[index] = value === 0 ? 1 : 0;
  const shared = A[twin] !== value;
  B[index] = value;
  return shared ? twin : Infinity;
}

/** Whether `copyInOrder` is the best walk: the copy is small, does not crowd the cache, and has no overlap. */
export const isSmallAndApart = (
  M: number,
  N: number,
  A: Float64Array,
  B: Float64Array,
  b1: number,
  b0: number,
): boolean => M * N <= FEW && M > 1 && !areShortAndCrowded(N, M, b1) && locate(A, B, b0) === Infinity;

/**
 * Copies without a temporary. `shift` is 0 if A and B are apart. Otherwise their strides are equal, and it is the
 * distance from A to B.
 */
function copyDirectly(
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
  shift: number,
): void {
  if (isTangled(M, N, b1, b2)) {
    // Where elements of B coincide, the order of the writes shows. Every back end keeps LAPACK's.
    copyInOrder(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  } else if (runsAlongRows(M, N, b1, b2)) {
    copyDirectly(transposedPart(part), N, M, A, a2, a1, a0, B, b2, b1, b0, shift);
  } else if (columnsJoin(part, M, a1, a2) && columnsJoin(part, M, b1, b2)) {
    copyColumns(ALL, M * N, 1, A, a1, 0, a0, B, b1, 0, b0, shift);
  } else if (!shift && areShortAndCrowded(M, N, b2)) {
    copyInOrder(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  } else if (!shift && a2 !== 0 && runsAlongRows(M, N, a1, a2)) {
    if (areShortAndCrowded(N, M, a1)) copyInOrder(transposedPart(part), N, M, A, a2, a1, a0, B, b2, b1, b0);
    else copyCrosswise(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  } else {
    copyColumns(part, M, N, A, a1, a2, a0, B, b1, b2, b0, shift);
  }
}

/** Copies a part of A to B, as if all of it were read first. No row or column of the part is empty. */
export function copy(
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
  const distance = locate(A, B, b0) - a0;
  if (distance !== Infinity) copyWithin(part, M, N, A, a1, a2, a0, B, b1, b2, b0, distance);
  else copyDirectly(part, M, N, A, a1, a2, a0, B, b1, b2, b0, 0);
}

/** Copies within one block of memory, where B's first element lies `distance` elements after A's. */
function copyWithin(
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
  distance: number,
): void {
  const gap =
    distance > 0
      ? distance - reach(part, M, N, a1, a2) - reach(part, M, N, -b1, -b2)
      : -distance - reach(part, M, N, b1, b2) - reach(part, M, N, -a1, -a2);
  if (gap > 0) {
    copyDirectly(part, M, N, A, a1, a2, a0, B, b1, b2, b0, 0);
  } else if ((M > 1 && a1 !== b1) || (N > 1 && a2 !== b2) || isTangled(M, N, b1, b2)) {
    const temporary = new Float64Array(M * N);
    copyDirectly(part, M, N, A, a1, a2, a0, temporary, 1, M, 0, 0);
    copyDirectly(part, M, N, temporary, 1, M, 0, B, b1, b2, b0, 0);
  } else {
    copyDirectly(part, M, N, A, a1, a2, a0, B, b1, b2, b0, distance);
  }
}
