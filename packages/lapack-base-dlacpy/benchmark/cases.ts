import { startOf } from '@org/lapack-base-shared';
import { count, data, ordered, overStdlib, strided, type Benchmarks, type Case, type Target } from '@org/tools-bench';
import type { Call } from '@org/tools-test';

const alike = (uplo: string, M: number, N: number, down: number, across: number): Call => {
  const length = (M - 1) * down + (N - 1) * across + 1;
  return strided(uplo, M, N, data(length), down, across, 0, data(length), down, across, 0);
};
const relayout = (uplo: string, M: number, N: number, LDA = N, LDB = M): Call =>
  strided(uplo, M, N, data(M * LDA), LDA, 1, 0, data(N * LDB), 1, LDB, 0);
const flippedRows = (uplo: string, n: number): Call =>
  strided(uplo, n, n, data(n * n), -1, n, n - 1, data(n * n), 1, n, 0);

function series(
  name: string,
  sizes: number[],
  call: (n: number) => Call,
  targets: (n: number) => Target[],
  headline = 0,
): Case[] {
  return sizes.map((n) => {
    const elements = name === 'triangle' ? (n * (n + 1)) / 2 : n * n;
    return {
      series: name,
      size: `n = ${count(n)}`,
      elements,
      calls: () => [call(n)],
      limit({ args }) {
        const [from, to] = [(args[3] as Float64Array).subarray(0, elements), args[7] as Float64Array];
        return () => to.set(from);
      },
      targets: targets(n),
      fromC: n < 1e4,
      charted: name !== 'padded' && n < 1e4,
      headline: n === headline,
    };
  });
}

const inRange = (n: number, low: number, high: number, ...targets: Target[]): Target[] =>
  n >= low && n <= high ? targets : [];
const likeReference = (n: number): Target[] => inRange(n, 1, 4096, ['c', 'reference', 0.95]);
const LAYOUT_TARGETS: Target[] = [
  ['c', 'openblas', 1.5],
  ['c', 'c-limit', 0.67],
];

function toBlockBelow(n: number): Call {
  const matrix = data(2 * n * n);
  return strided('all', n, n, matrix, 1, 2 * n, 0, matrix, 1, 2 * n, n);
}

const AWKWARD: Record<string, (n: number) => Call> = {
  'stride 2': (n) => alike('all', n, n, 2, 2 * n),
  'stride 100': (n) => alike('all', n, Math.ceil(n / 10), 100, 100 * n + 1),
  'unaligned views': (n) => strided('all', n, n, data(n * n + 1).subarray(1), 1, n, 0, data(n * n + 3), 1, n, 3),
  'one element out of step': (n) => outOfStep(n, 1),
  'tall, padded': (n) => alike('all', (n * n) >> 2, 4, 1, ((n * n) >> 2) + 1),
  'wide, padded': (n) => alike('all', 4, (n * n) >> 2, 1, 5),
  'tall, change of layout': (n) => relayout('all', (n * n) >> 2, 4),
  'wide, change of layout': (n) => relayout('all', 4, (n * n) >> 2),
  'one row': (n) => alike('all', 1, n, 1, n),
  'one column': (n) => alike('all', n, 1, 1, n),
  'four rows at stride 1,024': (n) => alike('all', 4, n, 1, 1024),
  'triangle atop a tall matrix': (n) => alike('upper', n, 8, 1, n),
  'flipped rows': (n) => flippedRows('all', n),
  'triangle, flipped rows in both': (n) => strided('upper', n, n, data(n * n), -1, n, n - 1, data(n * n), -1, n, n - 1),
  'flipped columns': (n) => strided('all', n, n, data(n * n), 1, -n, n * (n - 1), data(n * n), 1, n, 0),
  'triangle, change of layout': (n) => relayout('lower', n, n),
  'block to stride 512, change of layout': (n) => relayout('all', n, n, n, 512),
  'three rows to stride 512, change of layout': (n) => relayout('all', 3, n, n, 512),
  'stride 2 at stride 1,024, change of layout': (n) =>
    strided('all', n, n, data(1024 * n), 1024, 2, 0, data(1024 * n), 2, 1024, 0),
  'two blocks of one matrix': toBlockBelow,
  'order form, all': (n) => ordered('row-major', 'all', n, n, data(n * n), n, data(n * n), n),
  'order form, triangle': (n) => ordered('column-major', 'lower', n, n, data(n * n), n, data(n * n), n),
};

const PANELS: Record<string, (M: number, N: number) => Call> = {
  'panel at stride 1,024': (M, N) => alike('all', M, N, 1, 1024),
  'panel from stride 1,024, packed': (M, N) => strided('all', M, N, data(1024 * N), 1, 1024, 0, data(M * N), 1, M, 0),
};

/** M, N, LDA and LDB of copies with few or short columns. */
const NARROW_PANELS = [
  [24, 2, 27, 27],
  [100, 4, 103, 103],
  [24, 100, 24, 1025],
  [500, 4, 503, 503],
  [6, 2000, 1000, 1000],
  [100, 30000, 200, 100],
  [300, 8000, 300, 1000],
];

/** Views on which a small call spends most of its time finding out where the elements lie. */
const SMALL_VIEWS: Record<string, (uplo: string, n: number) => Call> = {
  flipped: flippedRows,
  'shifted within its matrix'(uplo, n) {
    const matrix = data(n * (n + 1));
    return strided(uplo, n, n, matrix, 1, n + 1, 0, matrix, 1, n + 1, 1);
  },
  'into a large matrix': (uplo, n) => strided(uplo, n, n, data(n * n), 1, n, 0, data(1600), 1, 40, 820),
};

/** Moves a block one column to the right. stdlib's result is wrong, but it moves as many elements. */
function byAColumn(uplo: string, M: number, N: number, down: number, across: number): Call {
  const matrix = data((N + 1) * across);
  const offset = startOf(M, down);
  return strided(uplo, M, N, matrix, down, across, offset, matrix, down, across, offset + across);
}

const SHIFTS: Record<string, () => Call> = {
  'upper, 3×200': () => byAColumn('upper', 3, 200, 1, 5),
  'stride 2, 3×200': () => byAColumn('all', 3, 200, 2, 7),
  'flipped triangle, n = 16': () => byAColumn('upper', 16, 16, -1, 16),
  'lower, 32×9': () => byAColumn('lower', 32, 9, 1, 38),
  'stride 512, 2×300': () => byAColumn('all', 2, 300, 1, 512),
};

/** From a matrix to its own transpose. stdlib's result is wrong for 'all', but it moves as many elements. */
function ontoTranspose(uplo: string, n: number): Call {
  const matrix = data(n * n);
  return strided(uplo, n, n, matrix, n, 1, 0, matrix, 1, n, 0);
}

/** B starts `lead` elements further into its page than A. malloc places two arrays of whole pages with a lead of 2. */
function outOfStep(n: number, lead: number, uplo = 'all'): Call {
  const start = Math.ceil((n * n) / 512) * 512 + lead;
  const memory = data(start + n * n);
  return strided(uplo, n, n, memory.subarray(0, n * n), 1, n, 0, memory.subarray(start), 1, n, 0);
}

/** A row of `N` elements, from a matrix with one leading dimension to a matrix with another. */
const rowAt = (N: number, from: number, to: number): Case => ({
  series: `a row of ${count(N)}`,
  size: `stride ${count(from)} to ${count(to)}`,
  calls: () => [strided('all', 1, N, data(N * from), 1, from, 0, data(N * to), 1, to, 0)],
});

/** Copies `M` rows, the next `M` and so on, each time from the next of some pairs of such matrices. */
function rowCalls(calls: number, matrices: number, N: number, from: number, to: number, M = 1): Call[] {
  const pairs = Array.from({ length: matrices }, () => [data(N * from), data(N * to)]);
  return Array.from({ length: calls }, (_, i) => {
    const [A, B] = pairs[i % matrices];
    return strided('all', M, N, A, 1, from, i * M, B, 1, to, to > M ? i * M : 0);
  });
}

/** The first rows of such matrices, as a solver walks them. A pace that suits one repeated row can lose here. */
const rowsInTurn = (N: number, from: number, to: number): Case => ({
  series: `64 rows of ${count(N)} in turn`,
  size: `stride ${count(from)} to ${count(to)}`,
  calls: () => rowCalls(64, 1, N, from, to),
});

/** Rows of three such matrices, so that no call finds the pages of the one before it. */
const matricesInTurn = (N: number, to: number): Case => ({
  series: `rows of three matrices in turn, n = ${count(N)}`,
  size: `to stride ${count(to)}`,
  calls: () => rowCalls(66, 3, N, N, to),
});

/** Panels of six rows, from the top of one matrix or of three. */
const panelsInTurn = (matrices: number): Case => ({
  series: 'panels in turn, 6×2,000, stride 1,000',
  size: matrices === 1 ? 'one matrix' : `${matrices} matrices`,
  calls: () => rowCalls(66, matrices, 2000, 1000, 1000, 6),
});

/** Too many matrices for any cache. A walk that gains on a repeated call can lose here, by defeating the prefetcher. */
function fromMemory(n: number): Case {
  const pairs = Math.round(2 ** 24 / (n * n));
  return {
    series: 'change of layout from memory',
    size: `${count(pairs)} of n = ${n}`,
    calls: () => Array.from({ length: pairs }, () => relayout('all', n, n)),
    limit: (_, all) => () => all.forEach(({ args }) => (args[7] as Float64Array).set(args[3] as Float64Array)),
  };
}

/** M, N, LDA and LDB of changes of layout whose two strides differ, so that only one matrix may crowd the cache. */
const RECTANGLES = [
  [256, 100, 100, 256],
  [100, 256, 256, 100],
  [512, 300, 300, 512],
  [32, 1000, 1000, 32],
  [1195, 1000, 1000, 1195],
  [16, 30000, 30000, 16],
  [50, 60000, 60000, 50],
  [64, 65536, 65536, 64],
  [500000, 6, 6, 500000],
  [5000, 2, 2, 5000],
  [5000, 3, 3, 5000],
  [3, 5000, 5000, 3],
  [12, 128, 128, 128],
  [24, 200, 200, 512],
  [4, 500, 500, 128],
  [5, 500, 500, 256],
  [13, 500, 500, 256],
  [60, 48, 48, 512],
  [100, 32, 32, 513],
  [200, 3, 512, 200],
  [200, 6, 512, 200],
  [200, 8, 512, 200],
];

function rectangle([M, N, LDA, LDB]: number[]): Case {
  const packed = LDA === N && LDB === M;
  return {
    series: 'rectangle, change of layout',
    size: `${count(M)}×${count(N)}${packed ? '' : `, stride ${LDA} to ${LDB}`}`,
    calls: () => [relayout('all', M, N, LDA, LDB)],
    targets: M * N >= 1e4 ? LAYOUT_TARGETS : [],
    fromC: true,
  };
}

const manyShapes = (): Call[] =>
  Object.values(AWKWARD)
    .flatMap((call) => [3, 8, 20, 50].map(call))
    .filter(({ form }) => form === 'ndarray');

export const benchmarks: Benchmarks = {
  limits:
    'The limit is `TypedArray.set`, or `memcpy` from C, on as many elements. For a change of layout OpenBLAS runs `domatcopy`, and Reference LAPACK has no routine.',
  typical(elements, form) {
    const n = Math.round(Math.sqrt(elements));
    return form === 'main' ? AWKWARD['order form, all'](n) : alike('all', n, n, 1, n + 1);
  },
  cases: [
    ...series(
      'all',
      [4, 10, 30, 100, 300, 1000, 1500, 3163, 1e4],
      (n) => alike('all', n, n, 1, n),
      (n) => [
        ...inRange(n, 100, 100, ...overStdlib(8, 8)),
        ...inRange(n, 100, 1000, ...overStdlib(5, 5), ['default', 'limit', 0.9]),
      ],
      300,
    ),
    ...series('padded', [4, 10, 30, 50, 100, 300, 1000], (n) => alike('all', n, n, 1, n + 3), likeReference),
    ...[4, 10, 30, 100, 200, 1000].map((n): Case => ({
      series: 'to the block below',
      size: `n = ${count(n)}`,
      calls: () => [toBlockBelow(n)],
      targets: likeReference(n),
      fromC: true,
    })),
    ...Object.entries(PANELS).flatMap(([name, call]) =>
      [12, 24, 40, 64, 200].map((M): Case => ({
        series: name,
        size: `${M}×200`,
        calls: () => [call(M, 200)],
        targets: likeReference(M),
        fromC: true,
      })),
    ),
    ...NARROW_PANELS.map(([M, N, LDA, LDB]): Case => ({
      series: 'narrow panel',
      size: `${M}×${count(N)}, stride ${count(LDA)} to ${count(LDB)}`,
      calls: () => [strided('all', M, N, data(LDA * N), 1, LDA, 0, data(LDB * N), 1, LDB, 0)],
      targets: likeReference(M),
      fromC: true,
    })),
    ...series(
      'triangle',
      [4, 10, 30, 50, 100, 300, 1000, 3000],
      (n) => alike('upper', n, n, 1, n),
      (n) => [
        ...inRange(n, 100, 100, ...overStdlib(5, 1.5)),
        ...inRange(n, 300, 1000, ...overStdlib(5, 3)),
        ...likeReference(n),
      ],
      300,
    ),
    ...[32, 48, 100].map((n): Case => ({
      series: 'triangle at stride 1,024',
      size: `n = ${n}`,
      calls: () => [alike('upper', n, n, 1, 1024)],
      targets: likeReference(n),
      fromC: true,
    })),
    {
      series: 'wide upper part',
      size: '6×200',
      calls: () => [alike('upper', 6, 200, 1, 6)],
      targets: likeReference(6),
      fromC: true,
    },
    { series: 'wide upper part', size: '2×60, row-major', calls: () => [alike('upper', 2, 60, 60, 1)] },
    ...series(
      'change of layout',
      [
        4, 10, 30, 100, 128, 256, 300, 384, 512, 513, 700, 768, 1000, 1024, 1025, 1088, 1152, 2000, 2048, 2049, 3001,
        4000, 4096, 1e4,
      ],
      (n) => relayout('all', n, n),
      (n) => [
        ...inRange(n, 100, 100, ...overStdlib(5, 1.3)),
        ...inRange(n, 300, 1000, ...overStdlib(4, 1.3)),
        ...inRange(n, 1024, 1024, ...overStdlib(6, 3)),
        ...inRange(n, 2000, 4000, ...overStdlib(3, 1.3)),
        ...inRange(n, 100, 4096, ...LAYOUT_TARGETS),
      ],
      1000,
    ),
    ...[128, 256, 300, 512, 700].map(fromMemory),
    ...RECTANGLES.map(rectangle),
    ...[1000, 2001].map((n): Case => ({
      series: 'stride 2, change of layout',
      size: `n = ${count(n)}`,
      calls: () => [strided('all', n, n, data(2 * n * n), 2 * n, 2, 0, data(n * n), 1, n, 0)],
    })),
    ...[
      [6, 200000],
      [12000, 50],
    ].map(([M, N]): Case => ({
      series: 'stride 3, change of layout',
      size: `${count(M)}×${count(N)}`,
      calls: () => [strided('all', M, N, data(3 * M * N), 3 * N, 3, 0, data(3 * M * N), 3, 3 * M, 0)],
    })),
    ...Object.entries(AWKWARD).flatMap(([name, call]) =>
      [20, 300].map((n): Case => ({ series: name, size: `n = ${n}`, calls: () => [call(n)] })),
    ),
    ...Object.entries(SMALL_VIEWS).flatMap(([name, call]): Case[] => [
      { series: `all, ${name}`, size: 'n = 4', calls: () => [call('all', 4)] },
      { series: `triangle, ${name}`, size: 'n = 8', calls: () => [call('upper', 8)] },
    ]),
    { series: "all, as 'A'", size: 'n = 4', calls: () => [strided('A', 4, 4, data(16), 1, 4, 0, data(16), 1, 4, 0)] },
    ...Object.entries({ 'mirrored triangle': 'upper', 'transpose in place': 'all' }).flatMap(([name, uplo]) =>
      [8, 20, 300, 1024, 4000].map((n): Case => ({
        series: name,
        size: `n = ${count(n)}`,
        elements: uplo === 'all' ? n * n : (n * (n + 1)) / 2,
        calls: () => [ontoTranspose(uplo, n)],
      })),
    ),
    ...Object.entries(SHIFTS).map(([size, call]): Case => ({
      series: 'shifted by a column',
      size,
      calls: () => [call()],
    })),
    rowAt(1000, 1, 128),
    ...[1, 512].map((from) => rowAt(64, from, 512)),
    ...[32, 128, 255].map((n): Case => ({
      series: 'pages out of step',
      size: `n = ${n}`,
      calls: () => [outOfStep(n, 2)],
    })),
    {
      series: 'triangle out of step',
      size: 'n = 512',
      calls: () => [outOfStep(512, 2, 'upper')],
      targets: overStdlib(5, 3),
    },
    ...[
      [300, 1024],
      [2000, 256],
      [2000, 1024],
      [3000, 3000],
      [1e4, 1000],
      [1e4, 1024],
      [1e4, 4000],
    ].flatMap(([N, stride]) => [rowAt(N, stride, 1), rowAt(N, 1, stride), rowAt(N, stride, stride)]),
    ...[
      [2000, 1024],
      [3000, 3000],
    ].flatMap(([N, stride]) => [rowsInTurn(N, stride, 1), rowsInTurn(N, stride, stride)]),
    ...[1, 3000].map((to) => matricesInTurn(3000, to)),
    ...[1, 3].map(panelsInTurn),
    { series: 'many shapes in turn', size: 'n = 3 to 50', calls: manyShapes },
  ],
};
