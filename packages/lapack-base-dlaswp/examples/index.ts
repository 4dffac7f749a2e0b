import dlaswp from '@org/lapack-base-dlaswp';

const A = Float64Array.of(1, 2, 3, 4, 5, 6);
const IPIV = Int32Array.of(2, 2);

// Swap rows 0 and 2, then rows 1 and 2.
console.log(dlaswp('row-major', 2, A, 2, 0, 1, IPIV, 1).join(' ')); // => 5 6 1 2 3 4

// In reverse, the same pivots undo that.
console.log(dlaswp('row-major', 2, A, 2, 0, 1, IPIV, -1).join(' ')); // => 1 2 3 4 5 6
