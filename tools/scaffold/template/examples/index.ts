import dtemplate from '@org/lapack-base-dtemplate';

console.log(dtemplate('row-major', 2, 2, Float64Array.of(1, 2, 3, 4), 2).join(' ')); // => TODO
