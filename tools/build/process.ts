// Runs other programs.
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Options extends Pick<SpawnSyncOptions, 'cwd' | 'input' | 'stdio' | 'timeout'> {
  /** Added to this process's environment. Undefined removes a variable. */
  env?: NodeJS.ProcessEnv;
}

export interface Outcome {
  ok: boolean;
  stdout: string;
  /** Standard output, then standard error. */
  output: string;
}

// On Windows these are batch files, which only a shell can start.
const BATCH_FILES = /^(npm|npx|pnpm)$|[\\/]\.bin[\\/]/;

/** Runs a program to its end, and reports how it went. */
export function attempt(program: string, args: string[], options: Options = {}): Outcome {
  const shell = process.platform === 'win32' && BATCH_FILES.test(program);
  const quote = (word: string): string => (shell && /[\s&^]/.test(word) ? `"${word}"` : word);
  const { status, signal, stdout, stderr, error } = spawnSync(quote(program), args.map(quote), {
    ...options,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    shell,
  });
  const output = [stdout, stderr, error?.message, signal].filter(Boolean).join('\n');
  return { ok: status === 0, stdout: stdout ?? '', output };
}

/** Whether a program can be started, and answers `--version`. */
export const isInstalled = (program: string): boolean => attempt(program, ['--version']).ok;

/** The standard output of a program that has ended. Throws with all of its output if it failed. */
export function stdoutOf(program: string, args: string[], { ok, stdout, output }: Outcome): string {
  if (!ok) throw new Error(`${program} ${args.join(' ')} failed\n${output}`);
  return stdout;
}

/** Runs a program and returns its standard output. Throws if it fails. */
export const capture = (program: string, args: string[], options: Options = {}): string =>
  stdoutOf(program, args, attempt(program, args, options));

/** Runs a program on this terminal. Throws if it fails. */
export function run(program: string, args: string[], options: Options = {}): void {
  capture(program, args, { stdio: 'inherit', ...options });
}

/** A new folder outside the checkout, which is removed when this process ends. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lapack-')));
  if (temporaryFolders.push(folder) === 1) {
    process.on('exit', () => temporaryFolders.forEach((path) => rmSync(path, { recursive: true, force: true })));
  }
  return folder;
}
const temporaryFolders: string[] = [];

/** Runs a command's body, and ends on the message of its error rather than on a stack trace. */
export function main(body: () => void | Promise<void>): void {
  Promise.resolve()
    .then(body)
    .catch((error: Error) => {
      console.error(error.constructor === Error ? error.message : error);
      process.exit(1);
    });
}
