// Builds and runs a package's C tests.
import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  attemptInTurn,
  capture,
  compileInTurn,
  includeOptions,
  librarySources,
  MATH_LIBRARY,
  temporaryFolder,
  WARNINGS,
  type Outcome,
  type Package,
  type Toolchain,
} from '@org/tools-build';
import { resultsOf, type AnyRoutine } from './calls';
import { callOf, checkFixture } from './fixtures';
import { outcomeOn } from './properties';
import { createRandom } from './random';
import { fixtureFilesOf, loadAfresh, subjectOf } from './subject';
import { fields, serialize } from './wire';

export const KIT = join(__dirname, 'c');

/**
 * Writes the fixtures and some seeded calls to a file, each with the bits that TypeScript gives. Those are checked
 * against the fixtures here, so C is held to the fixtures, and to the same bits where a fixture has a tolerance.
 */
export function writeCases({ folder, isRoutine }: Package): string {
  const file = join(temporaryFolder(), 'cases');
  appendFileSync(file, '');
  if (!isRoutine) return file;
  const routine = loadAfresh<AnyRoutine>(join(folder, 'dist/index.js'), { LAPACK_BACKEND: 'js' });
  const subject = subjectOf(folder);
  const fixtures = fixtureFilesOf(folder).flatMap(({ cases }) => cases);
  for (const fixture of fixtures) assert.ifError(checkFixture(routine, fixture));
  const random = createRandom(2);
  const drawn = Array.from({ length: 1500 }, () => subject.randomCall(random));
  const listed = [...(subject.largeCalls?.(random) ?? []), ...(subject.smallCalls?.(random) ?? [])];
  for (const call of [...listed, ...fixtures.map(callOf), ...drawn]) {
    const after = outcomeOn(routine, call);
    assert.ifError(after.error);
    const results = resultsOf(after.call, after.returned);
    appendFileSync(
      file,
      Buffer.concat([...serialize(call), ...serialize(after.call), fields(results.length, ...results)]),
    );
  }
  return file;
}

export interface Variant {
  toolchain: Toolchain;
  /** After `-O2`, the only option that the library needs. */
  options?: string[];
  /** Replaces some of the library's files. */
  sources?(files: string[]): string[];
}

/** Builds the test program, and returns its path. */
export async function buildTests(
  pkg: Package,
  { toolchain, options = [], sources = (files) => files }: Variant,
): Promise<string> {
  const folder = temporaryFolder();
  const driver = (pkg.isRoutine ? ['check.c', 'call.c', 'replay.c'] : ['check.c']).map((file) => join(KIT, file));
  const files = [...sources(librarySources(pkg)), ...driver, join(pkg.folder, 'test/c_api.c')];
  const replay = pkg.isRoutine ? ['-DREPLAY_CALLS', join(pkg.folder, 'test/call_routine.c')] : [];
  const threads = process.platform === 'win32' ? [] : ['-pthread'];
  const program = join(folder, 'tests.exe');
  const flags = ['-O2', ...WARNINGS, ...options, `-I${KIT}`, ...includeOptions(pkg)];
  await compileInTurn(toolchain, [...flags, ...files, ...replay, ...threads, ...MATH_LIBRARY, '-o', program], folder);
  return program;
}

/** The instruction sets that a test program can use. `command` is the program, after its emulator if it has one. */
export const instructionSetsOf = ([program, ...args]: string[], env: NodeJS.ProcessEnv = {}): string[] =>
  ['none', 'avx2', 'avx512', 'neon'].filter(
    (simd) => capture(program, [...args, '--simd'], { env: { ...env, LAPACK_SIMD: simd } }).trim() === simd,
  );

export const runTests = ([program, ...args]: string[], cases: string, env: NodeJS.ProcessEnv): Promise<Outcome> =>
  attemptInTurn(program, [...args, cases], { env, timeout: 600_000 });
