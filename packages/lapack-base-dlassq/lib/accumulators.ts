// Blue's algorithm (ACM TOMS 4(1), 1978) with the constants of Anderson's (ACM TOMS 44(1), 2017), as in LAPACK.
// Squares go to one of three accumulators by size, and the small and the big ones are scaled before they are squared.

export const BIG_THRESHOLD: number = 2 ** 486;
export const SMALL_THRESHOLD: number = 2 ** -511;
export const SHRINK: number = 2 ** -538;
export const GROW: number = 2 ** 537;

export const MEDIUM = 0;
export const SMALL = 1;
export const BIG = 2;
const ERRORS = 3;

/** The three totals, then the rounding error that each has left over. No call is re-entered, so one will do. */
export const totals: Float64Array = new Float64Array(6);

export function clearTotals(): void {
  totals[0] = totals[1] = totals[2] = totals[3] = totals[4] = totals[5] = 0;
}

/** Knuth's two-sum, which keeps what the addition rounds away. */
export function accumulate(accumulator: number, term: number): void {
  const before = totals[accumulator];
  const after = before + term;
  const added = after - before;
  totals[ERRORS + accumulator] += before - (after - added) + (term - added);
  totals[accumulator] = after;
}

/** Adds scale² · sumsq for a positive pair, multiplying in an order that neither overflows nor underflows. */
export function addPair(scale: number, sumsq: number): void {
  const norm = scale * Math.sqrt(sumsq);
  if (norm > BIG_THRESHOLD) {
    const shrunk = scale * SHRINK;
    totals[BIG] += scale > 1 ? shrunk * (shrunk * sumsq) : scale * (scale * (SHRINK * (SHRINK * sumsq)));
  } else if (norm < SMALL_THRESHOLD) {
    const grown = scale * GROW;
    totals[SMALL] += scale < 1 ? grown * (grown * sumsq) : scale * (scale * (GROW * (GROW * sumsq)));
  } else {
    // LAPACK has only the second order, which loses digits when its inner product is subnormal.
    totals[MEDIUM] += scale * sumsq < 2 ** -1022 ? scale * scale * sumsq : scale * (scale * sumsq);
  }
}

/** Joins three sums into dlassq's pair, and writes the scale to `out[first]`, and the sum to `out[second]`. */
export function writePair(
  small: number,
  medium: number,
  big: number,
  out: Float64Array,
  first: number,
  second: number,
): void {
  let scale = 1;
  let sumsq = medium;
  // A lesser sum that cannot show is left out, since its underflow would take as long as a short call.
  if (big > 0) {
    scale = 1 / SHRINK;
    sumsq = medium < big * 2 ** 1000 ? big : big + medium * SHRINK * SHRINK;
  } else if (small > 0 && medium === 0) {
    scale = 1 / GROW;
    sumsq = small;
  } else if (small > 0 && small < medium * 2 ** 1000) {
    sumsq = Math.sqrt(medium) * Math.sqrt(medium);
  } else if (small > 0) {
    const mediumNorm = Math.sqrt(medium);
    const smallNorm = Math.sqrt(small) / GROW;
    const larger = Math.max(mediumNorm, smallNorm);
    const ratio = Math.min(mediumNorm, smallNorm) / larger;
    sumsq = larger * larger * (1 + ratio * ratio);
  }
  out[first] = scale;
  // Which payload survives an addition differs by processor, so every back end gives the plain NaN. A conditional
  // expression would make V8 box the sum.
  if (sumsq === sumsq) out[second] = sumsq;
  else out[second] = NaN;
}

/** Writes the total as dlassq's pair: the scale to `out[first]`, and the sum to `out[second]`. */
export function finishSquares(out: Float64Array, first: number, second: number): void {
  // An infinite total leaves NaN as its error.
  const medium = totals[MEDIUM] + (totals[ERRORS + MEDIUM] || 0);
  const small = totals[SMALL] + (totals[ERRORS + SMALL] || 0);
  const big = totals[BIG] + (totals[ERRORS + BIG] || 0);
  writePair(small, medium, big, out, first, second);
}
