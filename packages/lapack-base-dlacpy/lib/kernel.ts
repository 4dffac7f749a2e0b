// Finds out how A and B overlap, and keeps the copy from writing an element before it has been read. `a1`, `a2` and
// `a0` are the two strides and the offset of A, and likewise for B.
import {
  ALL,
  byteOffsetOf,
  isTangled,
  lengthOf,
  reach,
  runsAlongRows,
  sharesMemory,
  transposedPart,
  UPPER,
  type Part,
} from '@org/lapack-base-shared';
import { copyColumns } from './columns';
import { copyInOrder } from './ordered';
import { copyDirectly, WIDE } from './direct';
import { LONG_ROW, WIDE_WALKS } from './limits';
import { areShortAndCrowded } from './paced';
import { transposeInPlace } from './swaps';

// Up to this many elements, choosing a better walk costs more than it saves.
const FEW = 150;

// A temporary of up to this many elements is kept, since a new array takes longer than copying as many.
const KEPT = 4096;

const scratch = new Float64Array(KEPT);

/** The index in A's array at which `B[index]` lies, if the two share memory. */
export const twinOf = (A: Float64Array, B: Float64Array, index: number): number =>
  A === B ? index : index + (byteOffsetOf(B) - byteOffsetOf(A)) / 8;

/** Whether `B[index]` and its `twin` in A are one place in memory. */
export function isOnePlace(A: Float64Array, twin: number, B: Float64Array, index: number): boolean {
  if (A === B) return true;
  const value = B[index];
  if (twin < 0 || twin >= lengthOf(A) || value !== value) return sharesMemory(A, B, index);
  // Asking V8 for the buffers takes longer than a small copy, so this looks whether a write to B shows in A.
  if (A[twin] !== value) return false;
  B[index] = value === 0 ? 1 : 0;
  const shared = A[twin] !== value;
  B[index] = value;
  return shared;
}

/** Whether `copyInOrder` is the best walk between matrices that are apart: it is short, and cannot crowd the cache. */
export const isBestInOrder = (M: number, N: number, b1: number): boolean =>
  M * N <= FEW && (M > 1 ? !WIDE_WALKS || N < WIDE * M : N < LONG_ROW) && !areShortAndCrowded(N, M, b1);

/**
 * Whether B, whose strides are A's exchanged, is the triangle that faces A's across the diagonal of one matrix. Then no
 * write changes what is read. The two either share that diagonal, or each start one step from it.
 */
function isMirrorImage(part: Part, side: number, a1: number, a2: number, distance: number): boolean {
  if (distance === 0) return !isTangled(side, side, a1, a2);
  return distance === (part === UPPER ? a1 - a2 : a2 - a1) && !isTangled(side + 1, side + 1, a1, a2);
}

/**
 * Whether each line of a matrix that is moved by `distance` lies in a gap between its old ones. So it is with two rows
 * of one matrix, or with two blocks that have no row in common, where the matrix is column-major.
 */
function liesInGaps(M: number, N: number, b1: number, b2: number, distance: number): boolean {
  const down = M > 1 ? Math.abs(b1) : 0;
  const across = N > 1 ? Math.abs(b2) : 0;
  const period = Math.max(down, across);
  const length = down < across ? (M - 1) * down : (N - 1) * across;
  const apart = Math.abs(distance);
  if (apart <= length || period <= 2 * length) return false;
  const place = apart <= period ? apart : apart % period;
  return place > length && place + length < period;
}

/** Copies within one block of memory, where B's first element lies `distance` elements after A's. */
export function copyWithin(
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
  const exchanged = M > 1 && N > 1 && a1 === b2 && a2 === b1;
  const shifted = (M === 1 || a1 === b1) && (N === 1 || a2 === b2) && !isTangled(M, N, b1, b2);
  const few = M * N <= FEW;
  const walk = few ? copyInOrder : copyDirectly;
  if (WIDE_WALKS && shifted && liesInGaps(M, N, b1, b2, distance)) {
    if (isBestInOrder(M, N, b1)) copyInOrder(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
    else copyDirectly(part, M, N, A, a1, a2, a0, B, b1, b2, b0, 0);
  } else if (shifted && few) {
    if (runsAlongRows(M, N, b1, b2)) copyColumns(transposedPart(part), N, M, A, a2, a1, a0, B, b2, b1, b0, distance);
    else copyColumns(part, M, N, A, a1, a2, a0, B, b1, b2, b0, distance);
  } else if (
    (exchanged && part !== ALL && isMirrorImage(part, Math.max(M, N), a1, a2, distance)) ||
    // All of one lies before the other.
    (distance > 0
      ? distance > reach(part, M, N, a1, a2) + reach(part, M, N, -b1, -b2)
      : -distance > reach(part, M, N, b1, b2) + reach(part, M, N, -a1, -a2))
  ) {
    walk(part, M, N, A, a1, a2, a0, B, b1, b2, b0, 0);
  } else if (shifted) {
    copyDirectly(part, M, N, A, a1, a2, a0, B, b1, b2, b0, distance);
  } else if (exchanged && part === ALL && M === N && distance === 0 && !isTangled(M, N, b1, b2)) {
    transposeInPlace(N, B, b1, b2, b0);
  } else {
    const temporary = M * N > KEPT ? new Float64Array(M * N) : scratch;
    walk(part, M, N, A, a1, a2, a0, temporary, 1, M, 0, 0);
    walk(part, M, N, temporary, 1, M, 0, B, b1, b2, b0, 0);
  }
}
