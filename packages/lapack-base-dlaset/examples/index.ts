import dlaset from '@org/lapack-base-dlaset';

// Turn the LU factors of a matrix into L: zeros above the diagonal, and ones on it.
const LU = Float64Array.of(4, 3, 0.5, 2);
console.log(dlaset('row-major', 'upper', 2, 2, 0, 1, LU, 2).join(' ')); // => 1 0 0.5 1
