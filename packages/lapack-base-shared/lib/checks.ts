// Argument checks. Each returns at once when all is well, and builds its message in another function: V8 inlines by
// bytecode size, and a small call can afford no more than a few real calls.
import { kindOf, lengthOf } from './arrays';
import { rejectRange, rejectType } from './errors';
import { ALL, columnsOf, reach, rowsOf, type Part } from './matrix';

const { isInteger } = Number;

export function checkInteger(routine: string, name: string, value: unknown): void {
  if (!isInteger(value)) rejectType(routine, name, 'an integer', value);
}

export function checkNumber(routine: string, name: string, value: unknown): void {
  if (typeof value !== 'number') rejectType(routine, name, 'a number', value);
}

export function checkFloat64Array(routine: string, name: string, value: unknown): void {
  if (kindOf(value) !== 'Float64Array') rejectType(routine, name, 'a Float64Array', value);
}

export function checkInt32Array(routine: string, name: string, value: unknown): void {
  if (kindOf(value) !== 'Int32Array') rejectType(routine, name, 'an Int32Array', value);
}

/** Checks the types of the sizes `M` and `N`. */
export function checkSizes(routine: string, M: unknown, N: unknown): void {
  checkInteger(routine, 'M', M);
  checkInteger(routine, 'N', N);
}

/** Checks the types of the strides and the offset of matrix `name`. */
export function checkStrides(routine: string, name: string, down: unknown, across: unknown, offset: unknown): void {
  if (!(isInteger(down) && isInteger(across) && isInteger(offset))) rejectStrides(routine, name, down, across, offset);
}

function rejectStrides(routine: string, name: string, down: unknown, across: unknown, offset: unknown): void {
  checkInteger(routine, `stride${name}1`, down);
  checkInteger(routine, `stride${name}2`, across);
  checkInteger(routine, `offset${name}`, offset);
}

/** Checks the type and the size of a leading dimension. */
export function checkLeadingDimension(
  routine: string,
  name: string,
  rowMajor: boolean,
  M: number,
  N: number,
  value: number,
): void {
  checkInteger(routine, name, value);
  if (value < (rowMajor ? N : M)) rejectLeadingDimension(routine, name, rowMajor, M, N, value);
}

function rejectLeadingDimension(
  routine: string,
  name: string,
  rowMajor: boolean,
  M: number,
  N: number,
  value: number,
): void {
  rejectRange(routine, name, `be at least ${rowMajor ? `N (${N}) in row` : `M (${M}) in column`}-major order`, value);
}

/** Throws the RangeError for a call that would touch the indices `low` to `high`, which are not all in `array`. */
export function rejectIndices(
  routine: string,
  name: string,
  array: Float64Array | Int32Array,
  low: number,
  high: number,
): never {
  return rejectRange(routine, name, `have an element at index ${low < 0 ? low : high}`, `length ${lengthOf(array)}`);
}

/** Checks that the `N` ≥ 1 elements of a vector lie in its array. */
export function checkVector(
  routine: string,
  name: string,
  N: number,
  array: Float64Array | Int32Array,
  stride: number,
  offset: number,
): void {
  const last = offset + (N - 1) * stride;
  const low = stride < 0 ? last : offset;
  const high = stride < 0 ? offset : last;
  if (low < 0 || high >= lengthOf(array)) rejectIndices(routine, name, array, low, high);
}

/** Checks that a part of a matrix with `M`, `N` ≥ 1 lies in its array. */
export function checkInput(
  routine: string,
  name: string,
  part: Part,
  M: number,
  N: number,
  array: Float64Array,
  down: number,
  across: number,
  offset: number,
): void {
  // The usual case needs no corners: no stride is negative, and the whole rectangle fits.
  if (down >= 0 && across >= 0 && offset >= 0 && offset + (M - 1) * down + (N - 1) * across < lengthOf(array)) return;
  const low = offset - reach(part, M, N, -down, -across);
  const high = offset + reach(part, M, N, down, across);
  if (!(low >= 0 && high < lengthOf(array))) rejectIndices(routine, name, array, low, high);
}

/** Checks as `checkInput` does, and also that the matrix can hold what is written to it. */
export function checkOutput(
  routine: string,
  name: string,
  part: Part,
  M: number,
  N: number,
  array: Float64Array,
  down: number,
  across: number,
  offset: number,
): void {
  checkInput(routine, name, part, M, N, array, down, across, offset);
  if (down === 0 || across === 0 || M * N > lengthOf(array)) checkRoom(routine, name, part, M, N, array, down, across);
}

function checkRoom(
  routine: string,
  name: string,
  part: Part,
  M: number,
  N: number,
  array: Float64Array,
  down: number,
  across: number,
): void {
  const flat = down === 0 && M > 1 ? 1 : across === 0 && N > 1 ? 2 : 0;
  if (flat) rejectRange(routine, `stride${name}${flat}`, 'be non-zero along a dimension longer than 1', 0);
  const side = part === ALL ? 0 : Math.min(M, N);
  const count = rowsOf(part, M, N) * columnsOf(part, M, N) - (side * (side - 1)) / 2;
  if (count > lengthOf(array)) rejectRange(routine, name, `have at least ${count} elements`, lengthOf(array));
}
