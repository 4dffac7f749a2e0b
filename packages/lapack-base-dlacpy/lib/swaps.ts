// Transposes a square in place: each element above the diagonal changes places with the one that faces it.
import { KEEPS_NAN_BITS, moveElement } from '@org/lapack-base-shared';
import { BAND, PANEL } from './bands';

const held = new Float64Array(1);

const swap = KEEPS_NAN_BITS
  ? (X: Float64Array, first: number, second: number): void => {
      const value = X[first];
      X[first] = X[second];
      X[second] = value;
    }
  : (X: Float64Array, first: number, second: number): void => {
      moveElement(X, first, held, 0);
      moveElement(X, second, X, first);
      moveElement(held, 0, X, second);
    };

/** `x1`, `x2` and `x0` are the two strides and the offset of X, in which no elements coincide. */
export function transposeInPlace(N: number, X: Float64Array, x1: number, x2: number, x0: number): void {
  for (let left = 0; left < N; left += PANEL) {
    const right = Math.min(left + PANEL, N);
    for (let top = 0; top < right; top += BAND) {
      for (let j = Math.max(left, top + 1); j < right; j++) {
        let count = j - top;
        let above = x0 + top * x1 + j * x2;
        let below = x0 + j * x1 + top * x2;
        // A band's eight rows are written out, since V8 would check the array again in every round of a loop.
        swap(X, above, below);
        if (--count > 0) swap(X, (above += x1), (below += x2));
        if (--count > 0) swap(X, (above += x1), (below += x2));
        if (--count > 0) swap(X, (above += x1), (below += x2));
        if (--count > 0) swap(X, (above += x1), (below += x2));
        if (--count > 0) swap(X, (above += x1), (below += x2));
        if (--count > 0) swap(X, (above += x1), (below += x2));
        if (count > 1) swap(X, above + x1, below + x2);
      }
    }
  }
}
