// Triangles so small that a loop, and looking for an overlap, would take longer than the copy. `a1`, `a2` and `a0` are
// the two strides and the offset of A, and likewise for B.
import { KEEPS_NAN_BITS, UPPER, type Part } from '@org/lapack-base-shared';

const { abs } = Math;

/**
 * Whether a triangle suits `copyTinyTriangle`, whose order of writes would show if elements of B coincided. Asking
 * `isTangled` instead would add 3% to such a call.
 */
export const isTiny = (M: number, N: number, b1: number, b2: number): boolean =>
  M <= 5 && M === N && (abs(b2) >= M * abs(b1) || abs(b1) >= M * abs(b2)) && KEEPS_NAN_BITS;

/** Reads every element before it writes one, so A and B may overlap. A lower triangle moves as its transpose. */
export function copyTinyTriangle(
  part: Part,
  side: number,
  A: Float64Array,
  a1: number,
  a2: number,
  a0: number,
  B: Float64Array,
  b1: number,
  b2: number,
  b0: number,
): void {
  const aDown = part === UPPER ? a1 : a2;
  const bDown = part === UPPER ? b1 : b2;
  const aAcross = part === UPPER ? a2 : a1;
  const bAcross = part === UPPER ? b2 : b1;
  let at: number;
  const x00 = A[a0];
  if (side > 1) {
    const x01 = A[(at = a0 + aAcross)];
    const x11 = A[at + aDown];
    if (side > 2) {
      const x02 = A[(at = a0 + 2 * aAcross)];
      const x12 = A[(at += aDown)];
      const x22 = A[at + aDown];
      if (side > 3) {
        const x03 = A[(at = a0 + 3 * aAcross)];
        const x13 = A[(at += aDown)];
        const x23 = A[(at += aDown)];
        const x33 = A[at + aDown];
        if (side > 4) {
          const x04 = A[(at = a0 + 4 * aAcross)];
          const x14 = A[(at += aDown)];
          const x24 = A[(at += aDown)];
          const x34 = A[(at += aDown)];
          const x44 = A[at + aDown];
          B[(at = b0 + 4 * bAcross)] = x04;
          B[(at += bDown)] = x14;
          B[(at += bDown)] = x24;
          B[(at += bDown)] = x34;
          B[at + bDown] = x44;
        }
        B[(at = b0 + 3 * bAcross)] = x03;
        B[(at += bDown)] = x13;
        B[(at += bDown)] = x23;
        B[at + bDown] = x33;
      }
      B[(at = b0 + 2 * bAcross)] = x02;
      B[(at += bDown)] = x12;
      B[at + bDown] = x22;
    }
    B[(at = b0 + bAcross)] = x01;
    B[at + bDown] = x11;
  }
  B[b0] = x00;
}
