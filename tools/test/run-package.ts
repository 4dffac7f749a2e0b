// A package's `test` script: its suite on every back end, its C tests on every instruction set, and its examples.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, capture, hostToolchain, main, packageAt } from '@org/tools-build';
import { buildTests, instructionSetsOf, runTests, writeCases } from './c-tests';
import { testPackageDocuments } from './documents';
import { Tally } from './tally';

const pkg = packageAt(process.cwd());
const toolchain = hostToolchain();
const tally = new Tally();
const COVERAGE = join('build', 'coverage');
rmSync(COVERAGE, { recursive: true, force: true });
mkdirSync(COVERAGE, { recursive: true });

function runSuite(backend: string, simd?: string): void {
  const title = [backend, simd].filter(Boolean).join('-');
  const args = ['--require', 'tsx/cjs', join(__dirname, 'run-suite.ts'), join(COVERAGE, `${title}.json`)];
  const env = { LAPACK_BACKEND: backend, LAPACK_SIMD: simd };
  tally.tap(`TypeScript API, back end ${title}`, attempt(process.execPath, args, { env, timeout: 900_000 }));
}

async function testNativeCode(): Promise<void> {
  if (!toolchain) return tally.skip(`${pkg.name}, native code`, 'no C compiler');
  await tally.checkLater('the C tests build and run', async () => {
    const program = [await buildTests(pkg, { toolchain })];
    const cases = writeCases(pkg);
    const available = instructionSetsOf(program);
    for (const simd of available) {
      if (pkg.isRoutine) runSuite('native', simd);
      tally.tap(`C API, ${simd}`, await runTests(program, cases, { LAPACK_SIMD: simd }));
    }
    const missing = ['avx2', 'avx512', 'neon'].filter((simd) => !available.includes(simd));
    if (pkg.isRoutine) tally.skip(`${pkg.name}, ${missing.join(' and ')}`, 'not on this processor');
  });
}

function checkCoverage(): void {
  const limits = ['statements', 'branches', 'functions', 'lines'].map((measure) => `--${measure}=100`);
  const options = [
    '--temp-dir',
    COVERAGE,
    '--extension=.ts',
    '--include=lib/**',
    '--reporter=text',
    '--check-coverage',
  ];
  const report = capture(process.execPath, [require.resolve('nyc/bin/nyc.js'), 'report', ...options, ...limits]);
  if (!/All files\s*\|\s*100/.test(report)) throw new Error(`nyc measured nothing:\n${report}`);
}

main(async () => {
  runSuite('auto');
  if (pkg.isRoutine) runSuite('js');
  await testNativeCode();
  testPackageDocuments(tally, pkg);
  tally.check('coverage of lib/ is 100%', checkCoverage);
  writeFileSync(join('build', 'test-counts.json'), JSON.stringify(tally));
  process.exitCode = tally.failed > 0 ? 1 : 0;
});
