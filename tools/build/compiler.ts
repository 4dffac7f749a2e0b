// Finds C compilers, and the files that they need.
import { basename, join } from 'node:path';
import { attempt, capture, isInstalled } from './process';
import { filesIn, withDependencies, type Package } from './workspace';

export interface Toolchain {
  /** `process.platform`-`process.arch` of the machine that runs the output. */
  target: string;
  /** A compiler that takes GCC's options, and the options that it always needs. */
  command: string[];
  version: string;
  /** What runs the output here, if this machine cannot. */
  emulator?: string[];
}

export const HOST = `${process.platform}-${process.arch}`;
export const WARNINGS = ['-Wall', '-Wextra', '-Werror'];
export const MATH_LIBRARY = process.platform === 'win32' ? [] : ['-lm'];

function probe(target: string, candidates: string[]): Toolchain | undefined {
  for (const candidate of candidates) {
    const command = candidate.split(' ');
    const { ok, stdout } = attempt(command[0], ['--version']);
    if (ok) return { target, command, version: stdout.split('\n')[0].trim() };
  }
  return undefined;
}

/** The compiler in CC if that is set, or else the first usual one. */
export function hostToolchain(): Toolchain | undefined {
  const usual = process.platform === 'win32' ? ['clang'] : ['cc', 'gcc', 'clang'];
  return probe(HOST, process.env.CC ? [process.env.CC] : usual);
}

export function requireToolchain(): Toolchain {
  const toolchain = hostToolchain();
  if (!toolchain) throw new Error('This needs a C compiler, and none was found. Install one, or name it in CC.');
  return toolchain;
}

/** Debian's cross compiler for Linux on arm64, with qemu-user if that is there too. */
export function crossToolchain(): Toolchain | undefined {
  const toolchain = HOST === 'linux-x64' ? probe('linux-arm64', ['aarch64-linux-gnu-gcc']) : undefined;
  if (toolchain && isInstalled('qemu-aarch64')) {
    toolchain.emulator = ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu'];
  }
  return toolchain;
}

export function compile({ command: [program, ...options] }: Toolchain, args: string[], cwd?: string): void {
  capture(program, [...options, ...args], { cwd });
}

export const isNodeGlue = (file: string): boolean => /addon|napi/.test(basename(file));

/** The `-I` options for the packages and their dependencies. */
export const includeOptions = (...wanted: Package[]): string[] =>
  withDependencies(...wanted).map(({ folder }) => `-I${join(folder, 'include')}`);

/** The C library of the packages and their dependencies: every source but the Node glue. */
export const librarySources = (...wanted: Package[]): string[] =>
  withDependencies(...wanted).flatMap(({ folder }) =>
    filesIn(join(folder, 'src'), /\.c$/).filter((file) => !isNodeGlue(file)),
  );
