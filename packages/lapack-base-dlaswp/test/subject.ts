import {
  bitsOf,
  demand,
  indicesOf,
  layoutOf,
  load,
  matrixArguments,
  matrixOf,
  outputIndicesOf,
  parametersOf,
  randomBits,
  randomForm,
  randomSize,
  stridesOf,
} from '@org/tools-test';

/** A call of either form as a matrix, a range of rows, and the place of each row's pivot. */
export function operandsOf({ form, args }) {
  if (form === 'ndarray') {
    const [k1, k2, inck, IPIV, stride, offset] = args.slice(5);
    const placeOf = (k) => offset + k * stride;
    return { N: args[0], A: matrixOf(...args.slice(1)), rows: Infinity, k1, k2, reverse: inck < 0, IPIV, placeOf };
  }
  const [order, N, array, LDA, k1, k2, IPIV, incx] = args;
  const A = matrixOf(array, ...stridesOf(order, -Infinity, N, LDA));
  const placeOf = (k) => k1 + (k - k1) * Math.abs(incx);
  return {
    N: incx === 0 ? 0 : N,
    A,
    rows: order === 'row-major' ? Infinity : LDA,
    k1,
    k2,
    reverse: incx < 0,
    IPIV,
    placeOf,
  };
}

export function callOf(random, M, N, { form, head, layout }, A, whole = random.unit() < 0.5) {
  const k1 = whole ? 0 : random.integer(0, Math.max(0, M - 1));
  const k2 = whole ? M - 1 : random.integer(k1 - 1, M - 1);
  const step = random.pick(form === 'main' ? [1, 1, -1, -1, 2, -3, 0] : [1, 1, 1, -1, 2, 0]);
  const { offset, length } = layoutOf(M, 1, form === 'main' ? Math.abs(step) || 1 : step, 0);
  const IPIV = new Int32Array(length).fill(-1);
  const rest = form === 'main' ? [IPIV, step] : [random.pick([1, -1, 0, -5]), IPIV, step, offset];
  const call = { form, args: [...head, N, ...matrixArguments(A, layout), k1, k2, ...rest] };
  const { placeOf } = operandsOf(call);
  for (let k = k1; k <= k2; k++) IPIV[placeOf(k)] = random.unit() < 0.2 ? k : random.integer(0, M - 1);
  return call;
}

/** Calls that make exactly 1 to 5 swaps, of rows in common, at strides that crowd the cache. */
const crowdedCalls = (random) =>
  [256, 512, -1024].flatMap((across) =>
    [1, 2, 3, 4, 5].map((swaps) => {
      const N = 23 + swaps;
      const layout = layoutOf(6, N, swaps % 2 ? 1 : -2, across);
      const matrix = matrixArguments(randomBits(random, layout.length), layout);
      const IPIV = new Int32Array(swaps).fill(5);
      return { form: 'ndarray', args: [N, ...matrix, 0, swaps - 1, Math.sign(across), IPIV, 1, 0] };
    }),
  );

/** Calls with more pivots than a batch has. */
const longCalls = (random) =>
  [
    [1, 4500],
    [9, 1],
    [-1, 4501],
    [1, 4500],
  ].map((strides) => {
    const layout = layoutOf(4500, 9, ...strides);
    return callOf(random, 4500, 9, { form: 'ndarray', head: [], layout }, randomBits(random, layout.length), true);
  });

/** Each number of columns up to just past one group, in both layouts and at a crowded stride. */
const narrowCalls = (random) =>
  Array.from({ length: 17 }, (_, k) => k + 1).flatMap((N) =>
    [
      [1, 61],
      [N, 1],
      [-1, 512],
    ].map((strides) => {
      const layout = layoutOf(60, N, ...strides);
      return callOf(random, 60, N, { form: 'ndarray', head: [], layout }, randomBits(random, layout.length), true);
    }),
  );

export const subject = {
  parameters: parametersOf(
    'order:w N A:D LDA k1 k2 IPIV:I incx',
    'N A:D strideA1 strideA2 offsetA k1 k2 inck IPIV:I strideIPIV offsetIPIV',
  ),

  randomCall(random) {
    const [M, N] = [randomSize(random), randomSize(random)];
    const placement = randomForm(random, M, N);
    return callOf(random, M, N, placement, randomBits(random, placement.layout.length));
  },

  largeCalls: (random) => [...longCalls(random), ...crowdedCalls(random), ...narrowCalls(random)],

  define(call) {
    const { N, A, rows, k1, k2, reverse, IPIV, placeOf } = operandsOf(call);
    if (N <= 0 || k2 < k1) return A.array;
    const from = (row) => ({ ...A, offset: A.offset + row * A.down });
    demand(k1 >= 0 && k2 < rows, RangeError);
    outputIndicesOf('all', k2 - k1 + 1, N, from(k1));
    const swaps = Array.from({ length: k2 - k1 + 1 }, (_, n) => {
      const pivot = IPIV[placeOf(k1 + n)];
      demand(pivot >= 0 && pivot < rows && (A.down !== 0 || pivot === k1), RangeError);
      return [k1 + n, pivot].map((row) => indicesOf('all', 1, N, from(row)));
    });
    const bits = bitsOf(A.array);
    for (const [x, y] of reverse ? swaps.reverse() : swaps) {
      x.forEach((index, j) => ([bits[index], bits[y[j]]] = [bits[y[j]], bits[index]]));
    }
    return A.array;
  },

  addonArguments: ([N, A, down, across, offset, k1, k2, inck, IPIV, stride, first]) => [
    N,
    A,
    down,
    across,
    offset + k1 * down,
    k1,
    k2 - k1 + 1,
    inck,
    IPIV,
    stride,
    first + k1 * stride,
  ],

  stdlib: {
    routine: () => load(require.resolve('@stdlib/lapack-base-dlaswp')),
    agrees(call) {
      const { N, A, k2, IPIV } = operandsOf(call);
      const indices = indicesOf('all', Math.max(k2, ...IPIV) + 1, N, A);
      const refused = call.args[0] === 'row-major' && call.args[3] === 0;
      return !refused && new Set(indices).size === indices.length;
    },
  },
};
