// Minifies what Node and bundlers read, and builds a routine's self-contained ES module and UMD file.
import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { minify, type MinifyOptions } from 'terser';
import { filesIn, type Package } from './workspace';

/**
 * Functions stay as they are written, since their sizes decide what V8 inlines. Only a call that has no arguments and
 * just gives a value is replaced by it. Side by side, they gzip better.
 */
const forFunctions = { inline: 1 as const, reduce_funcs: false, hoist_funs: true };

/** Comparisons stay as they are written too, which gzips better than Terser's shorter forms. */
const compress = { passes: 2, ...forFunctions, comparisons: false, lhs_constants: false };

async function writeMinified(file: string, source: string, options: MinifyOptions): Promise<void> {
  // Terser writes to its options.
  const { code } = await minify(source, { ecma: 2020, ...structuredClone(options) });
  if (!code) throw new Error(`Nothing is left of ${file}.`);
  writeFileSync(file, code);
}

/** Only spaces, local names and repeated `const`s and `let`s go. Functions keep their names, for stack traces. */
const LIGHTLY = { toplevel: true, compress: { defaults: false, join_vars: true }, keep_fnames: true };

/** Short constants are written out where they are used, which esbuild would not do. Pure calls keep their marks. */
const FOR_BUNDLERS = {
  ...LIGHTLY,
  module: true,
  compress: { ...LIGHTLY.compress, evaluate: true, reduce_vars: true, unused: true },
  format: { preserve_annotations: true },
};

/** Statements still end their lines, since Node prints the line of an uncaught error. */
const FOR_NODE = { ...LIGHTLY, format: { semicolons: false } };

export async function minifyModules({ folder }: Package): Promise<void> {
  for (const file of filesIn(join(folder, 'dist'), /(\.browser\.mjs|\.js)$/))
    await writeMinified(file, readFileSync(file, 'utf8'), file.endsWith('.js') ? FOR_NODE : FOR_BUNDLERS);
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
  await writeMinified(module, outputFiles[0].text, { module: true, compress });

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
  // The code needs ES2020, so it need not look for older names of the global object.
  const code = output[0].code.replace(/\(global = typeof globalThis .*?, global\./, '(globalThis.');
  await writeMinified(join(dist, `${name}.umd.js`), code, { compress });
}
