// dlassq without its checks. Routines that build on it import this as `@org/lapack-base-dlassq/kernel`, and sum any
// number of vectors with `beginSquares`, `addSquares` and `finishSquares`.
import {
  accumulate,
  addPair,
  BIG,
  BIG_THRESHOLD,
  clearTotals,
  finishSquares,
  GROW,
  MEDIUM,
  SHRINK,
  SMALL,
  SMALL_THRESHOLD,
  totals,
} from './accumulators';
import { addBlocks, clearGuess } from './blocks';
import { tryLoneRun } from './lone';

export { finishSquares };

// Below this length, elements are added in LAPACK's order, which gives LAPACK's bits.
const SHORT_VECTOR = 16;

const square = (x: number): number => x * x;

/** Empties the running sum. */
export function beginSquares(): void {
  clearTotals();
  clearGuess();
}

/** Adds the squares of `N` ≥ 1 elements to the running sum. The error does not grow with the number of calls. */
export function addSquares(N: number, X: Float64Array, stride: number, offset: number): void {
  if (stride > 0) return addBlocks(N, X, stride, offset);
  if (stride < 0) return addBlocks(N, X, -stride, offset + (N - 1) * stride);
  const size = Math.abs(X[offset]);
  // No array bounds a count with stride 0, so even medium squares can overflow.
  if (size > BIG_THRESHOLD || N * square(size) > 2 ** 1022) accumulate(BIG, N * square(size * SHRINK));
  else if (size < SMALL_THRESHOLD) accumulate(SMALL, N * square(size * GROW));
  else accumulate(MEDIUM, N * square(size));
}

function addOneByOne(N: number, X: Float64Array, stride: number, offset: number): void {
  let small = 0;
  let medium = 0;
  let big = 0;
  for (let i = 0, at = offset; i < N; i++, at += stride) {
    const size = Math.abs(X[at]);
    if (size > BIG_THRESHOLD) big += square(size * SHRINK);
    else if (size < SMALL_THRESHOLD) small += square(size * GROW);
    else medium += size * size;
  }
  totals[SMALL] = small;
  totals[MEDIUM] = medium;
  totals[BIG] = big;
}

// Too long for V8 to inline, on purpose. Inlined, it leaves no room for what it calls, and takes twice as long.
/** Adds the squares of `N` elements to a pair, and writes the new pair to `out`. */
export function sumSquares(
  N: number,
  X: Float64Array,
  strideX: number,
  offsetX: number,
  scale: number,
  sumsq: number,
  out: Float64Array,
  strideOut: number,
  offsetOut: number,
): void {
  const second = offsetOut + strideOut;
  // Most short calls get the same bits without the accumulators, in half the time.
  if (N > 0 && (sumsq === 0 ? scale >= 0 : scale === 1 && sumsq > 2 ** -1000)) {
    if (N < SHORT_VECTOR) {
      // Eight in a round, because V8 keeps the sum in memory from round to round. A square too small to be exact
      // gives NaN. A function for that would not be inlined once a process has taken the other paths too.
      let x: number;
      let sum = 0;
      for (let left = N, at = offsetX; ; left -= 8, at += strideX) {
        sum += (x = X[at]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 1) break;
        sum += (x = X[(at += strideX)]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 2) break;
        sum += (x = X[(at += strideX)]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 3) break;
        sum += (x = X[(at += strideX)]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 4) break;
        sum += (x = X[(at += strideX)]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 5) break;
        sum += (x = X[(at += strideX)]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 6) break;
        sum += (x = X[(at += strideX)]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 7) break;
        sum += (x = X[(at += strideX)]) * x > 2 ** -1022 || x === 0 ? x * x : NaN;
        if (left === 8) break;
      }
      if (sum + sumsq <= 2 ** 972) {
        out[offsetOut] = 1;
        out[second] = sum + sumsq;
        return;
      }
    } else {
      // As in `addSquares`, runs are summed in the order of memory.
      const start = strideX < 0 ? offsetX + (N - 1) * strideX : offsetX;
      if (tryLoneRun(N, X, Math.abs(strideX), start, sumsq, out, offsetOut, second)) return;
    }
  }
  const poisoned = scale !== scale || sumsq !== sumsq;
  if (poisoned || N <= 0) {
    out[offsetOut] = !poisoned && (sumsq === 0 || scale === 0) ? 1 : scale;
    out[second] = !poisoned && scale === 0 && sumsq !== 0 ? 0 : sumsq;
    return;
  }
  beginSquares();
  if (N < SHORT_VECTOR) addOneByOne(N, X, strideX, offsetX);
  else addSquares(N, X, strideX, offsetX);
  if (sumsq > 0 && scale !== 0) addPair(Math.abs(scale), sumsq);
  finishSquares(out, offsetOut, second);
}
