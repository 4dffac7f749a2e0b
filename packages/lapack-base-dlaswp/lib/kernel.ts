import {
  crowdingOf,
  has31BitIndices,
  isTangled,
  KEEPS_NAN_BITS,
  moveElement,
  pace,
  PAGE,
  runsAlongRows,
} from '@org/lapack-base-shared';

/** The number of pivots that are read before any of them is applied. The C kernels read as many. */
export const BATCH = 2048;

// The columns that take all the swaps while they are in cache. Whole pages apart, they share one set of it.
const GROUP = 16;
const CROWDED_GROUP = 4;

// The starts of the two rows of each swap. Pivots that leave a row in place are left out.
const swaps = new Int32Array(2 * BATCH);
const pivots = new Int32Array(BATCH);
const spare = new Float64Array(1);

/** Swaps `width` elements of two rows. */
function swapRun(width: number, A: Float64Array, x: number, y: number, step: number): void {
  // V8 checks the array again in every round of a loop, so a round swaps four pairs.
  for (let left = width | 0; ; left = (left - 4) | 0, x = (x + step) | 0, y = (y + step) | 0) {
    swap(A, x, y);
    if (left === 1) break;
    swap(A, (x = (x + step) | 0), (y = (y + step) | 0));
    if (left === 2) break;
    swap(A, (x = (x + step) | 0), (y = (y + step) | 0));
    if (left === 3) break;
    swap(A, (x = (x + step) | 0), (y = (y + step) | 0));
    if (left === 4) break;
  }
}

/** Applies the first `used` entries of `swaps` to `width` columns, which start `shift` elements into each row. */
function applySwaps(used: number, width: number, shift: number, A: Float64Array, across: number): void {
  const step = across | 0;
  for (let s = 0; s < used; s += 2) swapRun(width, A, (swaps[s] + shift) | 0, (swaps[s + 1] + shift) | 0, step);
}

/** Applies a lone swap to columns that are whole pages apart. */
function swapPaced(N: number, A: Float64Array, across: number): void {
  const step = across | 0;
  for (let left = N | 0, x = swaps[0], y = swaps[1]; left > 0; left--, x = (x + step) | 0, y = (y + step) | 0) {
    swap(A, x, y);
    pace();
    pace();
  }
}

function swap(A: Float64Array, x: number, y: number): void {
  const held = A[x];
  A[x] = A[y];
  A[y] = held;
}

/** Swaps two rows in any engine, and at any index. */
function swapCarefully(N: number, A: Float64Array, x: number, y: number, across: number): void {
  for (let j = 0; j < N; j++) {
    moveElement(A, x + j * across, spare, 0);
    moveElement(A, y + j * across, A, x + j * across);
    moveElement(spare, 0, A, y + j * across);
  }
}

const isCrowded = (N: number, across: number): boolean => N > 8 && crowdingOf(across) === PAGE;

/** Acts as `swapRows`, on any matrix. */
const swapInGroups: typeof swapRows = (N, A, down, across, start, k1, count, direction, IPIV, stride, first) => {
  const quick = KEEPS_NAN_BITS && has31BitIndices(A);
  const crowded = isCrowded(N, across);
  const group = crowded ? CROWDED_GROUP : GROUP;
  for (let done = 0; done < count; done += BATCH) {
    const size = Math.min(BATCH, count - done);
    const step = direction < 0 ? -1 : 1;
    const top = direction < 0 ? count - 1 - done : done;
    if (!quick) {
      for (let n = 0; n < size; n++) pivots[n] = IPIV[first + (top + n * step) * stride];
      for (let n = 0, k = top; n < size; n++, k += step) {
        const pivot = pivots[n] - k1;
        if (pivot !== k) swapCarefully(N, A, start + k * down, start + pivot * down, across);
      }
      continue;
    }
    let used = 0;
    let lowest = 0;
    let highest = count - 1;
    for (let n = 0, k = top; n < size; n++, k += step) {
      const pivot = IPIV[first + k * stride] - k1;
      if (pivot === k) continue;
      swaps[used++] = start + k * down;
      swaps[used++] = start + pivot * down;
      lowest = Math.min(lowest, pivot);
      highest = Math.max(highest, pivot);
    }
    if (crowded && used === 2) {
      swapPaced(N, A, across);
      continue;
    }
    // Where elements coincide, the order of the columns would show.
    const M = highest - lowest + 1;
    const width = runsAlongRows(M, N, down, across) || isTangled(M, N, down, across) ? N : group;
    for (let j = 0; used > 0 && j < N; j += width) applySwaps(used, Math.min(width, N - j), j * across, A, across);
  }
};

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
  if (N > GROUP || count > BATCH || isCrowded(N, across) || !KEEPS_NAN_BITS || !has31BitIndices(A))
    return swapInGroups(N, A, down, across, start, k1, count, direction, IPIV, stride, first);
  // One group and one batch need no plan. A product may wrap, but each index fits 31 bits.
  const size = count | 0;
  const top = direction < 0 ? size - 1 : 0;
  const hop = direction < 0 ? 0 - stride : stride;
  for (let n = 0, at = first + top * stride; n < size; n++, at += hop) pivots[n] = IPIV[at];
  const origin = (start - Math.imul(k1, down)) | 0;
  const next = (direction < 0 ? 0 - down : down) | 0;
  for (let n = 0, x = (start + Math.imul(top, down)) | 0; n < size; n++, x = (x + next) | 0) {
    const y = (origin + Math.imul(pivots[n], down)) | 0;
    if (x !== y) swapRun(N, A, x, y, across | 0);
  }
}
