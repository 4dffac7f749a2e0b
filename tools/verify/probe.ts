// Runs inside the runtime or the browser under test, so it needs nothing from Node.
import { buffersOf, invoke, resultsOf, wordsOf, type AnyRoutine, type Call } from '../test/calls';
import { checkFixture, type Fixture } from '../test/fixtures';

/** A call on raw memory, with the words that Node's TypeScript kernel leaves there and returns. */
export interface BitCase {
  form: Call['form'];
  buffers: number[][];
  args: (
    { text: string } | { number: string } | { integers: boolean; buffer: number; start: number; length: number }
  )[];
  expected: string;
}

export interface Cases {
  fixtures: Fixture[];
  bits: BitCase[];
}

/** Makes the call, and returns all the memory and the results as text. */
export function bitsAfter(routine: AnyRoutine, { form, buffers, args }: Omit<BitCase, 'expected'>): string {
  const memory = buffers.map((words) => Int32Array.from(words).buffer);
  const values = args.map((arg) => {
    if ('text' in arg) return arg.text;
    if ('number' in arg) return arg.number === 'NaN' ? NaN : Number(arg.number);
    return new (arg.integers ? Int32Array : Float64Array)(memory[arg.buffer], arg.start, arg.length);
  });
  const call = { form, args: values };
  const results = resultsOf(call, invoke(routine, call));
  return [...buffersOf(call).map((buffer) => new Int32Array(buffer)), wordsOf(results)].join(';');
}

export function probe(routine: AnyRoutine, { fixtures, bits }: Cases): object {
  const failures = [
    ...fixtures.flatMap((fixture) => checkFixture(routine, fixture) ?? []),
    ...bits.flatMap((item, index) =>
      bitsAfter(routine, item) === item.expected ? [] : `the bits of case ${index} differ`,
    ),
  ];
  return { ...routine.backend(), ran: fixtures.length + bits.length, failures };
}
