// The contract in its plainest form, element by element. It shares no code with the packages.
import type { Call, Form } from './calls';

/** Throws the error that the contract names if `condition` is false. */
export function demand(condition: boolean, Kind: TypeErrorConstructor | RangeErrorConstructor): void {
  if (!condition) throw new Kind('the contract forbids this call');
}

/** Demands the types in a signature: w a word, i an integer, d a number, D a Float64Array, I an Int32Array. */
export function demandTypes(signature: string, args: unknown[]): void {
  const tests: Record<string, (value: unknown) => boolean> = {
    w: (value) => typeof value === 'string',
    i: Number.isInteger,
    d: (value) => typeof value === 'number',
    D: (value) => value instanceof Float64Array,
    I: (value) => value instanceof Int32Array,
  };
  [...signature].forEach((kind, index) => demand(tests[kind](args[index]), TypeError));
}

export function partOf(uplo: string): string {
  demand(/^(u|upper|l|lower|a|all|f|full|g|general)$/i.test(uplo), TypeError);
  return /^u/i.test(uplo) ? 'upper' : /^l(ower)?$/i.test(uplo) ? 'lower' : 'all';
}

/** The strides and the offset that an order and a leading dimension stand for. */
export function stridesOf(order: string, M: number, N: number, leading: number): [number, number, number] {
  demand(order === 'row-major' || order === 'column-major', TypeError);
  demand(leading >= (order === 'row-major' ? N : M), RangeError);
  return order === 'row-major' ? [leading, 1, 0] : [1, leading, 0];
}

export interface Matrix {
  array: Float64Array;
  down: number;
  across: number;
  offset: number;
}

export const matrixOf = (array: Float64Array, down: number, across: number, offset: number): Matrix => ({
  array,
  down,
  across,
  offset,
});

/** The matrix whose array is at `position` in the `ndarray` form, and so one further in the form with an order. */
export function matrixAt({ form, args }: Call, position: number, M: number, N: number): Matrix {
  if (form === 'ndarray') return matrixOf(...(args.slice(position) as [Float64Array, number, number, number]));
  const [array, leading] = args.slice(position + 1) as [Float64Array, number];
  return matrixOf(array, ...stridesOf(args[0] as string, M, N, leading));
}

/** Visits the elements of a part, column after column. Demands that they lie in the array. */
export function forEachCell(
  part: string,
  M: number,
  N: number,
  { array, down, across, offset }: Matrix,
  visit: (index: number, i: number, j: number) => void,
): void {
  for (let j = 0; j < (part === 'lower' ? Math.min(M, N) : N) && M > 0; j++) {
    for (let i = part === 'lower' ? j : 0; i < (part === 'upper' ? Math.min(j + 1, M) : M); i++) {
      const index = offset + i * down + j * across;
      demand(index >= 0 && index < array.length, RangeError);
      visit(index, i, j);
    }
  }
}

/** As `forEachCell`, for a matrix that is written. */
export const forEachOutputCell: typeof forEachCell = (part, M, N, matrix, visit) => {
  if (M > 0 && N > 0) demand((M === 1 || matrix.down !== 0) && (N === 1 || matrix.across !== 0), RangeError);
  let left = matrix.array.length;
  forEachCell(part, M, N, matrix, (index, i, j) => {
    demand(left-- > 0, RangeError);
    visit(index, i, j);
  });
};

const listing =
  (forEach: typeof forEachCell) =>
  (part: string, M: number, N: number, matrix: Matrix): number[] => {
    const indices: number[] = [];
    forEach(part, M, N, matrix, (index) => indices.push(index));
    return indices;
  };

/** The indices that `forEachCell` visits. */
export const indicesOf = listing(forEachCell);

/** The indices that `forEachOutputCell` visits. */
export const outputIndicesOf = listing(forEachOutputCell);

/** An array's elements as integers, which no engine alters on the way. */
export const bitsOf = (array: Float64Array): BigInt64Array =>
  new BigInt64Array(array.buffer, array.byteOffset, array.length);

/** The letters of `demandTypes` for each parameter of each form, by name. */
export type Parameters = Record<Form, Record<string, string>>;

/** Reads lists such as `N X:D`. A name without a letter is an integer. */
export const parametersOf = (main: string, ndarray: string): Parameters => {
  const read = (list: string): Record<string, string> =>
    Object.fromEntries(list.split(' ').map((word) => [word.split(':')[0], word.split(':')[1] ?? 'i']));
  return { main: read(main), ndarray: read(ndarray) };
};

/** Lets Fortran work on a strided matrix, through a column-major copy whose leading dimension `body` is given. */
export function asColumnMajor<Result>(
  M: number,
  N: number,
  matrix: Matrix,
  body: (copy: Float64Array, leading: number) => Result,
): Result {
  const indices = indicesOf('all', M, N, matrix);
  const copy = Float64Array.from(indices, (index) => matrix.array[index]);
  const result = body(copy, Math.max(M, 1));
  indices.forEach((index, k) => (matrix.array[index] = copy[k]));
  return result;
}
