// Checks of single arguments. Each returns at once when all is well, and builds its message in another function.
import { kindOf } from './arrays';
import { rejectRange, rejectType } from './errors';
import { isInteger } from './integers';

export function checkInteger(routine: string, name: string, value: unknown): void {
  if (!isInteger(value)) rejectType(routine, name, 'an integer', value);
}

export function checkNumber(routine: string, name: string, value: unknown): void {
  if (typeof value !== 'number') rejectType(routine, name, 'a number', value);
}

export function checkArray(routine: string, name: string, kind: 'Float64Array' | 'Int32Array', value: unknown): void {
  if (kindOf(value) !== kind) rejectType(routine, name, `of type ${kind}`, value);
}

/** Checks the types of the sizes `M` and `N`. */
export function checkSizes(routine: string, M: unknown, N: unknown): void {
  if (!(isInteger(M) && isInteger(N))) rejectSizes(routine, M, N);
}

function rejectSizes(routine: string, M: unknown, N: unknown): void {
  checkInteger(routine, 'M', M);
  checkInteger(routine, 'N', N);
}

/** Checks the type and the size of a leading dimension. The sizes need not have been checked. */
export function checkLeadingDimension(
  routine: string,
  name: string,
  rowMajor: boolean,
  M: number,
  N: number,
  value: number,
): void {
  const least = rowMajor ? N : M;
  if (!(isInteger(value) && isInteger(least) && value >= least))
    rejectLeadingDimension(routine, name, rowMajor, M, N, value);
}

function rejectLeadingDimension(
  routine: string,
  name: string,
  rowMajor: boolean,
  M: number,
  N: number,
  value: number,
): void {
  checkSizes(routine, M, N);
  checkInteger(routine, name, value);
  rejectRange(routine, name, `be at least ${rowMajor ? `N (${N}) in row` : `M (${M}) in column`}-major order`, value);
}
