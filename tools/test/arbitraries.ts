// Shapes and layouts for property tests and fixtures.
import type { Form } from './calls';
import type { Random } from './random';

export const ORDERS = ['row-major', 'column-major'];
export const PARTS = ['all', 'upper', 'lower'];

/** Where a matrix lies in an array of `length` elements. */
export interface Layout {
  down: number;
  across: number;
  offset: number;
  length: number;
}

/** A size that is often tiny, and often large enough for a vector loop and its remainder. */
export const randomSize = (random: Random): number =>
  random.integer(
    ...random.pick<[number, number]>([
      [0, 3],
      [1, 9],
      [7, 20],
      [7, 40],
      [60, 140],
    ]),
  );

/** The layout with these strides, in an array that has `margin` elements to spare at each end. */
export function layoutOf(M: number, N: number, down: number, across: number, margin = 0): Layout {
  const spans = [Math.max(M - 1, 0) * down, Math.max(N - 1, 0) * across];
  const offset = margin + Math.max(0, -spans[0]) + Math.max(0, -spans[1]);
  return { down, across, offset, length: 2 * margin + Math.abs(spans[0]) + Math.abs(spans[1]) + 1 };
}

/** Every kind of stride, for an M×N matrix in which no two elements coincide. */
export const layoutKinds = (M: number, N: number): Record<string, Layout> => ({
  'column-major': layoutOf(M, N, 1, M || 1),
  'row-major': layoutOf(M, N, N || 1, 1),
  'padded columns': layoutOf(M, N, 1, M + 2, 1),
  'padded rows': layoutOf(M, N, N + 3, 1, 2),
  'every other element': layoutOf(M, N, 2, 2 * M + 1, 1),
  'upside down': layoutOf(M, N, -1, M + 1),
  'both reversed': layoutOf(M, N, -N - 1, -1, 1),
});

/** Any layout. Strides of 0 come only with `input`; elements may coincide in an output too. */
export function randomLayout(random: Random, M: number, N: number, input = false): Layout {
  const sign = (): number => random.pick([1, 1, 1, -1]);
  const step = random.pick([1, 1, 1, 1, 2, 3]);
  const byColumns = random.unit() < 0.5;
  const line = Math.max(byColumns ? M : N, 1) * step;
  const strides = [step, random.pick([line, line, line + random.integer(1, 9), 64 * Math.ceil(line / 64)])];
  const odd = random.integer(0, 15);
  if (odd === 0) strides[1] = random.integer(1, line);
  if (input && odd === 1) strides[0] = 0;
  if (input && odd === 2) strides[1] = 0;
  const [down, across] = (byColumns ? strides : strides.reverse()).map((stride) => stride * sign() + 0);
  const layout = layoutOf(M, N, down, across, random.pick([0, 0, random.integer(1, 9)]));
  return { ...layout, length: Math.max(layout.length, input ? 0 : M * N) };
}

/** A layout for the `order`/`LDA` forms, with its leading dimension. */
export function orderedLayout(order: string, M: number, N: number, padding: number): Layout & { leading: number } {
  const leading = (order === 'row-major' ? N : M) + padding;
  return { ...(order === 'row-major' ? layoutOf(M, N, leading, 1) : layoutOf(M, N, 1, leading)), leading };
}

/** A layout in one of the call forms. `head` is what that form puts before the other arguments. */
export interface Placement {
  form: Form;
  head: string[];
  layout: Layout & { leading?: number };
}

const inOrder = (order: string, M: number, N: number, padding: number): Placement => ({
  form: 'main',
  head: [order],
  layout: orderedLayout(order, M, N, padding),
});

export const randomForm = (random: Random, M: number, N: number, input = false): Placement =>
  random.unit() < 0.25
    ? inOrder(random.pick(ORDERS), M, N, random.pick([0, 3]))
    : { form: 'ndarray', head: [], layout: randomLayout(random, M, N, input) };

/** Empty, square, tall and wide shapes in both orders, and two shapes with every kind of stride. */
export function* fixtureLayouts(): Generator<Placement & { name: string; M: number; N: number }> {
  for (const [M, N] of [
    [0, 0],
    [0, 3],
    [3, 0],
    [1, 1],
    [1, 5],
    [5, 1],
    [4, 4],
    [7, 3],
    [3, 7],
    [13, 13],
  ]) {
    for (const order of ORDERS) {
      for (const padding of [0, 1])
        yield { name: `${M}×${N}, ${order}, padding ${padding}`, M, N, ...inOrder(order, M, N, padding) };
    }
  }
  for (const [M, N] of [
    [5, 3],
    [9, 18],
  ]) {
    for (const [kind, layout] of Object.entries(layoutKinds(M, N)))
      yield { name: `${M}×${N}, ${kind}`, M, N, form: 'ndarray', head: [], layout };
  }
}

/** The arguments that give a matrix: the array, then its leading dimension or its strides and offset. */
export const matrixArguments = (
  array: Float64Array,
  { leading, down, across, offset }: Placement['layout'],
): unknown[] => (leading === undefined ? [array, down, across, offset] : [array, leading]);
