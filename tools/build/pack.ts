// Packs the built packages.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { capture } from './process';
import { packages, ROOT, withDependencies, type Package } from './workspace';

export const ARTIFACTS = join(ROOT, 'artifacts');

/** The most that a routine and its dependencies may take when installed, in bytes. */
export const INSTALL_BUDGET = 400_000;

export const tarballOf = ({ manifest }: Package): string =>
  join(ARTIFACTS, `${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`);

/** The sum of a package's files. The tar's own length would add about 800 bytes of header and padding for each. */
const installedSize = (pkg: Package): number =>
  execFileSync('tar', ['-xzOf', '-'], { input: readFileSync(tarballOf(pkg)), maxBuffer: Infinity }).length;

/** Replaces `artifacts/` with a tarball of each package. pnpm writes the real versions into the dependencies. */
export function packAll(): string[] {
  rmSync(ARTIFACTS, { recursive: true, force: true });
  mkdirSync(ARTIFACTS);
  return packages().map((pkg) => {
    capture('pnpm', ['pack', '--pack-destination', ARTIFACTS], { cwd: pkg.folder });
    const size = withDependencies(pkg).reduce((sum, part) => sum + installedSize(part), 0);
    if (size > INSTALL_BUDGET)
      throw new Error(`${pkg.name} would install ${size} bytes; the budget is ${INSTALL_BUDGET}.`);
    return tarballOf(pkg);
  });
}
