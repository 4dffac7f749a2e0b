import { errorOf, exactPair, exactSquares, testRoutine, withHugeArray } from '@org/tools-test';
import test from 'tape';
import dlange from '../lib';

testRoutine(`${__dirname}/..`, dlange);

test('the Frobenius norm keeps its bound over a million short padded columns', (t) => {
  const A = new Float64Array(4e6).fill(0.1);
  const error = errorOf(exactPair(dlange('column-major', 'F', 3, 1e6, A, 4), 1), exactSquares([0.1], 3e6)) / 2;
  t.ok(error <= 16, `off by ${error} · 2^-52`);
  t.equal(dlange('row-major', 'F', 1, 3, Float64Array.of(1.9e146, 1.9e146, 1), 3).toPrecision(4), '2.687e+146');
  t.end();
});

test('a NaN anywhere gives NaN in every norm', (t) => {
  const [M, N] = [19, 13];
  for (const norm of 'M1IF') {
    for (const [order, LDA] of Object.entries({ 'row-major': N, 'column-major': M })) {
      const withNaNAt = (k) => new Float64Array(M * N).map((_, i) => (i === k ? NaN : i % 50 ? i : Infinity));
      const missed = [...Array(M * N).keys()].filter(
        (k) => !Number.isNaN(dlange(order, norm, M, N, withNaNAt(k), LDA)),
      );
      t.deepEqual(missed, [], `${norm}, ${order}`);
    }
  }
  t.end();
});

test('strides of 0 repeat an element any number of times', (t) => {
  t.deepEqual(
    [...'M1IF'].map((norm) => dlange.ndarray(norm, 2 ** 60, 2 ** 40, Float64Array.of(-3), 0, 0, 0)),
    [3, 3 * 2 ** 60, 3 * 2 ** 40, 3 * 2 ** 50],
  );
  t.end();
});

test('indices past 2^31 work', (t) =>
  withHugeArray(t, (huge) => {
    huge.fill(-2, 2 ** 31, 2 ** 31 + 100);
    t.deepEqual(
      [...'M1IF'].map((norm) => dlange('column-major', norm, 100, 2, huge, 2 ** 31)),
      [2, 200, 2, 20],
    );
  }));
