// `npm run conformance`: Reference LAPACK's test programs, with our C routines preloaded under the Fortran names.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import {
  compile,
  includeOptions,
  librarySources,
  main,
  requireToolchain,
  routines,
  temporaryFolder,
  WARNINGS,
} from '@org/tools-build';
import { emulatedAvx512, Tally, type Variant } from '@org/tools-test';
import { inputFiles, runInput, type Report } from './programs';

function buildPreload({ toolchain, options = [], sources = (files) => files }: Variant): string {
  const library = join(temporaryFolder(), 'preload.so');
  const shims = routines().map(({ folder }) => join(folder, 'test/fortran.c'));
  const files = [...sources(librarySources(...routines())), ...shims, join(__dirname, 'counters.c')];
  compile(toolchain, [
    '-O2',
    '-shared',
    '-fPIC',
    ...WARNINGS,
    ...options,
    `-I${__dirname}`,
    ...includeOptions(...routines()),
    ...files,
    '-lm',
    '-o',
    library,
  ]);
  return library;
}

const total = (reports: Report[], count: (report: Report) => number): number =>
  reports.reduce((sum, report) => sum + count(report), 0);

main(async () => {
  const tally = new Tally();
  const inputs = inputFiles();
  const runAll = (env?: NodeJS.ProcessEnv): Promise<Report[]> =>
    Promise.all(inputs.map((input) => runInput(input, env)));
  const plain = await runAll();
  console.log(`${inputs.length} input files: ${inputs.join(' ')}`);
  console.log(`The plain reference runs ${total(plain, ({ tests }) => tests)} tests, and reports these failures:`);
  console.log(
    plain.flatMap(({ failures }, k) => failures.map((line) => `  ${inputs[k]}: ${line}`)).join('\n') || '  none',
  );
  const newFailures = ({ failures }: Report, k: number): string[] =>
    failures.filter((line) => !plain[k].failures.includes(line));

  function check(title: string, LD_PRELOAD: string, LAPACK_SIMD: string): Promise<void> {
    return tally.checkLater(title, async () => {
      const reports = await runAll({ LD_PRELOAD, LAPACK_SIMD });
      assert.deepEqual(
        reports.flatMap((report, k) => newFailures(report, k).map((line) => `${inputs[k]}: ${line}`)),
        [],
      );
      assert.deepEqual(
        reports.map(({ tests }) => tests),
        plain.map(({ tests }) => tests),
      );
      const reached = routines().map(({ name }) => {
        const count = total(reports, ({ calls }) => calls.get(name) ?? 0);
        assert.ok(count > 0, `No call reached ${name}.`);
        return `${name} ${count}`;
      });
      return `${total(reports, ({ tests }) => tests)} tests; calls: ${reached.join(', ')}`;
    });
  }

  const LD_PRELOAD = buildPreload({ toolchain: requireToolchain() });
  const available: string[] = [];
  for (const simd of ['none', 'avx2', 'avx512', 'neon']) {
    if ((await runInput('dbal.in', { LD_PRELOAD, LAPACK_SIMD: simd })).simd === simd) available.push(simd);
  }
  assert.ok(available.includes('none'), 'The library was not preloaded.');
  for (const simd of available) await check(simd, LD_PRELOAD, simd);
  if (process.arch === 'x64' && !available.includes('avx512')) {
    const variant = emulatedAvx512([]);
    if (typeof variant === 'string') tally.skip('avx512', `not on this processor, and emulation ${variant}`);
    else await check('avx512 through SIMDe', buildPreload(variant), 'avx512');
  }

  // The quickest files come first.
  const order = [...inputs.keys()].sort((a, b) => plain[a].tests - plain[b].tests);
  async function findCatcher(name: string): Promise<string> {
    for (const k of order) {
      const report = await runInput(inputs[k], { LD_PRELOAD, CONFORMANCE_BREAK: name });
      if (newFailures(report, k).length > 0) return `by ${inputs[k]}`;
    }
    throw new Error('No test program noticed.');
  }
  await Promise.all(
    routines().map(({ name }) => tally.checkLater(`a broken ${name} is caught`, () => findCatcher(name))),
  );
  tally.close();
});
