// Changes the layout of a rectangle, a band of rows at a time. The arguments are those of crosswise.ts.
import { ALL } from '@org/lapack-base-shared';
import { canUnroll, copyInOrder } from './ordered';
import { areShortAndCrowded } from './paced';

// The rows that move together: a cache line of each column of B.
export const BAND = 8;
// The columns that all bands cross before the walk moves on, so that their pages stay in the processor's table.
export const PANEL = 512;

// The masks prove each index to lie in [0, 2³²), so V8 neither checks a sum for overflow nor extends its sign. They change
// nothing in an array of under 2³¹ elements that holds a band.
export const INDEX_MASK: number = 2 ** 31 - 1;
export const STRIDE_MASK: number = 2 ** 29 - 1;

/**
 * Copies `pairs` pairs of columns of one band. Neither `a2` nor `b1` is negative. All sixteen reads come before the
 * writes, which is a third faster.
 */
export function copyBand(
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
  a2 &= INDEX_MASK;
  b1 &= STRIDE_MASK;
  b2 |= 0;
  let at: number;
  for (let left = pairs, a = a0 & INDEX_MASK, b = b0 & INDEX_MASK; left > 0; left--) {
    const p0 = A[(at = a)];
    const q0 = A[at + a2];
    const p1 = A[(at = (at + a1) & INDEX_MASK)];
    const q1 = A[at + a2];
    const p2 = A[(at = (at + a1) & INDEX_MASK)];
    const q2 = A[at + a2];
    const p3 = A[(at = (at + a1) & INDEX_MASK)];
    const q3 = A[at + a2];
    const p4 = A[(at = (at + a1) & INDEX_MASK)];
    const q4 = A[at + a2];
    const p5 = A[(at = (at + a1) & INDEX_MASK)];
    const q5 = A[at + a2];
    const p6 = A[(at = (at + a1) & INDEX_MASK)];
    const q6 = A[at + a2];
    const p7 = A[(at = (at + a1) & INDEX_MASK)];
    const q7 = A[at + a2];
    a = (a + a2 + a2) & INDEX_MASK;
    B[(at = b)] = p0;
    B[(at += b1)] = p1;
    B[(at += b1)] = p2;
    B[(at += b1)] = p3;
    B[(at = (at + b1) & INDEX_MASK)] = p4;
    B[(at += b1)] = p5;
    B[(at += b1)] = p6;
    B[at + b1] = p7;
    b = (b + b2) & INDEX_MASK;
    B[(at = b)] = q0;
    B[(at += b1)] = q1;
    B[(at += b1)] = q2;
    B[(at += b1)] = q3;
    B[(at = (at + b1) & INDEX_MASK)] = q4;
    B[(at += b1)] = q5;
    B[(at += b1)] = q6;
    B[at + b1] = q7;
    b = (b + b2) & INDEX_MASK;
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
  if (b1 < 0) return copyBands(M, N, A, 0 - a1, a2, a0 + (M - 1) * a1, B, 0 - b1, b2, b0 + (M - 1) * b1);
  if (a2 < 0) return copyBands(M, N, A, a1, 0 - a2, a0 + (N - 1) * a2, B, b1, 0 - b2, b0 + (N - 1) * b2);
  const unroll = canUnroll(A, B);
  for (let j = 0; j < N; j += PANEL) {
    const width = Math.min(PANEL, N - j);
    for (let i = 0; i < M; i += BAND) {
      // Each of the last rows would cross all columns, which then takes longer than copying some rows again.
      if (i > 0 && areShortAndCrowded(M - i, width, b2)) i = M - BAND;
      const a = a0 + i * a1 + j * a2;
      const b = b0 + i * b1 + j * b2;
      const paired = unroll && i + BAND <= M ? width & -2 : 0;
      copyBand(paired >> 1, A, a1, a2, a, B, b1, b2, b);
      if (paired < width)
        copyInOrder(ALL, width - paired, Math.min(BAND, M - i), A, a2, a1, a + paired * a2, B, b2, b1, b + paired * b2);
    }
  }
}
