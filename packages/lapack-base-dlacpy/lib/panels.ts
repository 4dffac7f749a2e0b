// Copies many columns of two or three elements to one set of the cache, at the pace that trials find best. On Zen 5 the
// unrolled loop runs so far ahead there that it takes twice as long as a plain one.
import { ALL, crowdingOf, pace, PAGE, runsAlongRows, turnsBack, type Part } from '@org/lapack-base-shared';
import type { copyBands } from './bands';
import { copyInOrder } from './ordered';
import { PACED_FROM } from './paced';
import { kindFor, paceFor, runTrial } from './trials';

const UNROLLED = 0;
const PLAIN = 1;
const PACED = 2;

/** The indices fit 31 bits. The last argument is a way, a kind or a shift. */
type PanelCopier = (...args: [...Parameters<typeof copyBands>, option: number]) => void;

export const isCrowdedPanel = (part: Part, M: number, N: number, b2: number): boolean =>
  N >= PACED_FROM && M <= 3 && M > 1 && part === ALL && crowdingOf(b2) === PAGE;

const copyPlainly: PanelCopier = (M, N, A, a1, a2, a0, B, b1, b2, b0, way) => {
  a1 |= 0;
  a2 |= 0;
  b1 |= 0;
  b2 |= 0;
  for (let j = N | 0, a = a0 | 0, b = b0 | 0; j > 0; j--, a = (a + a2) | 0, b = (b + b2) | 0) {
    for (let i = M | 0, from = a, to = b; i > 0; i--, from = (from + a1) | 0, to = (to + b1) | 0) B[to] = A[from];
    if (way === PACED) pace();
  }
};

const copyAt: PanelCopier = (M, N, A, a1, a2, a0, B, b1, b2, b0, way) =>
  way === UNROLLED
    ? copyInOrder(ALL, M, N, A, a1, a2, a0, B, b1, b2, b0)
    : copyPlainly(M, N, A, a1, a2, a0, B, b1, b2, b0, way);

/** Panels are alike in height, in the power of two under their width, and in what they read. */
const kindOf = (M: number, N: number, a2: number, shift: number): number =>
  kindFor(true, N, 4 * M + (shift > 0 ? 0 : shift < 0 ? 1 : crowdingOf(a2) === PAGE ? 2 : 3));

let warm = false;

const copyOnTrial: PanelCopier = (M, N, A, a1, a2, a0, B, b1, b2, b0, kind) => {
  // As for a line in lines.ts, an element is first copied onto itself.
  if (!warm) copyPlainly(1, PACED_FROM, B, 0, 0, b0, B, 0, 0, b0, PACED);
  warm = true;
  runTrial(kind, PACED + 1, M === 2 ? PLAIN : UNROLLED, N, (way) => copyAt(M, N, A, a1, a2, a0, B, b1, b2, b0, way));
};

/** `shift` is as for `copyDirectly`, and starts at its leading end. */
export const copyPanel: PanelCopier = (M, N, A, a1, a2, a0, B, b1, b2, b0, shift) => {
  const kind = kindOf(M, N, a2, shift);
  if (shift * b1 > 0) {
    a0 += (M - 1) * a1;
    b0 += (M - 1) * b1;
    a1 = b1 = 0 - b1;
  }
  if (shift ? shift * b2 > 0 : !runsAlongRows(M, N, a1, a2) && turnsBack(N, a2, b2)) {
    a0 += (N - 1) * a2;
    b0 += (N - 1) * b2;
    a2 = 0 - a2;
    b2 = 0 - b2;
  }
  const way = paceFor(kind);
  if (way < 0) copyOnTrial(M, N, A, a1, a2, a0, B, b1, b2, b0, kind);
  else copyAt(M, N, A, a1, a2, a0, B, b1, b2, b0, way);
};
