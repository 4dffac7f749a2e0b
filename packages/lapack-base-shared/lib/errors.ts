function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? {}.toString.call(value) : String(value);
}

/** Throws the TypeError for a parameter that is not of the `expected` kind. */
export function rejectType(routine: string, name: string, expected: string, value: unknown): never {
  throw new TypeError(`${routine}: ${name} must be ${expected}; got ${describe(value)}.`);
}

/** Throws the RangeError for a parameter that fails a `requirement`, which is worded to follow "must". */
export function rejectRange(routine: string, name: string, requirement: string, got: number | string): never {
  throw new RangeError(`${routine}: ${name} must ${requirement}; got ${got}.`);
}
