import {
  ALL,
  checkLeadingDimension,
  checkMatrix,
  checkSizes,
  columnsOf,
  connect,
  INPUT,
  isRowMajor,
  OUTPUT,
  parseUplo,
  rowsOf,
  type Order,
  type Routine,
  type Uplo,
} from '@org/lapack-base-shared';
import { copyInOrder } from './ordered';
import { copyDirectly } from './direct';
import { copyWithin, isBestInOrder, isOnePlace, twinOf } from './kernel';
import { HAS_ADDON } from './limits';
import { copyRun, paysForBlock } from './runs';
import { copyTinyTriangle, isTiny } from './tiny';

const NAME = 'dlacpy';

// The addon is faster from about this many elements, and for a triangle from this many in its matrix.
const NATIVE_FROM = 160;
const NATIVE_TRIANGLE_FROM = 300;

// From this length, one block of memory is better moved by `set` than by a loop.
const LONG_RUN = 80;

const { backend, nativeKernel } = connect<typeof copyInOrder>(NAME, import.meta.dirname);

/**
 * Copies all or a triangle of the M×N matrix `A` to `B`. The two may overlap: the result is as if all of `A` were
 * read first.
 *
 * @param order - how both matrices lie in memory
 * @param uplo - the part to copy: `'all'`, `'upper'` (i ≤ j) or `'lower'` (i ≥ j)
 * @param M - the number of rows
 * @param N - the number of columns
 * @param A - the matrix to read
 * @param LDA - the distance between the rows (row-major) or the columns (column-major) of `A`
 * @param B - the matrix to write
 * @param LDB - the same distance in `B`
 * @returns `B`
 * @throws TypeError or RangeError for a bad argument, before anything is written
 *
 * @example
 * ```js
 * const A = Float64Array.of(1, 2, 3, 4);
 * dlacpy('row-major', 'upper', 2, 2, A, 2, new Float64Array(4), 2); // => [1, 2, 0, 4]
 * ```
 */
function dlacpy(
  order: Order,
  uplo: Uplo,
  M: number,
  N: number,
  A: Float64Array,
  LDA: number,
  B: Float64Array,
  LDB: number,
): Float64Array {
  const rowMajor = isRowMajor(NAME, order);
  checkLeadingDimension(NAME, 'LDA', rowMajor, M, N, LDA);
  checkLeadingDimension(NAME, 'LDB', rowMajor, M, N, LDB);
  return rowMajor ? ndarray(uplo, M, N, A, LDA, 1, 0, B, LDB, 1, 0) : ndarray(uplo, M, N, A, 1, LDA, 0, B, 1, LDB, 0);
}

/**
 * Copies all or a triangle of the M×N matrix `A` to `B`, each with its own strides. Element (i, j) of `A` is
 * `A[offsetA + i * strideA1 + j * strideA2]`. The two may overlap: the result is as if all of `A` were read first.
 *
 * @param uplo - the part to copy: `'all'`, `'upper'` (i ≤ j) or `'lower'` (i ≥ j)
 * @param M - the number of rows
 * @param N - the number of columns
 * @param A - the matrix to read
 * @param strideA1 - the step from one row of `A` to the next
 * @param strideA2 - the step from one column of `A` to the next
 * @param offsetA - the index of element (0, 0) of `A`
 * @param B - the matrix to write
 * @param strideB1 - the step from one row of `B` to the next
 * @param strideB2 - the step from one column of `B` to the next
 * @param offsetB - the index of element (0, 0) of `B`
 * @returns `B`
 * @throws TypeError or RangeError for a bad argument, before anything is written
 *
 * @example
 * ```js
 * // From row-major to column-major.
 * const A = Float64Array.of(1, 2, 3, 4, 5, 6);
 * dlacpy.ndarray('all', 2, 3, A, 3, 1, 0, new Float64Array(6), 1, 2, 0); // => [1, 4, 2, 5, 3, 6]
 * ```
 */
function ndarray(
  uplo: Uplo,
  M: number,
  N: number,
  A: Float64Array,
  strideA1: number,
  strideA2: number,
  offsetA: number,
  B: Float64Array,
  strideB1: number,
  strideB2: number,
  offsetB: number,
): Float64Array {
  const part = parseUplo(NAME, uplo);
  checkSizes(NAME, M, N);
  checkMatrix(NAME, 'A', INPUT, part, M, N, A, strideA1, strideA2, offsetA);
  checkMatrix(NAME, 'B', OUTPUT, part, M, N, B, strideB1, strideB2, offsetB);
  if (M <= 0 || N <= 0) return B;
  // A triangle may leave rows or columns empty.
  const rows = rowsOf(part, M, N);
  const columns = columnsOf(part, M, N);
  const count = rows * columns;
  const oneBlock =
    part === ALL &&
    strideA1 === strideB1 &&
    strideA2 === strideB2 &&
    ((strideA1 === 1 && strideA2 === M) || (strideA2 === 1 && strideA1 === N));
  const addon =
    HAS_ADDON &&
    nativeKernel(
      count >= (part === ALL ? NATIVE_FROM : NATIVE_TRIANGLE_FROM) &&
        (!oneBlock || paysForBlock(count, A, offsetA, B, offsetB)),
    );
  if (addon) addon(part, M, N, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB);
  else if (oneBlock && count >= LONG_RUN) copyRun(count, A, offsetA, B, offsetB);
  else if (part !== ALL && isTiny(rows, columns, strideB1, strideB2))
    copyTinyTriangle(part, rows, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB);
  else {
    // Choosing here also makes the function too long for V8 to inline, which would leave no room for the checks.
    const twin = twinOf(A, B, offsetB);
    if (isOnePlace(A, twin, B, offsetB))
      copyWithin(part, rows, columns, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB, twin - offsetA);
    else if (isBestInOrder(rows, columns, strideB1))
      copyInOrder(part, rows, columns, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB);
    else copyDirectly(part, rows, columns, A, strideA1, strideA2, offsetA, B, strideB1, strideB2, offsetB, 0);
  }
  return B;
}

const routine: Routine<typeof dlacpy, typeof ndarray> = Object.assign(dlacpy, { ndarray, backend });
export default routine;
