import {
  arrayOf,
  asColumnMajor,
  exactSquares,
  fixtureLayouts,
  matrixArguments,
  matrixAt,
  orderedLayout,
  rootOf,
} from '@org/tools-test';
import { NORMS } from './subject';

export function* cases(fortran, random) {
  function caseOf(name, norm, M, N, form, head, layout, A) {
    const args = [...head, norm, M, N, ...matrixArguments(A, layout)];
    const run = (copies) =>
      asColumnMajor(M, N, matrixAt({ form, args: copies }, 3, M, N), (copy, LDA) =>
        fortran('dlange', norm[0], M, N, copy, LDA, new Float64Array(M + 1)),
      );
    // The reference adds squares one by one, so its own error grows with the size.
    return {
      name: `${norm} ${name}`,
      form,
      args,
      run,
      tolerance: norm === 'frobenius' ? ((M * N) / 4 + 16) * 2 ** -52 : undefined,
    };
  }

  const layout = orderedLayout('column-major', 5, 9, 1);
  for (const norm of NORMS) {
    for (const { name, M, N, form, head, layout } of fixtureLayouts()) {
      yield caseOf(
        name,
        norm,
        M,
        N,
        form,
        head,
        layout,
        arrayOf(layout.length, () => random.magnitude(-2, 2)),
      );
    }
    for (const [low, high] of [
      [-1074, -1023],
      [-600, -590],
      [-513, -509],
      [487, 490],
      [1000, 1010],
      [-1074, 1010],
    ]) {
      for (const special of [[], [NaN], [-Infinity], [Infinity, NaN]]) {
        const A = arrayOf(layout.length, () => random.magnitude(low, high));
        A.set(special, 19);
        yield caseOf(`exponents ${low} to ${high}, with [${special}]`, norm, 5, 9, 'main', ['column-major'], layout, A);
      }
    }
  }

  const row = Float64Array.of(1.9e146, 1.9e146, 1);
  yield {
    ...caseOf(
      'of medium elements with a big sum',
      'frobenius',
      1,
      3,
      'main',
      ['column-major'],
      orderedLayout('column-major', 1, 3, 0),
      row,
    ),
    run: () => rootOf(exactSquares(row)),
    source: "exact BigInt arithmetic: 3.11 returns 1, through dlassq's fault (Reference-LAPACK issue 908)",
  };
}
