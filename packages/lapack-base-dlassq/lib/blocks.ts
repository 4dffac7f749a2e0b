// The sum of a long vector. The order of its additions fixes the bits of the result, and every C kernel has the same.
//
// A block of 512 elements is summed in 8 lanes, with element i in lane i mod 8. A lane takes four squares at a time,
// as (a + b) + (c + d), then the rest singly; the lanes are added by halves; the last elements that do not fill the
// lanes are added at the end. No square passes through more than 24 roundings, and blocks are joined without error.
//
// A whole block is scaled by the one factor that suits its largest element. The factor is guessed, and the sum itself
// nearly always proves the guess right, so the data is read once.
import { has31BitIndices } from '@org/lapack-base-shared';
import { accumulate, BIG, BIG_THRESHOLD, GROW, MEDIUM, SHRINK, SMALL, SMALL_THRESHOLD, totals } from './accumulators';

const BLOCK = 512;

// Besides the accumulators' three, a block has a fourth range: medium, but too near underflow to be summed unscaled.
const LOW = 3;

// By range: the factor for a block's elements, and the least and the most that their sum may be to prove it right.
const FACTOR = Float64Array.of(1, GROW, SHRINK, GROW);
const LEAST = Float64Array.of(2 ** -900, 0, 2 ** -94, 2 ** 62);
const MOST = Float64Array.of(2 ** 972, 2 ** 51, Infinity, 2 ** 1000);

const gathered = new Float64Array(BLOCK);

/** The range that the next block is guessed to have. */
let guess = MEDIUM;

export function clearGuess(): void {
  guess = MEDIUM;
}

const rangeOf = (size: number): number =>
  size > BIG_THRESHOLD ? BIG : size < SMALL_THRESHOLD ? SMALL : size < 2 ** -450 ? LOW : MEDIUM;

function sumBlock(count: number, X: Float64Array, stride: number, offset: number, range: number): number {
  const factor = FACTOR[range];
  const step = stride | 0;
  const hop = (step << 3) | 0;
  let at = offset | 0;
  let left = count | 0;
  let l0 = 0,
    l1 = 0,
    l2 = 0,
    l3 = 0,
    l4 = 0,
    l5 = 0,
    l6 = 0,
    l7 = 0;
  let a: number, b: number, c: number, d: number, i: number;
  // prettier-ignore
  for (; left >= 32; left = (left - 32) | 0, at = (i + step) | 0) {
    a = X[(i = at)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l0 += a * a + b * b + (c * c + d * d);
    a = X[(i = at = (at + step) | 0)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l1 += a * a + b * b + (c * c + d * d);
    a = X[(i = at = (at + step) | 0)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l2 += a * a + b * b + (c * c + d * d);
    a = X[(i = at = (at + step) | 0)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l3 += a * a + b * b + (c * c + d * d);
    a = X[(i = at = (at + step) | 0)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l4 += a * a + b * b + (c * c + d * d);
    a = X[(i = at = (at + step) | 0)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l5 += a * a + b * b + (c * c + d * d);
    a = X[(i = at = (at + step) | 0)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l6 += a * a + b * b + (c * c + d * d);
    a = X[(i = at = (at + step) | 0)] * factor; b = X[(i = (i + hop) | 0)] * factor;
    c = X[(i = (i + hop) | 0)] * factor; d = X[(i = (i + hop) | 0)] * factor; l7 += a * a + b * b + (c * c + d * d);
  }
  // prettier-ignore
  for (; left >= 8; left = (left - 8) | 0, at = (at + step) | 0) {
    l0 += (a = X[at] * factor) * a;
    l1 += (a = X[(at = (at + step) | 0)] * factor) * a;
    l2 += (a = X[(at = (at + step) | 0)] * factor) * a;
    l3 += (a = X[(at = (at + step) | 0)] * factor) * a;
    l4 += (a = X[(at = (at + step) | 0)] * factor) * a;
    l5 += (a = X[(at = (at + step) | 0)] * factor) * a;
    l6 += (a = X[(at = (at + step) | 0)] * factor) * a;
    l7 += (a = X[(at = (at + step) | 0)] * factor) * a;
  }
  let rest = 0;
  for (; left > 0; left--, at = (at + step) | 0) rest += (a = X[at] * factor) * a;
  return l0 + l4 + (l2 + l6) + (l1 + l5 + (l3 + l7)) + rest;
}

/** Passes over NaNs. */
function largestInBlock(count: number, X: Float64Array, stride: number, offset: number): number {
  let largest = 0;
  for (let i = 0, at = offset | 0; i < count; i++, at = (at + stride) | 0) {
    const size = Math.abs(X[at]);
    if (size > largest) largest = size;
  }
  return largest;
}

function addBlock(count: number, X: Float64Array, stride: number, offset: number): void {
  let squares = sumBlock(count, X, stride, offset, guess);
  // Beside a total of this size, what underflows in a block does not matter.
  const negligible = guess === MEDIUM && totals[MEDIUM] > 2 ** -900;
  if (!(squares <= MOST[guess] && (squares >= LEAST[guess] || negligible))) {
    const largest = largestInBlock(count, X, stride, offset);
    guess = rangeOf(largest);
    if (squares !== squares) {
      // The sum is lost, but a big element beside the NaN still sets the scale.
      totals[MEDIUM] = NaN;
      squares = 1;
    } else if (largest > 0) {
      squares = sumBlock(count, X, stride, offset, guess);
    }
  }
  if (guess === LOW) accumulate(MEDIUM, squares / GROW / GROW);
  else accumulate(guess, squares);
}

/** Adds the squares of `N` ≥ 1 elements at a positive stride. */
export function addBlocks(N: number, X: Float64Array, stride: number, offset: number): void {
  if (X[offset] !== 0) guess = rangeOf(Math.abs(X[offset]));
  const direct = has31BitIndices(X);
  for (let done = 0; done < N; done += BLOCK) {
    const count = Math.min(BLOCK, N - done);
    const start = offset + done * stride;
    if (direct) {
      addBlock(count, X, stride, start);
    } else {
      for (let i = 0; i < count; i++) gathered[i] = X[start + i * stride];
      addBlock(count, gathered, 1, 0);
    }
  }
}
