import test from 'tape';
import { turnsBack } from '../lib';

const fourTimes = (...line) => [0, 1, 2, 3].map(() => turnsBack(...line));

test('every other line of very many pages is walked from its end', (t) => {
  for (const line of [
    [1500, 512, 0],
    [1500, 0, -4000],
    [750, -512, 513],
    [3000, 256, 0],
  ]) {
    const first = !turnsBack(...line);
    t.deepEqual(fourTimes(...line), [first, !first, first, !first], `${line}`);
  }
  t.end();
});

test('other lines are walked from the top, and take no turn', (t) => {
  for (const line of [
    [1499, 4000, 0],
    [749, 512, 512],
    [1e6, 254, 1],
  ]) {
    const before = turnsBack(1500, 512, 0);
    t.equal(turnsBack(...line), false, `${line}`);
    t.equal(turnsBack(1500, 512, 0), !before);
    t.deepEqual(fourTimes(...line), [false, false, false, false]);
  }
  t.end();
});
