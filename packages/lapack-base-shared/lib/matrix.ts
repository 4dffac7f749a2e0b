// The geometry of a strided matrix. Element (i, j) is at `offset + i * down + j * across`.

/** The part of a matrix that a call touches. A triangle includes the diagonal. The values are the C kernels'. */
export type Part = 0 | 1 | 2;
export const ALL = 0;
export const UPPER = 1;
export const LOWER = 2;

/** The same elements, seen in the transposed matrix. */
export const transposedPart = (part: Part): Part => (part && 3 - part) as Part;

/** The number of rows that hold an element of the part. */
export const rowsOf = (part: Part, M: number, N: number): number => (part === UPPER && N < M ? N : M);

/** The number of columns that hold an element of the part. */
export const columnsOf = (part: Part, M: number, N: number): number => (part === LOWER && M < N ? M : N);

/** Column `j` of the part runs from `firstRow` up to, but not including, `endRow`. */
export const firstRow = (part: Part, j: number): number => (part === LOWER ? j : 0);
export const endRow = (part: Part, j: number, M: number): number => (part === UPPER && j < M ? j + 1 : M);

/** The largest distance from element (0, 0) to a later element of the part. Negate both strides to look backward. */
export function reach(part: Part, M: number, N: number, down: number, across: number): number {
  const lastRow = (rowsOf(part, M, N) - 1) * down;
  const lastColumn = (columnsOf(part, M, N) - 1) * across;
  // An index is linear in i and j, so its extremes are at the corners.
  if (part === ALL) return Math.max(lastRow, 0) + Math.max(lastColumn, 0);
  const diagonal = (Math.min(M, N) - 1) * (down + across);
  return Math.max(0, diagonal, lastRow + lastColumn, part === UPPER ? lastColumn : lastRow);
}

/** Whether a walk should run along the rows, because their elements lie closer together than the columns' do. */
export const runsAlongRows = (M: number, N: number, down: number, across: number): boolean =>
  N > 1 && (M === 1 || Math.abs(across) < Math.abs(down));

/** Whether each column goes on where the one before it ended, so that all can be walked as one. */
export const columnsJoin = (part: Part, M: number, down: number, across: number): boolean =>
  part === ALL && across === down * M;

/** Whether the columns interleave and the rows do too. Only then can two elements share an index. */
export const isTangled = (M: number, N: number, down: number, across: number): boolean =>
  M > 1 && N > 1 && Math.abs(across) <= (M - 1) * Math.abs(down) && Math.abs(down) <= (N - 1) * Math.abs(across);

/** The index of a vector's first element in BLAS's convention: a negative stride starts at the far end. */
export const startOf = (N: number, stride: number): number =>
  // A product that overflows stays an integer, so that it is reported as out of range.
  stride < 0 && N > 1 ? Math.min((1 - N) * stride, Number.MAX_VALUE) : 0;
