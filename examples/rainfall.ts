// The world's precipitation in 2016, in millimetres on a one-degree grid. The data is from NOAA's Climate Forecast
// System version 2 (public domain), as packaged by the Vega project in vega-datasets.
import dlacpy from '@org/lapack-base-dlacpy';
import dlassq from '@org/lapack-base-dlassq';
import { readFileSync } from 'node:fs';

const file = `${__dirname}/node_modules/vega-datasets/data/annual-precip.json`;
const grid = JSON.parse(readFileSync(file, 'utf8')) as { height: number; width: number; values: number[] };
const { height: M, width: N } = grid;
const byRows = Float64Array.from(grid.values);

// Change the layout: read with row-major strides (N, 1), and write with column-major ones (1, M).
const byColumns = dlacpy.ndarray('all', M, N, byRows, N, 1, 0, new Float64Array(M * N), 1, M, 0);
const upper = dlacpy('column-major', 'upper', M, N, byColumns, M, new Float64Array(M * N), M);

function frobenius(A: Float64Array): number {
  const [scale, sumsq] = dlassq(A.length, A, 1, 1, 0);
  return scale * Math.sqrt(sumsq);
}

console.log(`Annual precipitation, ${M} × ${N} (NOAA CFSv2, from vega-datasets)`);
console.log(`Row-major starts      ${byRows.subarray(0, 4).join(' ')}`);
console.log(`Column-major starts   ${byColumns.subarray(0, 4).join(' ')}`);
console.log(`Norm, upper triangle  ${frobenius(upper)}`);
for (const factor of [1, 1e200, 1e-200]) {
  const scaled = byColumns.map((x) => x * factor);
  const plain = Math.sqrt(scaled.reduce((sum, x) => sum + x * x, 0));
  console.log(`Norm × ${String(factor).padEnd(14)} ${frobenius(scaled)} (plain formula: ${plain})`);
}
console.log('dlacpy back end      ', dlacpy.backend());
console.log('dlassq back end      ', dlassq.backend());
