// Picks the walk for a rectangle's change of layout. For a large one, blocks are up to twice as fast as plain bands on
// Intel's processors, and up to two fifths slower on AMD's. JavaScript cannot tell the processor, so the first large
// copies take one half each way, against the clock. Both ways give the same result.
import { ALL } from '@org/lapack-base-shared';
import { BAND, copyBands } from './bands';
import { findClock } from './clock';
import { canUnroll, copyInOrder } from './columns';

// The size from which blocks can pay, and their side.
const FAR = 400e3;
const BLOCK = 128;
// The lead that ends the races. One race can be lost to V8's compiler or a busy core.
const DECISIVE = 4;

/** The races that blocks have won, less those that they have lost. */
let lead = 0;

/** A band's stores wait for their lines in turn. So each band's top row goes first, which fetches B's lines in order. */
const copyBlocks: typeof copyBands = (M, N, A, a1, a2, a0, B, b1, b2, b0) => {
  for (let j = 0; j < N; j += BLOCK) {
    const width = Math.min(BLOCK, N - j);
    for (let i = 0; i < M; i += BLOCK) {
      const height = Math.min(BLOCK, M - i);
      const a = a0 + i * a1 + j * a2;
      const b = b0 + i * b1 + j * b2;
      if (height >= BAND) copyInOrder(ALL, height >> 3, width, A, BAND * a1, a2, a, B, BAND * b1, b2, b);
      copyBands(height, width, A, a1, a2, a, B, b1, b2, b);
    }
  }
};

export const copyRectangle: typeof copyBands = (M, N, A, a1, a2, a0, B, b1, b2, b0) => {
  const large = M * N >= FAR && Math.min(M, N) >= BLOCK && canUnroll(A, B);
  const clock = large && Math.abs(lead) < DECISIVE && findClock();
  if (!clock) return (large && lead > 0 ? copyBlocks : copyBands)(M, N, A, a1, a2, a0, B, b1, b2, b0);
  // The two take turns to go first.
  const blocksFirst = lead % 2 !== 0;
  const half = Math.floor(N / 2);
  const start = clock();
  (blocksFirst ? copyBlocks : copyBands)(M, half, A, a1, a2, a0, B, b1, b2, b0);
  const middle = clock();
  (blocksFirst ? copyBands : copyBlocks)(M, N - half, A, a1, a2, a0 + half * a2, B, b1, b2, b0 + half * b2);
  const excess = clock() - middle - (middle - start);
  lead += (blocksFirst ? excess > 0 : excess < 0) ? 1 : -1;
};
