// Measures one case in a process of its own, and prints the result as JSON.
//
//   measure-case.ts <package folder> <case index> [C program]
import { join } from 'node:path';
import { packageAt } from '@org/tools-build';
import { load, loadAfresh, subjectOf, type AnyRoutine } from '@org/tools-test';
import { measureInC } from './c-benchmarks';
import { benchmarksOf } from './cases';
import { stdlibPath } from './peers';
import { prime } from './priming';
import { interleave, loopOf, type Loop } from './timing';

const [folder, index, program] = process.argv.slice(2);
const item = benchmarksOf(folder).cases[Number(index)];
const calls = item.calls();

const contenders: Record<string, Loop> = {};
for (const [name, LAPACK_BACKEND] of [
  ['default', 'auto'],
  ['js', 'js'],
]) {
  contenders[name] = loopOf(loadAfresh<AnyRoutine>(join(folder, 'dist/index.js'), { LAPACK_BACKEND }), calls);
}

const peakBefore = process.resourceUsage().maxRSS;
for (const loop of Object.values(contenders)) loop(1);
const extraKilobytes = process.resourceUsage().maxRSS - peakBefore;

const stdlib = stdlibPath(packageAt(folder));
if (stdlib) {
  const peer = load<AnyRoutine>(stdlib);
  prime(peer, subjectOf(folder).parameters, calls);
  contenders.stdlib = loopOf(peer, calls);
}
const limit = item.limit?.(calls[0], calls);
if (limit) {
  contenders.limit = (times) => {
    for (let i = 0; i < times; i++) limit();
  };
}
const times = { ...interleave(contenders), ...(program && item.fromC ? measureInC(program, calls[0]) : {}) };
console.log(JSON.stringify({ times, extraKilobytes }));
