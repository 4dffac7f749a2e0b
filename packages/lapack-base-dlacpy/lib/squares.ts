// Changes the layout of a rectangle in squares of 4×4. The arguments are those of crosswise.ts.
import { copyBands, INDEX_MASK, PANEL, STRIDE_MASK, type copyBand } from './bands';

const SIDE = 4;

// prettier-ignore
export const copyRowOfSquares: typeof copyBand = (count, A, a1, a2, a0, B, b1, b2, b0) => {
  a1 |= 0;
  a2 &= STRIDE_MASK;
  b1 &= STRIDE_MASK;
  b2 |= 0;
  let row: number, at: number;
  for (let left = count, a = a0 & INDEX_MASK, b = b0 & INDEX_MASK; left > 0; left--) {
    const p0 = A[(at = row = a)], q0 = A[(at += a2)], r0 = A[(at += a2)], s0 = A[at + a2];
    const p1 = A[(at = row = (row + a1) & INDEX_MASK)], q1 = A[(at += a2)], r1 = A[(at += a2)], s1 = A[at + a2];
    const p2 = A[(at = row = (row + a1) & INDEX_MASK)], q2 = A[(at += a2)], r2 = A[(at += a2)], s2 = A[at + a2];
    const p3 = A[(at = (row + a1) & INDEX_MASK)], q3 = A[(at += a2)], r3 = A[(at += a2)], s3 = A[at + a2];
    a = (a + 4 * a2) & INDEX_MASK;
    B[(at = b)] = p0; B[(at += b1)] = p1; B[(at += b1)] = p2; B[at + b1] = p3;
    b = (b + b2) & INDEX_MASK;
    B[(at = b)] = q0; B[(at += b1)] = q1; B[(at += b1)] = q2; B[at + b1] = q3;
    b = (b + b2) & INDEX_MASK;
    B[(at = b)] = r0; B[(at += b1)] = r1; B[(at += b1)] = r2; B[at + b1] = r3;
    b = (b + b2) & INDEX_MASK;
    B[(at = b)] = s0; B[(at += b1)] = s1; B[(at += b1)] = s2; B[at + b1] = s3;
    b = (b + b2) & INDEX_MASK;
  }
};

/** The arrays allow `canUnroll`, and both sides are at least a band. */
export const copySquares: typeof copyBands = (M, N, A, a1, a2, a0, B, b1, b2, b0) => {
  if (a2 < 0 || b1 < 0) return copyBands(M, N, A, a1, a2, a0, B, b1, b2, b0);
  const height = M & -SIDE;
  const width = N & -SIDE;
  for (let j = 0; j < width; j += PANEL) {
    const count = Math.min(PANEL, width - j) >> 2;
    for (let i = 0; i < height; i += SIDE)
      copyRowOfSquares(count, A, a1, a2, a0 + i * a1 + j * a2, B, b1, b2, b0 + i * b1 + j * b2);
  }
  copyBands(M - height, width, A, a1, a2, a0 + height * a1, B, b1, b2, b0 + height * b1);
  copyBands(M, N - width, A, a1, a2, a0 + width * a2, B, b1, b2, b0 + width * b2);
};
