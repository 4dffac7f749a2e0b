import {
  bitsOf,
  demand,
  forEachOutputCell,
  indicesOf,
  layoutOf,
  load,
  matrixOf,
  orderedLayout,
  ORDERS,
  parametersOf,
  partOf,
  PARTS,
  randomBits,
  randomLayout,
  randomSize,
  stridesOf,
} from '@org/tools-test';
import { arraysFor, stridedCall } from './calls';
import { changesOfLayout } from './layouts';
import { blocks, shifts } from './shifts';

/** The arguments of either form, as two matrices. */
export function operandsOf({ form, args }) {
  if (form === 'ndarray')
    return [partOf(args[0]), args[1], args[2], matrixOf(...args.slice(3, 7)), matrixOf(...args.slice(7))];
  const [order, uplo, M, N, A, LDA, B, LDB] = args;
  return [partOf(uplo), M, N, matrixOf(A, ...stridesOf(order, M, N, LDA)), matrixOf(B, ...stridesOf(order, M, N, LDB))];
}

/** Between column-major matrices with these leading dimensions. */
const padded = (random, part, M, N, LDA, LDB) =>
  stridedCall(random, part, M, N, layoutOf(M, N, 1, LDA), layoutOf(M, N, 1, LDB));

/** Copies the top half of a matrix with long columns to the bottom half. */
function betweenBlocks(random) {
  const matrix = randomBits(random, 3000);
  return { form: 'ndarray', args: ['all', 500, 3, matrix, 1, 1000, 0, matrix, 1, 1000, 500] };
}

/** Between two views of one buffer. A has `before` elements before it, and B lies `lead` further into its page. */
function withLead(random, part, M, N, LD, lead, before = 0) {
  const apart = 512 * Math.ceil((N * LD) / 512);
  const memory = randomBits(random, 2 * apart + before + lead);
  const [A, B] = [memory.subarray(0, apart + before), memory.subarray(apart)];
  return { form: 'ndarray', args: [part, M, N, A, 1, LD, before, B, 1, LD, before + lead] };
}

/** All columns of both start at the same place in a page. */
const inStepWithPages = (random, part, M, N, before) => withLead(random, part, M, N, 512, 0, before);

/** `count` lines, as columns and as rows: joined, padded, out of step, overlapping, and onto lines that coincide. */
function fewLines(random, part, length, count) {
  const placings = [
    [length, length, 3072 + 256],
    [length + 1, length + 3, 3072 + 128],
    [512, 512, 512 * count + 2],
    [length + 1, length + 1, 1],
    [length, length - 1, 3072],
  ];
  return placings.flatMap(([a, b, start]) => {
    const memory = randomBits(random, start + count * Math.max(a, b, length));
    return [
      { form: 'ndarray', args: [part, length, count, memory, 1, a, 0, memory, 1, b, start] },
      { form: 'ndarray', args: [part, count, length, memory, a, 1, 0, memory, b, 1, start] },
    ];
  });
}

/** Moves most of a row by some places within itself, in a matrix whose columns are a power of two apart. */
function alongRow(random, stride, places, N = 201) {
  const matrix = randomBits(random, stride * (N + 2));
  return {
    form: 'ndarray',
    args: ['all', 1, N, matrix, 1, stride, stride, matrix, 1, stride, stride + stride * places],
  };
}

/** A shape in each pair of layouts, onto elements that coincide, and onto a matrix that shares one element with it. */
function callsOfShape(random, part, M, N) {
  const layouts = [layoutOf(M, N, 1, M), layoutOf(M, N, N + 1, 1)];
  const [a] = layouts;
  const memory = randomBits(random, 2 * a.length - 1);
  const between = (from, to) => ({ form: 'ndarray', args: [part, M, N, memory, 1, M, from, memory, 1, M, to] });
  return [
    ...layouts.flatMap((from) => layouts.map((to) => stridedCall(random, part, M, N, from, to))),
    stridedCall(random, part, M, N, a, { ...layoutOf(M, N, 1, 1), length: M * N }),
    between(0, a.length - 1),
    between(a.length - 1, 0),
  ];
}

/**
 * Onto the transposed view of the same matrix, whose columns are `across` apart. A starts `rows` and `columns` from
 * where B does.
 */
function ontoTranspose(random, part, M, N, [down, across], [rows, columns] = [0, 0]) {
  const side = Math.max(M, N) + 2;
  const { length, offset } = layoutOf(side, side, down, across);
  const memory = randomBits(random, length);
  const b = offset + down + across;
  const a = b + rows * down + columns * across;
  return { form: 'ndarray', args: [part, M, N, memory, down, across, a, memory, across, down, b] };
}

/** Mirrors and transposes in place, and their near misses: from each neighbouring start, and with columns that collide. */
function callsOntoTranspose(random, part, M, N) {
  const side = Math.max(M, N);
  const starts = [-1, 0, 1].flatMap((rows) => [-1, 0, 1].map((columns) => [rows, columns]));
  const strides = [
    [1, side - 1 || 1],
    [1, side],
    [side + 1, 1],
    [-2, 2 * side + 1],
  ];
  return strides.flatMap((pair) => starts.map((start) => ontoTranspose(random, part, M, N, pair, start)));
}

/** In both layouts, flipped each way: from another array, and from each neighbouring start in the same matrix. */
function flippedCalls(random, part, M, N) {
  const signs = [1, -1].flatMap((first) => [1, -1].map((second) => [first, second]));
  const strides = signs.flatMap(([first, second]) => [
    [first, second * (M + 2)],
    [first * (N + 2), second],
  ]);
  return strides.flatMap(([down, across]) => {
    const b = layoutOf(M, N, down, across, Math.abs(down) + Math.abs(across));
    const memory = randomBits(random, b.length);
    const moved = [down, across, down + across, down - across].flatMap((shift) => [b.offset + shift, b.offset - shift]);
    return [
      stridedCall(random, part, M, N, layoutOf(M, N, -1, M), b),
      ...moved.map((a) => ({
        form: 'ndarray',
        args: [part, M, N, memory, down, across, a, memory, down, across, b.offset],
      })),
    ];
  });
}

export const subject = {
  parameters: parametersOf(
    'order:w uplo:w M N A:D LDA B:D LDB',
    'uplo:w M N A:D strideA1 strideA2 offsetA B:D strideB1 strideB2 offsetB',
  ),

  randomCall(random) {
    const [uplo, M, N] = [
      random.pick([...PARTS, ...PARTS, 'all', 'U', 'l', 'General']),
      randomSize(random),
      randomSize(random),
    ];
    const overlap = random.unit() < 0.4;
    if (random.unit() < 0.2) {
      const order = random.pick(ORDERS);
      const [a, b] = [0, 1].map(() => orderedLayout(order, M, N, random.pick([0, 0, 3])));
      const [A, B] = arraysFor(random, a, b, overlap);
      return { form: 'main', args: [order, uplo, M, N, A, a.leading, B, b.leading] };
    }
    const b = randomLayout(random, M, N);
    return stridedCall(random, uplo, M, N, random.unit() < 0.35 ? b : randomLayout(random, M, N, true), b, overlap);
  },

  smallCalls(random) {
    const sides = [1, 2, 3, 4, 5, 6, 7, 8, 9];
    const squares = [10, 11, 12, 13, 14, 15, 16, 17, 23, 24, 100, 101].map((n) => [n, n]);
    const wide = [2, 5, 6].flatMap((M) => [5 * M - 1, 5 * M, 95, 96].map((N) => [M, N]));
    const shapes = [...sides.flatMap((M) => sides.map((N) => [M, N])), ...squares, ...wide];
    const turned = [
      [1, 3],
      [3, 1],
      [2, 2],
      [2, 5],
      [5, 2],
      [7, 7],
      [8, 8],
      [9, 9],
      [13, 17],
      [17, 13],
      [18, 18],
    ];
    const flipped = [
      [1, 6],
      [5, 5],
      [8, 8],
      [9, 9],
      [4, 7],
      [7, 4],
    ];
    const byShape = PARTS.flatMap((part) => [
      ...flipped.flatMap(([M, N]) => flippedCalls(random, part, M, N)),
      ...shapes.flatMap(([M, N]) => callsOfShape(random, part, M, N)),
      ...turned.flatMap(([M, N]) => callsOntoTranspose(random, part, M, N)),
    ]);
    return [...byShape, ...blocks(random)];
  },

  largeCalls: (random) => [
    ...changesOfLayout(random),
    ...shifts(random),
    // Copies that only Zen 1 streams.
    stridedCall(random, 'all', 643, 625, layoutOf(643, 625, 1, 643), layoutOf(643, 625, 1, 643, 1)),
    stridedCall(random, 'upper', 897, 899, layoutOf(897, 899, 1, 897), layoutOf(897, 899, 1, 901, 3)),
    // Its prefetch crosses columns: the shortest, ones that shrink to a single element, and flipped ones.
    stridedCall(random, 'all', 64, 5469, layoutOf(64, 5469, 1, 65), layoutOf(64, 5469, 1, 67, 1)),
    stridedCall(random, 'lower', 593, 593, layoutOf(593, 593, 1, 593), layoutOf(593, 593, 1, -600, 2)),
    // A flipped upper part loses its square first, so only the wider one is left large enough.
    ...[2521, 2660].map((N) =>
      stridedCall(random, 'upper', 139, N, layoutOf(139, N, -1, -141), layoutOf(139, N, -1, 139)),
    ),
    // Both matrices upside down: small triangles, longer columns, a wide or tall part, and streamed ones.
    ...[
      [13, 13],
      [41, 41],
      [67, 35],
      [35, 67],
      [1740, 1741],
    ].flatMap(([M, N]) =>
      PARTS.filter((part) => M < 100 || part === 'upper').map((part) =>
        stridedCall(random, part, M, N, layoutOf(M, N, -1, M + 2), layoutOf(M, N, -1, -M)),
      ),
    ),
    // Zen 5's bands of single elements: with a short last band and panel, flipped, and one band high.
    stridedCall(random, 'all', 981, 1027, layoutOf(981, 1027, 2055, 2), layoutOf(981, 1027, 1, 983)),
    stridedCall(random, 'all', 1000, 1000, layoutOf(1000, 1000, -1000, 1), layoutOf(1000, 1000, -2, 2001)),
    stridedCall(random, 'all', 8, 125000, layoutOf(8, 125000, 250000, -2), layoutOf(8, 125000, 1, -9)),
    // Each rest of a band, in both directions. TypeScript finishes most of these short lines one by one.
    ...[3, 4, 5, 6, 7, 9, 10, 16, 17].flatMap((short) => {
      const long = Math.ceil(5e5 / short);
      return [
        stridedCall(
          random,
          'all',
          short,
          long,
          layoutOf(short, long, 3 * long, 3),
          layoutOf(short, long, -3, 3 * short),
        ),
        stridedCall(
          random,
          'all',
          long,
          short,
          layoutOf(long, short, -3 * short, 3),
          layoutOf(long, short, 3, 3 * long),
        ),
      ];
    }),
    // Long runs, streamed and not.
    padded(random, 'all', 2001, 2000, 2001, 2002),
    stridedCall(random, 'all', 2001, 2000, layoutOf(2001, 2000, 1, 2001), layoutOf(2001, 2000, 1, 2001, 3)),
    stridedCall(random, 'all', 1201, 917, layoutOf(1201, 917, 1, 1201), layoutOf(1201, 917, 1, 1203, 1)),
    stridedCall(random, 'all', 1231, 1219, layoutOf(1231, 1219, 1, 1233), layoutOf(1231, 1219, 1, 1231, 5)),
    // The shortest columns that Zen 5 streams, from each place in a line, and an upper part that grows past them.
    padded(random, 'all', 64, 23441, 66, -65),
    padded(random, 'upper', 71, 42257, -72, 71),
    // Blocks that Zen 5 copies in pieces. Whatever the two addresses, one of each pair is not out of step.
    ...[65536, 65537].flatMap((M) =>
      [0, 256].map((before) => stridedCall(random, 'all', M, 1, layoutOf(M, 1, 1, M), layoutOf(M, 1, 1, M, before))),
    ),
    padded(random, 'lower', 700, 9, 701, 703),
    padded(random, 'lower', 700, 9, 1024, 1025),
    // Columns of each short length, and on both sides of Zen 5's limits. The odd LDB starts one at each place in a line.
    ...[...Array.from({ length: 33 }, (_, k) => k + 1), 128, 129, 360, 361].flatMap((M) =>
      PARTS.flatMap((part) => [9, 13].map((N) => padded(random, part, M, N, M + 2, (M + 1) | 1))),
    ),
    // Both sides of each limit for a few lines.
    ...[3, 12, 33, 128, 129, 256, 257].flatMap((length) =>
      [1, 2, 11, 12].flatMap((count) => PARTS.flatMap((part) => fewLines(random, part, length, count))),
    ),
    ...fewLines(random, 'all', 171, 3),
    // Wide upper parts, and rows on both sides of the shortcut's limit.
    ...[9, 16, 17].flatMap((M) => [M + 1, 40].map((N) => padded(random, 'upper', M, N, M + 2, M + 1))),
    ...[32, 33].map((N) => padded(random, 'all', 1, N, 3, 2)),
    // Panels that Zen 5 paces, and their neighbours.
    ...[9, 16, 17, 24, 25, 64, 65, 129].flatMap((M) => [256, -512].map((LDB) => padded(random, 'all', M, 33, M, LDB))),
    ...[18, 19, 24, 25, 128, 129].flatMap((M) =>
      ['upper', 'lower'].flatMap((part) => [16, M, M + 3].map((N) => padded(random, part, M, N, M + 1, 512))),
    ),
    // Those beside a whole page, read from one set, and so short that only some keep their stores inside a page.
    ...[9, 17, 21, 128].flatMap((M) =>
      PARTS.flatMap((part) => [511, 513].map((LDB) => padded(random, part, M, 33, M, LDB))),
    ),
    ...[2, 7, 8, 9, 16, 17, 24].map((M) => padded(random, 'all', M, 33, 512, M | 1)),
    ...[0, 58, 61, 63].map((before) =>
      stridedCall(random, 'all', 5, 131, layoutOf(5, 131, 1, 5), layoutOf(5, 131, 1, 64, before)),
    ),
    // Columns that it copies with masks: each rest of a vector, the longest, and a triangle's every length.
    ...[17, 18, 19, 20, 21, 22, 23, 24].map((M) => padded(random, 'all', M, 150, M, -((M + 65) | 1))),
    ...[257, 401, 800, 801].map((M) => padded(random, 'all', M, 17, M + 32, (M + 1) | 1)),
    ...['upper', 'lower'].map((part) => padded(random, part, 91, 91, 91, 93)),
    // Both sides of the limits up to which it takes single vectors: for a small copy, and at a lead of under a line.
    ...[
      [1024, 1],
      [1025, 1],
      [1000, 3],
      [1001, 3],
    ].flatMap(([M, N]) => ['all', 'lower'].map((part) => padded(random, part, M, N, M + 2, M + 5))),
    ...[1, 7, 8].flatMap((lead) => [150, 151].map((N) => withLead(random, 'all', 400, N, 403, lead, lead % 3))),
    withLead(random, 'upper', 240, 240, 512, 2),
    // Panels that Zen 3 copies with exact stores and Zen 4 with aligned ones, and their neighbours.
    ...Array.from({ length: 24 }, (_, k) => k + 2).map((M) => padded(random, 'all', M, 32, 512, (M + 1) | 1)),
    ...[4, 5, 25, 32, 33].flatMap((M) =>
      PARTS.flatMap((part) => [256, 511, -513].map((LDB) => padded(random, part, M, 37, M, LDB))),
    ),
    padded(random, 'all', 3, 1100, 515, 517),
    // Ones that it copies backward, from each place in a vector.
    ...[33, 34, 47, 64].flatMap((M, before) => PARTS.map((part) => inStepWithPages(random, part, M, 41, before))),
    // Ones that Zen 4 copies element by element, and the first that it does not.
    ...[2, 3, 4, 5].flatMap((M) => PARTS.map((part) => inStepWithPages(random, part, M, 71, 8 - M))),
    // Ones that Zen 2 paces, heavily and lightly, and the first that it does not.
    ...[2, 9, 24, 25, 48, 49].flatMap((M) =>
      PARTS.flatMap((part) => [withLead(random, part, M, 6, 513, 1), withLead(random, part, M, 17, 256, 0)]),
    ),
    ...[100, 101].map((M) => withLead(random, 'lower', M, M, 512, 3)),
    // Ones whose middles it copies first, with each rest of four vectors and from each place in one.
    ...Array.from({ length: 16 }, (_, k) =>
      [0, 1, 2, 3].map((before) => inStepWithPages(random, 'all', 49 + k, 12, before)),
    ).flat(),
    // Ones that it prefetches, and that it streams backward. An odd LD ends a column at each place in a line.
    withLead(random, 'all', 65, 4621, 67, 40),
    withLead(random, 'all', 65, 10001, 67, 1),
    withLead(random, 'all', 515, 1263, 517, 7),
    withLead(random, 'upper', 1141, 1141, 1141, 31),
    // Columns that Intel's processors prefetch: each rest of a line, and both sides of the distance that it looks ahead.
    ...[31, 32, 33, 34, 35, 36, 37, 38, 39].map((M) => padded(random, 'all', M, 163, M + 2, -((M + 1) | 1))),
    ...[51, 52, 59, 60].flatMap((M) => PARTS.map((part) => padded(random, part, M, M, M + 2, (M + 1) | 1))),
    ...[255, 256, 257, 265].flatMap((M) => PARTS.map((part) => padded(random, part, M, M, M + 2, (M + 1) | 1))),
    // Paced lines: loads that crowd the cache, a page for each element, a triangle, and shifts in both directions.
    padded(random, 'all', 1, 811, -256, 1),
    ...[520, 901].map((N) => padded(random, 'all', 1, N, 512, 3)),
    ...[39, 40].map((N) => padded(random, 'all', 1, N, 3, 256)),
    padded(random, 'all', 1, 131, 512, -1024),
    padded(random, 'all', 1, 4001, 513, 515),
    // Those whose loads and stores share their sets, and the first that do not.
    ...[128, 256, 512].flatMap((LD) => [0, 3, 4].map((lead) => withLead(random, 'all', 1, 163, LD, lead))),
    ...[128, 256].map((down) =>
      stridedCall(random, 'lower', 201, 3, layoutOf(201, 3, 1, 201), layoutOf(201, 3, down, 201 * down)),
    ),
    ...[128, 256].flatMap((stride) => [-1, 1].map((places) => alongRow(random, stride, places))),
    // Lines and low panels of so many pages that every other one is walked from its end, unless shifted onto itself.
    ...[
      () => padded(random, 'all', 1, 1501, 513, 1),
      () => padded(random, 'upper', 1, 1501, 0, -515),
      () => stridedCall(random, 'lower', 751, 1, layoutOf(751, 1, -512, 7), layoutOf(751, 1, 517, 1)),
      () => alongRow(random, 513, -1, 751),
      () => alongRow(random, 513, 1, 751),
      ...[2, 7, 16, 17].flatMap((M) => [
        () => padded(random, 'all', M, 751, 512, 512),
        () => padded(random, 'all', M, 1501, -513, M),
      ]),
      () => padded(random, 'upper', 6, 751, 513, 515),
      ...[3, 9].flatMap((M) => [
        () => stridedCall(random, 'all', M, 751, layoutOf(M, 751, -1, 513), layoutOf(M, 751, 2, -515)),
        () => stridedCall(random, 'all', 1501, M, layoutOf(1501, M, M, 1), layoutOf(1501, M, 513, 1)),
      ]),
      ...[-513, 513].map((lead) => () => {
        const matrix = randomBits(random, 513 * 753);
        return { form: 'ndarray', args: ['all', 6, 751, matrix, 1, 513, 513, matrix, 1, 513, 513 + lead] };
      }),
    ].flatMap((call) => [call(), call()]),
    // A few rows of a matrix whose columns crowd the cache: written, read, and read into the other layout.
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((M) =>
      PARTS.flatMap((part) => [128, 512].map((LDB) => padded(random, part, M, 67, M, LDB))),
    ),
    stridedCall(random, 'upper', 5, 17, layoutOf(5, 17, 17, 1), layoutOf(5, 17, -2, 512)),
    stridedCall(random, 'all', 3, 33, layoutOf(3, 33, 2, -256), layoutOf(3, 33, 1, 3)),
    ...[256, 512].flatMap((LDA) => [
      stridedCall(random, 'all', 3, 33, layoutOf(3, 33, 1, LDA), layoutOf(3, 33, 33, 1)),
      stridedCall(random, 'lower', 67, 3, layoutOf(67, 3, LDA, 1), layoutOf(67, 3, 1, 67)),
    ]),
    stridedCall(random, 'all', 20, 6, layoutOf(20, 6, 512, 1), layoutOf(20, 6, 512, 1)),
    // Changes of layout with no stride of 1, which crowd the cache in A, in B and in both.
    ...[
      [512, 151],
      [141, 256],
      [-256, 512],
    ].flatMap(([LDA, LDB]) =>
      [
        [3, 70],
        [70, 3],
        [37, 69],
      ].map(([M, N]) => stridedCall(random, 'all', M, N, layoutOf(M, N, LDA, 2), layoutOf(M, N, 2, LDB))),
    ),
    // Steps of whole pages.
    ...PARTS.map((part) => padded(random, part, 7, 33, -512, 1024)),
    stridedCall(random, 'all', 2, 601, layoutOf(2, 601, -1, 512), layoutOf(2, 601, 1, 512)),
    stridedCall(random, 'all', 3, 203, layoutOf(3, 203, 203 * 512, -512), layoutOf(3, 203, 203 * 1024 + 1, 1024)),
    padded(random, 'all', 1, 211, 1, -512),
    betweenBlocks(random),
    // Transposes in place and mirrors, over several blocks; then overlaps that fill the kept temporary, and outgrow it.
    ...PARTS.flatMap((part) => [
      ...[64, 65, 131, 523].map((n) => ontoTranspose(random, part, n, n, [1, n])),
      ontoTranspose(random, part, 139, 139, [512, 1]),
      ontoTranspose(random, part, 101, 101, [-1, 102], [-1, 1]),
      ontoTranspose(random, part, 101, 101, [3, -307], [1, -1]),
    ]),
    ...[64, 65].map((M) => ontoTranspose(random, 'all', M, 64, [1, 70], [1, 0])),
  ],

  define(call) {
    const [part, M, N, A, B] = operandsOf(call);
    const [from, to] = [bitsOf(A.array).slice(), bitsOf(B.array)];
    forEachOutputCell(part, M, N, B, (index, i, j) => {
      const source = A.offset + i * A.down + j * A.across;
      if (source < 0 || source >= from.length) demand(false, RangeError);
      to[index] = from[source];
    });
    return B.array;
  },

  addonArguments: ([uplo, ...rest]) => [PARTS.indexOf(partOf(uplo)), ...rest],

  stdlib: {
    routine: () => load(require.resolve('@stdlib/lapack-base-dlacpy')),
    agrees(call) {
      const [part, M, N, A, B] = operandsOf(call);
      const targets = indicesOf(part, M, N, B);
      return call.args.includes(part) && A.array.buffer !== B.array.buffer && new Set(targets).size === targets.length;
    },
  },
};
