import { arrayOf, asColumnMajor, fixtureLayouts, layoutKinds, layoutOf, orderedLayout, PARTS } from '@org/tools-test';
import { operandsOf } from './subject';

const EDGES = [-0, 5e-324, -Number.MAX_VALUE, NaN, Infinity, -Infinity];

export function* cases(fortran) {
  function caseOf(name, form, args) {
    function run(copies) {
      const [part, M, N, A, B] = operandsOf({ form, args: copies });
      asColumnMajor(M, N, A, (from, LDA) =>
        asColumnMajor(M, N, B, (to, LDB) => fortran('dlacpy', part[0], M, N, from, LDA, to, LDB)),
      );
      return B.array;
    }
    return { name, form, args, run };
  }
  const input = ({ length }) => arrayOf(length, (k) => (k % 5 === 2 && k < 30 ? EDGES[(k - 2) / 5] : k + 1));
  const output = ({ length }) => arrayOf(length, () => -1);

  for (const uplo of PARTS) {
    for (const { name, M, N, form, head, layout: a } of fixtureLayouts()) {
      if (form !== 'main') continue;
      const b = orderedLayout(head[0], M, N, (M + N) % 3);
      yield caseOf(`${uplo} ${name}`, form, [...head, uplo, M, N, input(a), a.leading, output(b), b.leading]);
    }
    for (const [M, N] of [
      [5, 3],
      [9, 18],
    ]) {
      const targets = layoutKinds(M, N);
      const sources = {
        ...targets,
        'one row repeated': layoutOf(M, N, 0, 1),
        'one column repeated': layoutOf(M, N, 1, 0),
      };
      for (const [from, a] of Object.entries(sources)) {
        for (const [to, b] of Object.entries(targets)) {
          if (M > 5 && to !== from && !to.endsWith('major')) continue;
          yield caseOf(`${uplo} ${M}×${N}, ${from} to ${to}`, 'ndarray', [
            uplo,
            M,
            N,
            input(a),
            a.down,
            a.across,
            a.offset,
            output(b),
            b.down,
            b.across,
            b.offset,
          ]);
        }
      }
    }
  }
}
