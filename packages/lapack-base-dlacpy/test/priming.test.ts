import { has31BitIndices } from '@org/lapack-base-shared';
import { arrayOf, sameBits, sourceWith } from '@org/tools-test';
import test from 'tape';

test("TypeScript's loops are primed once, before the first long copy, on an array of their own", (t) => {
  const seen = new Set();
  const { ndarray } = sourceWith(`${__dirname}/..`, {
    has31BitIndices: (array) => seen.add(array) && has31BitIndices(array),
  });
  const otherArraysFor = (count) => {
    const [A, B] = [arrayOf(2 * count, (k) => k), new Float64Array(count)];
    seen.clear();
    ndarray('all', count, 1, A, 2, 1, 0, B, 1, 1, 0);
    t.ok(
      sameBits(
        B,
        arrayOf(count, (k) => 2 * k),
      ),
      'the copy is exact',
    );
    return [...seen].filter((array) => array !== A && array !== B).length;
  };
  t.deepEqual([4095, 4096, 4096].map(otherArraysFor), [0, 1, 0]);
  t.end();
});
