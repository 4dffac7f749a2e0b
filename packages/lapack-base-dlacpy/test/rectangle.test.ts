import { arrayOf, sameBits } from '@org/tools-test';
import test from 'tape';
import * as bands from '../lib/bands';
import * as inBrowser from '../lib/rectangle.browser';
import { copySquares } from '../lib/squares';

/**
 * Changes the layout of each of `shapes` with a new copy of rectangle.ts. By its clock an element takes
 * `ticks(walk, k)` during call k. Without `ticks` it has no clock. Returns the walks of each call.
 */
function walksOf(t, ticks, shapes) {
  const path = require.resolve('../lib/rectangle');
  const modules = ['bands', 'squares'].map((name) => require.cache[require.resolve(`../lib/${name}`)]);
  const originals = modules.map(({ exports }) => exports);
  const { hrtime } = process;
  const calls = [];
  let time = 0;
  const watched =
    (copy, walkOf) =>
    (M, N, ...rest) => {
      const walk = walkOf(M, N);
      time += M * N * (ticks?.(walk, calls.length - 1) ?? 0);
      calls.at(-1).add(walk);
      copy(M, N, ...rest);
    };
  modules[0].exports = {
    ...bands,
    copyBands: watched(bands.copyBands, (M, N) => (M <= 128 && N <= 128 ? 'blocks' : 'bands')),
  };
  modules[1].exports = { copySquares: watched(copySquares, () => 'squares') };
  delete require.cache[path];
  process.hrtime = ticks && { bigint: () => BigInt(time) };
  let exact;
  try {
    const { copyRectangle } = module.require(path);
    exact = shapes.map(([M, N], call) => {
      // A's rows run backward in every third call, and B has a padding that must stay.
      const [step, start] = call % 3 === 2 ? [-1, N + 2] : [1, 3];
      const A = arrayOf(M * N + 3, (k) => k + 1);
      const B = new Float64Array((M + 1) * N + 2);
      const expected = B.slice();
      for (let j = 0; j < N; j++)
        for (let i = 0; i < M; i++) expected[2 + i + j * (M + 1)] = A[start + i * N + j * step];
      calls.push(new Set());
      copyRectangle(M, N, A, N, step, start, B, 1, M + 1, 2);
      return sameBits(B, expected);
    });
  } finally {
    process.hrtime = hrtime;
    modules.forEach((loaded, k) => (loaded.exports = originals[k]));
    delete require.cache[path];
  }
  t.ok(exact.every(Boolean), 'every copy is exact');
  return calls.map((walks) => [...walks].join(' '));
}

// In a whole copy, the last block has 3 rows and 1 column.
const large = (count) => Array(count).fill([643, 641]);
const ORDERS = ['bands blocks squares', 'blocks squares bands', 'squares bands blocks'];
const races = (count) => Array.from({ length: count }, (_, k) => ORDERS[k % 3]);
const fastest = (best) => (walk) => (walk === best ? 999 : 1000);

test('a large change of layout in TypeScript keeps to the walk that wins its races', (t) => {
  for (const walk of ['bands', 'blocks', 'squares'])
    t.deepEqual(walksOf(t, fastest(walk), large(7)), [...races(5), walk, walk]);
  t.deepEqual(
    walksOf(t, (walk, call) => fastest(call < 2 ? 'bands' : 'squares')(walk), large(8)),
    [...races(7), 'squares'],
    'a slow start does not decide',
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
  t.deepEqual(walksOf(t, fastest('blocks'), [...others, ...large(5), ...others, [625, 640], [3125, 128]]), [
    'bands',
    'bands',
    'bands',
    ...races(5),
    'bands',
    'bands',
    'bands',
    'blocks',
    'blocks',
  ]);
  t.end();
});

test('browser builds take bands', (t) => {
  t.equal(inBrowser.copyRectangle, bands.copyBands);
  t.end();
});
