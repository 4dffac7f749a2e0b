// The sum of a long vector. The order of its additions fixes the bits of the result, and every C kernel has the same.
//
// A run of 256 elements is summed in 8 lanes. Each round takes 16 elements, and adds x[k]² + x[k + 8]² to lane k; then
// the lanes are added by halves. Two runs make a block, and what does not fill a round is added last. Blocks are joined
// without error, so no square passes through more than 22 roundings, however long the vector is.
//
// A whole block is scaled by the one factor that suits its largest element. The factor is guessed, and the sum itself
// nearly always proves the guess right, so the data is read once.
import { turnsBack } from '@org/lapack-base-shared';
import { accumulate, BIG, BIG_THRESHOLD, GROW, MEDIUM, SHRINK, SMALL, SMALL_THRESHOLD, totals } from './accumulators';
import { seemsFaint, sumFaintRun } from './faint';
import { TURNS, VIEWS } from './limits';
import { fitsMasks, INDEX_MASK, MASKED_LENGTH, ROUND, settle, STRIDE_MASK, viewOf } from './rounds';
import { gather, loopFor, PLAIN, sumPacedRun, sumPlainRun, UNROLLED } from './scattered';

export const RUN: number = 16 * ROUND;
const BLOCK = 2 * RUN;

// Besides the accumulators' three, a block has a fourth range: medium, but too near underflow to be summed unscaled.
const LOW = 3;
export const LOW_THRESHOLD: number = 2 ** -450;

// lone.ts needs these entries of the tables below as constants.
export const MOST_MEDIUM: number = 2 ** 972;
export const MOST_SMALL: number = 2 ** 51;
export const LEAST_LOW: number = 2 ** 62;
export const MOST_LOW: number = 2 ** 1000;
export const BIG_LIFT: number = 2 ** 80;

// By range: the factor for a block's elements, and the least and the most that their sum may be to prove it right.
const FACTOR = Float64Array.of(1, GROW, SHRINK, GROW);
const LEAST = Float64Array.of(2 ** -900, 0, 2 ** -94, LEAST_LOW);
const MOST = Float64Array.of(MOST_MEDIUM, MOST_SMALL, Infinity, MOST_LOW);

// By range: what is added to each element first. Shrunk, the lesser elements of a big block would have subnormal
// squares, which take Intel's processors 25 times as long. Any number plus 2⁸⁰ is 0 or too large for that, and the
// block's sum moves by less than 2⁻⁷⁰⁰ of itself before it is rounded.
const LIFT = Float64Array.of(0, 0, BIG_LIFT, 0);

const gathered = new Float64Array(BLOCK);

/** The range that the next block is guessed to have. */
let guess = MEDIUM;

/** Whether the vector seems to have many elements whose squares are subnormal. */
let faint = false;

export function clearGuess(): void {
  guess = MEDIUM;
}

const rangeOf = (size: number): number =>
  size > BIG_THRESHOLD ? BIG : size < SMALL_THRESHOLD ? SMALL : size < LOW_THRESHOLD ? LOW : MEDIUM;

// A longer round is no faster. With one `settle`, about one process in fifteen reads memory a third slower on Zen 5.
function sumRun(rounds: number, X: Float64Array, stride: number, offset: number): number {
  const step = stride & STRIDE_MASK;
  const hop = step << 3;
  let x: number, y: number;
  // prettier-ignore
  let l0 = 0, l1 = 0, l2 = 0, l3 = 0, l4 = 0, l5 = 0, l6 = 0, l7 = 0;
  for (let left = rounds | 0, at = offset & INDEX_MASK; left > 0; left--, at = (at + step + hop) & INDEX_MASK) {
    l0 += (x = X[at]) * x + (y = X[(at + hop) | 0]) * y;
    l1 += (x = X[(at = (at + step) | 0)]) * x + (y = X[(at + hop) | 0]) * y;
    l2 += (x = X[(at = (at + step) | 0)]) * x + (y = X[(at + hop) | 0]) * y;
    settle();
    l3 += (x = X[(at = (at + step) | 0)]) * x + (y = X[(at + hop) | 0]) * y;
    l4 += (x = X[(at = (at + step) | 0)]) * x + (y = X[(at + hop) | 0]) * y;
    l5 += (x = X[(at = (at + step) | 0)]) * x + (y = X[(at + hop) | 0]) * y;
    settle();
    l6 += (x = X[(at = (at + step) | 0)]) * x + (y = X[(at + hop) | 0]) * y;
    l7 += (x = X[(at = (at + step) | 0)]) * x + (y = X[(at + hop) | 0]) * y;
  }
  return l0 + l4 + (l2 + l6) + (l1 + l5 + (l3 + l7));
}

// Apart from sumRun, because a multiplication by 1 would slow the usual case by a quarter. It stops once the guess is
// proved wrong. The scaling takes registers, so it settles more often.
function sumScaledRun(rounds: number, X: Float64Array, stride: number, offset: number): number {
  const factor = FACTOR[guess];
  const lift = LIFT[guess];
  const most = MOST[guess === BIG ? BIG : LOW];
  const step = stride & STRIDE_MASK;
  const hop = step << 3;
  let x: number, y: number;
  // prettier-ignore
  let l0 = 0, l1 = 0, l2 = 0, l3 = 0, l4 = 0, l5 = 0, l6 = 0, l7 = 0;
  for (let left = rounds | 0, at = offset & INDEX_MASK; left > 0; left--, at = (at + step + hop) & INDEX_MASK) {
    l0 += (x = (X[at] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    l1 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    settle();
    l2 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    l3 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    settle();
    l4 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    l5 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    settle();
    l6 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    l7 += (x = (X[(at = (at + step) | 0)] + lift) * factor) * x + (y = (X[(at + hop) | 0] + lift) * factor) * y;
    if (!(l6 + l7 <= most)) break;
  }
  return l0 + l4 + (l2 + l6) + (l1 + l5 + (l3 + l7));
}

/** Sums a block, scaled for the range that is guessed. */
function sumBlock(count: number, X: Float64Array, stride: number, offset: number, loop: number): number {
  const whole = count & -ROUND;
  let sum = 0;
  for (let done = 0; done < whole; done += RUN) {
    const rounds = Math.min(whole - done, RUN) >> 4;
    const start = offset + done * stride;
    const run = faint && guess === MEDIUM ? sumFaintRun(rounds, X, stride, start) : Infinity;
    if (run < Infinity) sum += run;
    else if (guess !== MEDIUM) sum += sumScaledRun(rounds, X, stride, start);
    else if (loop === UNROLLED) sum += sumRun(rounds, X, stride, start);
    else sum += loop === PLAIN ? sumPlainRun(rounds, X, stride, start, 0) : sumPacedRun(rounds, X, stride, start);
  }
  const factor = FACTOR[guess];
  const lift = LIFT[guess];
  let rest = 0;
  for (let left = count - whole, at = offset + whole * stride; left > 0; left -= 2, at += 2 * stride) {
    const x = (X[at] + lift) * factor;
    const y = left > 1 ? (X[at + stride] + lift) * factor : 0;
    rest += x * x + y * y;
  }
  return sum + rest;
}

/** The range of the largest element. Passes over NaNs. */
export function rangeOfBlock(count: number, X: Float64Array, stride: number, offset: number): number {
  const step = stride | 0;
  let largest = 0;
  let size: number;
  for (let left = count | 0, at = offset | 0; left > 0 && largest <= BIG_THRESHOLD; left -= 4, at = (at + step) | 0) {
    if ((size = Math.abs(X[at])) > largest) largest = size;
    if (left > 1 && (size = Math.abs(X[(at = (at + step) | 0)])) > largest) largest = size;
    if (left > 2 && (size = Math.abs(X[(at = (at + step) | 0)])) > largest) largest = size;
    if (left > 3 && (size = Math.abs(X[(at = (at + step) | 0)])) > largest) largest = size;
  }
  return rangeOf(largest);
}

function addBlock(count: number, X: Float64Array, stride: number, offset: number, loop: number): void {
  let squares = sumBlock(count, X, stride, offset, loop);
  // Beside a total of this size, what underflows in a block does not matter.
  const negligible = guess === MEDIUM && totals[MEDIUM] > 2 ** -900;
  if (squares === 0 && guess === MEDIUM && !negligible) {
    guess = SMALL;
    squares = sumBlock(count, X, stride, offset, loop);
  }
  if (!(squares <= MOST[guess] && (squares >= LEAST[guess] || negligible))) {
    const factor = FACTOR[guess];
    guess = rangeOfBlock(count, X, stride, offset);
    if (factor !== FACTOR[guess]) squares = sumBlock(count, X, stride, offset, loop);
    if (squares !== squares) {
      // The sum is lost, but a big element beside the NaN still sets the scale.
      totals[MEDIUM] = NaN;
      squares = 1;
    }
  }
  if (guess === LOW) accumulate(MEDIUM, squares / GROW / GROW);
  else accumulate(guess, squares);
}

// A longer vector would find too few of its pages in the processor's table to gain from turning back.
const MOST_TURNED_BLOCKS = 64;

const lastSums = /* @__PURE__ */ new Float64Array(MOST_TURNED_BLOCKS);

/**
 * Puts the unscaled sums of the last blocks in `lastSums`, from the end, for as long as they prove a medium guess
 * right. Returns the element at which the known ones start.
 */
function sumFromTheEnd(N: number, X: Float64Array, stride: number, offset: number, loop: number): number {
  let known = N;
  for (let first = (N - 1) & -BLOCK; first >= 0; known = first, first -= BLOCK) {
    const squares = sumBlock(known - first, X, stride, offset + first * stride, loop);
    if (!(squares <= MOST[MEDIUM] && squares >= LEAST[MEDIUM])) break;
    lastSums[first / BLOCK] = squares;
  }
  return known;
}

/** Adds the squares of `N` ≥ 1 elements at a positive stride. */
export function addBlocks(N: number, X: Float64Array, stride: number, offset: number): void {
  if (X[offset] !== 0) guess = rangeOf(Math.abs(X[offset]));
  const direct = fitsMasks(X);
  faint = seemsFaint(N, X, stride, offset);
  const loop = faint ? UNROLLED : loopFor(N, stride);
  const known =
    TURNS && N > BLOCK && N <= MOST_TURNED_BLOCKS * BLOCK && direct && guess === MEDIUM && turnsBack(N, stride, 0)
      ? sumFromTheEnd(N, X, stride, offset, loop)
      : N;
  for (let done = 0; done < N; done += BLOCK) {
    if (TURNS && done >= known && guess === MEDIUM) {
      accumulate(MEDIUM, lastSums[done / BLOCK]);
      continue;
    }
    const count = Math.min(BLOCK, N - done);
    const start = offset + done * stride;
    // Only the unscaled sum has a loop for scattered elements.
    const inPlace = loop === UNROLLED || guess === MEDIUM;
    if (inPlace && direct) {
      addBlock(count, X, stride, start, loop);
    } else if (VIEWS && inPlace && count * stride < MASKED_LENGTH) {
      addBlock(count, viewOf((count - 1) * stride + 1, X, start), stride, 0, loop);
    } else {
      gather(count, X, stride, start, gathered);
      addBlock(count, gathered, 1, 0, UNROLLED);
    }
  }
}
