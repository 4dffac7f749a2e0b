import {
  checkInteger,
  checkNumber,
  checkVector,
  connect,
  rejectRange,
  startOf,
  type Routine,
} from '@org/lapack-base-shared';
import { sumSquares } from './kernel';
import { HAS_ADDON } from './limits';

const NAME = 'dlassq';

// The addon is faster from about this many elements.
const NATIVE_FROM = 130;

// What Node-API takes for each argument shows in so short a call. So the pair travels both ways in one buffer.
type Addon = (N: number, X: Float64Array, strideX: number, offsetX: number, pair: ArrayBuffer) => void;
const pairBuffer = /* @__PURE__ */ new ArrayBuffer(16);
const pair = /* @__PURE__ */ new Float64Array(pairBuffer);

const { backend, nativeKernel } = connect<Addon>(NAME, import.meta.dirname);

/**
 * Adds the squares of `N` elements of `X` to the sum `scale² · sumsq`, without needless overflow or underflow.
 * The Euclidean norm is then `scale * Math.sqrt(sumsq)`.
 *
 * @param N - the number of elements
 * @param X - the vector
 * @param strideX - the step between elements; a negative one starts at the far end
 * @param scale - the scale of the sum so far; 1 to start
 * @param sumsq - the sum so far, divided by `scale²`; 0 to start
 * @returns a new array, `[scale, sumsq]`
 * @throws TypeError or RangeError for a bad argument
 *
 * @example
 * ```js
 * dlassq(2, Float64Array.of(3, 4), 1, 1, 0); // => [1, 25]
 * ```
 */
function dlassq(N: number, X: Float64Array, strideX: number, scale: number, sumsq: number): Float64Array {
  checkInteger(NAME, 'N', N);
  checkInteger(NAME, 'strideX', strideX);
  return core(N, X, strideX, startOf(N, strideX), scale, sumsq, new Float64Array(2), 1, 0);
}

/**
 * Adds the squares of `N` elements of `X` to the sum `scale² · sumsq`, without needless overflow or underflow, and
 * writes the new pair to `out`. Element i is `X[offsetX + i * strideX]`.
 *
 * @param N - the number of elements
 * @param X - the vector
 * @param strideX - the step between elements
 * @param offsetX - the index of the first element
 * @param scale - the scale of the sum so far; 1 to start
 * @param sumsq - the sum so far, divided by `scale²`; 0 to start
 * @param out - receives the new `scale` and `sumsq`
 * @param strideOut - the step from `scale` to `sumsq` in `out`
 * @param offsetOut - the index of `scale` in `out`
 * @returns `out`
 * @throws TypeError or RangeError for a bad argument, before anything is written
 *
 * @example
 * ```js
 * const X = Float64Array.of(9, 3, 9, 4);
 * dlassq.ndarray(2, X, 2, 1, 1, 0, new Float64Array(2), 1, 0); // => [1, 25]
 * ```
 */
function ndarray(
  N: number,
  X: Float64Array,
  strideX: number,
  offsetX: number,
  scale: number,
  sumsq: number,
  out: Float64Array,
  strideOut: number,
  offsetOut: number,
): Float64Array {
  checkInteger(NAME, 'N', N);
  checkVector(NAME, 'out', 2, out, strideOut, offsetOut);
  if (strideOut === 0) rejectRange(NAME, 'strideOut', 'be non-zero', 0);
  return core(N, X, strideX, offsetX, scale, sumsq, out, strideOut, offsetOut);
}

function core(
  N: number,
  X: Float64Array,
  strideX: number,
  offsetX: number,
  scale: number,
  sumsq: number,
  out: Float64Array,
  strideOut: number,
  offsetOut: number,
): Float64Array {
  checkNumber(NAME, 'scale', scale);
  checkNumber(NAME, 'sumsq', sumsq);
  checkVector(NAME, 'X', N, X, strideX, offsetX);
  // With stride 0 there is one element to read, and N may be too large for a C integer.
  const addon = HAS_ADDON && N > 0 && strideX !== 0 && nativeKernel(N >= NATIVE_FROM);
  if (addon) {
    pair[0] = scale;
    pair[1] = sumsq;
    addon(N, X, strideX, offsetX, pairBuffer);
    out[offsetOut] = pair[0];
    out[offsetOut + strideOut] = pair[1];
  } else {
    sumSquares(N, X, strideX, offsetX, scale, sumsq, out, strideOut, offsetOut);
  }
  return out;
}

const routine: Routine<typeof dlassq, typeof ndarray> = Object.assign(dlassq, { ndarray, backend });
export default routine;
