import { arrayOf, sameBits, sourceWith, withHugeArray } from '@org/tools-test';
import test from 'tape';

const dlacpy = sourceWith(`${__dirname}/..`, {});

/** The four ways to flip an M×N view whose strides are `down` and `across`, from the element at `start`. */
const flipsOf = (M, N, down, across, start) => [
  [down, across, start],
  [-down, across, start + (M - 1) * down],
  [down, -across, start + (N - 1) * across],
  [-down, -across, start + (M - 1) * down + (N - 1) * across],
];

const elementsOf = (M, N, X, [down, across, offset]) =>
  arrayOf(M * N, (k) => X[offset + (k % M) * down + Math.floor(k / M) * across]);

let last = 0;

/** Whether the copy is exact, however each view is flipped. Each is a stride down, a stride across and a start. */
function copiesFlipped(M, N, A, from, B, to) {
  return flipsOf(M, N, ...from).every((a) =>
    flipsOf(M, N, ...to).every((b) => {
      for (let i = 0; i < M; i++) for (let j = 0; j < N; j++) A[a[2] + i * a[0] + j * a[1]] = ++last;
      dlacpy.ndarray('all', M, N, A, ...a, B, ...b);
      return sameBits(elementsOf(M, N, B, b), elementsOf(M, N, A, a));
    }),
  );
}

test('a change of layout in TypeScript reaches the ends of the longest array that its masks allow', (t) =>
  withHugeArray(t, (huge) => {
    const long = huge.subarray(0, 2 ** 31 - 1);
    const short = new Float64Array(400);
    const toEnd = (M, N, down, across) => [down, across, long.length - 1 - (M - 1) * down - (N - 1) * across];
    const spanning = (count) => Math.floor((long.length - 100) / (count - 1));
    t.ok(copiesFlipped(19, 21, long, toEnd(19, 21, spanning(19), 1), short, [1, 19, 0]), 'rows far apart');
    t.ok(copiesFlipped(19, 21, short, [21, 1, 0], long, toEnd(19, 21, 1, spanning(21))), 'columns far apart');
    // With fewer than eight columns, a band lies across them.
    t.ok(copiesFlipped(40, 7, long, toEnd(40, 7, spanning(40), 1), short, [1, 40, 0]), 'few columns');
  }));
