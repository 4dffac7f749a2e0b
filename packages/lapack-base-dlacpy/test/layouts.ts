// Changes of layout that reach each walk of the C, on every kind of processor.
import { layoutOf } from '@org/tools-test';
import { stridedCall } from './calls';

/** The places in a cache line. */
const PLACES = [0, 1, 2, 3, 4, 5, 6, 7];

/** From row-major to column-major. Each matrix has a leading dimension and some elements before it. */
const relayout = (random, M, N, [LDA, beforeA], [LDB, beforeB]) =>
  stridedCall(random, 'all', M, N, layoutOf(M, N, LDA, 1, beforeA), layoutOf(M, N, 1, LDB, beforeB));

/** A change of layout of `M` long rows, in either order, with at least `elements` in all. */
function narrow(random, M, elements, LDB, beforeB) {
  const N = Math.ceil(elements / M);
  return relayout(random, M, N, [random.pick([N, N + 3, -N]), random.integer(0, 7)], [LDB, beforeB]);
}

/** A small change of layout, with sides and strides at which the choice of walk changes. */
function atCrowdedStrides(random) {
  const side = () => random.pick([8, 9, 12, 13, 15, 16, 17, 20, 21, 23, 24, 25, 31, 32, 33, 40, 41]);
  const placing = () => [
    random.pick([1, 1, -1]) * random.pick([47, 64, 128, 171, 199, 255, 256, 257, 341, 510, 511, 512, 513]),
    random.integer(0, 7),
  ];
  return relayout(random, side(), side(), placing(), placing());
}

export const changesOfLayout = (random) => [
  // Changes of layout that stream: through the buffer, diagonally, in tiles, and with staggered columns.
  relayout(random, 1277, 1333, [1333, 1], [1280, 6]),
  relayout(random, 1003, 901, [901, 0], [1024, 5]),
  relayout(random, 1003, 901, [1024, 3], [1025, 2]),
  relayout(random, 1077, 851, [853, 2], [1088, 5]),
  relayout(random, 1032, 899, [899, 0], [1032, 3]),
  relayout(random, 965, 943, [-943, 0], [965, 0]),
  relayout(random, 1203, 751, [751, 1], [1281, 0]),
  relayout(random, 1208, 769, [769, 1], [1210, 7]),
  // Ones that Zen 3 relays: streamed with a narrow last block, with a last band of one tile and flipped, and in cache.
  relayout(random, 14001, 65, [67, 3], [14080, 1]),
  relayout(random, 1039, 880, [880, 0], [-1152, 2]),
  relayout(random, 1024, 1173, [-1173, 0], [-1279, 0]),
  relayout(random, 1091, 1101, [1101, 2], [1281, 5]),
  relayout(random, 1195, 755, [755, 0], [1195, 2]),
  relayout(random, 1127, 801, [801, 1], [1128, 3]),
  relayout(random, 80, 251, [513, 0], [511, 3]),
  relayout(random, 301, 80, [-511, 0], [512, 3]),
  relayout(random, 121, 1290, [1537, 2], [513, 0]),
  // Zen 3's skewed pieces, for matrices that start at one place in their pages: with each side and rest of rows, in two
  // panels, and in squares that end at one place too.
  ...[0, 1, 6, 7].map((k) => relayout(random, 14063 + k, 64, [73, k], [14073, k])),
  relayout(random, 705, 1281, [1281, 0], [705, 0]),
  ...[953, -959].map((LD) => relayout(random, 951, 951, [LD, 0], [LD, 0])),
  // One that only Zen 1 streams.
  relayout(random, 641, 627, [-629, 0], [648, 3]),
  // Its prefetch along A's rows: with the fewest columns, flipped, and with B's columns in step with the lines.
  relayout(random, 6263, 64, [64, 0], [6263, 0]),
  relayout(random, 6264, 64, [64, 0], [6264, 0]),
  relayout(random, 632, 635, [-635, 0], [-633, 0]),
  relayout(random, 1624, 1295, [1295, 0], [1624, 1]),
  // Zen 4's streamed diagonals, with the fewest columns too, and its prefetch for staggered columns.
  relayout(random, 765, 657, [-768, 1], [768, 3]),
  relayout(random, 1093, 1011, [1024, 5], [-1152, 2]),
  relayout(random, 62503, 8, [128, 3], [62528, 1]),
  relayout(random, 1201, 1171, [1173, 2], [1203, 5]),
  // Zen 5's mixed walks, and its exact ends. The fewest columns, in bands and staggered, and then the fewest rows.
  ...[0, 1, 7].map((before) => relayout(random, 22507, 40, [40, before], [22512, 7 - before])),
  relayout(random, 22507, 40, [41, 0], [22507, 0]),
  ...[0, 1, 7].map((before) => relayout(random, 256, 3517, [3517, 0], [264, before])),
  // Zen 5's narrow matrices, at the sizes from which it always streams them: packed columns, close rows, and tiles.
  ...[3, 12, 50, 128].map((M) => narrow(random, M, M <= 8 ? 2e6 : 1.5e6, M, 3)),
  ...[64, 100].map((M) => narrow(random, M, 1.3e6, M + 3, 5)),
  relayout(random, 333347, 3, [6, 1], [333349, 2]),
  relayout(random, 33341, 39, [39, 0], [-33344, 5]),
  // The same walks from memory, with each rest of a block or a band, and B at each place in a line.
  ...PLACES.flatMap((before) => [
    ...[2, 5, 8, 9, 17, 63].map((M) => narrow(random, M, 60e3 + 9 * M * before, M, before)),
    ...[2, 7, 8, 39].map((N) => {
      const M = Math.ceil(60e3 / N) + 9 * before;
      return relayout(
        random,
        M,
        N,
        [random.pick([N, N + 1, Math.min(4 * N, 64)]), 7 - before],
        [M + (before & 1), before],
      );
    }),
  ]),
  // Those that it walks otherwise: with gaps between short columns or long ones between short rows, and low in cache.
  narrow(random, 63, 60e3, 64, 1),
  narrow(random, 20, 1.5e6, 21, 0),
  ...[7, 8, 31].map((N) => relayout(random, 8573, N, [65, 0], [8576 + (N & 1), 3])),
  ...[9, 48].map((M) => narrow(random, M, 401e3, M, 2)),
  // What Zen 4 and Zen 5 stream only from memory: the fewest rows with B at each place in a line, and fewest columns.
  // Then flipped, through the buffer, and in several panels. Last, the smallest that Zen 4 looks for in the cache.
  ...PLACES.flatMap((before) => [72, 73].map((LDB) => relayout(random, 64, 938, [939, 1], [LDB, before]))),
  ...[1880, 1881].map((LDB) => relayout(random, 1875, 32, [32, 0], [LDB, 3])),
  ...[256, 251].map((LD) => relayout(random, 251, 245, [-LD, 0], [-LD, 0])),
  relayout(random, 939, 64, [64, 0], [4096, 5]),
  relayout(random, 71, 2403, [2403, 0], [71, 0]),
  ...[1, -1].flatMap((sign) => [32, 500].map((M) => relayout(random, M, 16000 / M, [sign * 512, 0], [M, 0]))),
  // What Zen 3 streams only from memory: the fewest rows and the fewest columns, in tiles, in gathered columns, through
  // the relay in both its shapes, and skewed. Then a large one that it streams in prefetched tiles.
  ...PLACES.flatMap((before) =>
    [
      [751, 88],
      [751, 83],
      [1024, 512],
      [1023, 83],
      [753, 81],
    ].map(([LDA, LDB]) => relayout(random, 80, 751, [LDA, before], [LDB, before])),
  ),
  ...[81, 512].flatMap((LDA) => [752, 753, 1024].map((LDB) => relayout(random, 751, 80, [LDA, 2], [LDB, 2]))),
  relayout(random, 1467, 1433, [1433, 1], [1472, 3]),
  // From memory, Zen 5 goes down columns that crowd the cache: the lowest band, several bands, and flipped.
  ...PLACES.map((before) => relayout(random, 32, 1251, [1251, 0], [256, before])),
  ...[512, -512].map((LDB) => relayout(random, 501, 81, [81, 1], [LDB, 3])),
  // Changes of layout that only Zen 1 and Zen 4 stream, and two that Zen 2 does too.
  relayout(random, 765, 657, [657, 1], [768, 3]),
  relayout(random, 803, 749, [750, 0], [805, 2]),
  relayout(random, 811, 803, [-1023, 0], [813, 2]),
  relayout(random, 811, 803, [805, 1], [-816, 5]),
  // Changes of layout in cache, at strides that are a power of two or next to one, in A, in B and in both.
  relayout(random, 601, 125, [128, 3], [604, 1]),
  relayout(random, 125, 77, [79, 0], [128, 1]),
  relayout(random, 251, 17, [17, 0], [256, 3]),
  relayout(random, 17, 251, [256, 5], [24, 1]),
  relayout(random, 510, 67, [67, 0], [513, 0]),
  relayout(random, 67, 70, [512, 1], [257, 0]),
  relayout(random, 77, 66, [257, 0], [513, 1]),
  relayout(random, 73, 61, [128, 5], [257, 2]),
  relayout(random, 75, 69, [256, 2], [256, 7]),
  relayout(random, 331, 19, [24, 5], [384, 2]),
  relayout(random, 379, 267, [267, 1], [384, 5]),
  relayout(random, 1027, 18, [20, 1], [1536, 3]),
  ...[1030, 1040, 1041].map((M) => relayout(random, M, 17, [17, 0], [-1535, 0])),
  relayout(random, 101, 45, [512, 1], [511, 0]),
  relayout(random, 9, 8, [8, 3], [64, 1]),
  relayout(random, 16, 27, [27, 0], [256, 3]),
  relayout(random, 70, 67, [511, 0], [74, 1]),
  ...Array.from({ length: 300 }, () => atCrowdedStrides(random)),
  // Both sides of Zen 5's limits for short or few crowded columns, and its smallest diagonals.
  ...[128, 256, 511, -512, 513].flatMap((LDB) =>
    [12, 13, 25, 26, 47, 48, 51, 52].flatMap((M, before) =>
      [9, 10, 16, 63, 64].map((N) => relayout(random, M, N, [random.pick([N, 256, 513]), 7 - before], [LDB, before])),
    ),
  ),
  // Its seams in each kind of zigzag, with each head, and sides from too short for a seam to two bands.
  ...PLACES.flatMap((before) =>
    [
      [24, 136, 136, 24],
      [32, 203, -208, -40],
      [200, 16, 16, 200],
      [203, 24, -32, -203],
      [400, 8, 128, 512],
      [128, 48, 128, 128],
      [64, 56, -256, 64],
      [128, 16, 512, 136],
      [16, 32, 512, 513],
    ].map(([M, N, LDA, LDB]) => relayout(random, M, N, [LDA, before], [LDB, (3 * before + 2) % 8])),
  ),
  // Its zigzags along A's rows, on both sides of their limits.
  ...[47, 48].flatMap((N) => [128, -513].map((LDA) => relayout(random, 91, N, [LDA, 1], [93, 4]))),
  ...[81, 82].flatMap((N) => [41, 171].map((LDB) => relayout(random, 41, N, [N, 5], [LDB, 3]))),
  // Thin ones, whose short lines are packed, flipped or crowd the cache.
  ...[2, 3, 4, 5, 6, 7].flatMap((short) =>
    [short, -9, 64, -128, 256, 512].flatMap((stride) => [
      relayout(random, 131, short, [stride, 1], [132, short]),
      relayout(random, short, 130, [-131, 1], [stride, 2]),
    ]),
  ),
  // TypeScript's last band, which is moved inside at crowded columns: each rest, in a whole panel and a narrow one.
  ...[8, 9, 10, 11, 12, 13, 14, 15, 16, 17].flatMap((M) =>
    [128, -256].flatMap((LDB) => [63, 64, 577].map((N) => relayout(random, M, N, [N + 2, 1], [LDB, 3]))),
  ),
  ...['upper', 'lower'].map((part) =>
    stridedCall(random, part, 141, 141, layoutOf(141, 141, 143, 1), layoutOf(141, 141, 1, 256)),
  ),
  // Packed pairs and triples: about one vector of them, and enough to prefetch, with B at each place in a line.
  ...[2, 3].flatMap((N) =>
    [7, 8, 9, 15, 16, 64, 1000, 1003].flatMap((M, before) => [
      relayout(random, M, N, [N, 1], [-M - 2, before]),
      relayout(random, N, M, [-M - 2, 1], [N, before]),
    ]),
  ),
  // Other thin ones that are long enough to prefetch, with each rest of a piece.
  ...[4, 5, 6, 7].flatMap((short) =>
    [short, -9].flatMap((stride) => [
      relayout(random, 996 + short, short, [stride, 1], [1005, short]),
      relayout(random, short, 996 + short, [-1005, 1], [stride, 2]),
    ]),
  ),
  // Zen 3's diagonals, low and high, with each pair of margins. Then its bands, with a rest on both sides of the limit.
  ...PLACES.flatMap((before) =>
    PLACES.flatMap((more) => {
      const [LDA, LDB] = [random.pick([512, -512]), random.pick([256, -512])];
      return [16, 56, 64].map((M) => relayout(random, M + more, 24 + more, [LDA, before], [LDB, before]));
    }),
  ),
  ...PLACES.flatMap((before) => [
    ...[191, 199, 327].map((M) => relayout(random, M, 29, [128, 7 - before], [512, before])),
    ...[136, 144].map((M) => relayout(random, M, 21, [21, 0], [256, before])),
  ]),
  // Its double slices and low bands, with B at each place in a line.
  ...PLACES.flatMap((before) => [
    ...[24, 64, 139].map((M) => relayout(random, M, 113, [153, 0], [144, before])),
    ...[131, 192].map((M) => relayout(random, M, 35, [35, 1], [256, before])),
  ]),
  // Zen 2's slanted squares, with each rest of rows and columns, in one band and in several.
  ...[24, 25, 66, 67, 131].flatMap((M) => [128, 129, 130, 135].map((N) => relayout(random, M, N, [513, 2], [257, 2]))),
  relayout(random, 70, 1283, [-1535, 1], [513, 0]),
  // Where it takes slices or double ones instead of diagonals, and where it does not.
  ...[
    [128, 384],
    [384, 256],
    [256, 256],
    [512, 384],
    [512, 256],
  ].map(([LDA, LDB]) => relayout(random, 251, 123, [LDA, 3], [LDB, 5])),
  relayout(random, 700, 431, [768, 2], [768, 2]),
  // Zen 3's double slices at crowded strides, and its tall bands for a B of short columns.
  relayout(random, 767, 395, [395, 0], [767, 1]),
  relayout(random, 889, 677, [768, 2], [896, 3]),
  relayout(random, 19, 153, [153, 0], [21, 1]),
  // Zen 1's bands: narrow with a rest on both sides of the limit, flipped, one slice high, and wide.
  ...[257, 272, 273].map((M) => relayout(random, M, 49, [51, 1], [(M + 4) | 1, 0])),
  relayout(random, 301, 41, [-43, 0], [-303, 0]),
  relayout(random, 8, 9, [9, 1], [254, 3]),
  relayout(random, 37, 59, [64, 3], [512, 1]),
  // Other strides, and several panels.
  relayout(random, 643, 629, [632, 1], [645, 2]),
  relayout(random, 509, 787, [787, 0], [511, 1]),
  relayout(random, 253, 1583, [1664, 3], [255, 0]),
  relayout(random, 259, 253, [264, 3], [259, 0]),
  relayout(random, 331, 305, [308, 1], [336, 5]),
  relayout(random, 19, 2407, [2407, 0], [19, 0]),
  stridedCall(random, 'upper', 300, 310, layoutOf(300, 310, 310, 1), layoutOf(300, 310, 1, 300)),
];
