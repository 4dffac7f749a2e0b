import { has31BitIndices, isTangled, KEEPS_NAN_BITS, moveElement, runsAlongRows } from '@org/lapack-base-shared';

/** The number of pivots that are read before any of them is applied. The C kernels read as many. */
export const BATCH = 2048;

// The starts of the two rows of each swap. Pivots that leave a row in place are left out.
const swaps = new Float64Array(2 * BATCH);
const spare = new Float64Array(1);

/** Swaps four elements of the rows that start at `x` and `y`, one pair after the other. */
function swapFour(A: Float64Array, x: number, y: number, across: number): void {
  let held = A[x];
  A[x] = A[y];
  A[y] = held;
  held = A[(x = (x + across) | 0)];
  A[x] = A[(y = (y + across) | 0)];
  A[y] = held;
  held = A[(x = (x + across) | 0)];
  A[x] = A[(y = (y + across) | 0)];
  A[y] = held;
  held = A[(x = (x + across) | 0)];
  A[x] = A[(y = (y + across) | 0)];
  A[y] = held;
}

/** Applies the first `used` entries of `swaps` to the columns from `left` up to `right`. */
function applySwaps(used: number, left: number, right: number, A: Float64Array, across: number, quick: boolean): void {
  for (let s = 0; s < used; s += 2) {
    let x = swaps[s] + left * across;
    let y = swaps[s + 1] + left * across;
    let j = left;
    for (; quick && j + 4 <= right; j += 4, x += 4 * across, y += 4 * across) swapFour(A, x | 0, y | 0, across | 0);
    for (; j < right; j++, x += across, y += across) {
      moveElement(A, x, spare, 0);
      moveElement(A, y, A, x);
      moveElement(spare, 0, A, y);
    }
  }
}

/**
 * Swaps `count` rows, from row `k1` on, with their pivots; in reverse if `direction` is negative. Row k1 starts at
 * `A[start]`, and its pivot is `IPIV[first]`.
 */
export function swapRows(
  N: number,
  A: Float64Array,
  down: number,
  across: number,
  start: number,
  k1: number,
  count: number,
  direction: number,
  IPIV: Int32Array,
  stride: number,
  first: number,
): void {
  const quick = KEEPS_NAN_BITS && has31BitIndices(A);
  for (let done = 0; done < count; done += BATCH) {
    let used = 0;
    let lowest = 0;
    let highest = count - 1;
    for (let n = done; n < Math.min(count, done + BATCH); n++) {
      const k = direction < 0 ? count - 1 - n : n;
      const pivot = IPIV[first + k * stride] - k1;
      if (pivot === k) continue;
      swaps[used++] = start + k * down;
      swaps[used++] = start + pivot * down;
      if (pivot < lowest) lowest = pivot;
      if (pivot > highest) highest = pivot;
    }
    // A few columns take all the swaps while they are in cache. Where elements coincide, that would show.
    const M = highest - lowest + 1;
    const width = runsAlongRows(M, N, down, across) || isTangled(M, N, down, across) ? N : 4;
    for (let j = 0; j < N; j += width) applySwaps(used, j, Math.min(N, j + width), A, across, quick);
  }
}
