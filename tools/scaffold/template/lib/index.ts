import {
  ALL,
  checkLeadingDimension,
  checkMatrix,
  checkSizes,
  connect,
  isRowMajor,
  OUTPUT,
  type Order,
  type Routine,
} from '@org/lapack-base-shared';
import { compute } from './kernel';

const NAME = 'dtemplate';

// The addon is faster from about this many elements.
const NATIVE_FROM = 150;

const { backend, nativeKernel } = connect<typeof compute>(NAME, import.meta.dirname);

/**
 * TODO: what dtemplate computes, and an `@example`.
 *
 * @param order - how the matrix lies in memory
 * @param M - the number of rows
 * @param N - the number of columns
 * @param A - the matrix
 * @param LDA - the distance between the rows (row-major) or the columns (column-major) of `A`
 * @returns `A`
 * @throws TypeError or RangeError for a bad argument, before anything is written
 */
function dtemplate(order: Order, M: number, N: number, A: Float64Array, LDA: number): Float64Array {
  const rowMajor = isRowMajor(NAME, order);
  checkLeadingDimension(NAME, 'LDA', rowMajor, M, N, LDA);
  return ndarray(M, N, A, rowMajor ? LDA : 1, rowMajor ? 1 : LDA, 0);
}

/**
 * TODO: the same for the strided form. Element (i, j) is `A[offsetA + i * strideA1 + j * strideA2]`.
 *
 * @param M - the number of rows
 * @param N - the number of columns
 * @param A - the matrix
 * @param strideA1 - the step from one row to the next
 * @param strideA2 - the step from one column to the next
 * @param offsetA - the index of element (0, 0)
 * @returns `A`
 * @throws TypeError or RangeError for a bad argument, before anything is written
 */
function ndarray(
  M: number,
  N: number,
  A: Float64Array,
  strideA1: number,
  strideA2: number,
  offsetA: number,
): Float64Array {
  checkSizes(NAME, M, N);
  checkMatrix(NAME, 'A', OUTPUT, ALL, M, N, A, strideA1, strideA2, offsetA);
  if (M > 0 && N > 0) (nativeKernel(M * N >= NATIVE_FROM) ?? compute)(M, N, A, strideA1, strideA2, offsetA);
  return A;
}

const routine: Routine<typeof dtemplate, typeof ndarray> = Object.assign(dtemplate, { ndarray, backend });
export default routine;
