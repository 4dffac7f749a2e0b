// `npm run sanitize [names]`: the C tests under sanitizers, other compilers and emulators, then their line coverage.
import { main, packages, requireToolchain, selected, type Package } from '@org/tools-build';
import { collect, COVERAGE_OPTIONS, type Coverage } from './c-coverage';
import { buildTests, instructionSetsOf, runTests, writeCases } from './c-tests';
import { Tally } from './tally';
import { asEachMaker, emulatedAvx512, emulatedNeon, variants, type Available } from './variants';

const tally = new Tally();
const coverage: Coverage = { lines: new Map(), kernels: new Map() };

async function test(pkg: Package, cases: string, title: string, variant: Available): Promise<void> {
  if (typeof variant === 'string') return tally.skip(`${pkg.name}, ${title}`, variant);
  const program = await buildTests(pkg, variant);
  const { emulator } = variant.toolchain;
  // LeakSanitizer cannot run under qemu, and older sanitizers fail at random under address space randomization.
  const ASAN_OPTIONS = `detect_leaks=${emulator ? 0 : 1}`;
  const command = [...(process.platform === 'linux' ? ['setarch', '-R'] : []), ...(emulator ?? []), program];
  const sets = variant.only ? [variant.only] : instructionSetsOf(command, { ASAN_OPTIONS });
  for (const maker of variant.makers ?? ['']) {
    for (const simd of sets) {
      const outcome = await runTests(command, cases, { ASAN_OPTIONS, EMULATED_MAKER: maker, LAPACK_SIMD: simd });
      tally.tap(`${pkg.name}, ${title}, ${simd}${maker && ` as ${maker}`}`, outcome);
    }
  }
  if (variant.options?.includes('--coverage')) collect(coverage, program, variant, sets);
}

main(async () => {
  const covering = {
    coverage: asEachMaker({ toolchain: requireToolchain(), options: COVERAGE_OPTIONS }),
    'coverage, SIMDe': emulatedAvx512(COVERAGE_OPTIONS),
    'coverage, qemu': emulatedNeon(COVERAGE_OPTIONS),
  };
  for (const pkg of selected(packages())) {
    const cases = writeCases(pkg);
    const builds = Object.entries({ ...variants(), ...covering });
    await Promise.all(builds.map(([title, variant]) => test(pkg, cases, title, variant)));
  }

  for (const [kind, items] of Object.entries(coverage)) {
    tally.check(`coverage of the C ${kind}`, () => {
      const missed = [...items].filter(([, ran]) => !ran).map(([item]) => item);
      if (missed.length > 0 || items.size === 0) throw new Error(`These never ran:\n${missed.join('\n')}`);
      return `all ${items.size}`;
    });
  }
  tally.close();
});
