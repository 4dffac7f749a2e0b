// Copies column after column. `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import { ALL, bufferOf, endRow, firstRow, transposedPart, UPPER, type Part } from '@org/lapack-base-shared';
import { WIDE_WALKS } from './limits';
import { copyAtBestPace, mayGainFromPace } from './lines';
import { canUnroll, copyInOrder } from './ordered';
import { USUAL_PACE } from './paced';
import { copyRun } from './runs';

// From this length, `set` makes up for the view that each column needs. On Zen 4 a view takes 70 to 150 ns.
const LONG_COLUMN = 128;

/**
 * Copies long columns as blocks of memory, and others in order. If B is A moved by `shift` elements, the walk starts
 * at the leading end, so that each element is read before it is overwritten.
 */
export function copyColumns(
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
  let leftward = shift * b2 > 0;
  let upward = shift * b1 > 0;
  if (WIDE_WALKS && part === UPPER && N > M) {
    // One way is free if a column's target misses its own source, or else all the others.
    const span = (M - 1) * Math.abs(b1);
    if (Math.abs(shift) > span) upward = false;
    else if (Math.abs(shift) + span < Math.abs(b2)) leftward = false;
  }
  const aStep = upward ? 0 - a1 : a1;
  const bStep = upward ? 0 - b1 : b1;
  // Only columns that are long runs of memory get views.
  const buffer = M >= LONG_COLUMN && a1 === b1 && Math.abs(a1) === 1 && bufferOf(A);
  const paced = mayGainFromPace(M, a1, b1) && canUnroll(A, B);
  // Past its square, an upper part's columns stop growing. Only a forward walk can follow that.
  const bent = part === UPPER && N > M && (leftward || upward);
  if (WIDE_WALKS && bent && !buffer && !paced) {
    if (!leftward) copyColumns(UPPER, M, M, A, a1, a2, a0, B, b1, b2, b0, shift);
    copyColumns(ALL, M, N - M, A, a1, a2, a0 + M * a2, B, b1, b2, b0 + M * b2, shift);
    if (leftward) copyColumns(UPPER, M, M, A, a1, a2, a0, B, b1, b2, b0, shift);
    return;
  }
  for (let k = 0; k < N; k++) {
    const j = leftward ? N - 1 - k : k;
    const first = firstRow(part, j);
    const count = endRow(part, j, M) - first;
    const i = upward ? first + count - 1 : first;
    const a = a0 + i * a1 + j * a2;
    const b = b0 + i * b1 + j * b2;
    if (!buffer && !paced && !bent) {
      // One walk does it all. From the far corner, a triangle is the other one; from the other two, it is sheared.
      const sheared = part !== ALL && upward !== leftward;
      const aNext = leftward ? 0 - a2 : a2;
      const bNext = leftward ? 0 - b2 : b2;
      const aAcross = sheared ? aNext - aStep : aNext;
      const bAcross = sheared ? bNext - bStep : bNext;
      return copyInOrder(leftward ? transposedPart(part) : part, M, N, A, aStep, aAcross, a, B, bStep, bAcross, b);
    }
    const back = aStep < 0 ? count - 1 : 0;
    if (buffer && count >= LONG_COLUMN) copyRun(count, A, a - back, B, b - back, buffer);
    else if (paced) copyAtBestPace(count, A, aStep, a, B, bStep, b, USUAL_PACE);
    else copyInOrder(ALL, count, 1, A, aStep, 0, a, B, bStep, 0, b);
  }
}
