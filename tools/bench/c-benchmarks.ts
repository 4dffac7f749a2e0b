// Builds and runs a routine's C benchmark.
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  capture,
  compile,
  includeOptions,
  librarySources,
  SYSTEM_LIBRARIES,
  temporaryFolder,
  type Package,
  type Toolchain,
} from '@org/tools-build';
import { KIT, serialize, type Call } from '@org/tools-test';
import { LIBRARIES, openblasSettings } from './peers';
import type { Times } from './timing';

const HARNESS = join(__dirname, 'c');

/** Builds with plain `-O2`, as a user would, and returns the program's path. */
export function buildBenchmark(pkg: Package, toolchain: Toolchain): string {
  const program = join(temporaryFolder(), 'benchmark');
  const harness = [join(HARNESS, 'harness.c'), join(KIT, 'call.c'), join(pkg.folder, 'test/call_routine.c')];
  const files = [...librarySources(pkg), ...(pkg.isRoutine ? harness : []), join(pkg.folder, 'benchmark/benchmark.c')];
  compile(toolchain, [
    '-O2',
    `-I${HARNESS}`,
    `-I${KIT}`,
    ...includeOptions(pkg),
    ...files,
    '-lm',
    '-ldl',
    '-o',
    program,
  ]);
  return program;
}

function runProgram(program: string, ...args: string[]): string {
  // OpenBLAS gets the widest kernels that the processor has, even where we prefer narrower ones.
  const simd = capture(program, [], { env: { LAPACK_SIMD: 'avx512' } }).trim();
  const env = { ...openblasSettings(simd), LD_LIBRARY_PATH: `${SYSTEM_LIBRARIES}/blas` };
  return capture(program, [...Object.values(LIBRARIES), ...args], { env });
}

/** The versions of the libraries that the program finds, and the kernels that OpenBLAS runs. */
export const describeLibraries = (program: string): string[] => runProgram(program).split('\n').filter(Boolean);

export function measureInC(program: string, call: Call): Times {
  const file = join(temporaryFolder(), 'call');
  for (const part of serialize(call)) appendFileSync(file, part);
  const lines = runProgram(program, file).trim().split('\n');
  rmSync(file);
  return Object.fromEntries(lines.map((line) => [line.split(' ')[0], Number(line.split(' ')[1])]));
}
