import { forEachCell, matrixOf, PARTS, property } from '@org/tools-test';
import assert from 'node:assert/strict';
import test from 'tape';
import { columnsJoin, columnsOf, endRow, firstRow, isTangled, runsAlongRows, startOf, transposedPart } from '../lib';

function cellsIn(part, M, N, down = 1, across = M) {
  const cells = [];
  const matrix = matrixOf(new Float64Array(200), down, across, 100);
  forEachCell(PARTS[part], M, N, matrix, (index, i, j) => cells.push({ index, i, j }));
  return cells;
}

property('a part is walked column by column, and transposes to the same elements', 200, (random) => {
  const [part, M, N] = [random.integer(0, 2), random.integer(1, 6), random.integer(1, 6)];
  const walked = [];
  for (let j = 0; j < columnsOf(part, M, N); j++) {
    for (let i = firstRow(part, j); i < endRow(part, j, M); i++) walked.push(`${i},${j}`);
  }
  assert.deepEqual(
    walked,
    cellsIn(part, M, N).map(({ i, j }) => `${i},${j}`),
  );
  assert.deepEqual(
    walked.sort(),
    cellsIn(transposedPart(part), N, M)
      .map(({ i, j }) => `${j},${i}`)
      .sort(),
  );
});

property('elements coincide only in a tangled matrix', 1000, (random) => {
  const [M, N] = [random.integer(1, 5), random.integer(1, 5)];
  const [down, across] = [0, 1].map(() => random.integer(1, 8) * random.pick([1, -1]));
  if (isTangled(M, N, down, across)) return false;
  assert.equal(new Set(cellsIn(0, M, N, down, across).map(({ index }) => index)).size, M * N);
});

test('walks follow the smaller stride', (t) => {
  t.deepEqual(
    [
      [3, 3, 3, -1],
      [3, 3, 1, 3],
      [1, 3, 1, 9],
      [3, 1, 9, 1],
    ].map((args) => runsAlongRows(...args)),
    [true, false, true, false],
  );
  t.deepEqual([columnsJoin(0, 3, -2, -6), columnsJoin(0, 3, 1, 4), columnsJoin(1, 3, 1, 3)], [true, false, false]);
  t.deepEqual([startOf(3, 2), startOf(3, -2), startOf(0, -2)], [0, 4, 0]);
  t.end();
});
