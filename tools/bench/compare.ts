// `npm run bench [-- --write] [pattern]`: measures the routines beside their peers.
// The report and its chart go to build/, or with --write into the docs. A pattern picks cases by name.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { capture, commandOf, hostToolchain, main, ROOT, routines, run } from '@org/tools-build';
import { load, type AnyRoutine } from '@org/tools-test';
import { buildBenchmark, describeLibraries } from './c-benchmarks';
import { benchmarksOf } from './cases';
import { drawChart } from './chart';
import { loadTable } from './loading';
import { LIBRARIES } from './peers';
import { fill, headlineTable, routineTable, scalingTable } from './report';
import { summarize, type Result } from './results';

main(async () => {
  const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
  const pattern = new RegExp(positionals.join(' '));
  if (values.write && positionals.length > 0) throw new Error('--write needs a run of every case.');
  const toolchain = hostToolchain();
  const missing = Object.entries(LIBRARIES).flatMap(([library, path]) => (path ? [] : library));
  if (values.write && (missing.length > 0 || !toolchain)) {
    const needed = [...missing, ...(toolchain ? [] : ['a C compiler'])].join(' and ');
    throw new Error(`--write needs ${needed}, or the published tables would lose columns.`);
  }
  const cases = routines()
    .flatMap((pkg) => benchmarksOf(pkg.folder).cases.map((item, index) => ({ pkg, item, index })))
    .filter(({ pkg, item }) => pattern.test(`${pkg.name} ${item.series}, ${item.size}`));
  if (cases.length === 0) throw new Error(`No case matches ${pattern}.`);

  const used = [...new Set(cases.map(({ pkg }) => pkg))];
  const programs = toolchain ? used.map((pkg) => buildBenchmark(pkg, toolchain)) : [];
  const { name, simd } = load<AnyRoutine>(join(used[0].folder, 'dist/index.js')).backend();
  const setting = [
    `${cpus()[0].model.trim()}, ${cpus().length} cores, ${process.platform}-${process.arch}; back end ${name}, instruction set ${simd}`,
    `Node ${process.versions.node}; ${toolchain?.version ?? 'no C compiler, so every C contender was skipped'}`,
    ...(toolchain ? describeLibraries(programs[0]) : []),
    ...missing.map((library) => `${library} is missing, and was skipped`),
    `stdlib: ${used.map((pkg) => `${pkg.name} ${pkg.manifest.devDependencies?.[`@stdlib/lapack-base-${pkg.name}`] ?? 'is not on npm, and was skipped'}`).join('; ')}`,
  ]
    .map((line) => `- ${line}`)
    .join('\n');
  console.log(setting);

  const results = cases.map(({ pkg, item, index }, done): Result => {
    // Not --import: that detaches a buffer, after which V8 checks every typed array access for it.
    const args = [
      '--require',
      'tsx/cjs',
      join(__dirname, 'measure-case.ts'),
      pkg.folder,
      String(index),
      programs[used.indexOf(pkg)] ?? '',
    ];
    const result = { ...item, routine: pkg.name, ...JSON.parse(capture(process.execPath, args)) } as Result;
    console.log(`[${done + 1}/${cases.length}] ${summarize(result)}`);
    return result;
  });
  if (positionals.length > 0) return;

  const report = [
    `### Machine and peers\n\n${setting}`,
    ...used.map(
      ({ name, folder }) =>
        `### ${name}\n\n${benchmarksOf(folder).limits}\n\n${routineTable(results.filter(({ routine }) => routine === name))}`,
    ),
    `### Very large inputs\n\n${scalingTable(results)}`,
    `### Loading\n\n${loadTable()}`,
  ].join('\n\n');
  const output = join(ROOT, values.write ? 'docs' : 'build');
  mkdirSync(output, { recursive: true });
  const page = join(output, 'performance.md');
  writeFileSync(join(output, 'performance.svg'), await drawChart(results));
  writeFileSync(page, fill(readFileSync(join(ROOT, 'docs/performance.md'), 'utf8'), report));
  if (values.write) {
    const readme = join(ROOT, 'README.md');
    writeFileSync(readme, fill(readFileSync(readme, 'utf8'), headlineTable(results)));
    run(commandOf('bench', 'prettier'), ['--write', '--log-level=warn', page, readme]);
  }
  console.log(`\n${scalingTable(results)}\n\nThe full report is in ${page}.`);
});
