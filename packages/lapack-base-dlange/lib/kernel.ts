import { addSquares, beginSquares, finishSquares } from '@org/lapack-base-dlassq/kernel';
import { ALL, columnsJoin, runsAlongRows } from '@org/lapack-base-shared';
import { largestSumAcross, largestSumDown } from './sums';

const MAX = 0;
const ONE = 1;
const INFINITY = 2;
const FROBENIUS = 3;

// Columns shorter than this are not worth a call each, so their rows are walked instead, a panel at a time.
const SHORT_COLUMN = 32;
const PANEL = 512;

const pair = new Float64Array(2);

function largestInLine(count: number, A: Float64Array, step: number, offset: number): number {
  let largest = 0;
  let at = offset;
  let left = count;
  // A sum of absolute values is NaN only if one of them is.
  let sum = 0;
  for (; left >= 4; left -= 4, at += step) {
    const a = Math.abs(A[at]);
    const b = Math.abs(A[(at += step)]);
    const c = Math.abs(A[(at += step)]);
    const d = Math.abs(A[(at += step)]);
    if (a > largest || b > largest || c > largest || d > largest) largest = Math.max(a, b, c, d);
    sum += a + b + (c + d);
  }
  for (; left > 0; left--, at += step) largest = Math.max(largest, Math.abs(A[at]));
  // Only a NaN comes through from the sum.
  return Math.max(largest, -sum);
}

/** Takes the elements in the fastest order. Adds their squares to dlassq's running sum, or returns the largest. */
function visitLines(
  norm: number,
  M: number,
  N: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
): number {
  if (runsAlongRows(M, N, down, across)) return visitLines(norm, N, M, A, across, down, offset);
  if (N > 1 && columnsJoin(ALL, M, down, across)) return visitLines(norm, M * N, 1, A, down, 0, offset);
  const byRows = M < SHORT_COLUMN && N > M;
  let largest = 0;
  for (let j = 0; j < N; j += byRows ? PANEL : 1) {
    const count = byRows ? Math.min(PANEL, N - j) : M;
    for (let i = 0; i < (byRows ? M : 1); i++) {
      const start = offset + i * down + j * across;
      if (norm === FROBENIUS) addSquares(count, A, byRows ? across : down, start);
      else largest = Math.max(largest, largestInLine(count, A, byRows ? across : down, start));
    }
  }
  return largest;
}

/** The norm of a matrix that is not empty. A line that a stride of 0 repeats is read once. */
export function normOf(
  norm: number,
  rows: number,
  columns: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
): number {
  if (norm === INFINITY) return normOf(ONE, columns, rows, A, across, down, offset);
  const M = down === 0 ? 1 : rows;
  const N = across === 0 ? 1 : columns;
  let value;
  if (norm === MAX) {
    value = visitLines(MAX, M, N, A, down, across, offset);
  } else if (norm === ONE) {
    const largestSum = runsAlongRows(M, N, down, across) ? largestSumAcross : largestSumDown;
    value = largestSum(M, N, A, down, across, offset) * (rows / M);
  } else {
    beginSquares();
    visitLines(FROBENIUS, M, N, A, down, across, offset);
    finishSquares(pair, 0, 1);
    value = pair[0] * (Math.sqrt(pair[1]) * Math.sqrt(rows / M) * Math.sqrt(columns / N));
  }
  // The plain NaN, as on every back end.
  return value === value ? value : NaN;
}
