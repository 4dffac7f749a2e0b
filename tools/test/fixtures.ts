// The format of test/fixtures/*.json, and the check of a routine against it. Nothing here needs Node.
//
// A number is written as the shortest decimal that gives its bits back. What JSON lacks is a string: "-0", "Infinity",
// "-Infinity" or "NaN". An array is {"Float64Array": [...]} or {"Int32Array": [...]}, and a word is {"word": "upper"}.
import { cloneCall, invoke, isView, resultsOf, type AnyRoutine, type Call, type Form } from './calls';

type Encoded = number | string | { word: string } | { Float64Array: (number | string)[] } | { Int32Array: number[] };

export interface Fixture {
  name: string;
  form: Form;
  args: Encoded[];
  /** The arrays that the call changes, by their position among the arguments. */
  changed: Record<number, Encoded>;
  /** The numbers that the call returns, if it does not return an argument. */
  results: Encoded;
  /** The relative difference allowed. Without it, the bits must be the same. */
  tolerance?: number;
  /** Where the expected values came from, if not from the file's source. */
  source?: string;
}

export interface FixtureFile {
  source: string;
  cases: Fixture[];
}

const encodeNumber = (x: number): number | string => (Object.is(x, -0) ? '-0' : Number.isFinite(x) ? x : String(x));

export function encode(value: unknown): Encoded {
  if (value instanceof Float64Array) return { Float64Array: Array.from(value, encodeNumber) };
  if (value instanceof Int32Array) return { Int32Array: [...value] };
  return typeof value === 'string' ? { word: value } : encodeNumber(value as number);
}

// Engines differ in the bits of a NaN that they parse.
const decodeNumber = (x: number | string): number => (x === 'NaN' ? NaN : Number(x));

function decode(value: Encoded): unknown {
  if (typeof value !== 'object') return decodeNumber(value);
  if ('word' in value) return value.word;
  return 'Int32Array' in value
    ? Int32Array.from(value.Int32Array)
    : Float64Array.from(value.Float64Array, decodeNumber);
}

export const callOf = ({ form, args }: Fixture): Call => ({ form, args: args.map(decode) });

/** Runs a fixture, and returns what went wrong, if anything. */
export function checkFixture(routine: AnyRoutine, fixture: Fixture): string | undefined {
  const before = callOf(fixture);
  const call = cloneCall(before);
  const results = resultsOf(call, invoke(routine, call));
  const pairs = call.args.map((actual, index) => [
    actual,
    index in fixture.changed ? decode(fixture.changed[index]) : before.args[index],
  ]);
  const { tolerance } = fixture;
  for (const [actual, expected] of [...pairs, [results, decode(fixture.results)]]) {
    if (!isView(actual) || !isView(expected)) continue;
    if (actual.length !== expected.length) return `${fixture.name}: ${actual.length} values, not ${expected.length}`;
    for (let i = 0; i < expected.length; i++) {
      const near = tolerance !== undefined && Math.abs(actual[i] / expected[i] - 1) <= tolerance;
      if (!near && !Object.is(actual[i], expected[i]))
        return `${fixture.name}: [${i}] is ${actual[i]}, not ${expected[i]}`;
    }
  }
  return undefined;
}
