// Runs a tool on a machine that has only Node and npm: fetches the pinned pnpm, installs what the tool needs, and
// starts it. It is plain JavaScript because nothing that reads TypeScript is there yet.
//
//   node tools/run.mjs [--all] [--build] <script> [arguments]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));

/** @param {string[]} args */
function pnpm(args) {
  const windows = process.platform === 'win32';
  const words = ['-y', packageManager, ...args].map((word) => (windows ? `"${word}"` : word));
  const { status, error } = spawnSync('npx', words, { cwd: root, stdio: 'inherit', shell: windows });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const words = process.argv.slice(2);
const flags = words.splice(
  0,
  words.findIndex((word) => !word.startsWith('--')),
);
const needed = ['.', './packages/*', './tools/build', './tools/test', `./${posix.dirname(words[0])}`];
const filters = flags.includes('--all') ? [] : needed.map((folder) => `--filter={${folder}}...`);

pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--loglevel=error', ...filters]);
if (flags.includes('--build')) pnpm(['exec', 'node', '--import', 'tsx', 'tools/build/tasks.ts', 'build']);
pnpm(['exec', 'node', '--import', 'tsx', ...words]);
