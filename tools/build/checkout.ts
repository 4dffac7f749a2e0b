// The files of the checkout, as git sees them.
import { cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { capture, temporaryFolder } from './process';
import { ROOT } from './workspace';

/** The files that are tracked or could be, relative to the root. */
export const sourceFiles = (): string[] =>
  capture('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT })
    .split('\0')
    .filter((file) => file && existsSync(join(ROOT, file)));

export function commitAll(folder: string, message: string): void {
  capture('git', ['add', '--all'], { cwd: folder });
  capture('git', ['commit', '--quiet', '--message', message], { cwd: folder });
}

/** A temporary repository with one commit, which holds the checkout as it is now. */
export function copyCheckout(): string {
  const folder = temporaryFolder();
  for (const file of sourceFiles()) cpSync(join(ROOT, file), join(folder, file));
  const git = (...args: string[]): string => capture('git', args, { cwd: folder });
  git('init', '--quiet', '--initial-branch=main');
  git('config', 'user.name', 'rehearsal');
  git('config', 'user.email', 'rehearsal@localhost');
  for (const key of ['commit.gpgSign', 'tag.gpgSign']) git('config', key, 'false');
  commitAll(folder, 'Copy the checkout');
  return folder;
}

/** An environment with no trace of the npm, pnpm and node_modules that started this process, as a user's has none. */
export const userEnvironment = (): NodeJS.ProcessEnv => ({
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((key) => INHERITED.test(key))
      .map((key) => [key, undefined]),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !/node_modules[\\/]\.bin$/.test(folder))
    .join(delimiter),
});

const INHERITED =
  /^(NODE_PATH|INIT_CWD|LAPACK_(BACKEND|SIMD)|npm_(package|lifecycle|command|execpath)|npm_config_(local_prefix|user_agent|package|call|yes)|pnpm_(package|script))/i;
