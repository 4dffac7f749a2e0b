import {
  ALL,
  checkArray,
  checkIndices,
  checkInteger,
  checkLeadingDimension,
  checkMatrix,
  checkStrides,
  connect,
  isRowMajor,
  OUTPUT,
  rejectRange,
  type Order,
  type Routine,
} from '@org/lapack-base-shared';
import { swapRows } from './kernel';
import { checkPivots, NAME, protectPivots } from './pivots';

// The addon is faster from about this many swapped elements.
const NATIVE_FROM = 170;

const { backend, nativeKernel } = connect<typeof swapRows>(NAME, import.meta.dirname);

function checkTypes(N: number, A: Float64Array, k1: number, k2: number, IPIV: Int32Array): void {
  checkInteger(NAME, 'N', N);
  checkArray(NAME, 'A', 'Float64Array', A);
  checkInteger(NAME, 'k1', k1);
  checkInteger(NAME, 'k2', k2);
  checkArray(NAME, 'IPIV', 'Int32Array', IPIV);
}

/** `rows` is the number of rows that the layout has room for, and `first` is the index of row k1's pivot. */
function core(
  rows: number,
  N: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
  k1: number,
  k2: number,
  direction: number,
  IPIV: Int32Array,
  stride: number,
  first: number,
): Float64Array {
  const count = k2 - k1 + 1;
  if (N <= 0 || count <= 0) return A;
  if (k1 < 0) rejectRange(NAME, 'k1', 'be at least 0', k1);
  if (k2 >= rows) rejectRange(NAME, 'LDA', `be more than k2 (${k2}) in column-major order`, rows);
  const start = offset + k1 * down;
  // A product that overflows is a bad index, not a bad type.
  if (!Number.isFinite(start)) checkIndices(NAME, 'A', A, start, start);
  checkMatrix(NAME, 'A', OUTPUT, ALL, count, N, A, down, across, start);
  checkPivots(rows, N, A, down, across, start, k1, count, IPIV, stride, first);
  const kernel = nativeKernel(count * N >= NATIVE_FROM) ?? swapRows;
  const copy = protectPivots(A, start, count, IPIV, stride, first);
  if (copy) kernel(N, A, down, across, start, k1, count, direction, copy, 1, 0);
  else kernel(N, A, down, across, start, k1, count, direction, IPIV, stride, first);
  return A;
}

/**
 * For each k from `k1` to `k2`, swaps row k of `A` with row `IPIV[k1 + (k - k1) * Math.abs(incx)]`. Rows count from 0.
 *
 * @param order - how the matrix lies in memory
 * @param N - the number of columns
 * @param A - the matrix
 * @param LDA - the distance between the rows (row-major) or the columns (column-major) of `A`
 * @param k1 - the lowest row that has a pivot
 * @param k2 - the highest row that has a pivot
 * @param IPIV - the pivots
 * @param incx - the step between pivots. A negative one applies them from `k2` down to `k1`, and 0 applies none.
 * @returns `A`
 * @throws TypeError or RangeError for a bad argument or a bad pivot, before any row moves
 *
 * @example
 * ```js
 * const A = Float64Array.of(1, 2, 3, 4, 5, 6);
 * dlaswp('row-major', 2, A, 2, 0, 1, Int32Array.of(2, 2), 1); // => [5, 6, 1, 2, 3, 4]
 * ```
 */
function dlaswp(
  order: Order,
  N: number,
  A: Float64Array,
  LDA: number,
  k1: number,
  k2: number,
  IPIV: Int32Array,
  incx: number,
): Float64Array {
  const rowMajor = isRowMajor(NAME, order);
  checkTypes(N, A, k1, k2, IPIV);
  checkInteger(NAME, 'LDA', LDA);
  checkInteger(NAME, 'incx', incx);
  if (rowMajor) checkLeadingDimension(NAME, 'LDA', true, 0, N, LDA);
  if (incx === 0) return A;
  return core(
    rowMajor ? Infinity : LDA,
    N,
    A,
    rowMajor ? LDA : 1,
    rowMajor ? 1 : LDA,
    0,
    k1,
    k2,
    incx,
    IPIV,
    Math.abs(incx),
    k1,
  );
}

/**
 * For each k from `k1` to `k2`, swaps row k of `A` with row `IPIV[offsetIPIV + k * strideIPIV]`. Rows count from 0,
 * and element (i, j) is `A[offsetA + i * strideA1 + j * strideA2]`.
 *
 * @param N - the number of columns
 * @param A - the matrix
 * @param strideA1 - the step from one row to the next
 * @param strideA2 - the step from one column to the next
 * @param offsetA - the index of element (0, 0)
 * @param k1 - the lowest row that has a pivot
 * @param k2 - the highest row that has a pivot
 * @param inck - negative to apply the pivots from `k2` down to `k1`
 * @param IPIV - the pivots
 * @param strideIPIV - the step between pivots
 * @param offsetIPIV - the index that the pivot of row 0 would have
 * @returns `A`
 * @throws TypeError or RangeError for a bad argument or a bad pivot, before any row moves
 *
 * @example
 * ```js
 * // In reverse, the same pivots undo the interchanges.
 * const A = Float64Array.of(5, 6, 1, 2, 3, 4);
 * dlaswp.ndarray(2, A, 2, 1, 0, 0, 1, -1, Int32Array.of(2, 2), 1, 0); // => [1, 2, 3, 4, 5, 6]
 * ```
 */
function ndarray(
  N: number,
  A: Float64Array,
  strideA1: number,
  strideA2: number,
  offsetA: number,
  k1: number,
  k2: number,
  inck: number,
  IPIV: Int32Array,
  strideIPIV: number,
  offsetIPIV: number,
): Float64Array {
  checkTypes(N, A, k1, k2, IPIV);
  checkStrides(NAME, 'A', strideA1, strideA2, offsetA);
  checkInteger(NAME, 'inck', inck);
  checkInteger(NAME, 'strideIPIV', strideIPIV);
  checkInteger(NAME, 'offsetIPIV', offsetIPIV);
  return core(
    Infinity,
    N,
    A,
    strideA1,
    strideA2,
    offsetA,
    k1,
    k2,
    inck,
    IPIV,
    strideIPIV,
    offsetIPIV + k1 * strideIPIV,
  );
}

const routine: Routine<typeof dlaswp, typeof ndarray> = Object.assign(dlaswp, { ndarray, backend });
export default routine;
