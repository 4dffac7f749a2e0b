import { arrayOf, sameBits, sourceWith, testRoutine, withHugeArray } from '@org/tools-test';
import test from 'tape';
import dlacpy from '../lib';

testRoutine(`${__dirname}/..`, dlacpy);

const square = () => Float64Array.of(1, 2, 3, 4);

test("LAPACK's spellings of uplo work in any case", (t) => {
  const spellings = {
    'U u Upper uPPER': [1, 2, 0, 4],
    'L l Lower LOWER': [1, 0, 3, 4],
    'A a All F Full G general': [1, 2, 3, 4],
  };
  for (const [words, expected] of Object.entries(spellings)) {
    for (const uplo of words.split(' ')) {
      t.deepEqual([...dlacpy('row-major', uplo, 2, 2, square(), 2, new Float64Array(4), 2)], expected, uplo);
    }
  }
  t.end();
});

test('overlapping copies read all of A first', (t) => {
  const shifted = Float64Array.of(1, 2, 3, 4, 0);
  t.deepEqual([...dlacpy.ndarray('all', 2, 2, shifted, 2, 1, 0, shifted, 2, 1, 1)], [1, 1, 2, 3, 4], 'a shift');
  const n = 20;
  const A = arrayOf(n * n, (k) => k);
  const element = (pick) => arrayOf(n * n, (k) => pick(Math.floor(k / n), k % n));
  t.deepEqual(
    dlacpy.ndarray('all', n, n, A, n, 1, 0, A, 1, n, 0),
    element((i, j) => j * n + i),
    'a transpose',
  );
  t.deepEqual(
    dlacpy.ndarray('upper', n, n, A, n, 1, 0, A, 1, n, 0),
    element((i, j) => Math.max(i, j) * n + Math.min(i, j)),
    'a mirrored triangle',
  );
  t.end();
});

test('a mirror or a transpose in place takes no temporary', (t) => {
  const routine = sourceWith(`${__dirname}/..`, {});
  const n = 100;
  const A = new Float64Array(n * n);
  const largestArrayFor = (uplo, side, offsetA, offsetB) => {
    const real = Float64Array;
    let largest = 0;
    globalThis.Float64Array = new Proxy(real, {
      construct: (_, [length]) => ((largest = Math.max(largest, length)), new real(length)),
    });
    try {
      routine.ndarray(uplo, side, side, A, 1, n, offsetA, A, n, 1, offsetB);
    } finally {
      globalThis.Float64Array = real;
    }
    return largest;
  };
  t.deepEqual([largestArrayFor('upper', n, 0, 0), largestArrayFor('lower', n, 0, 0)], [0, 0], 'with the diagonal');
  t.deepEqual([largestArrayFor('upper', n - 1, n, 1), largestArrayFor('lower', n - 1, 1, n)], [0, 0], 'without it');
  t.equal(largestArrayFor('all', n, 0, 0), 0, 'a transpose');
  t.equal(largestArrayFor('all', n - 1, n, 1), (n - 1) ** 2, 'another overlap takes one');
  t.deepEqual(
    [largestArrayFor('all', 64, n, 1), largestArrayFor('all', 65, n, 1)],
    [0, 65 * 65],
    'but no new one if small',
  );
  t.end();
});

test('long columns are copied whole, however far into its page B starts', (t) => {
  const wrong = [];
  for (const M of [9, 33, 65, 70, 300, 515]) {
    // The columns of B lie after those of A, and then between them.
    for (const [across, gap] of [
      [M + 1, 2048],
      [2048, 1024],
    ]) {
      for (const lead of [-1, 0, 1, 2, 3, 4, 7, 31, 32]) {
        const memory = arrayOf(4200, (k) => k);
        const expected = memory.slice();
        for (const j of [0, 1]) expected.copyWithin(gap + lead + j * across, j * across, j * across + M);
        dlacpy.ndarray('all', M, 2, memory, 1, across, 0, memory, 1, across, gap + lead);
        if (!sameBits(memory, expected)) wrong.push([M, across, lead]);
      }
    }
  }
  t.deepEqual(wrong, []);
  t.end();
});

test('the addon gets the copies on which it gains', (t) => {
  const sent = [];
  const addon = (part, M) => sent.push([part, M]);
  const routine = sourceWith(`${__dirname}/..`, {
    connect: () => ({ nativeKernel: (pays) => (pays ? addon : undefined) }),
  });
  const copy = (uplo, n, LDB) =>
    routine('column-major', uplo, n, n, new Float64Array(n * n), n, new Float64Array(n * LDB), LDB);
  for (const n of [4, 15, 31, 33]) for (const uplo of ['all', 'lower']) copy(uplo, n, n);
  copy('all', 15, 16);
  t.deepEqual(sent.join(' '), '2,31 2,33 0,15', 'large triangles and a padded copy');
  t.end();
});

test('a buffer may end where its triangle ends', (t) => {
  const B = dlacpy('row-major', 'upper', 1e15, 2, square(), 2, new Float64Array(4), 2);
  t.deepEqual([...B], [1, 2, 0, 4]);
  t.deepEqual(
    [...dlacpy('row-major', 'lower', 2, 3, Float64Array.of(1, 2, 3, 4, 5), 3, new Float64Array(5), 3)],
    [1, 0, 0, 4, 5],
  );
  t.end();
});

test('errors say what to change, and B is untouched', (t) => {
  const B = Float64Array.of(9, 9, 9, 9);
  const detached = square();
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const errors = [
    [
      () => dlacpy('column-major', 'all', 3, 1, square(), 2, B, 3),
      'RangeError: dlacpy: LDA must be at least M (3) in column-major order; got 2.',
    ],
    [
      () => dlacpy('row-major', 'all', 2, 2, square().subarray(1), 2, B, 2),
      'RangeError: dlacpy: A must have an element at index 3; got length 3.',
    ],
    [
      () => dlacpy('row-major', 'all', 2, 2, detached, 2, B, 2),
      'RangeError: dlacpy: A must have an element at index 3; got length 0.',
    ],
    [
      () => dlacpy('row-major', 'uper', 2, 2, square(), 2, B, 2),
      "TypeError: dlacpy: uplo must be one of 'all', 'upper', 'lower', or LAPACK's letter for it; got 'uper'.",
    ],
    [
      () => dlacpy.ndarray('all', 2, 2, square(), 2, 1, 0, B, 0, 1, 0),
      'RangeError: dlacpy: strideB1 must be non-zero along a dimension longer than 1; got 0.',
    ],
    [
      () => dlacpy.ndarray('all', 2, 3, square(), 1, 1, 0, B, 1, 1, 0),
      'RangeError: dlacpy: B must have at least 6 elements; got 4.',
    ],
  ];
  for (const [call, message] of errors) t.throws(call, (error) => String(error) === message, message);
  t.deepEqual([...B], [9, 9, 9, 9]);
  t.end();
});

test('indices past 2^31 work', (t) =>
  withHugeArray(t, (huge) => {
    const A = arrayOf(400, (k) => k + 1);
    const start = 2 ** 31 - 200;
    dlacpy.ndarray('all', 20, 20, A, 20, 1, 0, huge, 1, 20, start);
    t.deepEqual([huge[start + 1], huge[start + 399]], [21, 400], 'a change of layout across the boundary');
    dlacpy.ndarray('all', 400, 1, huge, 1, 1, start, huge, 1, 1, start + 1000);
    t.deepEqual(
      dlacpy.ndarray('all', 20, 20, huge, 1, 20, start + 1000, new Float64Array(400), 20, 1, 0),
      A,
      'a run, and back',
    );
    dlacpy('column-major', 'all', 200, 2, A, 200, huge, 2 ** 31 + 5000);
    t.deepEqual([huge[199], huge[2 ** 31 + 5000]], [200, 201], 'a leading dimension');
  }));
