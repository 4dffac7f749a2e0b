import { testRoutine, withHugeArray } from '@org/tools-test';
import test from 'tape';
import dlaset from '../lib';

testRoutine(`${__dirname}/..`, dlaset);

test('indices past 2^31 work', (t) =>
  withHugeArray(t, (huge) => {
    dlaset('column-major', 'lower', 100, 2, 7, 1, huge, 2 ** 31);
    t.deepEqual(
      [0, 1, 2, 99, 100].map((i) => huge[2 ** 31 + i]),
      [0, 1, 7, 7, 0],
    );
  }));
