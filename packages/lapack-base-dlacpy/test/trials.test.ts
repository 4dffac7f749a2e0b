import { arrayOf, sameBits, sourceWith } from '@org/tools-test';
import test from 'tape';
import { copyPaced } from '../lib/paced';
import * as inBrowser from '../lib/trials.browser';

const A = arrayOf(1024 * 512, (k) => k + 1);

/**
 * Copies each of `lines`, a length and two strides, with a new copy of the routine. By its clock, line k takes
 * `ticks(paces, k)` for each element. Without `ticks` it has no clock. Returns the paces per element of each line.
 */
function pacesOf(t, ticks, lines) {
  let paces, readings;
  const routine = sourceWith(`${__dirname}/..`, { pace: () => paces++ });
  const B = new Float64Array(A.length);
  const { hrtime } = process;
  let exact = true;
  try {
    return lines.map(([count, from, to], k) => {
      paces = readings = 0;
      process.hrtime = ticks && { bigint: () => BigInt(readings++ && count * ticks(paces / count, k)) };
      routine.ndarray('all', 1, count, A, 1, from, k, B, 1, to, 0);
      exact &&= sameBits(
        arrayOf(count, (i) => B[i * to]),
        arrayOf(count, (i) => A[k + i * from]),
      );
      return paces / count;
    });
  } finally {
    process.hrtime = hrtime;
    t.ok(exact, 'every copy is exact');
  }
}

const LINE = [100, 1, 512];
const repeated = (count) => Array(count).fill(LINE);

/** The paces of the lines up to the end of a trial. */
const round = (chosen) => [...Array(124).fill(chosen), 0, 1, 2];

const bestAt = (best) => (paces) => (paces === best ? 1 : 2);

test('a crowded line in TypeScript takes the pace that wins two trials in a row', (t) => {
  for (const best of [0, 1, 2])
    t.deepEqual(pacesOf(t, bestAt(best), repeated(381)), [1, 1, best].flatMap(round), `${best} is best`);
  const winners = [0, 2, 0, 0, 2, 2, 2];
  t.deepEqual(
    pacesOf(t, (paces, k) => bestAt(winners[Math.floor(k / 127)])(paces), repeated(889)),
    [1, 1, 1, 1, 0, 0, 2].flatMap(round),
    'one trial does not decide, and a choice can change',
  );
  t.deepEqual(pacesOf(t, undefined, repeated(381)), Array(381).fill(1), 'no clock');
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
  ];
  t.deepEqual(pacesOf(t, bestAt(0), [...repeated(254), ...alike, ...unlike]).slice(254), [0, 0, 1, 1, 1, 1]);
  const longerAtBest = repeated(255).map((line, k) => (k % 127 === 126 ? [127, 1, 512] : line));
  t.equal(pacesOf(t, (paces) => (paces === 2 ? 9 : 10), longerAtBest).at(-1), 2, 'the time per element counts');
  t.end();
});

test('browser builds keep one pace', (t) => {
  t.equal(inBrowser.copyAtBestPace, copyPaced);
  t.end();
});
