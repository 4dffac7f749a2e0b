// The largest sum of absolute values in a column. Each column is summed from the top, as LAPACK does, so the result has
// LAPACK's bits in any layout. The speed comes from summing several columns at once.

const { abs, max, min } = Math;

const PANEL = 1024;
const sums = new Float64Array(PANEL);

/** For columns whose elements lie close together: four columns at a time. The last may be taken more than once. */
export function largestSumDown(
  M: number,
  N: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
): number {
  let largest = 0;
  for (let j = 0; j < N; j += 4) {
    const second = min(1, N - 1 - j) * across;
    const third = min(2, N - 1 - j) * across;
    const fourth = min(3, N - 1 - j) * across;
    // prettier-ignore
    let a = 0, b = 0, c = 0, d = 0;
    for (let i = 0, at = offset + j * across; i < M; i++, at += down) {
      a += abs(A[at]);
      b += abs(A[at + second]);
      c += abs(A[at + third]);
      d += abs(A[at + fourth]);
    }
    largest = max(largest, a, b, c, d);
  }
  return largest;
}

/** For rows whose elements lie close together: adds four rows at a time to the sums of a panel of columns. */
export function largestSumAcross(
  M: number,
  N: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
): number {
  let largest = 0;
  for (let left = 0; left < N; left += PANEL) {
    const width = min(PANEL, N - left);
    const corner = offset + left * across;
    let i = 0;
    for (; i + 4 <= M; i += 4) {
      for (let j = 0, at = corner + i * down; j < width; j++, at += across) {
        sums[j] = sums[j] + abs(A[at]) + abs(A[at + down]) + abs(A[at + 2 * down]) + abs(A[at + 3 * down]);
      }
    }
    for (let j = 0; j < width; j++) {
      let sum = sums[j];
      for (let k = i; k < M; k++) sum += abs(A[corner + k * down + j * across]);
      largest = max(largest, sum);
      // Left clear for the next panel, or the next call.
      sums[j] = 0;
    }
  }
  return largest;
}
