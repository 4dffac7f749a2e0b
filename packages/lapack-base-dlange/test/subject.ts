import {
  demand,
  errorOf,
  exactPair,
  exactSquares,
  forEachCell,
  hasNormalRoot,
  indicesOf,
  layoutOf,
  matrixArguments,
  matrixAt,
  parametersOf,
  randomForm,
  randomMagnitudes,
  randomSize,
} from '@org/tools-test';
import assert from 'node:assert/strict';

export const NORMS = ['max', 'one', 'infinity', 'frobenius'];
const SPELLINGS = [/^(max|m)$/i, /^(one|1|o)$/i, /^(infinity|i)$/i, /^(frobenius|f|e)$/i];
const kindOf = (word) => SPELLINGS.findIndex((spelling) => spelling.test(word));

function callOf(random, norm, M, N, { form, head, layout }) {
  // NaN lies wherever the call must not read.
  const A = new Float64Array(layout.length).fill(NaN);
  const values = randomMagnitudes(random, M * N);
  indicesOf('all', M, N, { array: A, ...layout }).forEach((index, k) => (A[index] = values[k]));
  return { form, args: [...head, norm, M, N, ...matrixArguments(A, layout)] };
}

/** The largest of a column of ones with one other element. Larger ones lie on both sides of it. */
function withPeak(M, offset, place, peak) {
  const A = new Float64Array(M + 16).fill(3).fill(1, offset, offset + M);
  A[offset + place] = peak;
  return { form: 'ndarray', args: ['max', M, 1, A, 1, M, offset] };
}

export const subject = {
  parameters: parametersOf('order:w norm:w M N A:D LDA', 'norm:w M N A:D strideA1 strideA2 offsetA'),

  randomCall(random) {
    const [M, N] = [randomSize(random), randomSize(random)];
    return callOf(random, random.pick([...NORMS, ...NORMS, ...'M1oIFe']), M, N, randomForm(random, M, N, true));
  },

  largeCalls: (random) => [
    // More columns than a panel has.
    ...NORMS.flatMap((norm) =>
      [
        [1, 11],
        [2101, 1],
      ].map((strides) =>
        callOf(random, norm, 9, 2101, { form: 'ndarray', head: [], layout: layoutOf(9, 2101, ...strides) }),
      ),
    ),
    // A line that is long enough to be aligned, from each place in a vector, with its peak near each end of a round.
    ...[0, 1, 2, 3, 4, 5, 6, 7].flatMap((offset) =>
      [0, 7, 8, 12, 15, 16, 24, 25, 28, 31, 32, 56, 63, 64, 248, 255].flatMap((place) =>
        [-2, NaN].map((peak) => withPeak(256, offset, place, peak)),
      ),
    ),
  ],

  define(call, actual) {
    const [word, M, N] = call.args.slice(call.form === 'main' ? 1 : 0);
    const norm = NORMS[kindOf(word)];
    demand(norm !== undefined, TypeError);
    const A = matrixAt(call, 3, M, N);
    if (M <= 0 || N <= 0) return 0;
    const [rowRepeats, columnRepeats] = [A.down === 0 ? M : 1, A.across === 0 ? N : 1];
    const indices = indicesOf('all', M / rowRepeats, N / columnRepeats, A);
    const sizes = indices.map((index) => Math.abs(A.array[index]));
    if (sizes.some(Number.isNaN)) return NaN;
    const largest = (values) => values.reduce((a, b) => Math.max(a, b), 0);
    if (norm === 'max' || sizes.includes(Infinity)) return largest(sizes);

    if (norm !== 'frobenius') {
      const sums = [];
      forEachCell('all', M / rowRepeats, N / columnRepeats, A, (index, i, j) => {
        const line = norm === 'one' ? j : i;
        sums[line] = (sums[line] ?? 0) + Math.abs(A.array[index]);
      });
      return largest(sums) * (norm === 'one' ? rowRepeats : columnRepeats);
    }
    const exact = exactSquares(sizes, rowRepeats) * BigInt(columnRepeats);
    // An error in the norm is half of that in its square.
    if (actual && hasNormalRoot(exact))
      assert.ok(errorOf(exactPair(actual.returned, 1), exact) <= 32, `${actual.returned} is outside the bound`);
    return actual?.returned ?? 0;
  },

  addonArguments: ([norm, ...rest]) => [kindOf(norm), ...rest],
};
