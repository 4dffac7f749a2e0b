// Builds a routine's self-contained files for browsers: an ES module, and a UMD file for a script tag.
import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { minify } from 'terser';
import type { Package } from './workspace';

/** Functions stay as they are written, since their sizes decide what V8 inlines. Side by side, they gzip better. */
async function writeMinified(file: string, source: string, module: boolean): Promise<void> {
  const compress = { passes: 2, inline: false, reduce_funcs: false, hoist_funs: true };
  const { code } = await minify(source, { module, ecma: 2020, compress });
  if (!code) throw new Error(`Nothing is left of ${file}.`);
  writeFileSync(file, code);
}

export async function buildBundles({ name, folder }: Package): Promise<void> {
  const dist = join(folder, 'dist');
  const module = join(dist, `${name}.min.mjs`);
  const { outputFiles } = await build({
    entryPoints: [join(dist, 'index.browser.mjs')],
    write: false,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2020',
  });
  await writeMinified(module, outputFiles[0].text, true);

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
  await writeMinified(join(dist, `${name}.umd.js`), output[0].code, false);
}
