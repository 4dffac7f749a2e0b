import {
  forEachCell,
  indicesOf,
  layoutOf,
  load,
  matrixArguments,
  matrixAt,
  outputIndicesOf,
  parametersOf,
  partOf,
  PARTS,
  randomBits,
  randomForm,
  randomSize,
} from '@org/tools-test';

export function operandsOf(call) {
  const [uplo, M, N, alpha, beta] = call.args.slice(call.form === 'main' ? 1 : 0);
  return { part: partOf(uplo), M, N, alpha, beta, A: matrixAt(call, 5, M, N) };
}

const randomValue = (random) => random.pick([0, -0, 1, NaN, -Infinity, 5e-324, random.unit()]);

function callOf(random, uplo, M, N, { form, head, layout }, alpha = randomValue(random)) {
  const beta = randomValue(random);
  return {
    form,
    args: [...head, uplo, M, N, alpha, beta, ...matrixArguments(randomBits(random, layout.length), layout)],
  };
}

export const subject = {
  parameters: parametersOf(
    'order:w uplo:w M N alpha:d beta:d A:D LDA',
    'uplo:w M N alpha:d beta:d A:D strideA1 strideA2 offsetA',
  ),

  randomCall(random) {
    const [M, N] = [randomSize(random), randomSize(random)];
    return callOf(random, random.pick([...PARTS, ...PARTS, 'u', 'L', 'Full']), M, N, randomForm(random, M, N));
  },

  largeCalls: (random) =>
    [
      // Large enough to stream.
      ['all', 2001, 2000, 1, 2003],
      ['lower', 1345, 1343, 1, 1347],
      // Runs long enough for memset, which must not write -0.
      ['all', 363, 363, -1, -363, 0],
      ['all', 363, 363, 1, 363, -0],
      ['lower', 131073, 3, 1, 131075, 0],
      ['lower', 6145, 3, 1, 6147, 0],
      // Strides that crowd the cache.
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((M) => ['all', M, 70, M % 2 ? 1 : -2, 512]),
      ...[2, 3, 4, 5].map((M) => ['all', M, 100, 1, 256]),
      ...PARTS.flatMap((part) => [
        [part, 70, 1, -512, 1],
        [part, 70, 3, 256, 1],
        [part, 6, 64, 1, -256],
        [part, 66, 2, 512, 70 * 512],
      ]),
    ].map(([part, M, N, down, across, alpha]) =>
      callOf(random, part, M, N, { form: 'ndarray', head: [], layout: layoutOf(M, N, down, across) }, alpha),
    ),

  define(call) {
    const { part, M, N, alpha, beta, A } = operandsOf(call);
    for (const index of outputIndicesOf(part, M, N, A)) A.array[index] = alpha;
    forEachCell(part, M, N, A, (index, i, j) => {
      if (i === j) A.array[index] = beta;
    });
    return A.array;
  },

  addonArguments: ([uplo, ...rest]) => [PARTS.indexOf(partOf(uplo)), ...rest],

  stdlib: {
    routine: () => load(require.resolve('@stdlib/lapack-base-dlaset')),
    agrees(call) {
      const { part, M, N, A } = operandsOf(call);
      const indices = indicesOf(part, M, N, A);
      return call.args.includes(part) && new Set(indices).size === indices.length;
    },
  },
};
