// Times JavaScript contenders in turn.
import type { AnyRoutine, Call } from '@org/tools-test';

/** Does the work this many times. */
export type Loop = (times: number) => void;

/** Nanoseconds per pass, by contender. */
export type Times = Record<string, number>;

let loops = 0;

/**
 * A loop of plain calls. Each gets its own source, so contenders share no type feedback, and reads its arguments from
 * an array, so the compiler cannot fold them.
 */
export function loopOf(routine: AnyRoutine, calls: Call[]): Loop {
  const { form, args } = calls[0];
  const list = args.map((_, k) => `a[${k}]`).join();
  const body = `for (let i = 0; i < times; i++) for (let k = 0; k < calls.length; k++) { const a = calls[k]; last = f(${list}); }`;
  const loop = new Function('f', 'calls', 'times', `/* ${loops++} */ let last; ${body} return last;`);
  const lists = calls.map((call) => call.args);
  return (times) => void loop(form === 'main' ? routine : routine.ndarray, lists, times);
}

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

function nanoseconds(loop: Loop, times: number): number {
  const start = process.hrtime.bigint();
  loop(times);
  return Number(process.hrtime.bigint() - start);
}

const WARM_UP = 120e6;
const TURN = 3e6;

/**
 * The median of each contender's turns. A turn is done twice and timed the second time, and the order is reversed each
 * round, so that nobody pays for the state in which a neighbour left the cache. c/harness.c does the same in C.
 */
export function interleave(contenders: Record<string, Loop>): Times {
  const entries = Object.entries(contenders).map(([name, loop]) => {
    let times = 1;
    for (let spent = 0; spent < WARM_UP;) {
      const took = nanoseconds(loop, times);
      spent += took;
      times = Math.ceil(Math.min(4 * times, (times * TURN) / took));
    }
    return { name, loop, times, samples: [] as number[] };
  });
  const start = performance.now();
  for (let round = 0; round < 31 && (round < 7 || performance.now() - start < 3000); round++) {
    for (let k = 0; k < entries.length; k++) {
      const { loop, times, samples } = entries[round % 2 ? entries.length - 1 - k : k];
      loop(times);
      samples.push(nanoseconds(loop, times) / times);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]));
}
