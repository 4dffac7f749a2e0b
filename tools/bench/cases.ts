// What a routine's benchmark/cases.ts exports.
import { join } from 'node:path';
import { createRandom, load, type Call, type Form, type Random } from '@org/tools-test';

/** Ours through JavaScript, as it comes and without the addon, and from C; then the peers; then the limits. */
export type Contender = 'default' | 'js' | 'c' | 'stdlib' | 'reference' | 'openblas' | 'limit' | 'c-limit';

/** The first contender should be at least this many times as fast as the second. */
export type Target = [Contender, Contender, number];

export interface Case {
  /** Cases with one `series` differ only in size. */
  series: string;
  size: string;
  /** The number of elements that the call handles, for the chart and the table of very large inputs. */
  elements?: number;
  calls(): Call[];
  /** The least work that the calls could be, in JavaScript. */
  limit?(first: Call, all: Call[]): () => void;
  /** Besides being no slower than stdlib, which is every case's target. */
  targets?: Target[];
  /** Measure from C too. The one call is then in the `ndarray` form. */
  fromC?: boolean;
  charted?: boolean;
  headline?: boolean;
}

export interface Benchmarks {
  /** What the limits are, in a sentence for the report. */
  limits: string;
  cases: Case[];
  /** An ordinary call on about this many elements. */
  typical(elements: number, form: Form): Call;
}

export const benchmarksOf = (folder: string): Benchmarks =>
  load<{ benchmarks: Benchmarks }>(join(folder, 'benchmark/cases.ts')).benchmarks;

/** Seeded data, in memory that has been written to, so that no contender pays for first touches. */
export function data(length: number, draw: (random: Random) => number = (random) => random.unit() - 0.5): Float64Array {
  const random = createRandom(length);
  const array = new Float64Array(length);
  for (let i = 0; i < length; i++) array[i] = draw(random);
  return array;
}

export const strided = (...args: unknown[]): Call => ({ form: 'ndarray', args });
export const ordered = (...args: unknown[]): Call => ({ form: 'main', args });
export const count = (value: number): string => value.toLocaleString('en-US');

/** A matrix's array, strides and offset. */
export type MatrixArguments = [Float64Array, number, number, number];

/** Cases on n×n matrices in both layouts. `details` adds to each. */
export const squareCases = (
  name: string,
  call: (n: number, ...matrix: MatrixArguments) => Call,
  details: (n: number, byRows: boolean) => Partial<Case> = () => ({}),
): Case[] =>
  [false, true].flatMap((byRows) =>
    [10, 100, 300, 1000, 2000].map((n) => ({
      series: `${name}, ${byRows ? 'row' : 'column'}-major`,
      size: `n = ${count(n)}`,
      elements: n * n,
      calls: () => [call(n, data(n * n), byRows ? n : 1, byRows ? 1 : n, 0)],
      fromC: true,
      ...details(n, byRows),
    })),
  );

/** The targets of the default back end and of the TypeScript one, as multiples of stdlib's speed. */
export const overStdlib = (byDefault: number, inTypeScript = 1): Target[] => [
  ['default', 'stdlib', byDefault],
  ['js', 'stdlib', inTypeScript],
];
