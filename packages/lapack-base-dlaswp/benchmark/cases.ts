import { count, data, ordered, overStdlib, squareCases, strided, type Benchmarks, type Case } from '@org/tools-bench';

/** Pivots like those of an LU factorization: each names a row at or below its own. */
const pivots = (n: number): Int32Array =>
  Int32Array.from(
    data(n, (random) => random.unit()),
    (u, k) => k + Math.floor(u * (n - k)),
  );

export const benchmarks: Benchmarks = {
  limits:
    'Each swapped row has a random pivot at or below itself. Fortran knows only column-major order, so for a row-major case the C peers do the same interchanges on a column-major matrix.',
  typical(elements, form) {
    const n = Math.round(Math.sqrt(elements));
    const A = data(n * n);
    return form === 'main'
      ? ordered('column-major', n, A, n, 0, n - 1, pivots(n), 1)
      : strided(n, A, 1, n, 0, 0, n - 1, 1, pivots(n), 1, 0);
  },
  cases: [
    ...squareCases(
      'all rows',
      (n, ...matrix) => strided(n, ...matrix, 0, n - 1, 1, pivots(n), 1, 0),
      (n, byRows) => ({
        targets: n < 100 ? [] : [...overStdlib(2), ['c', 'reference', 0.95]],
        charted: true,
        headline: !byRows && n === 300,
      }),
    ),
    ...[100, 1000].map((n): Case => ({
      series: 'all rows, one column',
      size: `n = ${count(n)}`,
      calls: () => [strided(1, data(n), 1, n, 0, 0, n - 1, 1, pivots(n), 1, 0)],
      fromC: true,
    })),
    ...[1, 2, 4, 32].map((swaps): Case => ({
      series: 'first rows, column-major, n = 1,024',
      size: swaps === 1 ? '1 swap' : `${swaps} swaps`,
      calls: () => [strided(1024, data(1024 * 1024), 1, 1024, 0, 0, swaps - 1, 1, pivots(1024), 1, 0)],
      fromC: true,
    })),
  ],
};
