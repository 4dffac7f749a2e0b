// Checks of one call, which the suite runs as seeded properties. Each throws if its check fails.
import assert from 'node:assert/strict';
import {
  buffersOf,
  cloneCall,
  describeCall,
  invoke,
  isView,
  resultsOf,
  sameBits,
  sameMemory,
  type AnyRoutine,
  type Call,
} from './calls';
import { demandTypes } from './definition';
import type { Random } from './random';
import type { Disguise } from './special-arrays';
import type { Subject } from './subject';

export interface Outcome {
  call: Call;
  returned?: unknown;
  error?: Error;
}

export function outcomeOf(original: Call, body: (call: Call) => unknown): Outcome {
  const call = cloneCall(original);
  try {
    return { call, returned: body(call) };
  } catch (error) {
    return { call, error: error as Error };
  }
}

export const outcomeOn = (routine: AnyRoutine, call: Call): Outcome => outcomeOf(call, (copy) => invoke(routine, copy));

/** Demands the same memory, the same returned bits or argument, and the same error. */
export function assertSame(actual: Outcome, expected: Outcome): void {
  const label = describeCall(expected.call);
  assert.equal(String(actual.error), String(expected.error), `${label}: ${actual.error}, not ${expected.error}`);
  assert.ok(sameMemory(actual.call, expected.call), `${label} leaves the wrong bits in memory`);
  if (actual.error) return;
  const [got, wanted] = [actual, expected].map(({ call, returned }) => resultsOf(call, returned));
  assert.ok(sameBits(got, wanted), `${label} returns ${got}, not ${wanted}`);
  if (isView(expected.returned))
    assert.equal(actual.call.args.indexOf(actual.returned), expected.call.args.indexOf(expected.returned), label);
}

/** Demands the result of the definition, or its error with nothing written. Returns whether the call was valid. */
export function checkContract(name: string, routine: AnyRoutine, subject: Subject, call: Call, faults = 1): boolean {
  const actual = outcomeOn(routine, call);
  const expected = outcomeOf(call, (copy) => {
    demandTypes(Object.values(subject.parameters[call.form]).join(''), copy.args);
    return subject.define(copy, actual.error ? undefined : { call: actual.call, returned: actual.returned });
  });
  if (!expected.error) {
    assertSame(actual, expected);
    return true;
  }
  const label = describeCall(call);
  assert.equal(expected.error.message, 'the contract forbids this call', `${label}: ${expected.error.stack}`);
  // With several faults, any of them may be the one that is reported.
  const kinds = faults > 1 ? ['TypeError', 'RangeError'] : [expected.error.name];
  assert.ok(kinds.includes(actual.error?.name ?? ''), `${label}: ${actual.error}, not a ${expected.error.name}`);
  const names = Object.keys(subject.parameters[call.form]).join('|');
  assert.match(String(actual.error?.message), new RegExp(`^${name}: (${names})(\\[\\d+\\])? must .+; got .+\\.$`));
  assert.ok(sameMemory(actual.call, call), `${label} wrote before it threw`);
  return false;
}

const HOSTILE = [
  ...[undefined, null, true, '', '2', 'upperr', 'U', 'row-major', 2n, Symbol('s'), [1, 2], {}, Object.create(null)],
  ...[
    0,
    -0,
    1,
    -1,
    2,
    0.5,
    NaN,
    Infinity,
    -Infinity,
    2 ** 31,
    -(2 ** 31),
    2 ** 32 + 1,
    2 ** 53,
    -(2 ** 63),
    1e300,
    -1e300,
  ],
  ...[new Float32Array(64), new Float64Array(0), new Int32Array(1), new DataView(new ArrayBuffer(8))],
  { length: 64, [Symbol.toStringTag]: 'Float64Array' },
];

/** Replaces some arguments: with hostile values, or with ones that are only just wrong. */
export function spoil(random: Random, args: unknown[], faults: number): unknown[] {
  const spoiled = [...args];
  for (let k = 0; k < faults; k++) {
    const index = random.integer(0, args.length - 1);
    const value = args[index];
    const slight = random.unit() < 0.5;
    if (slight && typeof value === 'number') spoiled[index] = random.pick([value + 1, value - 1, -value]);
    else if (slight && isView(value)) spoiled[index] = value.subarray(0, random.integer(-2, -1));
    else spoiled[index] = random.pick(HOSTILE);
  }
  return spoiled;
}

/** Demands that a call goes just as it does with plain arrays. */
export function checkDisguised(routine: AnyRoutine, disguise: Disguise, original: Call): void {
  const actual = outcomeOf(original, (call) => {
    const moved = new Map(buffersOf(call).map((buffer) => [buffer, disguise.allocate(buffer.byteLength)]));
    for (const [from, to] of moved) new Uint8Array(to).set(new Uint8Array(from));
    const args = call.args.map((value) => {
      if (!isView(value)) return value;
      const Kind = value instanceof Float64Array ? Float64Array : Int32Array;
      return disguise.view(Kind as never, moved.get(value.buffer) as ArrayBufferLike, value.byteOffset, value.length);
    });
    try {
      const returned = invoke(routine, { form: call.form, args });
      return typeof returned === 'object' && args.includes(returned) ? call.args[args.indexOf(returned)] : returned;
    } finally {
      for (const [from, to] of moved) new Uint8Array(from).set(new Uint8Array(to));
    }
  });
  assertSame(actual, outcomeOn(routine, original));
}

/** Demands that the addon, given any arguments, stays inside its arrays, and writes nothing if it throws. */
export function checkAddon(
  kernel: (...args: unknown[]) => unknown,
  args: unknown[],
  wrap: (view: Float64Array) => unknown,
): boolean {
  const MARGIN = 64;
  const CANARY = 12345.678;
  const homes = args.map((value) => {
    if (!(value instanceof Float64Array)) return undefined;
    const home = new Float64Array(value.length + 2 * MARGIN).fill(CANARY);
    home.set(value, MARGIN);
    return { home, before: home.slice() };
  });
  let accepted = true;
  try {
    kernel(...homes.map((entry, index) => (entry ? wrap(entry.home.subarray(MARGIN, -MARGIN)) : args[index])));
  } catch (error) {
    assert.match(String(error), /^(TypeError|RangeError): LAPACK addon: /);
    accepted = false;
  }
  for (const { home, before } of homes.filter((entry) => entry !== undefined)) {
    assert.ok(
      [...home.subarray(0, MARGIN), ...home.subarray(-MARGIN)].every((x) => x === CANARY),
      'wrote outside an array',
    );
    assert.ok(accepted || sameBits(home, before), 'wrote before it threw');
  }
  return accepted;
}
