import { lying, wordsOf } from '@org/tools-test';
import test from 'tape';
import {
  fillRun,
  has31BitIndices,
  KEEPS_NAN_BITS,
  lengthOf,
  moveElement,
  moveRun,
  overlaps,
  sharesMemory,
} from '../lib';

test('own properties cannot misstate an array', (t) => {
  const memory = Float64Array.of(1, 2, 3, 4, 5);
  const liar = lying(memory.subarray(2), 2 ** 40);
  t.deepEqual([lengthOf(liar), has31BitIndices(liar)], [3, true]);
  moveRun(2, liar, 0, liar, 1);
  fillRun(1, 9, liar, 0);
  t.deepEqual([...memory], [1, 2, 9, 3, 4]);
  moveRun(3, liar, 0, memory, 1);
  t.deepEqual([...memory], [1, 9, 3, 4, 4], 'nor when the run is the whole array');
  t.end();
});

test('an element moves with all of its bits', (t) => {
  const from = new Float64Array(Int32Array.of(7, 0x7ff00001, 0, 1 << 31).buffer);
  const to = new Float64Array(2);
  for (const k of [0, 1]) moveElement(from, k, to, k);
  t.deepEqual(wordsOf(to), wordsOf(from));
  t.equal(KEEPS_NAN_BITS, true, 'V8 needs no such care');
  t.end();
});

test('shared memory is recognized through any buffer object', (t) => {
  const plain = new Float64Array(4);
  const [shared, other, short] = [32, 32, 8].map((bytes) => new Float64Array(new SharedArrayBuffer(bytes)).fill(1));
  t.ok(sharesMemory(plain.subarray(2), plain, 0));
  t.ok(sharesMemory(structuredClone(shared), shared.subarray(1), 2));
  for (const input of [plain, other, short]) t.notOk(sharesMemory(input, shared, 3));
  t.deepEqual([...shared], [1, 1, 1, 1]);
  t.end();
});

test('integers overlap doubles only where they have a byte in common', (t) => {
  const buffer = new ArrayBuffer(64);
  const doubles = new Float64Array(buffer, 16, 3);
  const starts = [8, 12, 36, 40];
  t.deepEqual(
    starts.map((start) => overlaps(new Int32Array(buffer, start, 2), doubles, 0)),
    [false, true, true, false],
  );
  t.notOk(overlaps(new Int32Array(16), doubles, 0), 'in another buffer');
  t.end();
});
