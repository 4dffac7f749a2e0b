// The loops that move elements. `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import {
  ALL,
  endRow,
  firstRow,
  has31BitIndices,
  KEEPS_NAN_BITS,
  moveElement,
  moveRun,
  type Part,
} from '@org/lapack-base-shared';

// From this length, `set` makes up for the view that it needs.
const LONG_RUN = 80;
// The rows that a crosswise walk takes at a time, so that their cache lines last until their neighbours are read.
const BAND = 128;

const canUnroll = (A: Float64Array, B: Float64Array): boolean =>
  KEEPS_NAN_BITS && has31BitIndices(A) && has31BitIndices(B);

/**
 * Copies column after column, each from the top. If B is A moved by `shift` elements, the walk starts at the leading
 * end instead, so that each element is read before it is overwritten.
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
  const unroll = canUnroll(A, B);
  const leftward = shift * b2 > 0;
  const upward = shift * b1 > 0;
  const aStep = upward ? 0 - a1 : a1;
  const bStep = upward ? 0 - b1 : b1;
  const runs = a1 === b1 && Math.abs(a1) === 1;
  const s = aStep | 0;
  const t = bStep | 0;
  for (let k = 0; k < N; k++) {
    const j = leftward ? N - 1 - k : k;
    const first = firstRow(part, j);
    const count = endRow(part, j, M) - first;
    const i = upward ? first + count - 1 : first;
    const a = a0 + i * a1 + j * a2;
    const b = b0 + i * b1 + j * b2;
    if (runs && count >= LONG_RUN) {
      const back = aStep < 0 ? count - 1 : 0;
      moveRun(count, A, a - back, B, b - back);
    } else if (unroll) {
      // V8 checks both arrays again in every round of a loop, so a round moves four elements.
      let from = a | 0;
      let to = b | 0;
      let left = count | 0;
      for (; left >= 4; left = (left - 4) | 0, from = (from + s) | 0, to = (to + t) | 0) {
        B[to] = A[from];
        B[(to = (to + t) | 0)] = A[(from = (from + s) | 0)];
        B[(to = (to + t) | 0)] = A[(from = (from + s) | 0)];
        B[(to = (to + t) | 0)] = A[(from = (from + s) | 0)];
      }
      if (left > 0) B[to] = A[from];
      if (left > 1) B[(to + t) | 0] = A[(from + s) | 0];
      if (left > 2) B[(to + (t << 1)) | 0] = A[(from + (s << 1)) | 0];
    } else {
      for (let n = 0; n < count; n++) moveElement(A, a + n * aStep, B, b + n * bStep);
    }
  }
}

/** Copies `count` rows of four columns. */
function copyFourColumns(
  count: number,
  A: Float64Array,
  a1: number,
  a2: number,
  a0: number,
  B: Float64Array,
  b1: number,
  b2: number,
  b0: number,
): void {
  a1 |= 0;
  a2 |= 0;
  b1 |= 0;
  b2 |= 0;
  for (let left = count | 0, a = a0 | 0, b = b0 | 0; left > 0; left--, a = (a + a1) | 0, b = (b + b1) | 0) {
    let from = a;
    let to = b;
    B[to] = A[from];
    B[(to = (to + b2) | 0)] = A[(from = (from + a2) | 0)];
    B[(to = (to + b2) | 0)] = A[(from = (from + a2) | 0)];
    B[(to + b2) | 0] = A[(from + a2) | 0];
  }
}

/** Copies in bands of rows, four columns at a time, for an A whose rows are closer together than its columns. */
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
  const unroll = canUnroll(A, B);
  for (let top = 0; top < M; top += BAND) {
    for (let j = 0; j < N;) {
      const first = Math.max(top, firstRow(part, j));
      const count = Math.min(top + BAND, endRow(part, j, M)) - first;
      const a = a0 + first * a1 + j * a2;
      const b = b0 + first * b1 + j * b2;
      // Four columns go together where a diagonal does not cut them.
      if (unroll && j + 4 <= N && firstRow(part, j + 3) <= top && endRow(part, j, M) >= Math.min(top + BAND, M)) {
        copyFourColumns(count, A, a1, a2, a, B, b1, b2, b);
        j += 4;
      } else {
        if (count > 0) copyColumns(ALL, count, 1, A, a1, 0, a, B, b1, 0, b, 0);
        j += 1;
      }
    }
  }
}
