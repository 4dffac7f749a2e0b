// Turns the arguments that are words into what the kernels take.
import { rejectType } from './errors';
import { ALL, LOWER, UPPER, type Part } from './matrix';

/** Returns the position of the group in `spellings` that holds `value`, in any letter case. */
export function parseFlag(routine: string, name: string, spellings: string[][], value: unknown): number {
  // The usual name is found in a fraction of the time that a change of case takes.
  for (let flag = 0; flag < spellings.length; flag++) if (spellings[flag][0] === value) return flag;
  const word = typeof value === 'string' ? value.toLowerCase() : '';
  for (let flag = 0; flag < spellings.length; flag++) {
    if (spellings[flag].includes(word)) return flag;
  }
  const words = spellings.map((group) => group[0]).join("', '");
  return rejectType(routine, name, `one of '${words}', or LAPACK's letter for it`, value);
}

const PARTS = [
  ['all', 'a', 'full', 'f', 'general', 'g'],
  ['upper', 'u'],
  ['lower', 'l'],
];

// `parseFlag` takes as long as a 4×4 copy, so LAPACK's usual letters do without it.
const parseUploLetter = (routine: string, uplo: unknown): Part =>
  uplo === 'U' ? UPPER : uplo === 'L' ? LOWER : uplo === 'A' ? ALL : (parseFlag(routine, 'uplo', PARTS, uplo) as Part);

export function parseUplo(routine: string, uplo: unknown): Part {
  if (uplo === 'all') return ALL;
  if (uplo === 'upper') return UPPER;
  return uplo === 'lower' ? LOWER : parseUploLetter(routine, uplo);
}

export function isRowMajor(routine: string, order: unknown): boolean {
  if (order === 'row-major') return true;
  return order !== 'column-major' && rejectType(routine, 'order', "'row-major' or 'column-major'", order);
}
