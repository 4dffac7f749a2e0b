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
  writePair,
} from './accumulators';
import { addBlocks, clearGuess } from './blocks';
import { sumLoneRun } from './lone';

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

/** Writes the pair that comes in, tidied unless it has a NaN. */
function keepPair(scale: number, sumsq: number, out: Float64Array, first: number, second: number): void {
  const poisoned = scale !== scale || sumsq !== sumsq;
  out[first] = !poisoned && (sumsq === 0 || scale === 0) ? 1 : scale;
  out[second] = !poisoned && scale === 0 && sumsq !== 0 ? 0 : sumsq;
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
  // Most pairs are empty, as LAPACK's usual (0, 1) is, or well inside the medium range. A short call then gets the same
  // bits without the accumulators, in half the time.
  let carried = 0;
  let plain = true;
  // V8 takes a dozen instructions for `scale === scale`.
  if (sumsq === 0) plain = scale >= 0;
  else if (scale > 2 ** -200 && scale < 2 ** 200 && sumsq > 2 ** -500 && sumsq < 2 ** 500)
    carried = scale * (scale * sumsq);
  else plain = scale === 0 && sumsq === sumsq;
  if (N <= 0 || (!plain && (scale !== scale || sumsq !== sumsq))) return keepPair(scale, sumsq, out, offsetOut, second);
  // prettier-ignore
  let small = 0, medium = 0, big = 0, x: number;
  let range = MEDIUM;
  if (N < SHORT_VECTOR) {
    // Eight in a round, because V8 checks the array again, and keeps the sums in memory, from round to round.
    // A function for the step could not update three local sums.
    for (let left = N | 0, at = offsetX; ; left -= 8, at += strideX) {
      if ((x = Math.abs(X[at])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 1) break;
      if ((x = Math.abs(X[(at += strideX)])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 2) break;
      if ((x = Math.abs(X[(at += strideX)])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 3) break;
      if ((x = Math.abs(X[(at += strideX)])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 4) break;
      if ((x = Math.abs(X[(at += strideX)])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 5) break;
      if ((x = Math.abs(X[(at += strideX)])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 6) break;
      if ((x = Math.abs(X[(at += strideX)])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 7) break;
      if ((x = Math.abs(X[(at += strideX)])) > BIG_THRESHOLD) big += (x *= SHRINK) * x;
      else if (x < SMALL_THRESHOLD) small += (x *= GROW) * x;
      else medium += x * x;
      if (left === 8) break;
    }
  } else {
    // As in `addSquares`, runs are summed in the order of memory. `Math.abs` would take the stride through a double.
    range = strideX < 0 ? sumLoneRun(N, X, -strideX, offsetX + (N - 1) * strideX) : sumLoneRun(N, X, strideX, offsetX);
    if (range >= 0 && plain && carried === 0) {
      out[offsetOut] = range === MEDIUM ? 1 : range === BIG ? 1 / SHRINK : 1 / GROW;
      out[second] = totals[range];
      return;
    }
    if (range === MEDIUM) medium = totals[MEDIUM];
    else if (range === BIG) big = totals[BIG];
    else if (range === SMALL) small = totals[SMALL];
  }
  if (range < 0) {
    beginSquares();
    addSquares(N, X, strideX, offsetX);
  } else if (plain) {
    if (!(small + big <= 0 && medium >= 0)) return writePair(small, medium + carried, big, out, offsetOut, second);
    out[offsetOut] = 1;
    out[second] = medium + carried;
    return;
  } else {
    clearTotals();
    totals[SMALL] = small;
    totals[MEDIUM] = medium;
    totals[BIG] = big;
  }
  if (sumsq > 0 && scale !== 0) addPair(Math.abs(scale), sumsq);
  finishSquares(out, offsetOut, second);
}
