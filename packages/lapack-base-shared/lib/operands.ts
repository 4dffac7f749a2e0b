// Checks of an array together with its strides and its offset: first their types, then the elements that a call would
// touch. The sizes have been checked, and an empty operand touches nothing.
//
// Each check accepts the usual case in one condition, and leaves the rest to a thorough twin. V8 inlines only so much
// bytecode, and a few more real calls would cost as much as a small routine's whole work.
import { kindOf, lengthOf } from './arrays';
import { checkArray, checkInteger } from './checks';
import { rejectRange } from './errors';
import { isInteger } from './integers';
import { ALL, columnsOf, reach, rowsOf, type Part } from './matrix';

/** Checks that the indices from `low` to `high` are all in `array`. */
export function checkIndices(
  routine: string,
  name: string,
  array: Float64Array | Int32Array,
  low: number,
  high: number,
): void {
  const length = lengthOf(array);
  if (!(low >= 0 && high < length))
    rejectRange(routine, name, `have an element at index ${low < 0 ? low : high}`, `length ${length}`);
}

/** Checks that the indices of a vector's first and last elements are in `array`. */
export function checkEnds(
  routine: string,
  name: string,
  array: Float64Array | Int32Array,
  first: number,
  last: number,
): void {
  // This spares `lengthOf` an Int32Array, after which it would be slower on every array.
  if (array[first] === undefined || array[last] === undefined)
    checkIndices(routine, name, array, Math.min(first, last), Math.max(first, last));
}

/** Checks a vector of `N` elements. */
export function checkVector(
  routine: string,
  name: string,
  N: number,
  array: Float64Array,
  stride: number,
  offset: number,
): void {
  if (isInteger(stride) && isInteger(offset) && kindOf(array) === 'Float64Array') {
    const length = lengthOf(array);
    const last = offset + (N - 1) * stride;
    if (offset >= 0 && last >= 0 && offset < length && last < length) return;
  }
  examineVector(routine, name, N, array, stride, offset);
}

function examineVector(
  routine: string,
  name: string,
  N: number,
  array: Float64Array,
  stride: number,
  offset: number,
): void {
  checkArray(routine, name, 'Float64Array', array);
  if (!(isInteger(stride) && isInteger(offset))) {
    const suffix = name[0].toUpperCase() + name.slice(1);
    checkInteger(routine, `stride${suffix}`, stride);
    checkInteger(routine, `offset${suffix}`, offset);
  }
  if (N > 0) checkEnds(routine, name, array, offset, offset + (N - 1) * stride);
}

/** Checks a part of an M×N matrix, which the call writes if `output` is true. */
export function checkMatrix(
  routine: string,
  name: string,
  output: boolean,
  part: Part,
  M: number,
  N: number,
  array: Float64Array,
  down: number,
  across: number,
  offset: number,
): void {
  if (isInteger(down) && isInteger(across) && isInteger(offset) && kindOf(array) === 'Float64Array') {
    const last = offset + (M - 1) * down;
    const width = (N - 1) * across;
    // An index is linear in i and j, so the corners decide. `in` tests both bounds in the least bytecode.
    if (
      down &&
      across &&
      offset in array &&
      last in array &&
      offset + width in array &&
      last + width in array &&
      M * N - 1 in array
    )
      return;
  }
  examineMatrix(routine, name, output, part, M, N, array, down, across, offset);
}

/** Checks the types of the strides and the offset of matrix `name`. */
export function checkStrides(routine: string, name: string, down: unknown, across: unknown, offset: unknown): void {
  if (isInteger(down) && isInteger(across) && isInteger(offset)) return;
  checkInteger(routine, `stride${name}1`, down);
  checkInteger(routine, `stride${name}2`, across);
  checkInteger(routine, `offset${name}`, offset);
}

function examineMatrix(
  routine: string,
  name: string,
  output: boolean,
  part: Part,
  M: number,
  N: number,
  array: Float64Array,
  down: number,
  across: number,
  offset: number,
): void {
  checkArray(routine, name, 'Float64Array', array);
  checkStrides(routine, name, down, across, offset);
  if (M <= 0 || N <= 0) return;
  checkIndices(
    routine,
    name,
    array,
    offset - reach(part, M, N, -down, -across),
    offset + reach(part, M, N, down, across),
  );
  if (!output) return;
  const flat = down === 0 && M > 1 ? 1 : across === 0 && N > 1 ? 2 : 0;
  if (flat) rejectRange(routine, `stride${name}${flat}`, 'be non-zero along a dimension longer than 1', 0);
  const side = part === ALL ? 0 : Math.min(M, N);
  const count = rowsOf(part, M, N) * columnsOf(part, M, N) - (side * (side - 1)) / 2;
  if (count > lengthOf(array)) rejectRange(routine, name, `have at least ${count} elements`, lengthOf(array));
}

/** The values of `checkMatrix`'s `output`. */
export const INPUT = false;
export const OUTPUT = true;
