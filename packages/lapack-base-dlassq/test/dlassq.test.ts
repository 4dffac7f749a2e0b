import { HOST } from '@org/tools-build';
import {
  arrayOf,
  errorOf,
  exactPair,
  exactSquares,
  hasNormalRoot,
  load,
  property,
  randomMagnitudes,
  sameBits,
  sourceWith,
  testRoutine,
  withHugeArray,
} from '@org/tools-test';
import assert from 'node:assert/strict';
import test from 'tape';
import dlassq from '../lib';
import { addSquares, beginSquares, finishSquares } from '../lib/kernel';
import { chainTies, laterRounds, roundingCases } from './faint';

testRoutine(`${__dirname}/..`, dlassq);

const onto = (pair, ...values) => [...dlassq(values.length, Float64Array.from(values), 1, ...pair)];
const normOf = ([scale, sumsq]) => scale * Math.sqrt(sumsq);
const errorIn = (X, repeats = 1) =>
  errorOf(exactPair(...dlassq(X.length, X, 1, 1, 0)), repeats > 1 ? exactSquares([X[0]], repeats) : exactSquares(X));

test('inputs on which Reference LAPACK 3.11 or stdlib is wrong', (t) => {
  t.equal(normOf(onto([1, 1e300], 0)).toPrecision(15), (1e150).toPrecision(15), 'a big sum with scale 1');
  const [scale, sumsq] = onto([1, 1e-320], 1e-160);
  t.deepEqual([scale, sumsq.toFixed(2)], [2.2227587494850775e-162, '4048.02'], 'a subnormal sum with scale 1');
  t.equal(
    normOf(onto(onto([1, 0], 1.9e146, 1.9e146), 1)).toPrecision(4),
    '2.687e+146',
    'medium squares with a big sum',
  );
  t.equal(onto(onto([1, 0], 1, NaN), 3, 4)[1], NaN, 'a NaN between calls');
  t.ok(errorIn(new Float64Array(1e7).fill(0.1), 1e7) <= 16, 'ten million copies of 0.1');
  t.ok(
    errorOf(exactPair(...onto([1e10 / 3, 5e-324], 0)), exactPair(1e10 / 3, 5e-324)) <= 2,
    'a subnormal sum with a large scale',
  );
  t.end();
});

test('the bound holds when every addition rounds the same way', (t) => {
  for (const share of [1, 2, 4, 8, 64]) {
    const lost = Math.sqrt(2 ** -53 / share) * (1 - 2 ** -30);
    for (const N of [15, 511, 512, 4096]) {
      const errors = [1, 8].map((leaders) => errorIn(arrayOf(N, (i) => (i < leaders ? 1 : lost))));
      t.ok(Math.max(...errors) <= 16, `N = ${N}, squares of 1/${share} of half a unit: ${errors}`);
    }
  }
  t.end();
});

property('a sum carried across pieces stays within the bound', 300, (random) => {
  const X = randomMagnitudes(random, random.integer(1, 1500));
  if (!X.every(Number.isFinite) || !hasNormalRoot(exactSquares(X))) return false;
  const pair = Float64Array.of(1, 0);
  for (let start = 0; start < X.length;) {
    const count = random.integer(1, X.length - start);
    dlassq.ndarray(count, X, 1, start, pair[0], pair[1], pair, 1, 0);
    start += count;
  }
  assert.ok(errorOf(exactPair(...pair), exactSquares(X)) <= 16);
});

property('the bits do not depend on alignment or on a positive stride', 200, (random) => {
  const values = randomMagnitudes(random, random.integer(1, 1500));
  const [stride, offset] = [random.integer(1, 9), random.integer(0, 8)];
  const X = new Float64Array(offset + values.length * stride);
  values.forEach((x, i) => (X[offset + i * stride] = x));
  assert.ok(sameBits(dlassq(values.length, X.subarray(offset), stride, 1, 0), dlassq(values.length, values, 1, 1, 0)));
});

/** A vector of one or two sizes that lie at the edges of the ranges, the second perhaps rare, and perhaps with zeros. */
function edgeValues(random, N) {
  const edges = [
    -1070, -600, -514, -512, -510, -454, -452, -450, -448, -446, -160, -100, -90, -39, -36, 0, 483, 486, 492, 1000,
  ];
  const [usual, other] = [random.pick(edges), random.pick(edges)];
  const [zeros, others] = [random.pick([0, 0, 0.8]), random.pick([0.5, 1 / N])];
  return arrayOf(N, () => {
    const exponent = random.unit() < others ? other : usual;
    return random.unit() < zeros ? 0 : random.magnitude(exponent - 1, exponent + 1);
  });
}

property('a short sum has the bits that the accumulators give it', 3000, (random) => {
  const X = edgeValues(random, random.integer(1, random.pick([40, 40, 280])));
  // An empty pair with a negative scale is as empty, and takes the long way.
  assert.ok(sameBits(dlassq(X.length, X, 1, 1, 0), dlassq(X.length, X, 1, -1, 0)));
});

property('a sum of one run has the bits that it has as a block', 5000, (random) => {
  const X = edgeValues(random, random.integer(16, random.pick([40, 280])));
  const asBlock = new Float64Array(2);
  beginSquares();
  addSquares(X.length, X, 1, 0);
  finishSquares(asBlock, 0, 1);
  assert.ok(sameBits(dlassq(X.length, X, 1, 1, 0), asBlock));
});

test('a lesser sum shows down to the last bit', (t) => {
  t.deepEqual(onto([1, 0], 2 ** 487, 2 ** 461), [2 ** 538, 2 ** -102 + 2 ** -154], 'medium beside big');
  t.deepEqual(onto([1, 0], 2 ** -486, 2 ** -512), [1, 2 ** -972 + 2 ** -1024], 'small beside medium');
  t.end();
});

property('a long contiguous vector, which is read out of order, has the bits of a strided one', 40, (random) => {
  const values = arrayOf(random.integer(16000, 70000), () => random.unit() - 0.5);
  for (let odd = random.integer(0, 2); odd > 0; odd--) {
    const start = random.integer(0, values.length);
    values.fill(random.pick([0, 1e-200, 1e-140, 1e200, NaN]), start, start + random.pick([1, 1500]));
  }
  const spread = arrayOf(2 * values.length, (i) => values[i >> 1]);
  assert.ok(sameBits(dlassq(values.length, values, 1, 1, 0), dlassq(values.length, spread, 2, 1, 0)));
});

test('one NaN or big element counts wherever it lies in a block', (t) => {
  for (const [filler, scale] of [
    [1e-200, 1],
    [1, 1],
    [1e200, 2 ** 538],
  ]) {
    const pairsWith = (odd) =>
      Array.from({ length: 35 }, (_, place) => onto([1, 0], ...arrayOf(35, (i) => (i === place ? odd : filler))));
    t.deepEqual(pairsWith(NaN), Array(35).fill([scale, NaN]), `NaN among ${filler}`);
    t.deepEqual(pairsWith(2 ** 1000), Array(35).fill([2 ** 538, 2 ** 924]), `2^1000 among ${filler}`);
  }
  t.end();
});

test('a lone element among zeros counts wherever it lies, in either direction', (t) => {
  for (const [lone, pair] of [
    [0, [1, 0]],
    [3, [1, 9]],
    [2 ** -500, [1, 2 ** -1000]],
    [2 ** -600, [2 ** -537, 2 ** -126]],
    [2 ** 600, [2 ** 538, 2 ** 124]],
    [NaN, [1, NaN]],
  ]) {
    const pairs = [16, 17, 18, 19].flatMap((N) =>
      Array.from({ length: N }, (_, place) => {
        // The ones lie between and after the elements, and must not be read.
        const X = arrayOf(2 * N + 8, (i) => (i === 2 * place ? lone : i % 2 || i >= 2 * N ? 1 : 0));
        return [2, -2].map((stride) => [...dlassq(N, X, stride, 1, 0)]);
      }),
    );
    t.deepEqual(pairs, Array(70).fill([pair, pair]), String(lone));
  }
  t.end();
});

test('lesser elements leave no trace beside the least big one', (t) => {
  for (const lesser of [0, 1, 2 ** 80, -(2 ** 80), 2 ** 133, 5e-324]) {
    const pairs = [16, 31, 512, 1300].map((N) => onto([1, 0], 2 ** 487, ...Array(N - 1).fill(lesser)));
    t.deepEqual(pairs, Array(4).fill([2 ** 538, 2 ** -102]), `beside ${lesser}`);
  }
  t.end();
});

test('a subnormal square is rounded once, as a product is', (t) => {
  const cases = roundingCases();
  t.deepEqual(
    cases.map(({ X }) => onto([1, 0], ...X)),
    cases.map(({ sum }) => [1, sum]),
  );
  t.end();
});

test('after a first element near underflow, a square that would be subnormal is not rounded', (t) => {
  for (const N of [128, 256, 600]) {
    const X = new Float64Array(N);
    X[0] = 2 ** -510;
    X[1] = Math.sqrt(4.25) * 2 ** -537;
    const tied = chainTies(X, 2 - 1074, laterRounds(8));
    t.deepEqual(onto([1, 0], ...X), [1, tied * (1 + 2 ** -52)], `${N} elements`);
  }
  t.end();
});

test('after a first 0, a sum just over 2^-900 has its subnormal squares rounded', (t) => {
  const X = new Float64Array(64);
  X[1] = Math.sqrt(2 ** 20 + 0.25) * 2 ** -537;
  const tied = chainTies(X, 20 - 1074, laterRounds(4));
  t.deepEqual(onto([1, 0], ...X), [1, tied]);
  t.end();
});

test('a square near underflow tips no tie, however many follow it', (t) => {
  for (let rounds = 1; rounds <= 16; rounds++) {
    for (const last of [[0], []]) {
      const X = new Float64Array(16 * rounds);
      X[1] = 2 ** -460;
      const tied = chainTies(X, -920, [...laterRounds(rounds), 5, 3, ...last]);
      t.deepEqual(onto([1, 0], ...X), [1, tied], `${X.length} elements, the first ${X[0]}`);
    }
  }
  t.end();
});

test('lines or pages between elements change no bit, whatever lies in a block', (t) => {
  const N = 4200;
  const spread = new Float64Array(N * 513);
  for (const other of [0, 1e-170, 1e-150, 1e200, Infinity, NaN]) {
    const X = arrayOf(N, (i) => (i >> 9 === 2 ? other : Math.sin(i + 1)));
    // Some processors gather the first and the third, and read the others where they lie.
    for (const stride of [11, 100, 512, 513]) {
      X.forEach((x, i) => (spread[i * stride] = x));
      const expected = [...dlassq(N, X, 1, 1, 0)];
      t.deepEqual([...dlassq(N, spread, stride, 1, 0)], expected, `a block of ${other} at a stride of ${stride}`);
    }
  }
  t.end();
});

test('stride 0 counts one element any number of times', (t) => {
  t.deepEqual([...dlassq(2 ** 52, Float64Array.of(3), 0, 1, 0)], [1, 9 * 2 ** 52]);
  t.equal(normOf(dlassq(2 ** 60, Float64Array.of(2 ** 486), 0, 1, 0)), 2 ** 516);
  t.end();
});

test('a span that overflows is out of range', (t) => {
  t.throws(() => dlassq(1e300, new Float64Array(1), -1e300, 1, 0), /RangeError: dlassq: X must have an element/);
  t.end();
});

test('the pair travels to the addon and back in one buffer', (t) => {
  const addon = (N, X, stride, offset, buffer) => {
    const pair = new Float64Array(buffer);
    pair.set([10 * pair[0], pair[1] + N * X[offset + stride]]);
  };
  const { ndarray } = sourceWith(`${__dirname}/..`, { connect: () => ({ nativeKernel: () => addon }) });
  t.deepEqual([...ndarray(2, Float64Array.of(0, 0, 0, 7), 2, 1, 3, 5, new Float64Array(3), -2, 2)], [19, 0, 30]);
  t.end();
});

if (process.env.LAPACK_BACKEND === 'native') {
  test('the addon refuses a buffer that cannot hold the pair', (t) => {
    const addon = load(`${__dirname}/../prebuilds/${HOST}/dlassq.node`).dlassq;
    const detached = new ArrayBuffer(16);
    structuredClone(detached, { transfer: [detached] });
    for (const buffer of [new ArrayBuffer(15), detached])
      t.throws(() => addon(1, Float64Array.of(1), 1, 0, buffer), /RangeError: LAPACK addon/);
    t.throws(() => addon(1, Float64Array.of(1), 1, 0, new Float64Array(2)), /TypeError: LAPACK addon/);
    t.end();
  });
}

test('out may lie inside X', (t) => {
  for (const N of [4, 20, 400]) {
    for (const x of [0, 2, 2 ** -480]) {
      const X = new Float64Array(N).fill(x);
      t.deepEqual([...dlassq.ndarray(N, X, 1, 0, 1, 0, X, 1, 0).subarray(0, 3)], [1, N * x * x, x], `${N} of ${x}`);
    }
  }
  t.end();
});

test('indices past 2^31 work', (t) =>
  withHugeArray(t, (huge) => {
    huge.fill(3, 2 ** 31 - 500, 2 ** 31 + 500);
    dlassq.ndarray(1000, huge, 1, 2 ** 31 - 500, 1, 0, huge, 1, 2 ** 31 + 600);
    t.deepEqual([...huge.subarray(2 ** 31 + 600, 2 ** 31 + 602)], [1, 9000]);
    t.deepEqual([...dlassq(2, huge, 2 ** 31, 1, 0)], [1, 9]);
    t.deepEqual([...dlassq(257, huge, -(2 ** 23), 1, 0)], [1, 9]);
  }));

test('the far end and the widest stride of an array work on either side of the limits of the masks', (t) =>
  withHugeArray(t, (huge) => {
    for (const length of [1e9 - 1, 1e9, 15 * 2 ** 26 + 1, 2 ** 30 + 300, 2 ** 31 - 1]) {
      const X = huge.subarray(3, 3 + length);
      const wrong = [16, 40, 300, 1000].flatMap((N) =>
        [1, 512, 1e6, Math.floor((length - 1) / (N - 1))].flatMap((stride) =>
          [1, 1e200].flatMap((size) => {
            const values = arrayOf(N, (i) => size * Math.sqrt(i + 2));
            const offset = length - 1 - (N - 1) * stride;
            values.forEach((x, i) => (X[offset + i * stride] = x));
            const pair = dlassq.ndarray(N, X, stride, offset, 1, 0, new Float64Array(2), 1, 0);
            return sameBits(pair, dlassq(N, values, 1, 1, 0)) ? [] : [{ N, stride, size }];
          }),
        ),
      );
      t.deepEqual(wrong, [], `length ${length}`);
    }
  }));

property('a sum over very many pages has the same bits from either end as when it is contiguous', 12, (random) => {
  const stride = random.pick([256, 300, 512, 513]);
  const N = random.integer(3000, 5000);
  const values = arrayOf(N, () => random.magnitude(-3, 3));
  values.fill(random.pick([0, 1e-200, 1e-158, 1, 1e200]), random.integer(0, N), random.integer(0, N));
  const X = new Float64Array(N * stride);
  values.forEach((x, i) => (X[i * stride] = x));
  for (let turn = 0; turn < 2; turn++) assert.deepEqual(dlassq(N, X, stride, 1, 0), dlassq(N, values, 1, 1, 0));
});
