// Picks the pace for a line at a crowded stride, or through many pages. The best one depends on the processor, which
// JavaScript cannot tell, and on the line. So now and then, like lines are timed at each pace in turn. All paces give
// the same result.
import { ALL, crowdingOf, PAGE } from '@org/lapack-base-shared';
import { copyOnLongChain, copyOnShortChain, type LineCopier } from './chained';
import { findClock } from './clock';
import { copyInOrder } from './ordered';
import { copyPaced, needsPacing, PACED_FROM } from './paced';

const copyUnrolled: LineCopier = (count, A, a1, a0, B, b1, b0) =>
  copyInOrder(ALL, count, 1, A, a1, 0, a0, B, b1, 0, b0);

// The first paces are `copyPaced`'s. A short line that starts with one tries no others, since V8 would take many trials
// to compile them.
const IDLE_PACES = 3;
const OTHERS = [copyOnShortChain, copyOnLongChain, copyUnrolled];
const UNROLLED = IDLE_PACES + OTHERS.indexOf(copyUnrolled);
const LONG_LINE = 1024;

// The pages that most processors' tables hold.
const MANY_PAGES = 2048;

// From this many stores to four sets of the cache, Zen 5 takes up to four times as long without a pace.
const MANY_STORES = 320;

// The lines that each pace gets in a trial, in a row. The slowest does not count: on Zen 4, the first after a change can
// take half as long again. The next slowest does, since too light a pace is the fastest on some lines, and takes twice
// as long on others.
const STREAK = 5;

// V8's compiler or a busy core can spoil a trial, so no pace counts as more than this many times as slow as the best.
const WORST_RATIO = 1.5;

// The lines before each trial double from the first of these to the second.
const FIRST_REST = 64;
const LONGEST_REST = 4096;

export const mayGainFromPace: typeof needsPacing = (count, a1, b1) =>
  needsPacing(count, a1, b1) ||
  (count >= MANY_STORES && crowdingOf(b1) >= 128) ||
  (count >= MANY_PAGES && Math.max(Math.abs(a1), Math.abs(b1)) >= PAGE);

const copyAt: typeof copyPaced = (count, A, a1, a0, B, b1, b0, pace) =>
  pace < IDLE_PACES
    ? copyPaced(count, A, a1, a0, B, b1, b0, pace)
    : OTHERS[pace - IDLE_PACES](count, A, a1, a0, B, b1, b0);

/** A stride crowds two sets of the cache or one, or else gives each element a page or not. */
const classOf = (stride: number): number => crowdingOf(stride) >> 8 || (Math.abs(stride) > PAGE ? 3 : 0);

/** Lines are alike if their strides are of like classes, and their lengths lie between the same powers of two. */
const kindOf = (count: number, a1: number, b1: number): number =>
  16 * Math.clz32(count) + 4 * classOf(a1) + classOf(b1);

// By kind: the pace, and the lines that are left before the next trial.
const KINDS = 512;
const chosen = new Uint8Array(KINDS);
const waits = new Int16Array(KINDS);

interface Trial {
  /** The lines before it. */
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

const copyOnTrial: typeof copyPaced = (count, A, a1, a0, B, b1, b0, usual) => {
  // A large triangle has short columns too.
  if (!mayGainFromPace(count, a1, b1)) return copyUnrolled(count, A, a1, a0, B, b1, b0);
  const kind = kindOf(count, a1, b1);
  const trial = trials[kind];
  const clock = findClock();
  // V8 drops a compiled loop that meets a call which had never run. In one process in five, what replaces it takes half
  // as long again, for good. So an element is first copied onto itself at the heaviest pace.
  if (trials.length === 0) copyPaced(PACED_FROM, B, 0, b0, B, 0, b0, IDLE_PACES - 1);
  if (!trial || !clock) {
    const paced = needsPacing(count, a1, b1);
    chosen[kind] = paced ? usual : UNROLLED;
    planTrial(kind, FIRST_REST, Array<number>(IDLE_PACES + (paced && count < LONG_LINE ? 0 : OTHERS.length)).fill(0));
    return copyAt(count, A, a1, a0, B, b1, b0, chosen[kind]);
  }
  const { costs, turn } = trial;
  const pace = Math.floor(turn / STREAK);
  const start = clock();
  copyAt(count, A, a1, a0, B, b1, b0, pace);
  costs[pace].push(Number(clock() - start) / count);
  if (++trial.turn < STREAK * costs.length) return;
  const counted = costs.map((times) => times.sort((x, y) => x - y)[STREAK - 2]);
  const fastest = Math.min(...counted);
  // A coarse clock can give 0 / 0.
  const scores = counted.map((time, k) => trial.scores[k] / 2 + Math.min(time / fastest || 1, WORST_RATIO));
  const least = Math.min(...scores);
  if (least < scores[chosen[kind]]) chosen[kind] = scores.indexOf(least);
  planTrial(kind, Math.min(2 * trial.rest, LONGEST_REST), scores);
};

/** Until a trial has chosen, a line that crowds the cache takes the `usual` pace, and any other none. */
export const copyAtBestPace: typeof copyPaced = (count, A, a1, a0, B, b1, b0, usual) => {
  const kind = kindOf(count, a1, b1);
  if (waits[kind] === 0) return copyOnTrial(count, A, a1, a0, B, b1, b0, usual);
  waits[kind]--;
  copyAt(count, A, a1, a0, B, b1, b0, chosen[kind]);
};
