import { ALL, checkMatrix, OUTPUT, parseUplo } from '@org/lapack-base-shared';
import { benchmark } from '@org/tools-bench';

for (const uplo of ['upper', 'U']) {
  benchmark(`shared:parseUplo:${uplo}`, () => (times) => {
    for (let i = 0; i < times; i++) parseUplo('benchmark', uplo);
  });
}

// The cost of the checks should not depend on the size.
for (const elements of [10, 1e6]) {
  const A = new Float64Array(elements);
  benchmark(`shared:checkMatrix:elements=${elements}`, () => (times) => {
    for (let i = 0; i < times; i++) {
      checkMatrix('benchmark', 'A', OUTPUT, ALL, 2, elements / 2, A, 1, 2, 0);
    }
  });
}
