import { arrayOf, sameBits } from '@org/tools-test';
import test from 'tape';
import * as bands from '../lib/bands';
import * as inBrowser from '../lib/rectangle.browser';

/**
 * Changes the layout of each of `shapes` with a new copy of rectangle.ts. By its clock an element takes 2 ticks in
 * bands, and `ticks(k)` in blocks during call k. Without `ticks` it has no clock. Returns the walks of each call.
 */
function walksOf(t, ticks, shapes) {
  const [path, bandsPath] = [require.resolve('../lib/rectangle'), require.resolve('../lib/bands')];
  const { exports } = require.cache[bandsPath];
  const { hrtime } = process;
  const calls = [];
  let time = 0;
  const copyBands = (M, N, ...rest) => {
    const walk = M <= 128 && N <= 128 ? 'blocks' : 'bands';
    time += M * N * (walk === 'blocks' && ticks ? ticks(calls.length - 1) : 2);
    calls.at(-1).add(walk);
    exports.copyBands(M, N, ...rest);
  };
  require.cache[bandsPath].exports = { ...exports, copyBands };
  delete require.cache[path];
  process.hrtime = ticks && { bigint: () => BigInt(time) };
  let exact;
  try {
    const { copyRectangle } = module.require(path);
    exact = shapes.map(([M, N]) => {
      // A's rows run backward, and B has a padding that must stay.
      const A = arrayOf(M * N + 3, (k) => k + 1);
      const B = new Float64Array((M + 1) * N + 2);
      const expected = B.slice();
      for (let j = 0; j < N; j++) for (let i = 0; i < M; i++) expected[2 + i + j * (M + 1)] = A[N + 2 + i * N - j];
      calls.push(new Set());
      copyRectangle(M, N, A, N, -1, N + 2, B, 1, M + 1, 2);
      return sameBits(B, expected);
    });
  } finally {
    process.hrtime = hrtime;
    require.cache[bandsPath].exports = exports;
    delete require.cache[path];
  }
  t.ok(exact.every(Boolean), 'every copy is exact');
  return calls.map((walks) => [...walks].join(' '));
}

// In a whole copy, the last block has 3 rows and 1 column.
const large = (count) => Array(count).fill([643, 641]);
const RACES = ['bands blocks', 'blocks bands', 'bands blocks', 'blocks bands'];

test('a large change of layout in TypeScript keeps to the walk that wins its races', (t) => {
  t.deepEqual(
    walksOf(t, () => 1, large(6)),
    [...RACES, 'blocks', 'blocks'],
  );
  t.deepEqual(
    walksOf(t, () => 3, large(6)),
    [...RACES, 'bands', 'bands'],
  );
  t.deepEqual(
    walksOf(t, (call) => (call === 0 ? 1000 : 1), large(7)).slice(5),
    ['blocks bands', 'blocks'],
    'one stall does not decide',
  );
  t.deepEqual(walksOf(t, undefined, large(1)), ['bands'], 'no clock');
  t.end();
});

test('smaller and thinner rectangles go in bands, whichever walk wins', (t) => {
  const others = [
    [625, 639],
    [127, 3200],
    [3200, 127],
  ];
  t.deepEqual(
    walksOf(t, () => 1, [...others, ...large(4), ...others, [625, 640], [3125, 128]]),
    ['bands', 'bands', 'bands', ...RACES, 'bands', 'bands', 'bands', 'blocks', 'blocks'],
  );
  t.end();
});

test('browser builds take bands', (t) => {
  t.equal(inBrowser.copyRectangle, bands.copyBands);
  t.end();
});
