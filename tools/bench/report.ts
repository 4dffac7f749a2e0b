// Turns results into the Markdown of docs/performance.md and of the README's headline.
import { formatRatio, formatTime, LABELS, missedTarget, PAIRS, ratioOf, type Result } from './results';
import type { Contender } from './cases';

export function table(head: string[], rows: string[][]): string {
  const rule = head.map((_, k) => (k === 0 ? '---' : '--:'));
  return [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

const usedPairs = (results: Result[], pairs = PAIRS): [Contender, Contender][] =>
  pairs.filter((pair) => results.some((result) => !Number.isNaN(ratioOf(result, ...pair))));

const headOf = (pairs: [Contender, Contender][]): string[] =>
  pairs.map(([ours, theirs]) => `${LABELS[ours]} / ${LABELS[theirs]}`);

export function routineTable(results: Result[]): string {
  const pairs = usedPairs(results);
  const rows = results.map((result) => [
    `${result.series}, ${result.size}`,
    formatTime(result.times.default),
    ...pairs.map((pair) => {
      const [ratio, missed] = [formatRatio(ratioOf(result, ...pair)), missedTarget(result, ...pair)];
      return missed ? `**${ratio}** (${formatRatio(missed)})` : ratio;
    }),
  ]);
  return table(['case', 'time', ...headOf(pairs)], rows);
}

export function headlineTable(results: Result[]): string {
  const pairs = usedPairs(
    results,
    PAIRS.filter(([, theirs]) => !theirs.endsWith('limit')),
  );
  const rows = results
    .filter(({ headline }) => headline)
    .map((result) => [
      `${result.routine}: ${result.series}, ${result.size}`,
      ...pairs.map((pair) => formatRatio(ratioOf(result, ...pair))),
    ]);
  return table(['speed as a multiple of the peer', ...headOf(pairs)], rows);
}

/** Time per element and memory for the cases that are far past the cache. */
export function scalingTable(results: Result[]): string {
  const large = results.filter(({ elements = 0 }) => elements >= 1e7);
  const rows = large
    .filter(({ routine, series }) =>
      large.some((other) => other.routine === routine && other.series === series && Number(other.elements) >= 1e8),
    )
    .map(({ routine, series, size, elements = 0, times, extraKilobytes }) => [
      `${routine}: ${series}, ${size}`,
      ...[times.default, times.js].map((time) => (time / elements).toFixed(2)),
      (extraKilobytes / 1024).toFixed(1),
    ]);
  return table(['case', 'ns per element, default', 'ns per element, TypeScript', 'peak memory added, MiB'], rows);
}

/** Replaces what stands between the two marker comments of a document. */
export const fill = (document: string, text: string): string =>
  document.replace(
    /(<!-- measured -->)[^]*(<!-- \/measured -->)/,
    (_, open, close) => `${open}\n\n${text}\n\n${close}`,
  );
