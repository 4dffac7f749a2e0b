// Builds the root package: every routine under `dist/`, importing each other by relative paths. npm runs this on an
// install by git URL, where only the root's dev dependencies are present.
import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildAddon } from './addon';
import { hostToolchain } from './compiler';
import { buildJavaScript, type Linker } from './javascript';
import { main } from './process';
import { packages, ROOT } from './workspace';

const relative: Linker = (specifier, ending) => {
  const [, folder, entry = 'index'] = specifier.split('/');
  return `../../${folder}/dist/${entry}${ending}`;
};

main(async () => {
  // pnpm runs `prepare` after it installs the workspace, which has no use for this package.
  if (process.env.npm_config_user_agent?.startsWith('pnpm/')) return;
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const toolchain = hostToolchain();
  if (!toolchain) console.warn('No C compiler was found, so the routines will run in TypeScript.');
  for (const pkg of packages()) {
    const output = join(ROOT, 'dist', basename(pkg.folder));
    await buildJavaScript(pkg, output, relative);
    for (const folder of ['include', 'src'])
      cpSync(join(pkg.folder, folder), join(output, folder), { recursive: true });
    try {
      if (toolchain && pkg.isRoutine) buildAddon(pkg, toolchain, output);
    } catch (error) {
      console.warn(`${pkg.name} will run in TypeScript, because its addon did not build: ${(error as Error).message}`);
    }
  }
});
