import {
  arrayOf,
  demand,
  errorOf,
  exactPair,
  exactSquares,
  hasNormalRoot,
  indicesOf,
  layoutOf,
  load,
  matrixOf,
  parametersOf,
  randomMagnitudes,
} from '@org/tools-test';
import assert from 'node:assert/strict';
import { faintValues, roundingCases } from './faint';

/** The elements that a call reads, how often it counts them, and its incoming pair. */
export function operandsOf({ form, args }) {
  const [N, X, stride] = args;
  const offset = form === 'ndarray' ? args[3] : Math.max(0, (1 - N) * stride);
  const [scale, sumsq] = args.slice(form === 'ndarray' ? 4 : 3);
  const indices = indicesOf('all', stride === 0 ? Math.min(N, 1) : N, 1, matrixOf(X, stride, 0, offset));
  return { values: indices.map((index) => X[index]), repeats: stride === 0 ? N : 1, scale, sumsq };
}

/** The scale that LAPACK gives to these elements and this finite incoming pair. */
export function scaleFor(values, scale, sumsq) {
  const sizes = [...values.map(Math.abs), sumsq > 0 ? Math.abs(scale) * Math.sqrt(sumsq) : 0];
  if (sizes.some((size) => size > 2 ** 486)) return 2 ** 538;
  return sizes.every((size) => size < 2 ** -511) && sizes.some((size) => size > 0) ? 2 ** -537 : 1;
}

/** The pair that the contract asks for. Where it gives only a bound, that is `actual`, if it is within the bound. */
function expectedPair({ values, repeats, scale, sumsq }, actual) {
  if (Number.isNaN(scale) || Number.isNaN(sumsq)) return [scale, sumsq];
  if (sumsq === 0) scale = 1;
  if (scale === 0) [scale, sumsq] = [1, 0];
  if (values.length === 0) return [scale, sumsq];
  const usualScale = scaleFor(values, scale, sumsq);
  if (values.some(Number.isNaN)) return [usualScale, NaN];
  if (![...values, ...(sumsq > 0 ? [scale, sumsq] : [])].every(Number.isFinite)) return [usualScale, Infinity];
  const exact = exactSquares(values, repeats) + (sumsq > 0 ? exactPair(scale, sumsq) : 0n);
  if (!actual || !hasNormalRoot(exact)) return actual ?? [];
  assert.ok(Number.isFinite(actual[1]) && errorOf(exactPair(...actual), exact) <= 16, `${actual} is outside the bound`);
  // Past 2^50 repeats, a medium element may need the big scale.
  return repeats > 2 ** 50 ? actual : [usualScale, actual[1]];
}

function randomPair(random) {
  const any = () => Math.abs(random.magnitude(-1074, 1023));
  const near = () => Math.abs(random.magnitude(-3, 3));
  const edge = () => random.pick([0, 1, NaN, Infinity, 5e-324]);
  return random.pick([
    [1, 0],
    [1, 0],
    [0, 1],
    [near(), near()],
    [any(), any()],
    [any(), near()],
    [1, any()],
    [2 ** random.integer(20, 60) / 3, 5e-324 * random.integer(1, 99)],
    [edge(), edge()],
  ]);
}

function plainCall(random, N, stride) {
  const X = arrayOf((N - 1) * stride + 1, (i) => (i % stride ? NaN : random.magnitude(-3, 3)));
  return { form: 'main', args: [N, X, stride, 1, 0] };
}

/** Fills one block of a call's vector with `x`. */
function withBlock(call, block, x) {
  const [, X, stride] = call.args;
  X.fill(x, 512 * stride * block, 512 * stride * (block + 1));
  return call;
}

function withElement(call, index, x) {
  const [, X, stride] = call.args;
  X[index * stride] = x;
  return call;
}

function callOf(random, N, stride, form) {
  const { offset, length } = layoutOf(N, 1, stride, 0, form === 'main' ? 0 : random.pick([0, 0, 3]));
  const X = new Float64Array(length).fill(NaN);
  randomMagnitudes(random, N).forEach((x, i) => (X[offset + i * stride] = x));
  if (form === 'main') return { form, args: [N, X, stride, ...randomPair(random)] };
  const [out, ...place] = random.pick([
    [new Float64Array(2), 1, 0],
    [Float64Array.of(7, 7, 7, 7), -2, 3],
  ]);
  return { form, args: [N, X, stride, offset, ...randomPair(random), out, ...place] };
}

export const subject = {
  parameters: parametersOf(
    'N X:D strideX scale:d sumsq:d',
    'N X:D strideX offsetX scale:d sumsq:d out:D strideOut offsetOut',
  ),

  randomCall(random) {
    const N = random.integer(0, random.pick([3, 15, 15, 70, 70, 600, 2100]));
    return callOf(random, N, random.pick([1, 1, 1, 2, 7, -1, -3, 0]), random.pick(['main', 'ndarray']));
  },

  // Each size of pair, with those at the ends of the shortcut for medium ones, onto each size of element.
  smallCalls(random) {
    const scales = [0, 2 ** -537, 2 ** -200, 1.1 * 2 ** -200, 1, 3, 0.9 * 2 ** 200, 2 ** 200, 2 ** 538];
    const sums = [0, 2 ** -500, 1.1 * 2 ** -500, 7, 0.9 * 2 ** 500, 2 ** 500];
    const vectors = [15, 19].flatMap((N) =>
      [0, 1e-200, 1e-140, 1, 1e200].map((size) => arrayOf(N, () => size * random.magnitude(-3, 3))),
    );
    return vectors.flatMap((X) =>
      scales.flatMap((scale) => sums.map((sumsq) => ({ form: 'main', args: [X.length, X, 1, scale, sumsq] }))),
    );
  },

  // Any magnitudes at small strides; then plain ones, in two groups of blocks and with a page between elements.
  largeCalls: (random) => [
    ...[1, 1, 2, -1].map((stride) => callOf(random, 20011, stride, 'ndarray')),
    plainCall(random, 155003, 1),
    // Two runs of unequal length, and the shortest groups, fetched ahead or not.
    ...[272, 495, 2047, 2048, 2321, 2559, 2560, 4100, 4512, 4799, 4800, 8191].map((N) => plainCall(random, N, 1)),
    // Blocks that are summed where they lie on any processor, and on some.
    ...[8, 9, 16].flatMap((stride) => [17, 256, 303, 1043].map((N) => plainCall(random, N, stride))),
    // A block of another size: first, after another, and within a group.
    ...[0, 1e-200, 1e-140, 1e200, Infinity, NaN].flatMap((x) => [
      withBlock(plainCall(random, 1700, 3), 0, x),
      withBlock(plainCall(random, 1700, 3), 1, x),
      withBlock(plainCall(random, 17000, 1), 3, x),
    ]),
    ...[2048, 3001].map((N) => callOf(random, N, 1, 'ndarray')),
    plainCall(random, 4703, 512),
    plainCall(random, 8003, 513),
    plainCall(random, 2727, 385),
    ...Array.from({ length: 60 }, () => faintValues(random, random.integer(100, 2700))).flatMap((X) =>
      [1, -3].map((stride) => ({ form: 'main', args: [Math.floor(X.length / Math.abs(stride)), X, stride, 1, 0] })),
    ),
    ...roundingCases().map(({ X }) => ({ form: 'main', args: [X.length, X, 1, 1, 0] })),
    // Strides that crowd the cache, with a last block of part of a round, part of a run, and more than a run.
    ...[1031, 1133, 1001].map((N) => plainCall(random, N, 256)),
    plainCall(random, 1603, 128),
    // In one set and in two, on both sides of each change of loop.
    ...[23, 24, 31, 32, 47, 48, 255, 271, 272, 699, 707].flatMap((N) => [
      plainCall(random, N, 512),
      callOf(random, N, -1024, 'ndarray'),
    ]),
    ...[79, 80, 271, 272].flatMap((N) => [plainCall(random, N, 256), callOf(random, N, -768, 'ndarray')]),
    // Any magnitudes, at the least crowding that Zen 4 gathers and the most that it does not.
    ...[64, 128].map((stride) => callOf(random, 533, stride, 'ndarray')),
    ...[45, 159, 160].map((N) => ({ form: 'main', args: [N, faintValues(random, 512 * N), 512, 1, 0] })),
    // One element is too big for the unscaled sum, in a round or in the rest.
    ...[5, 37, 49].map((index) => withElement(plainCall(random, 50, 512), index, 1e200)),
    // So many pages that every other sum starts from its last block, and stops at one of another size.
    ...[1500, 1536, 2051].map((N) => plainCall(random, N, 513)).flatMap((call) => [call, call]),
    ...[1, 3]
      .flatMap((block) =>
        [0, 1e200, NaN].map((x) => withElement(withBlock(plainCall(random, 1601, 513), block, 0), 512 * block, x)),
      )
      .flatMap((call) => [call, call]),
    ...[2099, 2100].map((N) => plainCall(random, N, 515)),
    ...[-256, 256, 512, -512].map((stride) => callOf(random, 1045, stride, 'ndarray')),
  ],

  define(call, actual) {
    const operands = operandsOf(call);
    if (call.form === 'main') return Float64Array.from(expectedPair(operands, actual && [...actual.returned]));
    const [out, stride, offset] = call.args.slice(6);
    const places = [offset, offset + stride];
    demand(stride !== 0 && places.every((index) => index >= 0 && index < out.length), RangeError);
    expectedPair(operands, actual && places.map((index) => actual.returned[index])).forEach(
      (x, k) => (out[places[k]] = x),
    );
    return out;
  },

  addonArguments: (args) => [...args.slice(0, 4), Float64Array.from(args.slice(4, 6)).buffer],

  stdlib: {
    routine: () => load(require.resolve('@stdlib/lapack-base-dlassq')),
    agrees(call) {
      const { scale, sumsq } = operandsOf(call);
      const losesDigits = scale > 1 && sumsq > 0 && scale * sumsq < 2 ** -1022;
      return !Number.isNaN(scale) && !Number.isNaN(sumsq) && !losesDigits;
    },
    // stdlib adds one by one, so its error grows with N.
    tolerance: ({ args: [N] }) => (N < 16 ? 0 : (N / 2 + 24) * 2 ** -52),
  },
};
