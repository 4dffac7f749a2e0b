import {
  matrixArguments,
  matrixAt,
  outputIndicesOf,
  parametersOf,
  randomBits,
  randomForm,
  randomSize,
} from '@org/tools-test';

export const subject = {
  parameters: parametersOf('order:w M N A:D LDA', 'M N A:D strideA1 strideA2 offsetA'),

  randomCall(random) {
    const [M, N] = [randomSize(random), randomSize(random)];
    const { form, head, layout } = randomForm(random, M, N);
    return { form, args: [...head, M, N, ...matrixArguments(randomBits(random, layout.length), layout)] };
  },

  define(call) {
    const [M, N] = call.args.slice(call.form === 'main' ? 1 : 0);
    const indices = outputIndicesOf('all', M, N, matrixAt(call, 2, M, N));
    // TODO: the definition, element by element.
    throw new Error(`dtemplate is not written yet: ${indices.length} elements`);
  },

  addonArguments: (args) => args,
};
