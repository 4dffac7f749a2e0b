// The sum of a vector whose elements crowd a few sets of the cache, or lie in more pages than the processor's table
// holds. On AMD's processors the unrolled loop of blocks.ts then takes up to 2.5 times as long as a plain one, in which
// a single load meets every element. The additions, and so the bits, are the same.
import { crowdingOf, PAGE } from '@org/lapack-base-shared';
import { joinLanes, lanes } from './lanes';
import { idle } from './rounds';

// The loops that can read a vector. A paced one is a plain one that idle stores hold back.
export const UNROLLED = 0;
export const PLAIN = 1;
const PACED = 2;

// Most tables hold a little less. Where they hold more, the plain loop takes about half as long again.
const MANY_PAGES = 2100;

/** Whether the elements share one set of the first-level cache or two, and are enough to gain from a plain loop. */
export const overfillsSets = (N: number, stride: number): boolean =>
  N >= 24 && crowdingOf(stride) >= (N < 80 ? PAGE : PAGE / 2);

/** The best loop for `N` elements at a positive stride. */
export function loopFor(N: number, stride: number): number {
  // With very many elements in one set, even a plain loop runs too far ahead.
  if (N >= 700 && crowdingOf(stride) === PAGE) return PACED;
  return overfillsSets(N, stride) || (stride >= PAGE && N >= MANY_PAGES) ? PLAIN : UNROLLED;
}

// So small an array needs a buffer of its own, or V8 keeps it on the heap and looks for it at every access.
const squares = new Float64Array(new ArrayBuffer(128));

function pace(): void {
  idle[0] = idle[0] = idle[0] = idle[0] = 0;
}

/** Copies `count` elements to the start of `to`. Indices may pass 2³¹. */
export function gather(count: number, X: Float64Array, stride: number, offset: number, to: Float64Array): void {
  for (let i = 0; i < count; i++) {
    to[i] = X[offset + i * stride];
    if ((stride & (PAGE - 1)) === 0) pace();
  }
}

/** The unscaled sum of a run, with `lift` added to each element first. */
export function sumPlainRun(rounds: number, X: Float64Array, stride: number, offset: number, lift: number): number {
  const step = stride | 0;
  const count = rounds << 4;
  // prettier-ignore
  let l0 = 0, l1 = 0, l2 = 0, l3 = 0, l4 = 0, l5 = 0, l6 = 0, l7 = 0;
  // An inner loop for each round would take a third longer.
  for (let i = 0, at = offset | 0; i < count; i++, at = (at + step) | 0) {
    const x = X[at] + lift;
    squares[i & 15] = x * x;
    if ((i & 15) !== 15) continue;
    l0 += squares[0] + squares[8];
    l1 += squares[1] + squares[9];
    l2 += squares[2] + squares[10];
    l3 += squares[3] + squares[11];
    l4 += squares[4] + squares[12];
    l5 += squares[5] + squares[13];
    l6 += squares[6] + squares[14];
    l7 += squares[7] + squares[15];
  }
  return l0 + l4 + (l2 + l6) + (l1 + l5 + (l3 + l7));
}

/** The unscaled sum of a run. Joined with `sumPlainRun`, either would take up to a fifth longer. */
export function sumPacedRun(rounds: number, X: Float64Array, stride: number, offset: number): number {
  const step = stride | 0;
  const count = rounds << 4;
  for (let i = 0, at = offset | 0; i < count; i++, at = (at + step) | 0) {
    const x = X[at];
    pace();
    if (i & 8) lanes[i & 7] += squares[i & 7] + x * x;
    else squares[i & 7] = x * x;
  }
  return joinLanes();
}
