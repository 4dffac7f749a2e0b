// V8 compiles a long loop apart from its function too, into code that can take three times as long. If the function's
// own code is then dropped, every call goes to that loop, and so never earns the function another compilation. Code is
// dropped when it meets a branch that had never run, or an offset that was worked out from −0 and so is stored as a
// double. So the loops meet all of those before the first long copy.
import { ALL, LOWER, UPPER } from '@org/lapack-base-shared';
import { BAND, copyBand } from './bands';
import { copyInOrder } from './ordered';
import { copyRowOfSquares } from './squares';

const LONG_COPY = 4096;

// V8 takes no notes on a function's first few calls.
const ROUNDS = 10;

const X = /* @__PURE__ */ new Float64Array(2 * BAND);

let primed = false;

/** Whether `prime` should run before a copy of `count` elements. */
export const needsPriming = (count: number): boolean => !primed && count >= LONG_COPY;

export function prime(): void {
  primed = true;
  for (let round = 0; round < ROUNDS; round++) {
    for (const part of [ALL, UPPER, LOWER] as const) copyInOrder(part, 2, 2, X, 1, 2, -0, X, 1, 2, -0);
    copyInOrder(ALL, 1, BAND, X, 1, 1, -0, X, 1, 1, -0);
    for (const walk of [copyBand, copyRowOfSquares]) walk(1, X, 1, 1, -0, X, 1, 1, -0);
  }
}
