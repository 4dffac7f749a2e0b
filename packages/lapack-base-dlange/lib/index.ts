import {
  ALL,
  checkLeadingDimension,
  checkMatrix,
  checkSizes,
  connect,
  INPUT,
  isRowMajor,
  parseFlag,
  type Order,
  type Routine,
  type Spelling,
} from '@org/lapack-base-shared';
import { normOf } from './kernel';

/** A norm by name, or by LAPACK's letter. */
type Norm = Spelling<'max' | 'm' | 'one' | '1' | 'o' | 'infinity' | 'i' | 'frobenius' | 'f' | 'e'>;

const NAME = 'dlange';

// In the order of the kernels' constants.
const NORMS = [
  ['max', 'm'],
  ['one', '1', 'o'],
  ['infinity', 'i'],
  ['frobenius', 'f', 'e'],
];

// The addon is faster from about this many elements.
const NATIVE_FROM = 170;

const { backend, nativeKernel } = connect<typeof normOf>(NAME, import.meta.dirname);

/**
 * Returns a norm of the M×N matrix `A`: 0 if it is empty, and NaN if it holds a NaN.
 *
 * @param order - how the matrix lies in memory
 * @param norm - `'max'` (largest absolute value), `'one'` (largest column sum), `'infinity'` (largest row sum) or
 * `'frobenius'` (root of the sum of squares)
 * @param M - the number of rows
 * @param N - the number of columns
 * @param A - the matrix
 * @param LDA - the distance between the rows (row-major) or the columns (column-major) of `A`
 * @returns the norm
 * @throws TypeError or RangeError for a bad argument
 *
 * @example
 * ```js
 * dlange('row-major', 'one', 2, 2, Float64Array.of(1, -2, 3, -4), 2); // => 6
 * ```
 */
function dlange(order: Order, norm: Norm, M: number, N: number, A: Float64Array, LDA: number): number {
  const rowMajor = isRowMajor(NAME, order);
  checkLeadingDimension(NAME, 'LDA', rowMajor, M, N, LDA);
  return ndarray(norm, M, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0);
}

/**
 * Returns a norm of the M×N matrix `A`: 0 if it is empty, and NaN if it holds a NaN. Element (i, j) is
 * `A[offsetA + i * strideA1 + j * strideA2]`.
 *
 * @param norm - `'max'` (largest absolute value), `'one'` (largest column sum), `'infinity'` (largest row sum) or
 * `'frobenius'` (root of the sum of squares)
 * @param M - the number of rows
 * @param N - the number of columns
 * @param A - the matrix
 * @param strideA1 - the step from one row to the next
 * @param strideA2 - the step from one column to the next
 * @param offsetA - the index of element (0, 0)
 * @returns the norm
 * @throws TypeError or RangeError for a bad argument
 *
 * @example
 * ```js
 * dlange.ndarray('frobenius', 2, 2, Float64Array.of(9, 1, 2, 2, 4), 2, 1, 1); // => 5
 * ```
 */
function ndarray(
  norm: Norm,
  M: number,
  N: number,
  A: Float64Array,
  strideA1: number,
  strideA2: number,
  offsetA: number,
): number {
  const kind = parseFlag(NAME, 'norm', NORMS, norm);
  checkSizes(NAME, M, N);
  checkMatrix(NAME, 'A', INPUT, ALL, M, N, A, strideA1, strideA2, offsetA);
  if (M <= 0 || N <= 0) return 0;
  // With a stride of 0 there is one line to read, and a size may be too large for a C integer.
  const kernel = (strideA1 !== 0 && strideA2 !== 0 && nativeKernel(M * N >= NATIVE_FROM)) || normOf;
  return kernel(kind, M, N, A, strideA1, strideA2, offsetA);
}

const routine: Routine<typeof dlange, typeof ndarray> = Object.assign(dlange, { ndarray, backend });
export default routine;
