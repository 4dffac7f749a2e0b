// Picks the way to walk a copy from the strides. `a1`, `a2` and `a0` are the two strides and the offset of A, and
// likewise for B.
import {
  ALL,
  columnsJoin,
  crowdingOf,
  isTangled,
  PAGE,
  runsAlongRows,
  transposedPart,
  turnsBack,
  type Part,
} from '@org/lapack-base-shared';
import { copyColumns } from './columns';
import { canUnroll, copyInOrder } from './ordered';
import { copyCrosswise } from './crosswise';
import { PRIMES, TURNS, WIDE_WALKS } from './limits';
import { areShortAndCrowded, PACED_FROM } from './paced';
import { copyPanel, isCrowdedPanel } from './panels';
import { needsPriming, prime } from './priming';

// Up to this many rows, a copy through very many pages spends its time as a single line does.
const LOW_PANEL = 16;

const isLowPanel = (part: Part, M: number, N: number, a1: number, a2: number): boolean =>
  M <= LOW_PANEL && part === ALL && !runsAlongRows(M, N, a1, a2);

// The columns for each row from which a small copy is better walked along its rows.
export const WIDE = 5;

/** Whether to walk along the rows, which saves starting each column. Their lines must stay in cache from row to row. */
const hasFewRows = (M: number, N: number, a2: number, b2: number): boolean =>
  M < 6 && N >= WIDE * M && N < PACED_FROM && N * (crowdingOf(a2) + crowdingOf(b2)) < 8 * PAGE;

/**
 * Copies without a temporary. `shift` is 0 if A and B are apart. Otherwise their strides are equal, and it is the
 * distance from A to B.
 */
export function copyDirectly(
  part: Part,
  M: number,
  N: number,
  A: Float64Array,
  a1: number,
  a2: number,
  a0: number,
  B: Float64Array,
  b1: number,
  b2: number,
  b0: number,
  shift: number,
): void {
  if (PRIMES && needsPriming(M * N)) prime();
  if (isTangled(M, N, b1, b2)) {
    // Where elements of B coincide, the order of the writes shows. Every back end keeps LAPACK's.
    copyInOrder(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  } else if (WIDE_WALKS && !shift && hasFewRows(M, N, a2, b2)) {
    copyInOrder(transposedPart(part), N, M, A, a2, a1, a0, B, b2, b1, b0);
  } else if (runsAlongRows(M, N, b1, b2)) {
    copyDirectly(transposedPart(part), N, M, A, a2, a1, a0, B, b2, b1, b0, shift);
  } else if (TURNS && N === 1 && !shift && turnsBack(M, a1, b1)) {
    copyColumns(ALL, M, 1, A, 0 - a1, 0, a0 + (M - 1) * a1, B, 0 - b1, 0, b0 + (M - 1) * b1, 0);
  } else if (columnsJoin(part, M, a1, a2) && columnsJoin(part, M, b1, b2)) {
    copyColumns(ALL, M * N, 1, A, a1, 0, a0, B, b1, 0, b0, shift);
  } else if (WIDE_WALKS && isCrowdedPanel(part, M, N, b2) && canUnroll(A, B)) {
    copyPanel(M, N, A, a1, a2, a0, B, b1, b2, b0, shift);
  } else if (TURNS && !shift && isLowPanel(part, M, N, a1, a2) && turnsBack(N, a2, b2)) {
    copyInOrder(ALL, M, N, A, a1, 0 - a2, a0 + (N - 1) * a2, B, b1, 0 - b2, b0 + (N - 1) * b2);
  } else if (!shift && areShortAndCrowded(M, N, b2)) {
    copyInOrder(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  } else if (!shift && a2 !== 0 && runsAlongRows(M, N, a1, a2)) {
    if (areShortAndCrowded(N, M, a1)) copyInOrder(transposedPart(part), N, M, A, a2, a1, a0, B, b2, b1, b0);
    else copyCrosswise(part, M, N, A, a1, a2, a0, B, b1, b2, b0);
  } else {
    copyColumns(part, M, N, A, a1, a2, a0, B, b1, b2, b0, shift);
  }
}
