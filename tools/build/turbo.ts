import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { crossToolchain, HOST, hostToolchain } from './compiler';
import { attempt } from './process';
import { packages, ROOT } from './workspace';

/** Runs a task in every package, and returns whether it passed. */
export function turbo(task: string, options: string[] = []): boolean {
  const host = hostToolchain();
  if (!host) console.log('No C compiler was found, so the addons are not built. The routines run in TypeScript.');
  // A cache hit adds files but removes none, and an addon that another toolchain built must not outlive its source.
  for (const { folder } of packages()) rmSync(join(folder, 'prebuilds'), { recursive: true, force: true });
  // What is built and tested depends on the machine, so turbo's cache must too.
  const toolchain = JSON.stringify([HOST, process.version, cpus()[0]?.model, host, crossToolchain()]);
  return attempt(join(ROOT, 'node_modules/.bin/turbo'), ['run', task, '--filter=./packages/*', ...options], {
    cwd: ROOT,
    stdio: 'inherit',
    env: { LAPACK_TOOLCHAIN: toolchain, TURBO_TELEMETRY_DISABLED: '1' },
  }).ok;
}
