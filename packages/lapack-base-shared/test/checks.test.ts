import { indicesOf, matrixOf, PARTS, property, randomLayout } from '@org/tools-test';
import assert from 'node:assert/strict';
import test from 'tape';
import * as shared from '../lib';

const messageOf = (call) => {
  try {
    call();
  } catch (error) {
    return String(error);
  }
};
const four = new Float64Array(4);

test('good arguments pass, and bad ones are named', (t) => {
  const { ALL, UPPER } = shared;
  const matrix = (...args) => ['B', shared.OUTPUT, ...args];
  // prettier-ignore
  const rows = [
    ['checkInteger', ['n', 2 ** 60], ['n', 0.5], 'TypeError: f: n must be an integer; got 0.5.'],
    ['checkInteger', ['n', -0], ['n', 2n], 'TypeError: f: n must be an integer; got 2n.'],
    ['checkNumber', ['x', NaN], ['x', '1'], "TypeError: f: x must be a number; got '1'."],
    ['checkNumber', ['x', 1], ['x', Symbol('s')], 'TypeError: f: x must be a number; got Symbol(s).'],
    ['checkSizes', [1, -1], [1, NaN], 'TypeError: f: N must be an integer; got NaN.'],
    ['checkSizes', [0, 0], [null, 1], 'TypeError: f: M must be an integer; got null.'],
    ['checkLeadingDimension', ['LDA', true, 3, 2, 2], ['LDA', false, 3, 2, 2],
      'RangeError: f: LDA must be at least M (3) in column-major order; got 2.'],
    ['checkLeadingDimension', ['LDA', false, 2, 3, 2], ['LDA', true, 2, 3, 2],
      'RangeError: f: LDA must be at least N (3) in row-major order; got 2.'],
    ['checkVector', ['X', 0, four, -1, 9], ['X', 0, [1], 1, 0],
      'TypeError: f: X must be of type Float64Array; got [object Array].'],
    ['checkVector', ['out', 1, four, 0, 0], ['out', 1, four, 1, '0'],
      "TypeError: f: offsetOut must be an integer; got '0'."],
    ['checkVector', ['X', 2, four, 3, 0], ['X', 2, four, 4, 0],
      'RangeError: f: X must have an element at index 4; got length 4.'],
    ['checkVector', ['X', 2, four, -3, 3], ['X', 2, four, -3, 2],
      'RangeError: f: X must have an element at index -1; got length 4.'],
    ['checkEnds', ['P', new Int32Array(3), 2, -0], ['P', new Int32Array(3), 1e300, 0],
      'RangeError: f: P must have an element at index 1e+300; got length 3.'],
    ['checkStrides', ['A', 1, 0, -1], ['A', 0.5, 1, 0], 'TypeError: f: strideA1 must be an integer; got 0.5.'],
    ['checkMatrix', matrix(ALL, 0, 2, four, 0, 0, -1), matrix(ALL, 0, 2, four, 1, 1),
      'TypeError: f: offsetB must be an integer; got undefined.'],
    ['checkMatrix', matrix(ALL, 1, 2, four, 0, 1, 0), matrix(ALL, 2, 1, four, 0, 1, 0),
      'RangeError: f: strideB1 must be non-zero along a dimension longer than 1; got 0.'],
    ['checkMatrix', matrix(ALL, 2, 2, four, 1, 2, 0), matrix(ALL, 1, 2, four, 1, 0, 0),
      'RangeError: f: strideB2 must be non-zero along a dimension longer than 1; got 0.'],
    ['checkMatrix', matrix(UPPER, 9, 2, four, 1, 2, 0), matrix(ALL, 2, 3, four, 1, 1, 0),
      'RangeError: f: B must have at least 6 elements; got 4.'],
  ];
  for (const [name, good, bad, message] of rows) {
    t.deepEqual(
      [good, bad].map((args) => messageOf(() => shared[name]('f', ...args))),
      [undefined, message],
      message,
    );
  }
  t.end();
});

test('words become flags', (t) => {
  t.deepEqual(
    ['all', 'upper', 'lower', 'G', 'uPPer', 'l', 'A', 'U', 'L'].map((word) => shared.parseUplo('f', word)),
    [0, 1, 2, 0, 1, 2, 0, 1, 2],
  );
  t.deepEqual(
    ['one', '1', 'ONE', 'max', 'M'].map((word) =>
      shared.parseFlag(
        'f',
        'norm',
        [
          ['max', 'm'],
          ['one', '1'],
        ],
        word,
      ),
    ),
    [1, 1, 1, 0, 0],
  );
  for (const bad of ['', 'up', 'constructor', 121, new String('upper')])
    t.throws(() => shared.parseUplo('f', bad), TypeError);
  t.deepEqual(
    ['row-major', 'column-major'].map((word) => shared.isRowMajor('f', word)),
    [true, false],
  );
  t.equal(
    messageOf(() => shared.isRowMajor('f', 'row')),
    "TypeError: f: order must be 'row-major' or 'column-major'; got 'row'.",
  );
  t.end();
});

property('a matrix is accepted exactly when each element of its part is in the array', 3000, (random) => {
  const [part, M, N] = [random.integer(0, 2), random.integer(1, 6), random.integer(1, 6)];
  const { down, across, offset, length } = randomLayout(random, M, N, true);
  const matrix = [
    new Float64Array(Math.max(0, length - random.integer(0, 6))),
    down,
    across,
    offset - random.integer(0, 3),
  ];
  const fits = !messageOf(() => indicesOf(PARTS[part], M, N, matrixOf(...matrix)));
  assert.equal(!messageOf(() => shared.checkMatrix('f', 'A', shared.INPUT, part, M, N, ...matrix)), fits);
});
