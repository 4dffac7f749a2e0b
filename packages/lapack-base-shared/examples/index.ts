import { checkInteger, checkVector, startOf } from '@org/lapack-base-shared';

/** A function with the routines' conventions and errors. */
function sum(N: number, X: Float64Array, strideX: number): number {
  checkInteger('sum', 'N', N);
  checkInteger('sum', 'strideX', strideX);
  const offset = startOf(N, strideX);
  checkVector('sum', 'X', N, X, strideX, offset);
  let total = 0;
  for (let i = 0; i < N; i++) total += X[offset + i * strideX];
  return total;
}

console.log(sum(2, Float64Array.of(1, 2, 3), -2)); // => 4
try {
  sum(3, Float64Array.of(1, 2, 3), 2);
} catch (error) {
  console.log(String(error)); // => RangeError: sum: X must have an element at index 4; got length 3.
}
