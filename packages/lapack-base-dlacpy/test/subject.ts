import {
  bitsOf,
  cellsOf,
  layoutOf,
  load,
  matrixOf,
  orderedLayout,
  ORDERS,
  outputCellsOf,
  parametersOf,
  partOf,
  PARTS,
  randomBits,
  randomLayout,
  randomSize,
  stridesOf,
} from '@org/tools-test';

/** The arguments of either form, as two matrices. */
export function operandsOf({ form, args }) {
  if (form === 'ndarray')
    return [partOf(args[0]), args[1], args[2], matrixOf(...args.slice(3, 7)), matrixOf(...args.slice(7))];
  const [order, uplo, M, N, A, LDA, B, LDB] = args;
  return [partOf(uplo), M, N, matrixOf(A, ...stridesOf(order, M, N, LDA)), matrixOf(B, ...stridesOf(order, M, N, LDB))];
}

/** Two arrays that are apart, or are views of one buffer at any distance. */
function arraysFor(random, a, b, overlap) {
  if (!overlap) return [randomBits(random, a.length), randomBits(random, b.length)];
  const starts = [0, random.pick([0, 1, random.integer(0, 9), random.integer(0, a.length + b.length)])];
  if (random.unit() < 0.5) starts.reverse();
  const memory = randomBits(random, Math.max(starts[0] + a.length, starts[1] + b.length));
  return [a, b].map(({ length }, k) => memory.subarray(starts[k], starts[k] + length));
}

function stridedCall(random, uplo, M, N, a, b, overlap) {
  const [A, B] = arraysFor(random, a, b, overlap);
  return { form: 'ndarray', args: [uplo, M, N, A, a.down, a.across, a.offset, B, b.down, b.across, b.offset] };
}

/** Copies the top half of a matrix with long columns to the bottom half. */
function betweenBlocks(random) {
  const matrix = randomBits(random, 3000);
  return { form: 'ndarray', args: ['all', 500, 3, matrix, 1, 1000, 0, matrix, 1, 1000, 500] };
}

export const subject = {
  parameters: parametersOf(
    'order:w uplo:w M N A:D LDA B:D LDB',
    'uplo:w M N A:D strideA1 strideA2 offsetA B:D strideB1 strideB2 offsetB',
  ),

  randomCall(random) {
    const [uplo, M, N] = [
      random.pick([...PARTS, ...PARTS, 'all', 'U', 'l', 'General']),
      randomSize(random),
      randomSize(random),
    ];
    const overlap = random.unit() < 0.4;
    if (random.unit() < 0.2) {
      const order = random.pick(ORDERS);
      const [a, b] = [0, 1].map(() => orderedLayout(order, M, N, random.pick([0, 0, 3])));
      const [A, B] = arraysFor(random, a, b, overlap);
      return { form: 'main', args: [order, uplo, M, N, A, a.leading, B, b.leading] };
    }
    const b = randomLayout(random, M, N);
    return stridedCall(random, uplo, M, N, random.unit() < 0.35 ? b : randomLayout(random, M, N, true), b, overlap);
  },

  // Copies that stream, with columns that are 8 kB apart, that are aligned alike and that are not; then long runs; then
  // changes of layout in cache: a triangle, a stride that is a power of two in A and in B, narrow ones of those, one just
  // over a page, tall bands, and several panels; then steps of whole pages, and two blocks.
  largeCalls: (random) => [
    stridedCall(random, 'all', 1003, 901, layoutOf(1003, 901, 901, 1), layoutOf(1003, 901, 1, 1024, 5)),
    stridedCall(random, 'all', 1032, 899, layoutOf(1032, 899, 899, 1), layoutOf(1032, 899, 1, 1032, 3)),
    stridedCall(random, 'all', 965, 943, layoutOf(965, 943, -943, 1), layoutOf(965, 943, 1, 965)),
    stridedCall(random, 'all', 2001, 2000, layoutOf(2001, 2000, 1, 2001), layoutOf(2001, 2000, 1, 2002)),
    stridedCall(random, 'all', 2001, 2000, layoutOf(2001, 2000, 1, 2001), layoutOf(2001, 2000, 1, 2001, 3)),
    stridedCall(random, 'lower', 700, 9, layoutOf(700, 9, 1, 701), layoutOf(700, 9, 1, 703)),
    stridedCall(random, 'upper', 300, 310, layoutOf(300, 310, 310, 1), layoutOf(300, 310, 1, 300)),
    stridedCall(random, 'all', 601, 125, layoutOf(601, 125, 128, 1, 3), layoutOf(601, 125, 1, 604, 1)),
    stridedCall(random, 'all', 125, 77, layoutOf(125, 77, 79, 1), layoutOf(125, 77, 1, 128, 1)),
    stridedCall(random, 'all', 251, 17, layoutOf(251, 17, 17, 1), layoutOf(251, 17, 1, 256, 3)),
    stridedCall(random, 'all', 17, 251, layoutOf(17, 251, 256, 1, 5), layoutOf(17, 251, 1, 24, 1)),
    stridedCall(random, 'all', 510, 67, layoutOf(510, 67, 67, 1), layoutOf(510, 67, 1, 513)),
    stridedCall(random, 'all', 259, 253, layoutOf(259, 253, 264, 1, 3), layoutOf(259, 253, 1, 259)),
    stridedCall(random, 'all', 19, 2407, layoutOf(19, 2407, 2407, 1), layoutOf(19, 2407, 1, 19)),
    stridedCall(random, 'all', 3, 203, layoutOf(3, 203, 203 * 512, -512), layoutOf(3, 203, 203 * 1024 + 1, 1024)),
    stridedCall(random, 'all', 1, 211, layoutOf(1, 211, 1, 1), layoutOf(1, 211, 1, -512)),
    betweenBlocks(random),
  ],

  define(call) {
    const [part, M, N, A, B] = operandsOf(call);
    const targets = outputCellsOf(part, M, N, B);
    const [from, to] = [bitsOf(A.array).slice(), bitsOf(B.array)];
    cellsOf(part, M, N, A).forEach(({ index }, k) => (to[targets[k].index] = from[index]));
    return B.array;
  },

  addonArguments: ([uplo, ...rest]) => [PARTS.indexOf(partOf(uplo)), ...rest],

  stdlib: {
    routine: () => load(require.resolve('@stdlib/lapack-base-dlacpy')),
    agrees(call) {
      const [part, M, N, A, B] = operandsOf(call);
      const targets = cellsOf(part, M, N, B).map(({ index }) => index);
      return call.args.includes(part) && A.array.buffer !== B.array.buffer && new Set(targets).size === targets.length;
    },
  },
};
