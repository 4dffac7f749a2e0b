import { arrayOf, testRoutine, wordsOf, withHugeArray } from '@org/tools-test';
import test from 'tape';
import dlaswp from '../lib';

testRoutine(`${__dirname}/..`, dlaswp);

test('one bad pivot is an error before any row moves', (t) => {
  const A = arrayOf(12, (k) => k);
  for (const bad of [-1, 3, 2 ** 31 - 1]) {
    const message = new RegExp(`RangeError: dlaswp: IPIV\\[2\\] must be a row of A; got ${bad}\\.`);
    t.throws(() => dlaswp('column-major', 2, A, 3, 0, 2, Int32Array.of(1, 2, bad), 1), message);
    t.throws(() => dlaswp('row-major', 4, A, 4, 0, 2, Int32Array.of(1, 2, bad), 1), message);
  }
  t.throws(() => dlaswp.ndarray(2, A, 0, 1, 0, 0, 0, 1, Int32Array.of(1), 1, 0), /must be a row of A/);
  t.throws(() => dlaswp.ndarray(2, A, 1e300, 1, 0, 1e300, 1e300, 1, Int32Array.of(1), 0, 0), RangeError);
  t.deepEqual(
    A,
    arrayOf(12, (k) => k),
  );
  t.end();
});

test('the first bad pivot is named, wherever it lies', (t) => {
  const A = new Float64Array(10);
  for (let count = 1; count <= 10; count++) {
    for (let at = 0; at < count; at++) {
      for (const bad of [-1, 10]) {
        const IPIV = new Int32Array(count).fill(5).fill(bad, at, at + 1);
        const message = new RegExp(`IPIV\\[${at}\\] must be a row of A; got ${bad}\\.`);
        t.throws(() => dlaswp.ndarray(1, A, 1, 1, 0, 0, count - 1, 1, IPIV, 1, 0), message);
      }
    }
  }
  t.throws(() => dlaswp.ndarray(1, A, 1, 1, 0, 0, 3, 1, Int32Array.of(1, 10, -7, 99), 1, 0), /IPIV\[1\]/);
  t.end();
});

test('rows far from row 0 can be swapped in a small array', (t) => {
  const k1 = 2 ** 31 - 3;
  const A = Float64Array.of(1, 2, 3, 4, 5, 6);
  dlaswp.ndarray(2, A, 2, 1, -2 * k1, k1, k1 + 1, 1, Int32Array.of(k1 + 2, k1 + 2), 1, -k1);
  t.deepEqual([...A], [5, 6, 1, 2, 3, 4]);
  t.end();
});

test('pivots that lie inside A are read first', (t) => {
  for (const M of [6, 500, 5000]) {
    const A = new Float64Array(M);
    const IPIV = wordsOf(A).subarray(M);
    IPIV.forEach((_, k) => (IPIV[k] = (7 * k + 3) % M));
    const expected = dlaswp('column-major', 1, A.slice(), M, 0, M - 1, IPIV.slice(), 1);
    t.deepEqual(wordsOf(dlaswp('column-major', 1, A, M, 0, M - 1, IPIV, 1)), wordsOf(expected), `${M} pivots`);
  }
  t.end();
});

test('indices past 2^31 work', (t) =>
  withHugeArray(t, (huge) => {
    huge.fill(5, 0, 200);
    dlaswp('row-major', 200, huge, 2 ** 31, 0, 0, Int32Array.of(1), 1);
    t.deepEqual([huge[199], huge[2 ** 31 + 199]], [0, 5]);
    dlaswp.ndarray(1, huge, 1, 1, 0, 2 ** 31, 2 ** 31, 1, Int32Array.of(7), 0, 0);
    t.deepEqual([huge[7], huge[2 ** 31]], [5, 0]);
  }));
