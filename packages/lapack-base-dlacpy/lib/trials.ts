// Picks among paces that all give the same result. The best one depends on the processor, which JavaScript cannot tell,
// and on the copy. So now and then, copies of one kind are timed at each pace in turn.
import { findClock } from './clock';

// The copies that each pace gets in a trial, in a row. The slowest does not count: on Zen 4, the first after a change can
// take half as long again. The next slowest does, since too light a pace is the fastest on some copies, and takes twice
// as long on others.
const STREAK = 5;

// V8's compiler or a busy core can spoil a trial, so no pace counts as more than this many times as slow as the best.
const WORST_RATIO = 1.5;

// The copies before each trial double from the first of these to the second.
const FIRST_REST = 64;
const LONGEST_REST = 4096;

// Lines have up to 16 kinds for each power of two in their length, and so do panels.
const FAMILY = 16 * 32;

/** Numbers a kind of line or of panel. `variety` is from 0 to 15. */
export const kindFor = (isPanel: boolean, length: number, variety: number): number =>
  (isPanel ? FAMILY : 0) + 16 * Math.clz32(length) + variety;

// By kind: the pace, and the copies that are left before the next trial.
const chosen = /* @__PURE__ */ new Uint8Array(2 * FAMILY);
const waits = /* @__PURE__ */ new Int16Array(2 * FAMILY);

interface Trial {
  /** The copies before it. */
  rest: number;
  /** By pace, the sum of its ratios to the best in past trials. Each trial weighs twice as much as the one before. */
  scores: number[];
  /** The times per element so far, by pace. */
  costs: number[][];
  turn: number;
}

const trials: (Trial | undefined)[] = [];

function planTrial(kind: number, rest: number, scores: number[]): void {
  trials[kind] = { rest, scores, costs: scores.map(() => []), turn: 0 };
  waits[kind] = rest;
}

/** The pace for the next copy of a kind, or −1 if that copy is for `runTrial`. */
export function paceFor(kind: number): number {
  if (waits[kind] === 0) return -1;
  waits[kind]--;
  return chosen[kind];
}

/** Calls `copy` once, with one of as many `paces`. A kind starts at its `usual` pace. Times are divided by `count`. */
export function runTrial(
  kind: number,
  paces: number,
  usual: number,
  count: number,
  copy: (pace: number) => void,
): void {
  const trial = trials[kind];
  const clock = findClock();
  if (!trial || !clock) {
    chosen[kind] = usual;
    planTrial(kind, FIRST_REST, Array<number>(paces).fill(0));
    return copy(usual);
  }
  const { costs, turn } = trial;
  const pace = Math.floor(turn / STREAK);
  const start = clock();
  copy(pace);
  costs[pace].push(Number(clock() - start) / count);
  if (++trial.turn < STREAK * costs.length) return;
  const counted = costs.map((times) => times.sort((x, y) => x - y)[STREAK - 2]);
  const fastest = Math.min(...counted);
  // A coarse clock can give 0 / 0.
  const scores = counted.map((time, k) => trial.scores[k] / 2 + Math.min(time / fastest || 1, WORST_RATIO));
  const least = Math.min(...scores);
  if (least < scores[chosen[kind]]) chosen[kind] = scores.indexOf(least);
  planTrial(kind, Math.min(2 * trial.rest, LONGEST_REST), scores);
}
