// Draws speed against size.
import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import type { Result } from './results';

const LINES = [
  { key: 'default', label: 'ours, from JavaScript', color: '#0b5cad', dash: [1, 0] },
  { key: 'js', label: 'ours, TypeScript only', color: '#56b4e9', dash: [1, 0] },
  { key: 'c', label: 'ours, from C', color: '#009e73', dash: [1, 0] },
  { key: 'stdlib', label: 'stdlib', color: '#d55e00', dash: [5, 2] },
  { key: 'reference', label: 'Reference LAPACK', color: '#e6a700', dash: [5, 2] },
  { key: 'openblas', label: 'OpenBLAS', color: '#cc79a7', dash: [5, 2] },
  { key: 'c-limit', label: 'limit, from C', color: '#222222', dash: [2, 2] },
];

export function drawChart(results: Result[]): Promise<string> {
  const values = results
    .filter(({ charted }) => charted)
    .flatMap(({ routine, series, elements = 0, times }) =>
      LINES.filter(({ key }) => key in times).map(({ key, label }) => ({
        panel: `${routine}: ${series}`,
        line: label,
        elements,
        speed: elements / times[key],
      })),
    );
  const domain = LINES.map(({ label }) => label);
  const legend = {
    title: null,
    orient: 'top',
    symbolType: 'stroke',
    symbolSize: 500,
    labelFontSize: 12,
    labelLimit: 0,
  } as const;
  const { spec } = compile({
    data: { values },
    background: 'white',
    columns: 3,
    facet: { field: 'panel', sort: null, title: null, header: { labelFontSize: 13, labelFontWeight: 'bold' } },
    resolve: { axis: { x: 'independent', y: 'independent' } },
    spec: {
      width: 270,
      height: 200,
      mark: { type: 'line', strokeWidth: 2, strokeJoin: 'round' },
      encoding: {
        x: {
          field: 'elements',
          type: 'quantitative',
          scale: { type: 'log', nice: false },
          axis: { format: '~s', values: [1e2, 1e4, 1e6, 1e8] },
        },
        y: {
          field: 'speed',
          type: 'quantitative',
          title: 'elements per ns',
          scale: { type: 'log', nice: false },
          axis: { values: [0.1, 0.3, 1, 3, 10], format: '~g' },
        },
        color: { field: 'line', scale: { domain, range: LINES.map(({ color }) => color) }, legend },
        strokeDash: { field: 'line', scale: { domain, range: LINES.map(({ dash }) => dash) }, legend },
      },
    },
  });
  return new View(parse(spec), { renderer: 'none' }).toSVG();
}
