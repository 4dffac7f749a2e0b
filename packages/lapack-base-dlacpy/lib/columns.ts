// Copies column after column. `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import { ALL, bufferOf, endRow, firstRow, transposedPart, UPPER, type Part } from '@org/lapack-base-shared';
import { SHIFTS_TRIANGLES } from './limits';
import { canUnroll, copyInOrder } from './ordered';
import { USUAL_PACE } from './paced';
import { copyRun } from './runs';
import { copyAtBestPace, mayGainFromPace } from './trials';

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
  if (SHIFTS_TRIANGLES && part !== ALL && leftward !== upward) {
    // One way is free if a column's target misses its own source, or else all the others. Then both can agree.
    const span = (M - 1) * Math.abs(b1);
    if (Math.abs(shift) > span) upward = leftward;
    else if (Math.abs(shift) + span < Math.abs(b2)) leftward = upward;
  }
  const aStep = upward ? 0 - a1 : a1;
  const bStep = upward ? 0 - b1 : b1;
  const runs = M >= LONG_COLUMN && a1 === b1 && Math.abs(a1) === 1;
  const paced = mayGainFromPace(M, a1, b1) && canUnroll(A, B);
  // One walk does it all if the shape stays a part: a square's triangle, walked from the far corner, is the other one.
  if (!runs && !paced && (part === ALL || (upward ? leftward && M === N : !leftward))) {
    const i = upward ? M - 1 : 0;
    const j = leftward ? N - 1 : 0;
    const aNext = leftward ? 0 - a2 : a2;
    const bNext = leftward ? 0 - b2 : b2;
    const a = a0 + i * a1 + j * a2;
    const b = b0 + i * b1 + j * b2;
    return copyInOrder(upward ? transposedPart(part) : part, M, N, A, aStep, aNext, a, B, bStep, bNext, b);
  }
  if (SHIFTS_TRIANGLES && part === UPPER && N > M && !runs && !paced) {
    // The columns past the square are whole, so one walk does them too.
    if (!leftward) copyColumns(UPPER, M, M, A, a1, a2, a0, B, b1, b2, b0, shift);
    copyColumns(ALL, M, N - M, A, a1, a2, a0 + M * a2, B, b1, b2, b0 + M * b2, shift);
    if (leftward) copyColumns(UPPER, M, M, A, a1, a2, a0, B, b1, b2, b0, shift);
    return;
  }
  const buffer = runs ? bufferOf(A) : null;
  for (let k = 0; k < N; k++) {
    const j = leftward ? N - 1 - k : k;
    const first = firstRow(part, j);
    const count = endRow(part, j, M) - first;
    const i = upward ? first + count - 1 : first;
    const a = a0 + i * a1 + j * a2;
    const b = b0 + i * b1 + j * b2;
    const back = aStep < 0 ? count - 1 : 0;
    if (runs && count >= LONG_COLUMN) copyRun(count, A, a - back, B, b - back, buffer);
    else if (paced) copyAtBestPace(count, A, aStep, a, B, bStep, b, USUAL_PACE);
    else copyInOrder(ALL, count, 1, A, aStep, 0, a, B, bStep, 0, b);
  }
}
