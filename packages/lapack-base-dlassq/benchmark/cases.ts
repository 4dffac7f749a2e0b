import { count, data, ordered, overStdlib, strided, type Benchmarks, type Case, type Target } from '@org/tools-bench';
import type { Call, Random } from '@org/tools-test';

const sum = (N: number, X: Float64Array, stride = 1, offset = 0): Call =>
  strided(N, X, stride, offset, 1, 0, new Float64Array(2), 1, 0);

function targetsFor(N: number): Target[] {
  const nearLimit: Target[] = N >= 1e4 ? [['c', 'c-limit', 0.9]] : [];
  if (N === 1e4 || N === 1e5) return [...overStdlib(20, 3.5), ['c', 'reference', 8], ...nearLimit];
  return [...(N === 1e3 ? overStdlib(10, 3.5) : N === 2e7 ? overStdlib(5, 3) : []), ...nearLimit];
}

const contiguous = [8, 16, 32, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 2e7, 1e8].map((N): Case => ({
  series: 'contiguous',
  size: `N = ${count(N)}`,
  elements: N,
  calls: () => [sum(N, data(N))],
  targets: targetsFor(N),
  fromC: N < 1e8,
  charted: N < 1e8,
  headline: N === 1e4,
}));

const withValues =
  (draw: (random: Random) => number) =>
  (N: number): Call =>
    sum(N, data(N, draw));

const inTurn =
  (...sizes: number[]) =>
  (N: number): Call =>
    sum(
      N,
      data(N).map((x, i) => x * sizes[i % sizes.length]),
    );

const AWKWARD: Record<string, (N: number) => Call> = {
  'stride 2': (N) => sum(N, data(2 * N), 2),
  'stride −1': (N) => sum(N, data(N), -1, N - 1),
  'stride 1,000': (N) => sum(N, data(1000 * N), 1000),
  'stride 1,024': (N) => sum(N, data(1024 * N), 1024),
  'stride 4,000': (N) => sum(N, data(4000 * N), 4000),
  'unaligned view': (N) => sum(N, data(N + 1).subarray(1)),
  'all zero': withValues(() => 0),
  sparse: withValues((random) => (random.unit() < 0.002 ? 1 : 0)),
  'all huge': withValues((random) => random.magnitude(660, 665)),
  'all tiny': withValues((random) => random.magnitude(-665, -660)),
  mixed: withValues((random) => random.magnitude(-900, 900)),
  'tiny, medium and huge in turn': inTurn(1e-200, 1, 1e200),
  'medium and huge in turn': inTurn(1, 1e200),
  'medium and tiny in turn': inTurn(1, 1e-200),
  'from the pair (0, 1)': (N) => strided(N, data(N), 1, 0, 0, 1, new Float64Array(2), 1, 0),
  'onto the pair (3, 2)': (N) => strided(N, data(N), 1, 0, 3, 2, new Float64Array(2), 1, 0),
  'short form': (N) => ordered(N, data(N), 1, 1, 0),
};

// Apart from the others, so that these do not drown them where shapes take turns.
const NEAR_UNDERFLOW = {
  'all near 1e-150': withValues((random) => 1e-150 * random.unit()),
  'a bell from 1e-200 up to 1e-16': (N: number) =>
    sum(
      N,
      data(N).map((_, i) => 10 ** (-16 - 184 * ((2 * i) / N - 1) ** 2)),
    ),
  'medium and 1e-158 in turn': inTurn(1, 1e-158),
  'medium, and a third near 1e-158': withValues((random) => (random.unit() < 1 / 3 ? 1e-158 : 1) * random.unit()),
};

const awkward = Object.entries({ ...AWKWARD, ...NEAR_UNDERFLOW }).flatMap(([series, call]) =>
  [10, 20, 100, 1e4].map((N): Case => ({ series, size: `N = ${count(N)}`, calls: () => [call(N)] })),
);

const rowAt = (N: number, stride: number): Case => ({
  series: `stride ${count(stride)}`,
  size: `N = ${count(N)}`,
  calls: () => [sum(N, data(N * stride), stride)],
});

// Rows of a matrix whose columns are a power of two apart. At this length they crowd the cache, but fit the processor's
// table of pages.
const crowded = [128, 256, 512, 1024].map((stride) => rowAt(2000, stride));

/** Sums row 0, row 1 and so on, each from the next of some matrices. */
function rowCalls(rows: number, matrices: number, N: number, stride: number): Call[] {
  const arrays = Array.from({ length: matrices }, () => data(N * stride));
  return Array.from({ length: rows }, (_, i) => sum(N, arrays[i % matrices], stride, i));
}

// The first rows of a matrix, as a solver walks them. A pace that suits one repeated row can lose here.
const rowsInTurn = [
  [2000, 1024],
  [3000, 3000],
].map(([N, stride]): Case => ({
  series: `64 rows in turn, stride ${count(stride)}`,
  size: `N = ${count(N)}`,
  calls: () => rowCalls(64, 1, N, stride),
}));

/** Rows of three matrices, so that no call finds the pages of the one before it. */
const matricesInTurn: Case = {
  series: 'rows of three matrices in turn, stride 3,000',
  size: 'N = 3,000',
  calls: () => rowCalls(66, 3, 3000, 3000),
};

const LENGTHS = [1, 3, 8, 17, 40, 100, 300, 1000];

export const benchmarks: Benchmarks = {
  limits: "The limit is OpenBLAS's `ddot(x, x)`, which does no scaling.",
  typical: (N, form) => (form === 'main' ? ordered(N, data(N), 1, 1, 0) : sum(N, data(N))),
  cases: [
    ...contiguous,
    ...awkward,
    ...crowded,
    ...rowsInTurn,
    matricesInTurn,
    rowAt(32, 512),
    rowAt(512, 512),
    rowAt(100, 256),
    rowAt(3000, 3000),
    {
      series: 'many shapes in turn',
      size: 'N = 1 to 1,000',
      calls: () =>
        Object.values(AWKWARD)
          .flatMap((call) => LENGTHS.map(call))
          .filter(({ form }) => form === 'ndarray'),
    },
  ],
};
