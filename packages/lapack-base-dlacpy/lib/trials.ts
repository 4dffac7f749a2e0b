// Picks the pace for a line at a crowded stride. The best one depends on the processor, which JavaScript cannot tell,
// and on the line. So now and then, three like lines are timed, one at each pace. All paces give the same result.
import { crowdingOf } from '@org/lapack-base-shared';
import { findClock } from './clock';
import { copyPaced } from './paced';

const PACES = 3;

// The lines from one trial to the next. It is odd, or a pace could always get the row that starts new cache lines.
const PERIOD = 127;

interface Trials {
  /** The lines since the last trial began. */
  turn: number;
  /** The time per element at each pace. */
  costs: number[];
  lastWinner: number;
  chosen: number;
}

/** Lines are alike if they crowd the cache alike, and their lengths lie between the same powers of two. */
const kindOf = (count: number, a1: number, b1: number): number =>
  9 * Math.clz32(count) + 3 * (crowdingOf(a1) >> 8) + (crowdingOf(b1) >> 8);

const byKind: (Trials | undefined)[] = [];

/** Takes the given `paces` until the trials have chosen. */
export const copyAtBestPace: typeof copyPaced = (count, A, a1, a0, B, b1, b0, paces) => {
  const trials = (byKind[kindOf(count, a1, b1)] ??= { turn: PACES, costs: [], lastWinner: -1, chosen: paces });
  const { turn, costs } = trials;
  trials.turn = (turn + 1) % PERIOD;
  const clock = turn < PACES && findClock();
  if (!clock) return copyPaced(count, A, a1, a0, B, b1, b0, trials.chosen);
  const start = clock();
  copyPaced(count, A, a1, a0, B, b1, b0, turn);
  costs[turn] = Number(clock() - start) / count;
  if (turn < PACES - 1) return;
  // One trial can be lost to V8's compiler or a busy core, so a pace must win two in a row.
  const winner = costs.indexOf(Math.min(...costs));
  if (winner === trials.lastWinner) trials.chosen = winner;
  trials.lastWinner = winner;
};
