// Bundles an entry for browsers, minified, with each bundler's ordinary settings.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import webpack from 'webpack';

export interface Bundle {
  code: string;
  warnings: unknown[];
}

export const BUNDLERS: Record<string, (entry: string) => Promise<Bundle>> = {
  async esbuild(entry) {
    const { outputFiles, warnings } = await build({ entryPoints: [entry], bundle: true, minify: true, write: false });
    return { code: outputFiles[0].text, warnings };
  },

  async vite(entry) {
    const vite = await import('vite');
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(message);
    const customLogger = { ...vite.createLogger('silent'), warn, warnOnce: warn, error: warn };
    const settings = { write: false, modulePreload: false, rolldownOptions: { input: entry } };
    const result = await vite.build({
      root: dirname(entry),
      configFile: false,
      logLevel: 'warn',
      customLogger,
      build: settings,
    });
    return { code: (result as { output: { code: string }[] }).output[0].code, warnings };
  },

  async webpack(entry) {
    const path = `${entry}.webpack`;
    const compiler = webpack({ mode: 'production', context: dirname(entry), entry, output: { path } });
    const stats = await promisify(compiler.run.bind(compiler))();
    const { errors = [], warnings = [] } = stats?.toJson() ?? {};
    return { code: readFileSync(`${path}/main.js`, 'utf8'), warnings: [...errors, ...warnings] };
  },
};
