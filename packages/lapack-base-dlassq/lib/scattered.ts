// The sum of a vector whose elements crowd a few sets of the cache, or lie in more pages than the processor's table
// holds. On AMD's processors the unrolled loop of blocks.ts, with its many loads at once, then takes up to 2.5 times as
// long as this plain one. The additions, and so the bits, are the same.
import { PAGE } from '@org/lapack-base-shared';
import { joinLanes, lanes } from './lanes';

const TABLE = 4096;

// `stride & -stride` is the largest power of two in the stride. The larger it is, the fewer sets the elements share.
export const isScattered = (N: number, stride: number): boolean =>
  N >= 700 && (((stride & 255) === 0 && N * (stride & -stride) >= 400 * PAGE) || (stride >= PAGE && N >= TABLE));

// So small an array needs a buffer of its own, or V8 keeps it on the heap and looks for it at every access.
const firstSquares = new Float64Array(new ArrayBuffer(64));
const idle = new Int8Array(new ArrayBuffer(1));

/** With every element in one set, even a plain loop runs too far ahead. Idle stores hold it back. */
function pace(stride: number): void {
  if ((stride & (PAGE - 1)) !== 0) return;
  idle[0] = idle[0] = idle[0] = idle[0] = 0;
}

/** Copies `count` elements to the start of `to`. Indices may pass 2³¹. */
export function gather(count: number, X: Float64Array, stride: number, offset: number, to: Float64Array): void {
  for (let i = 0; i < count; i++) {
    to[i] = X[offset + i * stride];
    pace(stride);
  }
}

/** The unscaled sum of a block's whole rounds. One loop does both runs, so that the processor keeps their stride. */
export function sumScatteredRounds(count: number, X: Float64Array, stride: number, offset: number): number {
  const step = stride | 0;
  for (let i = 0, at = offset | 0; i < count; i++, at = (at + step) | 0) {
    const x = X[at];
    pace(step);
    if (i & 8) lanes[i & (256 + 7)] += firstSquares[i & 7] + x * x;
    else firstSquares[i & 7] = x * x;
  }
  return joinLanes(0) + joinLanes(256);
}
