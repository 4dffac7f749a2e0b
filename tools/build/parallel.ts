// Runs other programs side by side, one on each core. An install by git URL has no p-limit, so `library.ts` must not
// reach this file.
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { Toolchain } from './compiler';
import { stdoutOf, type Options, type Outcome } from './process';

const onFreeCore = pLimit(availableParallelism());

/** As `attempt`, but waits for a core and leaves the others free. It cannot start a batch file on Windows. */
export const attemptInTurn = (
  program: string,
  args: string[],
  { cwd, env, input, timeout }: Omit<Options, 'stdio'> = {},
): Promise<Outcome> =>
  onFreeCore(
    () =>
      new Promise<Outcome>((resolve) => {
        const options = { cwd, env: { ...process.env, ...env }, timeout, maxBuffer: 2 ** 30 };
        const { stdin } = execFile(program, args, options, (error, stdout, stderr) => {
          // A code in words means that the program did not start, or printed too much.
          const trouble = typeof error?.code === 'string' ? error.message : error?.signal;
          resolve({ ok: !error, stdout, output: [stdout, stderr, trouble].filter(Boolean).join('\n') });
        });
        // A program may end without reading all of its input. Its outcome says whether that is a failure.
        stdin?.on('error', () => undefined).end(input);
      }),
  );

/** As `compile`, but waits for a core and leaves the others free. */
export async function compileInTurn(
  { command: [program, ...options] }: Toolchain,
  args: string[],
  cwd?: string,
): Promise<void> {
  const words = [...options, ...args];
  stdoutOf(program, words, await attemptInTurn(program, words, { cwd }));
}
