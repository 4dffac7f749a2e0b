import { data, ordered, squareCases, strided, type Benchmarks } from '@org/tools-bench';

export const benchmarks: Benchmarks = {
  limits: 'TODO: what bounds the speed.',
  typical(elements, form) {
    const n = Math.round(Math.sqrt(elements));
    return form === 'main' ? ordered('column-major', n, n, data(n * n), n) : strided(n, n, data(n * n), 1, n, 0);
  },
  cases: squareCases('all', (n, ...matrix) => strided(n, n, ...matrix)),
};
