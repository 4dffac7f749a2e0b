// Copies consecutive elements. `TypedArray.set` is the C library's memmove, and glibc 2.36's crawls on AMD's Zen 3 and
// Zen 4 if the target has a lead: if it lies one to three elements further into its page than the source.
import { bufferOf, byteOffsetOf, lengthOf, moveRun, PAGE } from '@org/lapack-base-shared';
import { findClock } from './clock';

// glibc takes the string instruction, which has the fault, for over 2 kB and up to the size of the second-level cache.
const PIECE = 256;
const LARGE_RUN = 13e4;

// malloc may give a buffer of this length pages of its own. All such buffers start at one place in a page.
const MAPPED = 16384;

/** The lead of a target that lies `distance` elements after its source; 0 if it has none. */
const leadOf = (distance: number): number => ((distance & (PAGE - 4)) === 0 ? distance & 3 : 0);

/** The elements that malloc takes for an array, with its header. */
const spanOf = (array: Float64Array): number => (lengthOf(array) | 1) + 1;

/** How far `B[b]` lies after `A[a]`, if both buffers start at one place. */
const distanceOf = (A: Float64Array, a: number, B: Float64Array, b: number): number =>
  b - a + (byteOffsetOf(B) - byteOffsetOf(A)) / 8;

/** The lead that a copy of `count` > PIECE elements is likely to meet, or 0. Addresses can only be guessed. */
function likelyLead(count: number, A: Float64Array, B: Float64Array, distance: number): number {
  if (count >= LARGE_RUN) return 0;
  const lead = leadOf(distance);
  // In one buffer, a target that starts inside its source is copied backward, by a loop.
  const ifTogether = distance > 0 && distance < count ? 0 : lead;
  // Most arrays that are allocated in turn are neighbours. At n = 64 or 255, two n×n matrices then have a lead of 2.
  const ifApart = leadOf(distance + spanOf(A)) || leadOf(distance - spanOf(B)) || (lengthOf(A) >= MAPPED ? lead : 0);
  // Asking V8 for the buffers takes as long as a short copy.
  return ifApart === ifTogether || bufferOf(A) !== bufferOf(B) ? ifApart : ifTogether;
}

/** Whether a copy with this lead crawls here. That depends on the processor, and on the C library and its settings. */
function probe(lead: number): boolean {
  const clock = findClock();
  if (!clock) return false;
  const memory = new Float64Array(5 * PAGE);
  const source = memory.subarray(0, 2 * PAGE);
  const bestTime = (target: number): number => {
    let best = Infinity;
    for (let k = 0; k < 5; k++) {
      const start = clock();
      memory.set(source, target);
      best = Math.min(best, Number(clock() - start));
    }
    return best;
  };
  return bestTime(2 * PAGE + lead) > 3 * bestTime(2.5 * PAGE);
}

/** The answers of `probe`, by lead. */
const crawls: (boolean | undefined)[] = [];

const crawlsAt = (lead: number): boolean => lead !== 0 && (crawls[lead] ??= probe(lead));

/**
 * Whether the addon beats `set` on one block. It avoids the fault, and may have a better way for a large block. In a
 * long one its call costs so little that any distance but whole pages is cause enough.
 */
export function paysForBlock(count: number, A: Float64Array, a: number, B: Float64Array, b: number): boolean {
  if (count <= PIECE) return false;
  const distance = distanceOf(A, a, B, b);
  return count >= LARGE_RUN || (count >= 2e4 && distance % PAGE !== 0) || crawlsAt(likelyLead(count, A, B, distance));
}

/** Acts as `moveRun`. Where that would crawl, it takes pieces, which cost twice a sound copy's time instead of twenty. */
export function copyRun(
  count: number,
  A: Float64Array,
  a: number,
  B: Float64Array,
  b: number,
  buffer: ArrayBufferLike | null = null,
): void {
  if (count <= PIECE || !crawlsAt(likelyLead(count, A, B, distanceOf(A, a, B, b))))
    return moveRun(count, A, a, B, b, buffer);
  buffer ??= bufferOf(A);
  // Two buffers can be one shared memory, so the leading end goes first.
  const backward = distanceOf(A, a, B, b) > 0;
  for (let done = 0; done < count; done += PIECE) {
    const length = Math.min(PIECE, count - done);
    const start = backward ? count - done - length : done;
    moveRun(length, A, a + start, B, b + start, buffer);
  }
}
