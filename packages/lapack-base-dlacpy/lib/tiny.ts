// Triangles so small that a loop, and looking for an overlap, would take longer than the copy. `a1`, `a2` and `a0` are
// the two strides and the offset of A, and likewise for B.
import { KEEPS_NAN_BITS, UPPER, type Part } from '@org/lapack-base-shared';
import { TINY_SIDE } from './limits';

/**
 * Whether a triangle suits `copyTinyTriangle`, whose order of writes would show if elements of B coincided. Asking
 * `isTangled` instead would add 3% to such a call.
 */
export const isTiny = (M: number, N: number, b1: number, b2: number): boolean =>
  M <= TINY_SIDE && M === N && (Math.abs(b2) >= M * Math.abs(b1) || Math.abs(b1) >= M * Math.abs(b2)) && KEEPS_NAN_BITS;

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
  let left = side;
  // The reads go from the first column to the last, and the writes come back.
  let a = a0;
  let b = b0 + side * bAcross;
  let at: number;
  const x00 = A[a0];
  if (--left > 0) {
    const x01 = A[(at = a += aAcross)];
    const x11 = A[at + aDown];
    if (--left > 0) {
      const x02 = A[(at = a += aAcross)];
      const x12 = A[(at += aDown)];
      const x22 = A[at + aDown];
      if (--left > 0) {
        const x03 = A[(at = a += aAcross)];
        const x13 = A[(at += aDown)];
        const x23 = A[(at += aDown)];
        const x33 = A[at + aDown];
        if (--left > 0) {
          const x04 = A[(at = a += aAcross)];
          const x14 = A[(at += aDown)];
          const x24 = A[(at += aDown)];
          const x34 = A[(at += aDown)];
          const x44 = A[at + aDown];
          if (TINY_SIDE > 5 && --left > 0) {
            const x05 = A[(at = a += aAcross)];
            const x15 = A[(at += aDown)];
            const x25 = A[(at += aDown)];
            const x35 = A[(at += aDown)];
            const x45 = A[(at += aDown)];
            const x55 = A[at + aDown];
            if (--left > 0) {
              const x06 = A[(at = a += aAcross)];
              const x16 = A[(at += aDown)];
              const x26 = A[(at += aDown)];
              const x36 = A[(at += aDown)];
              const x46 = A[(at += aDown)];
              const x56 = A[(at += aDown)];
              const x66 = A[at + aDown];
              if (left > 1) {
                const x07 = A[(at = a + aAcross)];
                const x17 = A[(at += aDown)];
                const x27 = A[(at += aDown)];
                const x37 = A[(at += aDown)];
                const x47 = A[(at += aDown)];
                const x57 = A[(at += aDown)];
                const x67 = A[(at += aDown)];
                const x77 = A[at + aDown];
                B[(at = b -= bAcross)] = x07;
                B[(at += bDown)] = x17;
                B[(at += bDown)] = x27;
                B[(at += bDown)] = x37;
                B[(at += bDown)] = x47;
                B[(at += bDown)] = x57;
                B[(at += bDown)] = x67;
                B[at + bDown] = x77;
              }
              B[(at = b -= bAcross)] = x06;
              B[(at += bDown)] = x16;
              B[(at += bDown)] = x26;
              B[(at += bDown)] = x36;
              B[(at += bDown)] = x46;
              B[(at += bDown)] = x56;
              B[at + bDown] = x66;
            }
            B[(at = b -= bAcross)] = x05;
            B[(at += bDown)] = x15;
            B[(at += bDown)] = x25;
            B[(at += bDown)] = x35;
            B[(at += bDown)] = x45;
            B[at + bDown] = x55;
          }
          B[(at = b -= bAcross)] = x04;
          B[(at += bDown)] = x14;
          B[(at += bDown)] = x24;
          B[(at += bDown)] = x34;
          B[at + bDown] = x44;
        }
        B[(at = b -= bAcross)] = x03;
        B[(at += bDown)] = x13;
        B[(at += bDown)] = x23;
        B[at + bDown] = x33;
      }
      B[(at = b -= bAcross)] = x02;
      B[(at += bDown)] = x12;
      B[at + bDown] = x22;
    }
    B[(at = b - bAcross)] = x01;
    B[at + bDown] = x11;
  }
  B[b0] = x00;
}
