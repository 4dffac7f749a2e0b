import test from 'tape';
import { crowdingOf, pace, PAGE } from '../lib';

test('the crowding of a stride is its largest power of two, up to a page', (t) => {
  const strides = [0, 1, -1, 6, 1000, -768, 512, 513, -1024, 1536, 2 ** 30];
  t.deepEqual(strides.map(crowdingOf), [0, 1, 1, 2, 8, 256, 512, 1, 512, 512, 512]);
  t.equal(PAGE * Float64Array.BYTES_PER_ELEMENT, 4096);
  t.end();
});

test('pacing needs no setup', (t) => {
  t.doesNotThrow(pace);
  t.end();
});
