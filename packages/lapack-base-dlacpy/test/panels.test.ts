import { has31BitIndices } from '@org/lapack-base-shared';
import { arrayOf, sameBits, sourceWith } from '@org/tools-test';
import test from 'tape';

const WAYS = ['unrolled', 'plain', 'paced'];

// The calls of `pace` that come before a process's first panel.
const WARM_UP = 96;

/**
 * Copies each of `panels` within one array, with a new copy of the routine whose clock finds the way `best` fastest.
 * A panel is M, N, A's two strides, B's two, and the distance from A to B. Returns the way that each took.
 */
function waysOf(t, best, panels) {
  let idle, checks, readings;
  const { ndarray } = sourceWith(`${__dirname}/..`, {
    pace: () => idle++,
    has31BitIndices: (array) => ++checks && has31BitIndices(array),
  });
  // The unrolled loop checks both arrays once more.
  const way = () => (checks > 2 ? 'unrolled' : idle > 0 ? 'paced' : 'plain');
  const start = 130 * 512;
  const X = arrayOf(4 * start, (k) => k);
  const { hrtime } = process;
  let exact = true;
  try {
    process.hrtime = { bigint: () => BigInt(readings++ && (way() === best ? 1 : 2)) };
    return panels.map(([M, N, a1, a2, b1, b2, distance], k) => {
      checks = readings = 0;
      idle = k === 0 ? -WARM_UP : 0;
      const indices = (offset, down, across) =>
        Array.from({ length: M * N }, (_, n) => offset + (n % M) * down + Math.floor(n / M) * across);
      const [from, to] = [indices(start, a1, a2), indices(start + distance, b1, b2)];
      const expected = arrayOf(M * N, (n) => (X[from[n]] = k + n / 1024));
      ndarray('all', M, N, X, a1, a2, start, X, b1, b2, start + distance);
      exact &&= sameBits(
        arrayOf(M * N, (n) => X[to[n]]),
        expected,
      );
      return way();
    });
  } finally {
    process.hrtime = hrtime;
    t.ok(exact, 'every copy is exact');
  }
}

const shifted = (M, N, down, across, distance) => [M, N, down, across, down, across, distance];
const APART = [2, 96, 1, 2, 1, 512, 1000];

test('two or three crowded rows in TypeScript take the way that wins a trial', (t) => {
  const shifts = [1, -1].flatMap((down) =>
    [512, -512].flatMap((across) => [1, -1, 512, -513].map((distance) => shifted(2, 97, down, across, distance))),
  );
  for (const panel of [APART, shifted(3, 96, 2, 512, 2), ...shifts]) {
    for (const best of WAYS) {
      const first = panel[0] === 2 ? 'plain' : 'unrolled';
      const expected = [...Array(65).fill(first), ...WAYS.flatMap((way) => Array(5).fill(way)), best];
      t.deepEqual(waysOf(t, best, Array(81).fill(panel)), expected, `${panel}: ${best} is best`);
    }
  }
  t.end();
});

test('narrower, higher and less crowded panels have no trials', (t) => {
  for (const panel of [
    [2, 95, 1, 2, 1, 512, 1000],
    [4, 96, 1, 4, 1, 512, 1000],
    [2, 96, 1, 2, 1, 256, 1000],
  ])
    t.notOk(waysOf(t, 'paced', Array(81).fill(panel)).includes('paced'), `${panel}`);
  t.end();
});

test('only like panels share a way', (t) => {
  const others = [
    [[2, 127, 1, 3, 2, 1024, 1000], 'paced'],
    [[2, 128, 1, 2, 1, 512, 1000], 'plain'],
    [[2, 96, 1, 512, 1, 512, 60000], 'plain'],
    [shifted(2, 96, 1, 512, 1), 'plain'],
    [[3, 96, 1, 3, 1, 512, 1000], 'unrolled'],
  ];
  const panels = [...Array(80).fill(APART), ...others.map(([panel]) => panel)];
  t.deepEqual(
    waysOf(t, 'paced', panels).slice(80),
    others.map(([, way]) => way),
  );
  t.end();
});
