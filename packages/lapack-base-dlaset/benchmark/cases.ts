import { data, ordered, overStdlib, squareCases, strided, type Benchmarks, type Case } from '@org/tools-bench';

const details =
  (whole: boolean, alpha: number) =>
  (n: number, byRows: boolean): Partial<Case> => ({
    limit: whole
      ? ({ args }) =>
          () =>
            (args[5] as Float64Array).fill(alpha)
      : undefined,
    targets: n < 100 ? [] : [...overStdlib(3), ['default', 'limit', 0.9]],
    charted: whole && !byRows && alpha !== 0,
    headline: whole && !byRows && alpha !== 0 && n === 300,
  });

export const benchmarks: Benchmarks = {
  limits: 'The limit is `TypedArray.fill` with alpha, or `memset` from C.',
  typical(elements, form) {
    const n = Math.round(Math.sqrt(elements));
    const A = data(n * n);
    return form === 'main' ? ordered('column-major', 'all', n, n, 2, 1, A, n) : strided('all', n, n, 2, 1, A, 1, n, 0);
  },
  cases: [
    ...squareCases('all', (n, ...matrix) => strided('all', n, n, 2, 1, ...matrix), details(true, 2)),
    ...squareCases('identity', (n, ...matrix) => strided('all', n, n, 0, 1, ...matrix), details(true, 0)),
    ...squareCases('upper', (n, ...matrix) => strided('upper', n, n, 2, 1, ...matrix), details(false, 2)),
    {
      series: 'triangle atop a tall matrix',
      size: '300×10',
      calls: () => [strided('upper', 300, 10, 2, 1, data(3000), 1, 300, 0)],
    },
    ...[1, 2, 3, 4].map((M): Case => ({
      series: 'few rows, LDA = 1,024',
      size: `${M}×300`,
      calls: () => [strided('all', M, 300, 2, 1, data(300 * 1024), 1, 1024, 0)],
      fromC: true,
    })),
  ],
};
