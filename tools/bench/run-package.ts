// A package's `bench` script: its @stdlib/bench benchmarks, then its C benchmark at the same sizes.
import { hostToolchain, main, packageAt, run } from '@org/tools-build';
import { buildBenchmark, measureInC } from './c-benchmarks';
import { benchmarksOf } from './cases';
import { typicalCalls } from './package-benchmarks';

main(() => {
  const pkg = packageAt(process.cwd());
  run(process.execPath, ['--import', 'tsx', 'benchmark/benchmark.ts']);
  const toolchain = hostToolchain();
  if (!toolchain) return console.log('# The C benchmark was skipped: no C compiler.');
  const program = buildBenchmark(pkg, toolchain);
  if (!pkg.isRoutine) return run(program, []);
  for (const { name, call } of typicalCalls(benchmarksOf(pkg.folder))) {
    console.log(`# c::${pkg.name}:${name}, nanoseconds per call: ${JSON.stringify(measureInC(program, call()))}`);
  }
});
