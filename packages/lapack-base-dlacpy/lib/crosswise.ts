// The change of layout: A is best read along its rows, and B written down its columns. No write changes A.
// `a1`, `a2` and `a0` are the two strides and the offset of A, and likewise for B.
import { ALL, UPPER, type Part } from '@org/lapack-base-shared';
import { canUnroll, copyInOrder } from './columns';

// The rows that move together: a cache line of each column of B.
export const BAND = 8;
// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
export const PANEL = 512;
// A band's stores wait for their lines one after another. So a rectangle from this size goes in square blocks. The top
// row of each band in a block is copied first, column by column, which fetches B's lines in order. Ice Lake is then up
// to twice as fast, though Zen 3 and Zen 5 lose a fifth or more. A smaller copy would lose on Ice Lake too.
const FAR = 400e3;
const BLOCK = 128;
// A triangle up to this side is not worth splitting.
const SMALL_SIDE = 32;

/** Copies `pairs` pairs of columns of one band. All sixteen reads come before the writes, which is a third faster. */
function copyBand(
  pairs: number,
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
  let at: number;
  for (let left = pairs | 0, a = a0 | 0, b = b0 | 0; left > 0; left--) {
    const p0 = A[(at = a)];
    const p1 = A[(at = (at + a1) | 0)];
    const p2 = A[(at = (at + a1) | 0)];
    const p3 = A[(at = (at + a1) | 0)];
    const p4 = A[(at = (at + a1) | 0)];
    const p5 = A[(at = (at + a1) | 0)];
    const p6 = A[(at = (at + a1) | 0)];
    const p7 = A[(at + a1) | 0];
    a = (a + a2) | 0;
    const q0 = A[(at = a)];
    const q1 = A[(at = (at + a1) | 0)];
    const q2 = A[(at = (at + a1) | 0)];
    const q3 = A[(at = (at + a1) | 0)];
    const q4 = A[(at = (at + a1) | 0)];
    const q5 = A[(at = (at + a1) | 0)];
    const q6 = A[(at = (at + a1) | 0)];
    const q7 = A[(at + a1) | 0];
    a = (a + a2) | 0;
    B[(at = b)] = p0;
    B[(at = (at + b1) | 0)] = p1;
    B[(at = (at + b1) | 0)] = p2;
    B[(at = (at + b1) | 0)] = p3;
    B[(at = (at + b1) | 0)] = p4;
    B[(at = (at + b1) | 0)] = p5;
    B[(at = (at + b1) | 0)] = p6;
    B[(at + b1) | 0] = p7;
    b = (b + b2) | 0;
    B[(at = b)] = q0;
    B[(at = (at + b1) | 0)] = q1;
    B[(at = (at + b1) | 0)] = q2;
    B[(at = (at + b1) | 0)] = q3;
    B[(at = (at + b1) | 0)] = q4;
    B[(at = (at + b1) | 0)] = q5;
    B[(at = (at + b1) | 0)] = q6;
    B[(at + b1) | 0] = q7;
    b = (b + b2) | 0;
  }
}

function copyRectangle(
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
  const panel = Math.min(M, N) >= BLOCK && M * N >= FAR ? BLOCK : PANEL;
  for (let j = 0; j < N; j += panel) {
    const width = Math.min(panel, N - j);
    for (let i = 0; i < M; i += BAND) {
      const a = a0 + i * a1 + j * a2;
      const b = b0 + i * b1 + j * b2;
      const paired = canUnroll(A, B) && i + BAND <= M ? width & -2 : 0;
      if (paired && panel < PANEL && i % panel === 0)
        copyInOrder(ALL, Math.min(panel, M - i) >> 3, width, A, BAND * a1, a2, a, B, BAND * b1, b2, b);
      copyBand(paired >> 1, A, a1, a2, a, B, b1, b2, b);
      if (paired < width)
        copyInOrder(ALL, width - paired, Math.min(BAND, M - i), A, a2, a1, a + paired * a2, B, b2, b1, b + paired * b2);
    }
  }
}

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
  if (M === N)
    copyCrosswise(part, M - side, N - side, A, a1, a2, a0 + side * (a1 + a2), B, b1, b2, b0 + side * (b1 + b2));
}
