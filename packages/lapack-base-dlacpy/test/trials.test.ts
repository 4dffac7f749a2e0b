import { has31BitIndices } from '@org/lapack-base-shared';
import { arrayOf, sameBits, sourceWith } from '@org/tools-test';
import test from 'tape';
import { copyPaced, needsPacing } from '../lib/paced';
import * as inBrowser from '../lib/lines.browser';

const A = arrayOf(2100 * 520, (k) => k + 1);

const IDLE_PACES = ['idle 0', 'idle 1', 'idle 2'];
const ALL_PACES = [...IDLE_PACES, 'chain 4', 'chain 6', 'unrolled'];

// The calls of `pace` that come before a process's first line.
const WARM_UP = 2 * 96;

/**
 * Copies each of `lines`, a length and two strides, with a new copy of the routine. By its clock, line k takes
 * `ticks(pace, k)` for each element. Without `ticks` it has no clock. Returns the pace of each line.
 */
function pacesOf(t, ticks, lines) {
  let idle, links, checks, readings;
  const routine = sourceWith(`${__dirname}/..`, {
    pace: () => idle++,
    has31BitIndices: (array) => ++checks && has31BitIndices(array),
  });
  // The unrolled loop checks both arrays once more.
  const paceOf = (count) => (links ? `chain ${links / count}` : checks > 2 ? 'unrolled' : `idle ${idle / count}`);
  const B = new Float64Array(A.length);
  const [{ hrtime }, { imul }] = [process, Math];
  let exact = true;
  try {
    Math.imul = (x, y) => ++links && imul(x, y);
    return lines.map(([count, from, to], k) => {
      links = checks = readings = 0;
      idle = k === 0 ? -WARM_UP : 0;
      process.hrtime = ticks && { bigint: () => BigInt(readings++ && count * ticks(paceOf(count), k)) };
      routine.ndarray('all', 1, count, A, 1, from, k, B, 1, to, 0);
      exact &&= sameBits(
        arrayOf(count, (i) => B[i * to]),
        arrayOf(count, (i) => A[k + i * from]),
      );
      return paceOf(count);
    });
  } finally {
    process.hrtime = hrtime;
    Math.imul = imul;
    t.ok(exact, 'every copy is exact');
  }
}

const SHORT = [100, 1, 512];
const repeated = (count, item = SHORT) => Array(count).fill(item);

/** The paces of one trial's lines: five in a row for each. */
const trialOf = (paces) => paces.flatMap((pace) => repeated(5, pace));

const bestAt = (best) => (pace) => (pace === best ? 1 : 2);

test('a line in TypeScript takes the pace that wins a trial', (t) => {
  for (const [line, first, paces] of [
    [SHORT, 'idle 1', IDLE_PACES],
    [[1024, 512, 1], 'idle 1', ALL_PACES],
    [[2048, 515, 1], 'unrolled', ALL_PACES],
    [[2049, 2, 517], 'unrolled', ALL_PACES],
    [[320, 1, 128], 'unrolled', ALL_PACES],
    [[40, 1, 512], 'unrolled', ALL_PACES],
    [[80, 512, 256], 'unrolled', ALL_PACES],
  ]) {
    for (const best of paces) {
      const expected = [...repeated(65, first), ...trialOf(paces), best, best];
      t.deepEqual(pacesOf(t, bestAt(best), repeated(expected.length, line)), expected, `${line}: ${best} is best`);
    }
  }
  t.end();
});

test('trials come ever more seldom, and can change the choice', (t) => {
  const expected = [
    'idle 1',
    ...[64, 128, 256, 512, 1024, 2048, 4096, 4096].flatMap((rest, k) => [
      ...repeated(rest, IDLE_PACES[k === 0 ? 1 : k < 3 ? 0 : 2]),
      ...trialOf(IDLE_PACES),
    ]),
  ];
  const ticks = (pace, k) => bestAt(k < 400 ? 'idle 0' : 'idle 2')(pace);
  t.deepEqual(pacesOf(t, ticks, repeated(expected.length)), expected);
  t.end();
});

test('a trial goes by the time per element of its second slowest line', (t) => {
  const choiceOf = (ticks, lines = repeated(81)) => pacesOf(t, ticks, lines).at(-1);
  const slowOn = (lines) => (pace, k) => (pace !== 'idle 0' ? 10 : (k - 65) % 5 < lines ? 20 : 9);
  t.equal(choiceOf(slowOn(1)), 'idle 0', 'one slow line in five is forgiven');
  t.equal(choiceOf(slowOn(2)), 'idle 1', 'two are not');
  const longerAtBest = [...repeated(65), ...trialOf([SHORT, SHORT, [127, 1, 512]]), SHORT];
  t.equal(
    choiceOf((pace) => (pace === 'idle 2' ? 9 : 10), longerAtBest),
    'idle 2',
    'a longer line is not held against its pace',
  );
  t.equal(
    choiceOf(() => 0),
    'idle 1',
    'a clock that stands still changes nothing',
  );
  t.deepEqual(pacesOf(t, undefined, repeated(200)), repeated(200, 'idle 1'), 'no clock');
  t.end();
});

test('past trials count too', (t) => {
  // The lines that follow the first four trials.
  const ends = [80, 223, 494, 1021];
  const choicesOf = (...times) => {
    const ticks = (pace, k) => times[ends.findIndex((end) => k <= end)][IDLE_PACES.indexOf(pace)];
    const paces = pacesOf(t, ticks, repeated(ends[times.length - 1] + 1));
    return times.map((_, k) => IDLE_PACES.indexOf(paces[ends[k]]));
  };
  const [erratic, lucky] = [
    [20, 10, 12],
    [9, 10, 12],
  ];
  t.deepEqual(choicesOf(erratic, lucky, erratic), [1, 1, 1], 'one narrow win does not make up for a wide loss');
  t.deepEqual(choicesOf(erratic, lucky, lucky, lucky), [1, 1, 0, 0], 'two do');
  t.deepEqual(choicesOf([10, 12, 1000], [20, 20, 10]), [0, 2], 'a spoilt trial is soon made up for');
  t.deepEqual(choicesOf([0, 0, 0], [20, 20, 10]), [1, 2], 'so is one in which the clock stood still');
  t.end();
});

test('only like lines share a pace', (t) => {
  const alike = [
    [127, 1, 512],
    [96, 3, 1024],
  ];
  const unlike = [
    [128, 1, 512],
    [100, 1, 256],
    [100, 256, 512],
    [100, 512, 512],
    [100, 515, 512],
  ];
  t.deepEqual(pacesOf(t, bestAt('idle 0'), [...repeated(80), ...alike, ...unlike]).slice(80), [
    ...alike.map(() => 'idle 0'),
    ...unlike.map(() => 'idle 1'),
  ]);
  t.end();
});

test('the short columns of a triangle take no pace', (t) => {
  let idle = 0;
  const { ndarray } = sourceWith(`${__dirname}/..`, { pace: () => idle++ });
  const n = 96;
  const B = new Float64Array(512 * n * n);
  // This line starts its kind, of 64 to 127 elements, at one pace.
  ndarray('all', 1, n, A, 1, 1, 0, new Float64Array(512 * n), 1, 512, 0);
  idle = 0;
  ndarray('upper', n, n, A, 1, n, 0, B, 512, 512 * n, 0);
  t.ok(
    sameBits(
      arrayOf(n * n, (k) => B[512 * k]),
      arrayOf(n * n, (k) => (k % n <= k / n ? A[k] : 0)),
    ),
    'the copy is exact',
  );
  t.equal(idle, ((64 + n) * (n - 63)) / 2, 'only the columns of that kind take its pace');
  t.end();
});

test('the warm-up runs once, and changes nothing that a shift has yet to read', (t) => {
  let idle = 0;
  const { ndarray } = sourceWith(`${__dirname}/..`, { pace: () => idle++ });
  const n = 100;
  const X = arrayOf(512 * (n + 1), (k) => k + 1);
  const expected = X.map((x, k) => (k % 512 === 0 && k > 0 ? x - 512 : x));
  ndarray('all', 1, n, X, 1, 512, 0, X, 1, 512, 512);
  t.ok(sameBits(X, expected), 'the shift is exact');
  t.equal(idle, WARM_UP + n);
  ndarray('all', 1, n, A, 1, 1, 0, X, 1, 256, 0);
  t.equal(idle, WARM_UP + 2 * n, 'another kind of line has none');
  t.end();
});

test('browser builds keep one pace, for crowded lines alone', (t) => {
  t.equal(inBrowser.copyAtBestPace, copyPaced);
  t.equal(inBrowser.mayGainFromPace, needsPacing);
  t.end();
});
