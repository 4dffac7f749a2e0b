import dlacpy from '@org/lapack-base-dlacpy';

const A = Float64Array.of(1, 2, 3, 4, 5, 6);

// The upper triangle of a 2×3 matrix.
const upper = dlacpy('row-major', 'upper', 2, 3, A, 3, new Float64Array(6), 3);
console.log(upper.join(' ')); // => 1 2 3 0 5 6

// The same matrix in column-major order, in place.
dlacpy.ndarray('all', 2, 3, A, 3, 1, 0, A, 1, 2, 0);
console.log(A.join(' ')); // => 1 4 2 5 3 6
