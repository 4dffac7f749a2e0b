// Copies from one block of a matrix to another.
import { layoutOf, PARTS, randomBits } from '@org/tools-test';

/** Moves a block by each of `distances`, in both directions. */
const movedBy = (random, part, M, N, { down, across, offset, length }, distances) =>
  distances
    .flatMap((distance) => [distance, -distance])
    .map((shift) => {
      const matrix = randomBits(random, length);
      return {
        form: 'ndarray',
        args: [part, M, N, matrix, down, across, offset, matrix, down, across, offset + shift],
      };
    });

/** Shifts on both sides of where a column's target leaves its own source, and of where it meets the next one. */
function shiftsOf(random, part, M, N, down, across) {
  const [step, span, apart] = [Math.abs(down), (M - 1) * Math.abs(down), Math.abs(across)];
  const distances = new Set([step, span, span + step, apart - span - step, apart - span, apart + step]);
  return movedBy(random, part, M, N, layoutOf(M, N, down, across, 2 * apart), [...distances]);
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

/** Blocks with room for one another between their columns: at each end of that room, and a step past it. */
function amongGaps(random, part, M, N, down, across) {
  const [span, apart] = [(M - 1) * Math.abs(down), Math.abs(across)];
  const places = [span, span + 1, apart - span - 1, apart - span, apart];
  const distances = places.flatMap((place) => [place, place + apart]);
  return [
    ...movedBy(random, part, M, N, layoutOf(M, N, down, across, 3 * apart), distances),
    ...movedBy(random, part, N, M, layoutOf(N, M, across, down, 3 * apart), distances),
  ];
}

/** Tiny blocks, a row, a few long columns, and one too large for TypeScript's short walk. */
export const blocks = (random) =>
  [
    [3, 3, 1, 6],
    [4, 4, -1, -11],
    [1, 9, 1, 3],
    [20, 3, 1, 45],
    [5, 7, 2, -19],
    [14, 15, 1, 29],
  ].flatMap((shape) => PARTS.flatMap((part) => amongGaps(random, part, ...shape)));

export const shifts = (random) => [
  ...amongLayouts(random),
  // Columns long enough for the kernel, which takes those that are clear of their own source.
  ...PARTS.flatMap((part) => shiftsOf(random, part, 257, 3, 1, 259)),
  // Enough short columns in one set of the cache for Zen 5 to pace them, and for TypeScript's plain loop.
  ...PARTS.flatMap((part) => shiftsOf(random, part, 3, 128, 1, 512)),
  ...[512, -512].flatMap((across) => shiftsOf(random, 'all', 2, 96, -1, across)),
];
