import { data, ordered, squareCases, strided, type Benchmarks } from '@org/tools-bench';

export const benchmarks: Benchmarks = {
  limits: "The limit is one plain pass over the matrix, by OpenBLAS's `ddot(x, x)`.",
  typical(elements, form) {
    const n = Math.round(Math.sqrt(elements));
    return form === 'main'
      ? ordered('column-major', 'one', n, n, data(n * n), n)
      : strided('one', n, n, data(n * n), 1, n, 0);
  },
  cases: ['max', 'one', 'infinity', 'frobenius'].flatMap((norm) =>
    squareCases(
      norm,
      (n, ...matrix) => strided(norm, n, n, ...matrix),
      (n, byRows) => ({
        targets: n < 100 ? [] : n < 2000 ? [['c', 'reference', 4]] : [['c', 'c-limit', 1 / 1.3]],
        charted: norm === 'one' && !byRows,
        headline: norm === 'one' && !byRows && n === 300,
      }),
    ),
  ),
};
