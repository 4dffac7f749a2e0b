import { ROOT, run } from '@org/tools-build';

/** Brings the lockfile, the links and the formatting up to date after packages were added or renamed. */
export function refreshWorkspace(): void {
  run('pnpm', ['install', '--no-frozen-lockfile', '--ignore-scripts', '--loglevel=error'], { cwd: ROOT });
  run(process.execPath, ['--import', 'tsx', 'tools/lint/format.ts'], { cwd: ROOT });
}
