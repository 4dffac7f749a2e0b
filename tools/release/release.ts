// `npm run release [-- --registry URL] [--prebuilds FOLDER] [--provenance]`
// Every step skips what is already done, so running it again finishes a release that failed half way.
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  attempt,
  capture,
  commandOf,
  commitAll,
  HOST,
  main,
  packages,
  packAll,
  readManifest,
  ROOT,
  routines,
  run,
  SCOPE,
  tarballOf,
  type Package,
} from '@org/tools-build';
import { pendingChangesets } from './pending';

const { values } = parseArgs({
  options: { registry: { type: 'string' }, prebuilds: { type: 'string' }, provenance: { type: 'boolean' } },
});
const registry = values.registry ?? capture('npm', ['config', 'get', 'registry']).trim();
// A registry that is configured for the scope would win over --registry.
const destination = [`--registry=${registry}`, `--${SCOPE}:registry=${registry}`];

function checkReady(): void {
  if (SCOPE.slice(1) === 'org' && !['127.0.0.1', 'localhost', '[::1]'].includes(new URL(registry).hostname)) {
    throw new Error(`${SCOPE} is a placeholder, and may go only to a registry on loopback. Run rename-scope first.`);
  }
  if (capture('git', ['status', '--porcelain'], { cwd: ROOT })) throw new Error('Commit or stash your changes first.');
}

function version(): void {
  if (pendingChangesets().length === 0) return;
  run(commandOf('release', 'changeset'), ['version'], { cwd: ROOT });
  commitAll(ROOT, 'Version the packages');
}

/** Adds the addons that other machines built. `folder` holds lapack-base-<name>/prebuilds/<platform>/. */
function gatherAddons(folder: string | undefined): void {
  for (const pkg of routines()) {
    const prebuilds = join(pkg.folder, 'prebuilds');
    if (folder) cpSync(join(folder, basename(pkg.folder), 'prebuilds'), prebuilds, { recursive: true });
    if (!existsSync(join(prebuilds, HOST))) throw new Error(`${pkg.name} has no addon. A release needs a C compiler.`);
  }
}

/** npm accepts provenance only from the repository that a manifest names, and only the workflow knows which that is. */
function nameRepository(): void {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  if (!server || !repository) throw new Error('--provenance works only in GitHub Actions.');
  for (const { folder } of packages()) {
    const fields = { type: 'git', url: `git+${server}/${repository}.git`, directory: `packages/${basename(folder)}` };
    writeFileSync(
      join(folder, 'package.json'),
      `${JSON.stringify({ ...readManifest(folder), repository: fields }, null, 2)}\n`,
    );
  }
  if (capture('git', ['status', '--porcelain'], { cwd: ROOT })) commitAll(ROOT, 'Name the repository in the manifests');
}

function isPublished({ manifest: { name, version } }: Package): boolean {
  const { ok, stdout, output } = attempt(
    'npm',
    ['view', `${name}@${version}`, 'version', '--loglevel=error', ...destination],
    {
      cwd: ROOT,
    },
  );
  if (!ok && !output.includes('E404')) throw new Error(`The registry did not say whether it has ${name}:\n${output}`);
  return ok && stdout.trim() === version;
}

main(() => {
  checkReady();
  if (values.provenance) nameRepository();
  version();
  run(process.execPath, ['--import', 'tsx', 'tools/test/run-all.ts'], { cwd: ROOT });
  gatherAddons(values.prebuilds);
  packAll();
  for (const pkg of packages()) {
    if (isPublished(pkg)) continue;
    const provenance = values.provenance ? ['--provenance'] : [];
    capture('npm', ['publish', tarballOf(pkg), '--access=public', '--loglevel=error', ...destination, ...provenance], {
      cwd: ROOT,
    });
    console.log(`Published ${pkg.manifest.name}@${pkg.manifest.version}`);
  }
  run(commandOf('release', 'changeset'), ['tag'], { cwd: ROOT });
});
