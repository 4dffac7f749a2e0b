// What keeps V8's code short for a round, the 16 elements that an unrolled loop takes at once. Together, the masks and
// `settle` make a long sum a fifth faster.
import { bufferOf, byteOffsetOf, lengthOf } from '@org/lapack-base-shared';

export const ROUND = 16;

// Masked by these, a round's first index and its stride prove all its indices to lie in [0, 2³¹). V8 then drops a sign
// extension from each. Other engines still need `| 0` on each, or they check it for overflow.
export const INDEX_MASK: number = 2 ** 30 - 1;
export const STRIDE_MASK: number = 2 ** 26 - 1;

// In a shorter array, the masks change no index, and no positive stride at which it holds a round.
export const MASKED_LENGTH = 1e9;

export const fitsMasks = (X: Float64Array): boolean => lengthOf(X) < MASKED_LENGTH;

/** A piece of an array that is too long for the masks. */
export const viewOf = (length: number, X: Float64Array, start: number): Float64Array =>
  new Float64Array(bufferOf(X), byteOffsetOf(X) + 8 * start, length);

// So small an array needs a buffer of its own, or V8 keeps it on the heap and looks for it at every access.
export const idle: Int8Array = new Int8Array(new ArrayBuffer(1));

/** V8 puts arithmetic off until the next store. Without one, it loads a whole round first, and spills the lanes. */
export function settle(): void {
  idle[0] = 0;
}
