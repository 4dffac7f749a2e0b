// Picks the walk for a rectangle's change of layout. For a large one, blocks are up to twice as fast as plain bands on
// Intel's processors, and up to two fifths slower on AMD's. Squares gain Zen 2 a quarter. JavaScript cannot tell the
// processor, so the first large copies take a third each way, against the clock. All ways give the same result.
import { ALL } from '@org/lapack-base-shared';
import { BAND, copyBands } from './bands';
import { findClock } from './clock';
import { canUnroll, copyInOrder } from './ordered';
import { copySquares } from './squares';

// The size from which blocks can pay, and their side.
const FAR = 400e3;
const BLOCK = 128;
// The wins that end the races. One race can be lost to V8's compiler or a busy core.
const DECISIVE = 5;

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

const WALKS = [copyBands, copyBlocks, copySquares];

/** The races that each walk has won. */
const wins = [0, 0, 0];
let races = 0;
let champion: typeof copyBands | undefined;

export const copyRectangle: typeof copyBands = (M, N, A, a1, a2, a0, B, b1, b2, b0) => {
  const large = M * N >= FAR && Math.min(M, N) >= BLOCK && canUnroll(A, B);
  const clock = large && !champion && findClock();
  if (!clock) return ((large && champion) || copyBands)(M, N, A, a1, a2, a0, B, b1, b2, b0);
  const costs = [0, 0, 0];
  for (let turn = 0, j = 0; j < N; turn++) {
    // The walks take turns to go first.
    const walk = (races + turn) % WALKS.length;
    const width = Math.ceil((N - j) / (WALKS.length - turn));
    const start = clock();
    WALKS[walk](M, width, A, a1, a2, a0 + j * a2, B, b1, b2, b0 + j * b2);
    costs[walk] = Number(clock() - start) / width;
    j += width;
  }
  races++;
  const winner = costs.indexOf(Math.min(...costs));
  if (++wins[winner] === DECISIVE) champion = WALKS[winner];
};
