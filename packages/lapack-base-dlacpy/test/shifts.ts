// Copies from one block of a matrix to another.
import { layoutOf, PARTS, randomBits } from '@org/tools-test';

/** Shifts on both sides of where a column's target leaves its own source, and of where it meets the next one. */
function shiftsOf(random, part, M, N, down, across) {
  const [step, span, apart] = [Math.abs(down), (M - 1) * Math.abs(down), Math.abs(across)];
  const distances = new Set([step, span, span + step, apart - span - step, apart - span, apart + step]);
  const { offset, length } = layoutOf(M, N, down, across, 2 * apart);
  return [...distances]
    .flatMap((distance) => [distance, -distance])
    .map((shift) => {
      const matrix = randomBits(random, length);
      return {
        form: 'ndarray',
        args: [part, M, N, matrix, down, across, offset, matrix, down, across, offset + shift],
      };
    });
}

/** Wide, square and tall parts, with each sign of each stride, packed and with room between the columns. */
const amongLayouts = (random) =>
  [
    [2, 5, 1],
    [4, 7, 1],
    [5, 5, 1],
    [6, 4, 2],
    [63, 3, 2],
    [64, 3, 2],
  ].flatMap(([M, N, step]) =>
    PARTS.flatMap((part) =>
      [step, -step].flatMap((down) =>
        [M, -M, M + 2, -M - 2].flatMap((apart) => shiftsOf(random, part, M, N, down, apart * step)),
      ),
    ),
  );

export const shifts = (random) => [
  ...amongLayouts(random),
  // Enough short columns in one set of the cache for Zen 5 to pace them, and for TypeScript's plain loop.
  ...PARTS.flatMap((part) => shiftsOf(random, part, 3, 128, 1, 512)),
  ...[512, -512].flatMap((across) => shiftsOf(random, 'all', 2, 96, -1, across)),
];
