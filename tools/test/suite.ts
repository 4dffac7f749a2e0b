// The tests that every routine gets. The runner starts a process for each back end, so one suite covers them all.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { HOST, packageAt } from '@org/tools-build';
import fc from 'fast-check';
import test from 'tape';
import { describeCall, isView, resultsOf, type AnyRoutine, type Call, type Callable } from './calls';
import { checkFixture } from './fixtures';
import { assertSame, checkAddon, checkContract, checkDisguised, outcomeOn, spoil } from './properties';
import { createRandom, type Random } from './random';
import { DISGUISES, EMPTYINGS, lying, RETYPINGS } from './special-arrays';
import { fixtureFilesOf, load, sourceOn, sourceWith, subjectOf, type Subject } from './subject';

const SEED = Number(process.env.LAPACK_TEST_SEED ?? 1);
const EFFORT = Number(process.env.LAPACK_TEST_EFFORT ?? 1);

/**
 * A fast-check property over seeded cases. `body` throws if the property fails. It returns false for a case that says
 * nothing, and such cases may not be nearly all.
 */
export function property(title: string, runs: number, body: (random: Random) => unknown): void {
  test(title, (t) => {
    let telling = 0;
    const numRuns = runs * EFFORT;
    const holds = fc.property(fc.noShrink(fc.noBias(fc.integer())), (seed) => {
      if (body(createRandom(seed)) !== false) telling++;
    });
    const { failed, counterexample, errorInstance } = fc.check(holds, { seed: SEED, numRuns });
    if (failed) t.fail(`case ${counterexample} of seed ${SEED}: ${(errorInstance as Error).message}`);
    else t.ok(telling >= numRuns / 20, `holds in ${telling} cases`);
    t.end();
  });
}

function testAgainstStdlib(routine: AnyRoutine, subject: Subject, stdlib: NonNullable<Subject['stdlib']>): void {
  const theirs = stdlib.routine();
  test("the signatures have stdlib's lengths", (t) => {
    t.deepEqual([routine.length, routine.ndarray.length], [theirs.length, theirs.ndarray.length]);
    t.end();
  });
  property('the results are those of stdlib', 400, (random) => {
    const call = subject.randomCall(random);
    if (!stdlib.agrees(call)) return false;
    const [ours, others] = [routine, theirs].map((candidate) => {
      const { call: after, returned, error } = outcomeOn(candidate, call);
      assert.ifError(error);
      return [...after.args.filter(isView), resultsOf(after, returned)].flatMap((view) => [...view]);
    });
    const tolerance = stdlib.tolerance?.(call) ?? 0;
    const wrong = ours.findIndex((x, i) => !Object.is(x, others[i]) && !(Math.abs(x / others[i] - 1) < tolerance));
    assert.equal(wrong, -1, `${describeCall(call)} gives ${ours[wrong]}; stdlib gives ${others[wrong]}`);
    return true;
  });
}

function testAddon(name: string, folder: string, subject: Subject): void {
  const kernel = load<Record<string, Callable>>(join(folder, 'prebuilds', HOST, `${name}.node`))[name];
  const draw = (random: Random, faults: number): unknown[] => {
    const call = subject.randomCall(random);
    return call.form === 'ndarray' ? spoil(random, subject.addonArguments(call.args), faults) : draw(random, faults);
  };
  property('the addon, called directly, takes good arguments', 100, (random) =>
    checkAddon(kernel, draw(random, 0), (view) => view),
  );
  property(
    'the addon, called directly, survives any arguments',
    1000,
    (random) => !checkAddon(kernel, draw(random, random.integer(1, 3)), (view) => lying(view, 2 ** 30)),
  );
  property('the addon takes no more from a view of another type than its bytes hold', 300, (random) => {
    const args = draw(random, 1);
    if (checkAddon(kernel, args, (view) => view)) return false;
    assert.ok(!checkAddon(kernel, args, random.pick(RETYPINGS)), 'took what a Float64Array is too short for');
    return true;
  });
  property('the addon refuses a view that starts inside an element', 30, (random) => {
    const shifted = ({ buffer, byteOffset, byteLength }: Float64Array): unknown =>
      new Uint8Array(buffer, byteOffset + random.integer(1, 7), byteLength);
    assert.ok(!checkAddon(kernel, draw(random, 0), shifted));
  });
  property('the addon sees that a buffer has shrunk or is detached', 100, (random) => {
    const args = draw(random, 0);
    if (checkAddon(kernel, args, (view) => view.subarray(0, 0))) return false;
    const [retype, empty] = [random.pick([(view: Float64Array) => view, ...RETYPINGS]), random.pick(EMPTYINGS)];
    assert.ok(!checkAddon(kernel, args, ({ length }) => empty(length, retype)));
    return true;
  });
}

/** Registers the common tests for the routine in `folder`. */
export function testRoutine(folder: string, routine: AnyRoutine): void {
  const { name } = packageAt(folder);
  const subject = subjectOf(folder);
  const portable = sourceOn(folder, 'js');
  const { LAPACK_BACKEND: mode, LAPACK_SIMD: simd } = process.env;

  function checkValid(call: Call): void {
    assert.ok(checkContract(name, routine, subject, call), `${describeCall(call)} is not valid`);
    assertSame(outcomeOn(routine, call), outcomeOn(portable, call));
  }

  test('the exports are as documented', (t) => {
    const lengths = Object.values(subject.parameters).map((parameters) => Object.keys(parameters).length);
    t.deepEqual([routine.name, routine.length, routine.ndarray.length], [name, ...lengths]);
    if (mode === 'js') t.equal(routine.backend().name, 'js');
    if (mode === 'native') t.deepEqual(routine.backend(), { name: 'native', simd });
    t.end();
  });

  test('fixtures', (t) => {
    const files = fixtureFilesOf(folder);
    t.ok(
      files.some(({ cases }) => cases.length > 0),
      'exist',
    );
    for (const { source, cases } of files) {
      t.deepEqual(
        cases.flatMap((fixture) => checkFixture(routine, fixture) ?? []),
        [],
        `${cases.length} from ${source}`,
      );
    }
    t.end();
  });

  property('a valid call does what the definition says, with the same bits as TypeScript', 600, (random) =>
    checkValid(subject.randomCall(random)),
  );

  if (subject.smallCalls) {
    test('so does every small shape', (t) => {
      const calls = subject.smallCalls?.(createRandom(SEED)) ?? [];
      t.doesNotThrow(() => calls.forEach(checkValid), `${calls.length} calls`);
      t.end();
    });
  }

  if (subject.largeCalls) {
    test('so does a large call', (t) => {
      for (const call of subject.largeCalls?.(createRandom(SEED)) ?? [])
        t.doesNotThrow(() => checkValid(call), describeCall(call));
      t.end();
    });
  }

  property('any arguments give the right result, or the right error and no write', 1200, (random) => {
    const { form, args } = subject.randomCall(random);
    const faults = random.pick([1, 1, 1, 3]);
    const call = { form, args: spoil(random, args, faults) };
    assertSame(outcomeOn(routine, call), outcomeOn(portable, call));
    return !checkContract(name, routine, subject, call, faults);
  });

  for (const [title, disguise] of Object.entries(DISGUISES)) {
    property(`arrays ${title} act as plain ones`, 100, (random) => {
      const { form, args } = subject.randomCall(random);
      checkDisguised(routine, disguise, { form, args: spoil(random, args, random.pick([0, 0, 1])) });
    });
  }

  if (subject.stdlib) testAgainstStdlib(routine, subject, subject.stdlib);
  if (mode === 'native') testAddon(name, folder, subject);
  if (mode === 'js') {
    const careful = sourceWith(folder, { KEEPS_NAN_BITS: false });
    const compare = (call: Call): void => assertSame(outcomeOn(careful, call), outcomeOn(portable, call));
    property('the path for engines that alter NaNs gives the same bits', 200, (random) => {
      compare(subject.randomCall(random));
    });
    if (subject.smallCalls) {
      test('so it does for every small shape', (t) => {
        const calls = subject.smallCalls?.(createRandom(SEED)) ?? [];
        t.doesNotThrow(() => calls.forEach(compare), `${calls.length} calls`);
        t.end();
      });
    }
  }
}
