// A measured case, and how it stands against its targets.
import type { Case, Contender, Target } from './cases';
import type { Times } from './timing';

export interface Result extends Case {
  routine: string;
  times: Times;
  /** The growth of the process's peak memory during the first call on each back end. */
  extraKilobytes: number;
}

export const LABELS: Record<Contender, string> = {
  default: 'default',
  js: 'TypeScript',
  c: 'C',
  stdlib: 'stdlib',
  reference: 'Reference',
  openblas: 'OpenBLAS',
  limit: 'limit',
  'c-limit': 'limit',
};

/** The comparisons in the report: ours, then theirs. */
export const PAIRS: [Contender, Contender][] = [
  ['default', 'stdlib'],
  ['js', 'stdlib'],
  ['default', 'limit'],
  ['c', 'reference'],
  ['c', 'openblas'],
  ['c', 'c-limit'],
];

/** How many times as fast `ours` is. NaN if either did not run. */
export const ratioOf = ({ times }: Result, ours: Contender, theirs: Contender): number => times[theirs] / times[ours];

export const formatRatio = (ratio: number): string => (Number.isNaN(ratio) ? '' : ratio.toFixed(ratio < 2 ? 2 : 1));

export function formatTime(nanoseconds: number): string {
  const power = Math.min(2, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${Number((nanoseconds / 1000 ** power).toPrecision(3))} ${['ns', 'µs', 'ms'][power]}`;
}

/** The highest target for this pair that the case missed, if it missed any. */
export function missedTarget(result: Result, ours: Contender, theirs: Contender): number | undefined {
  const targets: Target[] = [...(result.targets ?? []), ['default', 'stdlib', 1], ['js', 'stdlib', 1]];
  const missed = targets.filter(([a, b, least]) => a === ours && b === theirs && ratioOf(result, a, b) < least);
  return missed.length > 0 ? Math.max(...missed.map(([, , least]) => least)) : undefined;
}

export function summarize(result: Result): string {
  const ratios = PAIRS.filter((pair) => !Number.isNaN(ratioOf(result, ...pair))).map(([ours, theirs]) => {
    const missed = missedTarget(result, ours, theirs);
    return `${ours}/${theirs} ${formatRatio(ratioOf(result, ours, theirs))}${missed ? ` (MISSED ${formatRatio(missed)})` : ''}`;
  });
  return `${result.routine} ${result.series}, ${result.size}: ${formatTime(result.times.default)}; ${ratios.join(', ')}`;
}
