// Prepares stdlib for a long case.
//
// If a function's first call is long, V8 may compile it before all of it has run. That code is soon thrown away, and
// for thousands of calls the function then starts in the interpreter and jumps into a loop that was compiled alone,
// which takes up to 2.5 times as long. Short calls along the same branches prevent it. `node --trace-osr` shows the
// fault, as an "OSR - entry" for every call.
import type { AnyRoutine, Call, Parameters } from '@org/tools-test';
import { loopOf } from './timing';

// The parameters that bound a routine's loops.
const SIZES = ['M', 'N', 'k2'];

// One more than a block of stdlib's dlaswp, so that its blocks and its rest both run.
const SHORT = 33;

/** Makes the case's own calls a few times, on a corner of their data. */
export function prime(peer: AnyRoutine, parameters: Parameters, calls: Call[]): void {
  const shortCalls = calls.map(({ form, args }) => {
    const names = Object.keys(parameters[form]);
    return { form, args: args.map((value, k) => (SIZES.includes(names[k]) ? Math.min(Number(value), SHORT) : value)) };
  });
  loopOf(peer, shortCalls)(50);
}
