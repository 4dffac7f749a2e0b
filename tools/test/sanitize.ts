// `npm run sanitize [names]`: the C tests under sanitizers, other compilers and emulators, then their line coverage.
import { packages, requireToolchain, selected, type Package } from '@org/tools-build';
import { collect, COVERAGE_OPTIONS, type Lines } from './c-coverage';
import { buildTests, instructionSetsOf, runTests, writeCases } from './c-tests';
import { Tally } from './tally';
import { emulatedAvx512, emulatedNeon, variants, type Available } from './variants';

const tally = new Tally();
const lines: Lines = new Map();

function test(pkg: Package, cases: string, title: string, variant: Available): void {
  if (typeof variant === 'string') return tally.skip(`${pkg.name}, ${title}`, variant);
  const program = buildTests(pkg, variant);
  const { emulator } = variant.toolchain;
  // LeakSanitizer cannot run under qemu, and older sanitizers fail at random under address space randomization.
  process.env.ASAN_OPTIONS = `detect_leaks=${emulator ? 0 : 1}`;
  const command = [...(process.platform === 'linux' ? ['setarch', '-R'] : []), ...(emulator ?? []), program];
  const sets = variant.only ? [variant.only] : instructionSetsOf(command);
  for (const simd of sets) tally.tap(`${pkg.name}, ${title}, ${simd}`, runTests(command, cases, simd));
  if (variant.options?.includes('--coverage')) collect(lines, program, variant, sets);
}

const covering = {
  coverage: { toolchain: requireToolchain(), options: COVERAGE_OPTIONS },
  'coverage, SIMDe': emulatedAvx512(COVERAGE_OPTIONS),
  'coverage, qemu': emulatedNeon(COVERAGE_OPTIONS),
};
for (const pkg of selected(packages())) {
  const cases = writeCases(pkg);
  for (const [title, variant] of Object.entries({ ...variants(), ...covering })) test(pkg, cases, title, variant);
}

tally.check('C line coverage', () => {
  const missed = [...lines].filter(([, ran]) => !ran).map(([line]) => line);
  if (missed.length > 0 || lines.size === 0) throw new Error(`These lines never ran:\n${missed.join('\n')}`);
  return `all ${lines.size} lines`;
});
tally.close();
