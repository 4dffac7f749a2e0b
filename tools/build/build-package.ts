// A package's `build` script.
import { rmSync } from 'node:fs';
import { buildAddon } from './addon';
import { buildBundles, minifyModules } from './bundles';
import { crossToolchain, hostToolchain } from './compiler';
import { buildJavaScript } from './javascript';
import { main } from './process';
import { packageAt } from './workspace';

main(async () => {
  const pkg = packageAt(process.cwd());
  for (const folder of ['dist', 'prebuilds']) rmSync(folder, { recursive: true, force: true });
  await buildJavaScript(pkg, pkg.folder);
  await minifyModules(pkg);
  if (!pkg.isRoutine) return;
  await buildBundles(pkg);
  const host = hostToolchain();
  for (const toolchain of [host, host && crossToolchain()]) {
    if (toolchain) buildAddon(pkg, toolchain, pkg.folder);
  }
});
