// Packs the built packages.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { capture } from './process';
import { packages, ROOT, type Package } from './workspace';

export const ARTIFACTS = join(ROOT, 'artifacts');

export const tarballOf = ({ manifest }: Package): string =>
  join(ARTIFACTS, `${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`);

/** Replaces `artifacts/` with a tarball of each package. pnpm writes the real versions into the dependencies. */
export function packAll(): string[] {
  rmSync(ARTIFACTS, { recursive: true, force: true });
  mkdirSync(ARTIFACTS);
  return packages().map((pkg) => {
    capture('pnpm', ['pack', '--pack-destination', ARTIFACTS], { cwd: pkg.folder });
    return tarballOf(pkg);
  });
}
