// Packs the built packages.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withoutComments } from './comments';
import { capture, temporaryFolder } from './process';
import { filesIn, packages, ROOT, withDependencies, type Package } from './workspace';

export const ARTIFACTS = join(ROOT, 'artifacts');

/** The most that a routine and its dependencies may take when installed, in bytes. */
export const INSTALL_BUDGET = 400_000;

export const tarballOf = ({ manifest }: Package): string =>
  join(ARTIFACTS, `${manifest.name.slice(1).replace('/', '-')}-${manifest.version}.tgz`);

/** The sum of a package's files. The tar's own length would add about 800 bytes of header and padding for each. */
const installedSize = (pkg: Package): number =>
  execFileSync('tar', ['-xzOf', '-'], { input: readFileSync(tarballOf(pkg)), maxBuffer: Infinity }).length;

/** pnpm picks the files and writes the real versions into the dependencies. Its copy of `src/` is then made lighter. */
function pack(pkg: Package): void {
  const packIn = (cwd: string): string => capture('pnpm', ['pack', '--pack-destination', ARTIFACTS], { cwd });
  packIn(pkg.folder);
  const copy = temporaryFolder();
  execFileSync('tar', ['-xzf', '-', '--strip-components=1'], { cwd: copy, input: readFileSync(tarballOf(pkg)) });
  for (const file of filesIn(join(copy, 'src'), /\.[ch]$/, true))
    writeFileSync(file, withoutComments(readFileSync(file, 'utf8')));
  packIn(copy);
}

/** Replaces `artifacts/` with a tarball of each package. */
export function packAll(): string[] {
  rmSync(ARTIFACTS, { recursive: true, force: true });
  mkdirSync(ARTIFACTS);
  return packages().map((pkg) => {
    pack(pkg);
    const size = withDependencies(pkg).reduce((sum, part) => sum + installedSize(part), 0);
    if (size > INSTALL_BUDGET)
      throw new Error(`${pkg.name} would install ${size} bytes; the budget is ${INSTALL_BUDGET}.`);
    return tarballOf(pkg);
  });
}
