import {
  cellsOf,
  layoutOf,
  load,
  matrixArguments,
  matrixAt,
  outputCellsOf,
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

function callOf(random, uplo, M, N, { form, head, layout }) {
  const [alpha, beta] = [0, 1].map(() => random.pick([0, -0, 1, NaN, -Infinity, 5e-324, random.unit()]));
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

  // Large enough to stream.
  largeCalls: (random) => [
    callOf(random, 'all', 2001, 2000, { form: 'ndarray', head: [], layout: layoutOf(2001, 2000, 1, 2003) }),
  ],

  define(call) {
    const { part, M, N, alpha, beta, A } = operandsOf(call);
    const cells = outputCellsOf(part, M, N, A);
    for (const { i, j, index } of cells) if (i !== j) A.array[index] = alpha;
    for (const { i, j, index } of cells) if (i === j) A.array[index] = beta;
    return A.array;
  },

  addonArguments: ([uplo, ...rest]) => [PARTS.indexOf(partOf(uplo)), ...rest],

  stdlib: {
    routine: () => load(require.resolve('@stdlib/lapack-base-dlaset')),
    agrees(call) {
      const { part, M, N, A } = operandsOf(call);
      const indices = cellsOf(part, M, N, A).map(({ index }) => index);
      return call.args.includes(part) && new Set(indices).size === indices.length;
    },
  },
};
