// Copies a line at a crowded stride, or through many pages, at the pace that trials find best.
import { ALL, crowdingOf, PAGE } from '@org/lapack-base-shared';
import { copyOnLongChain, copyOnShortChain, type LineCopier } from './chained';
import { copyInOrder } from './ordered';
import { copyPaced, needsPacing, overfillsSets, PACED_FROM } from './paced';
import { kindFor, paceFor, runTrial } from './trials';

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

export const mayGainFromPace: typeof needsPacing = (count, a1, b1) =>
  overfillsSets(count, b1) ||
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
const kindOf = (count: number, a1: number, b1: number): number => kindFor(false, count, 4 * classOf(a1) + classOf(b1));

let warm = false;

const copyOnTrial: typeof copyPaced = (count, A, a1, a0, B, b1, b0, usual) => {
  // A large triangle has short columns too.
  if (!mayGainFromPace(count, a1, b1)) return copyUnrolled(count, A, a1, a0, B, b1, b0);
  // V8 drops a compiled loop that meets a call which had never run. In one process in five, what replaces it takes half
  // as long again, for good. So an element is first copied onto itself at the heaviest pace.
  if (!warm) copyPaced(PACED_FROM, B, 0, b0, B, 0, b0, IDLE_PACES - 1);
  warm = true;
  const paced = needsPacing(count, a1, b1);
  const paces = IDLE_PACES + (paced && count < LONG_LINE ? 0 : OTHERS.length);
  const copy = (pace: number): void => copyAt(count, A, a1, a0, B, b1, b0, pace);
  runTrial(kindOf(count, a1, b1), paces, paced ? usual : UNROLLED, count, copy);
};

/** Until a trial has chosen, a line that crowds the cache takes the `usual` pace, and any other none. */
export const copyAtBestPace: typeof copyPaced = (count, A, a1, a0, B, b1, b0, usual) => {
  const pace = paceFor(kindOf(count, a1, b1));
  if (pace < 0) copyOnTrial(count, A, a1, a0, B, b1, b0, usual);
  else copyAt(count, A, a1, a0, B, b1, b0, pace);
};
