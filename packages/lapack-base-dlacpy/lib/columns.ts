// Copies column after column. `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import {
  ALL,
  bufferOf,
  endRow,
  firstRow,
  has31BitIndices,
  KEEPS_NAN_BITS,
  LOWER,
  moveElement,
  transposedPart,
  UPPER,
  type Part,
} from '@org/lapack-base-shared';
import { needsPacing, USUAL_PACE } from './paced';
import { copyRun } from './runs';
import { copyAtBestPace } from './trials';

// From this length, `set` makes up for the view that each column needs. On Zen 4 a view takes 70 to 150 ns.
const LONG_COLUMN = 128;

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
    for (let i = firstRow(part, j); i < endRow(part, j, M); i++)
      moveElement(A, a0 + i * a1 + j * a2, B, b0 + i * b1 + j * b2);
  }
}

/** Writes the elements in LAPACK's order: column after column, each from the top. No column is empty. */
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
  let count = part === UPPER ? 1 : most;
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
  const leftward = shift * b2 > 0;
  const upward = shift * b1 > 0;
  const aStep = upward ? 0 - a1 : a1;
  const bStep = upward ? 0 - b1 : b1;
  const runs = M >= LONG_COLUMN && a1 === b1 && Math.abs(a1) === 1;
  const paced = needsPacing(M, a1, b1) && canUnroll(A, B);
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
