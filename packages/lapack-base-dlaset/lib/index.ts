import {
  checkLeadingDimension,
  checkMatrix,
  checkNumber,
  checkSizes,
  columnsOf,
  connect,
  isRowMajor,
  OUTPUT,
  parseUplo,
  rowsOf,
  type Order,
  type Routine,
  type Uplo,
} from '@org/lapack-base-shared';
import { setPart } from './kernel';

const NAME = 'dlaset';

// The addon is faster from about this many elements.
const NATIVE_FROM = 350;

const { backend, nativeKernel } = connect<typeof setPart>(NAME, import.meta.dirname);

/**
 * Sets the diagonal of the M×N matrix `A` to `beta`, and an off-diagonal part to `alpha`.
 *
 * @param order - how the matrix lies in memory
 * @param uplo - the part that gets `alpha`: `'all'` (i ≠ j), `'upper'` (i < j) or `'lower'` (i > j)
 * @param M - the number of rows
 * @param N - the number of columns
 * @param alpha - the value off the diagonal
 * @param beta - the value on the diagonal
 * @param A - the matrix
 * @param LDA - the distance between the rows (row-major) or the columns (column-major) of `A`
 * @returns `A`
 * @throws TypeError or RangeError for a bad argument, before anything is written
 *
 * @example
 * ```js
 * dlaset('row-major', 'all', 2, 2, 0, 1, new Float64Array(4), 2); // => [1, 0, 0, 1]
 * ```
 */
function dlaset(
  order: Order,
  uplo: Uplo,
  M: number,
  N: number,
  alpha: number,
  beta: number,
  A: Float64Array,
  LDA: number,
): Float64Array {
  const rowMajor = isRowMajor(NAME, order);
  checkLeadingDimension(NAME, 'LDA', rowMajor, M, N, LDA);
  return ndarray(uplo, M, N, alpha, beta, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0);
}

/**
 * Sets the diagonal of the M×N matrix `A` to `beta`, and an off-diagonal part to `alpha`. Element (i, j) is
 * `A[offsetA + i * strideA1 + j * strideA2]`.
 *
 * @param uplo - the part that gets `alpha`: `'all'` (i ≠ j), `'upper'` (i < j) or `'lower'` (i > j)
 * @param M - the number of rows
 * @param N - the number of columns
 * @param alpha - the value off the diagonal
 * @param beta - the value on the diagonal
 * @param A - the matrix
 * @param strideA1 - the step from one row to the next
 * @param strideA2 - the step from one column to the next
 * @param offsetA - the index of element (0, 0)
 * @returns `A`
 * @throws TypeError or RangeError for a bad argument, before anything is written
 *
 * @example
 * ```js
 * dlaset.ndarray('upper', 2, 2, 7, 1, new Float64Array(5), 2, 1, 1); // => [0, 1, 7, 0, 1]
 * ```
 */
function ndarray(
  uplo: Uplo,
  M: number,
  N: number,
  alpha: number,
  beta: number,
  A: Float64Array,
  strideA1: number,
  strideA2: number,
  offsetA: number,
): Float64Array {
  const part = parseUplo(NAME, uplo);
  checkSizes(NAME, M, N);
  checkNumber(NAME, 'alpha', alpha);
  checkNumber(NAME, 'beta', beta);
  checkMatrix(NAME, 'A', OUTPUT, part, M, N, A, strideA1, strideA2, offsetA);
  if (M <= 0 || N <= 0) return A;
  // A triangle may leave rows or columns empty.
  const rows = rowsOf(part, M, N);
  const columns = columnsOf(part, M, N);
  const kernel = nativeKernel(rows * columns >= NATIVE_FROM) ?? setPart;
  kernel(part, rows, columns, alpha, beta, A, strideA1, strideA2, offsetA);
  return A;
}

const routine: Routine<typeof dlaset, typeof ndarray> = Object.assign(dlaset, { ndarray, backend });
export default routine;
