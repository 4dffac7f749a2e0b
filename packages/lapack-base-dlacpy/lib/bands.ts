// Changes the layout of a rectangle, a band of rows at a time. The arguments are those of crosswise.ts.
import { ALL } from '@org/lapack-base-shared';
import { canUnroll, copyInOrder } from './columns';

// The rows that move together: a cache line of each column of B.
export const BAND = 8;
// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
export const PANEL = 512;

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

export function copyBands(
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
  for (let j = 0; j < N; j += PANEL) {
    const width = Math.min(PANEL, N - j);
    for (let i = 0; i < M; i += BAND) {
      const a = a0 + i * a1 + j * a2;
      const b = b0 + i * b1 + j * b2;
      const paired = unroll && i + BAND <= M ? width & -2 : 0;
      copyBand(paired >> 1, A, a1, a2, a, B, b1, b2, b);
      if (paired < width)
        copyInOrder(ALL, width - paired, Math.min(BAND, M - i), A, a2, a1, a + paired * a2, B, b2, b1, b + paired * b2);
    }
  }
}
