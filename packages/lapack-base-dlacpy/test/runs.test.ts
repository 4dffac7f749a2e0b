import { moveRun } from '@org/lapack-base-shared';
import { arrayOf, sameBits, sourceWith } from '@org/tools-test';
import test from 'tape';
import * as inBrowser from '../lib/runs.browser';

const copyBlock = (routine, count, A, a, B, b) => routine.ndarray('all', count, 1, A, 1, count, a, B, 1, count, b);
const zeros = (length) => new Float64Array(length);

/**
 * Runs `body` on a routine without an addon. By its clock, copies with the leads in `slow` take twenty times as long
 * as others. Without `slow` it has no clock. Returns the lengths of the runs that were moved, and the clock's readings.
 * `body` also gets a function that copies a block, and tells whether an addon would have been asked to.
 */
function withSlowLeads(slow, body) {
  const lengths = [];
  let sent;
  const routine = sourceWith(`${__dirname}/..`, {
    connect: () => ({ nativeKernel: (pays) => void (sent = pays) }),
    moveRun: (count, ...rest) => (lengths.push(count), moveRun(count, ...rest)),
  });
  const { hrtime } = process;
  let time = 0n;
  let readings = 0;
  Float64Array.prototype.set = (source, target) => void (time += slow.includes(target % 512) ? 20n : 1n);
  process.hrtime = slow && { bigint: () => (readings++, time) };
  try {
    body(routine, (...block) => (copyBlock(routine, ...block), sent));
  } finally {
    process.hrtime = hrtime;
    delete Float64Array.prototype.set;
  }
  return { lengths, readings };
}

test('the addon gets the blocks on which `set` may crawl', (t) => {
  withSlowLeads([1, 2, 3], (_, sends) => {
    const memory = zeros(2000);
    const within = (count, distance) => sends(count, memory, 600, memory, 600 + distance);

    t.deepEqual(
      [-512, -511, 1, 511, 512, 513, 514, 515, 516].filter((distance) => within(300, distance)),
      [-511, 513, 514, 515],
      'a lead within one buffer, unless the target starts inside the source',
    );
    t.deepEqual(
      [1, 0].map((start) => sends(300, memory, 0, memory.subarray(start), 512)),
      [true, false],
      "a view's own offset counts",
    );
    t.deepEqual(
      [507, 508, 509, 510, 511, 512, 513, 514, 100 ** 2, 255 ** 2, 256 ** 2, 257 ** 2, 300 ** 2].filter((length) =>
        sends(length, zeros(length), 0, zeros(length), 0),
      ),
      [508, 509, 512, 513, 255 ** 2, 256 ** 2, 257 ** 2],
      'arrays that have a lead if they are neighbours, in either order',
    );
    const offsetsSent = (count, length) =>
      [3, 4, 5, 6, 516, 517].filter((offset) => sends(count, zeros(length), 4, zeros(length), offset));
    t.deepEqual(offsetsSent(300, 900), [], 'small buffers may start anywhere in a page');
    t.deepEqual(offsetsSent(300, 21000), [5, 6, 517], 'large ones start alike');
    t.deepEqual(offsetsSent(20000, 21000), [3, 5, 6, 517], 'a long block that is out of step at all');
    t.deepEqual(
      [129_999, 130_000].map((count) => sends(count, zeros(count), 0, zeros(count), 0)),
      [false, true],
      'a large block',
    );
    t.notOk(within(256, 513), 'a block of 2 kB stays');
  });
  t.end();
});

test('a short block stays with `set` where that is sound', (t) => {
  const memory = zeros(2000);
  for (const slow of [[], [1], [2, 3]]) {
    withSlowLeads(slow, (_, sends) => {
      const leads = [1, 2, 3].filter((lead) => sends(300, memory, 0, memory, 512 + lead));
      t.deepEqual(leads, slow, `slow leads: [${slow}]`);
      t.ok(sends(20000, zeros(21000), 0, zeros(21000), 1), 'a long one does not');
    });
  }
  t.end();
});

test('TypeScript copies in pieces only where the C library crawls', (t) => {
  const memory = zeros(4000);
  const copiesAt = (slow, ...leads) =>
    withSlowLeads(slow, (routine) => leads.forEach((lead) => copyBlock(routine, 600, memory, 0, memory, 1024 + lead)));
  t.deepEqual(copiesAt([1, 2, 3], 2).lengths, [256, 256, 88]);
  t.deepEqual(copiesAt([1], 1, 2).lengths, [256, 256, 88, 600], 'each lead has its own probe');
  t.deepEqual(copiesAt([], 1, 2, 3).lengths, [600, 600, 600], 'a sound library');
  t.deepEqual(copiesAt(undefined, 1).lengths, [600], 'no clock');
  t.deepEqual(copiesAt([1, 2, 3], 0, 4), { lengths: [600, 600], readings: 0 }, 'no lead, no probe');
  t.equal(copiesAt([], 1, 1, 1).readings, copiesAt([], 1).readings, 'a probe runs once');
  const { lengths } = withSlowLeads([2], (routine) =>
    routine.ndarray('lower', 257, 2, memory, 1, 300, 0, memory, 1, 300, 1026),
  );
  t.deepEqual(lengths, [256, 1, 256], "a triangle's columns");
  t.end();
});

test('pieces read all of A first', (t) => {
  const wrong = [];
  const shared = new SharedArrayBuffer(8 * 20000);
  const A = new Float64Array(shared);
  const numbers = arrayOf(A.length, (k) => k);
  const { lengths } = withSlowLeads([1, 2, 3], (routine) => {
    for (const B of [A, new Float64Array(structuredClone(shared))]) {
      for (const count of [257, 512, 1300]) {
        for (const distance of [-1534, -511, -509, 1, 3, 514, 1537]) {
          moveRun(A.length, numbers, 0, A, 0);
          copyBlock(routine, count, A, 2000, B, 2000 + distance);
          if (!sameBits(A, numbers.slice().copyWithin(2000 + distance, 2000, 2000 + count)))
            wrong.push([B === A, count, distance]);
        }
      }
    }
  });
  t.deepEqual(wrong, []);
  t.ok(lengths.includes(256), 'pieces were used');
  t.end();
});

test('browser builds move a run at once', (t) => {
  t.equal(inBrowser.copyRun, moveRun);
  t.notOk(inBrowser.paysForBlock());
  t.end();
});
