import { arrayOf, asColumnMajor, fixtureLayouts, matrixArguments, PARTS } from '@org/tools-test';
import { operandsOf } from './subject';

export function* cases(fortran, random) {
  for (const uplo of PARTS) {
    for (const { name, M, N, form, head, layout } of fixtureLayouts()) {
      const values = random.pick([
        [0, 1],
        [-2, -3],
        [-0, 0],
        [NaN, Infinity],
        [5e-324, -1e308],
      ]);
      const args = [
        ...head,
        uplo,
        M,
        N,
        ...values,
        ...matrixArguments(
          arrayOf(layout.length, (k) => k + 1),
          layout,
        ),
      ];
      function run(copies) {
        const { A } = operandsOf({ form, args: copies });
        asColumnMajor(M, N, A, (copy, LDA) =>
          fortran('dlaset', uplo[0], M, N, ...values.map((x) => Float64Array.of(x)), copy, LDA),
        );
        return A.array;
      }
      yield { name: `${uplo} ${name}`, form, args, run };
    }
  }
}
