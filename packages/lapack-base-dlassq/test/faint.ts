// Vectors with faint elements, whose squares are subnormal.
import { arrayOf } from '@org/tools-test';

/** Faint elements among others of one size, which is near one of the limits of an unscaled sum. */
export function faintValues(random, N) {
  const other = random.pick([-511, -452, -449, -100, 0, 485]);
  const share = random.pick([0.5, 0.9]);
  return arrayOf(N, () => (random.unit() < share ? random.magnitude(-546, -512) : random.magnitude(other, other)));
}

/**
 * Makes the least change in a square show in the sum. Each place gets a pair of squares that is 2^53 times the sum so
 * far, so each addition is a tie if X[1]² is 2^exponent, and tips upwards if it is more. Returns the sum with ties.
 */
export function chainTies(X, exponent, places) {
  for (const place of places) {
    exponent += 53;
    X[place] = 2 ** (exponent >> 1);
    X[place + 8] = exponent & 1 ? X[place] : 0;
  }
  return 2 ** exponent;
}

/** The places that are added to X[1]², in turn, in the rounds after the first. */
export const laterRounds = (rounds) => Array.from({ length: rounds - 1 }, (_, k) => 17 + 16 * k);

/** Vectors whose sums show how a square near the middle of two subnormal numbers was rounded, and those sums. */
export const roundingCases = () =>
  [1, 2, 7, 20, 33, 44, 49, 50].flatMap((bits) =>
    [-2, -1, 0, 1, 2].map((nudge) => {
      const X = arrayOf(600, (i) => (i % 8 === 1 ? 0 : 1e-158));
      X[1] = Math.sqrt(2 ** bits + 0.5) * (1 + nudge * 2 ** -52) * 2 ** -537;
      const tied = chainTies(X, bits - 1074, laterRounds(8));
      return { X, sum: X[1] * X[1] > 2 ** (bits - 1074) ? tied * (1 + 2 ** -52) : tied };
    }),
  );
