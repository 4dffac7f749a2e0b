import { arrayOf, errorOf, exactPair, exactSquares, layoutOf, sumsqOf } from '@org/tools-test';
import { operandsOf, scaleFor } from './subject';

const EXACT = 'exact BigInt arithmetic: 3.11 mishandles this incoming pair (Reference-LAPACK issue 908)';
const EPSILON = 2 ** -52;

export function* cases(fortran, random) {
  function caseOf(name, values, stride, [scale, sumsq], form = 'main') {
    const N = values.length;
    const { offset, length } = layoutOf(N, 1, stride, 0, form === 'main' ? 0 : 2);
    const X = new Float64Array(length).fill(9);
    values.forEach((x, i) => (X[offset + i * stride] = x));
    const args =
      form === 'main'
        ? [N, X, stride, scale, sumsq]
        : [N, X, stride, offset, scale, sumsq, Float64Array.of(7, 7, 7), -2, 2];

    const cells = [Float64Array.of(scale), Float64Array.of(sumsq)];
    fortran('dlassq', N, X.subarray(form === 'main' ? 0 : 2), stride, ...cells);
    let pair = cells.map(([x]) => x);
    // The reference adds one by one, so its own error grows with N. Since 3.11 it also multiplies the pair in another
    // order, which shows unless the scale is a power of two.
    let tolerance =
      N >= 16 ? (N / 2 + 24) * EPSILON : Number.isInteger(Math.log2(scale || 1)) ? undefined : 4 * EPSILON;
    let source;

    const read = operandsOf({ form, args });
    if (N > 0 && scale > 0 && sumsq > 0 && [...values, scale, sumsq].every(Number.isFinite)) {
      const exact = exactSquares(read.values, read.repeats) + exactPair(scale, sumsq);
      if (!pair.every(Number.isFinite) || errorOf(exactPair(...pair), exact) > N / 2 + 8) {
        const usualScale = scaleFor(read.values, scale, sumsq);
        [pair, tolerance, source] = [[usualScale, sumsqOf(exact, usualScale)], 16 * EPSILON, EXACT];
      }
    }
    function run(copies) {
      if (form === 'main') return Float64Array.from(pair);
      [copies[6][2], copies[6][0]] = pair;
      return copies[6];
    }
    return {
      name: `${name}, N = ${N}, stride ${stride}, onto (${scale}, ${sumsq})`,
      form,
      args,
      run,
      tolerance,
      source,
    };
  }

  const near = (threshold) => () => threshold * random.pick([1 - EPSILON / 2, 1, 1 + EPSILON]);
  const magnitudes = {
    zero: () => random.pick([0, -0]),
    subnormal: () => random.magnitude(-1074, -1023),
    tiny: () => random.magnitude(-600, -590),
    'at the small threshold': near(2 ** -511),
    low: () => random.magnitude(-511, -500),
    ordinary: () => random.magnitude(-3, 3),
    'at the big threshold': near(2 ** 486),
    huge: () => random.magnitude(1000, 1010),
    'tiny and low': () => random.magnitude(-515, -508),
    'of all sizes': () => random.magnitude(-1074, 1010),
  };
  for (const [name, draw] of Object.entries(magnitudes)) {
    for (const N of [1, 2, 7, 15, 16, 45, 530]) yield caseOf(name, arrayOf(N, draw), 1, [1, 0]);
    for (const stride of [2, -1, -3, 0]) {
      for (const N of [5, 40]) yield caseOf(name, arrayOf(N, draw), stride, [1, 0], random.pick(['main', 'ndarray']));
    }
    for (const special of [[NaN], [Infinity], [-Infinity, NaN]]) {
      for (const N of [3, 33])
        yield caseOf(`${name} with ${special}`, Float64Array.of(...arrayOf(N, draw), ...special), 1, [1, 0], 'ndarray');
    }
  }

  const pairs = [
    [0, 0],
    [0, 5],
    [3, 0],
    [1, 25],
    [4, 0.3],
    [0.3, 7],
    [NaN, 2],
    [2, NaN],
    [0, NaN],
    [2 ** 538, 3],
    [2 ** -537, 3],
    [1e200, 2],
    [1e-200, 2],
    [1, 1e300],
    [1, 1e-320],
    [1e-3, 1e308],
    [1e300, 1e-300],
    [1e-300, 1e300],
    [1e10 / 3, 5e-324],
  ];
  for (const pair of pairs) {
    for (const name of ['zero', 'tiny', 'ordinary', 'huge']) {
      for (const N of [0, 3, 20])
        yield caseOf(name, arrayOf(N, magnitudes[name]), 1, pair, N === 3 ? 'ndarray' : 'main');
    }
  }
}
