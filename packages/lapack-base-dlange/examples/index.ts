import dlange from '@org/lapack-base-dlange';

const A = Float64Array.of(1, -2, 2, -4);
console.log(dlange('row-major', 'max', 2, 2, A, 2)); // => 4
console.log(dlange('row-major', 'frobenius', 2, 2, A, 2)); // => 5

// The sum of the first column alone.
console.log(dlange.ndarray('one', 2, 1, A, 2, 1, 0)); // => 3
