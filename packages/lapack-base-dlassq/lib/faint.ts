// The unscaled sum of a run with faint elements: those whose squares are subnormal. Intel's processors take about 150
// cycles for each such product. Here every square is 2⁵² times as large, and so normal, but is rounded as if it were
// not. The bits are the same, so the choice of this sum can rest on a sample.
import { GROW, SMALL_THRESHOLD } from './accumulators';
import { joinLanes, lanes } from './lanes';

// Below this, a square goes to 0 at no cost.
const LEAST_FAINT = 2 ** -544;

/** Whether one of up to 8 elements is faint. More would slow the usual sum. An odd step sees both parts of pairs. */
export function seemsFaint(N: number, X: Float64Array, stride: number, offset: number): boolean {
  const step = N < 1024 ? 127 : 2 * Math.floor(N / 16) + 1;
  for (let i = 64; i < N; i += step) {
    const size = Math.abs(X[offset + i * stride]);
    if (size < SMALL_THRESHOLD && size > LEAST_FAINT) return true;
  }
  return false;
}

/** 2⁵² times `x * x`. */
function grownSquare(x: number): number {
  if (!(Math.abs(x) < SMALL_THRESHOLD)) return (x *= 2 ** 26) * x;
  // A subnormal number is a whole multiple of 2⁻¹⁰⁷⁴. Only a tie can be rounded wrongly by rounding twice.
  const grown = x * GROW;
  const units = grown * grown;
  const whole = units + 2 ** 52 - 2 ** 52;
  return Math.abs(units - whole) < 0.5 ? whole * 2 ** -1022 : x * x * 2 ** 52;
}

/** The sum that `sumRun` in blocks.ts gives, or Infinity if that is 2⁹⁷² or more. */
export function sumFaintRun(rounds: number, X: Float64Array, stride: number, offset: number): number {
  const hop = stride << 3;
  for (let k = 0; k < 8; k++) {
    let lane = 0;
    for (let left = rounds | 0, at = (offset + k * stride) | 0; left > 0; left--, at = (at + hop + hop) | 0)
      lane += grownSquare(X[at]) + grownSquare(X[(at + hop) | 0]);
    lanes[k] = lane;
  }
  return joinLanes() * 2 ** -52;
}
