import { arrayOf, asColumnMajor, fixtureLayouts } from '@org/tools-test';
import { callOf, operandsOf } from './subject';

export function* cases(fortran, random) {
  for (const whole of [true, true, false]) {
    for (const { name, M, N, ...placement } of fixtureLayouts()) {
      const values = arrayOf(placement.layout.length, (k) => [-0, NaN, 5e-324][k] ?? k);
      const { form, args } = callOf(random, M, N, placement, values, whole);
      function run(copies) {
        const { A, k1, k2, reverse, IPIV, placeOf } = operandsOf({ form, args: copies });
        // Fortran counts from 1. The form with an order has Fortran's own places for the pivots.
        const pivots = form === 'main' ? IPIV : Int32Array.from({ length: M + 1 }, (_, k) => IPIV[placeOf(k)]);
        const incx = form === 'main' ? copies[7] : reverse ? -1 : 1;
        asColumnMajor(M, N, A, (copy, LDA) =>
          fortran(
            'dlaswp',
            N,
            copy,
            LDA,
            k1 + 1,
            k2 + 1,
            pivots.map((row) => row + 1),
            incx,
          ),
        );
        return A.array;
      }
      yield { name: `${whole ? 'all' : 'some'} rows of ${name}`, form, args, run };
    }
  }
}
