import {
  ALL,
  columnsJoin,
  crowdingOf,
  endRow,
  fillRun,
  firstRow,
  pace,
  PAGE,
  runsAlongRows,
  transposedPart,
  type Part,
} from '@org/lapack-base-shared';

// From this length, `fill` makes up for its call, and a line at a crowded stride gains from pacing.
const LONG_RUN = 64;

function fillLine(count: number, value: number, A: Float64Array, start: number, step: number): void {
  if (count >= LONG_RUN && Math.abs(step) === 1) return fillRun(count, value, A, step < 0 ? start - count + 1 : start);
  if (count >= LONG_RUN && crowdingOf(step) === PAGE) return fillThin(1, count, value, A, 0, step, start);
  // V8 checks the array again in every round of a loop, so a round sets four elements.
  for (let left = count, at = start; ; left -= 4, at += step) {
    A[at] = value;
    if (left === 1) break;
    A[(at += step)] = value;
    if (left === 2) break;
    A[(at += step)] = value;
    if (left === 3) break;
    A[(at += step)] = value;
    if (left === 4) break;
  }
}

/** Sets a rectangle of up to four rows, where a loop down each column would take longer than the stores. */
function fillThin(
  M: number,
  N: number,
  value: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
): void {
  const paced = crowdingOf(across) === PAGE;
  for (let left = N, at = offset; left > 0; left--, at += across) {
    A[at] = value;
    if (M > 1) A[at + down] = value;
    if (M > 2) A[at + 2 * down] = value;
    if (M > 3) A[at + 3 * down] = value;
    if (paced) pace();
  }
}

function fillColumns(
  part: Part,
  M: number,
  N: number,
  value: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
): void {
  if (columnsJoin(part, M, down, across)) return fillLine(M * N, value, A, offset, down);
  if (part === ALL && M <= 4) return fillThin(M, N, value, A, down, across, offset);
  for (let j = 0; j < N; j++) {
    const first = firstRow(part, j);
    fillLine(endRow(part, j, M) - first, value, A, offset + first * down + j * across, down);
  }
}

/**
 * Fills the part with `alpha`, diagonal and all, which keeps the runs whole; then sets the diagonal. No row or column
 * of the part is empty.
 */
export function setPart(
  part: Part,
  M: number,
  N: number,
  alpha: number,
  beta: number,
  A: Float64Array,
  down: number,
  across: number,
  offset: number,
): void {
  if (runsAlongRows(M, N, down, across)) fillColumns(transposedPart(part), N, M, alpha, A, across, down, offset);
  else fillColumns(part, M, N, alpha, A, down, across, offset);
  fillLine(Math.min(M, N), beta, A, offset, down + across);
}
