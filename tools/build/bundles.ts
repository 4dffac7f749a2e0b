// Builds a routine's self-contained files for browsers: an ES module, and a UMD file for a script tag.
import { build, transform } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import type { Package } from './workspace';

export async function buildBundles({ name, folder }: Package): Promise<void> {
  const dist = join(folder, 'dist');
  const module = join(dist, `${name}.min.mjs`);
  await build({
    entryPoints: [join(dist, 'index.browser.mjs')],
    outfile: module,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2020',
  });

  const entry = '\0default';
  const onlyDefault = await rollup({
    input: entry,
    plugins: [
      {
        name: 'only-default',
        resolveId: (id) => id,
        load: (id) => (id === entry ? `export { default } from ${JSON.stringify(module)};` : null),
      },
    ],
  });
  const { output } = await onlyDefault.generate({ format: 'umd', name });
  const { code } = await transform(output[0].code, { minify: true, target: 'es2020' });
  writeFileSync(join(dist, `${name}.umd.js`), code);
}
