// A require hook for the package under test. It instruments lib/*.ts first and strips the types second, so that
// istanbul counts the branches of the source itself. Through a source map it miscounts them.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { dirname, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';

type Loader = (module: { _compile(code: string, file: string): void }, file: string) => void;

const loaders = (Module as unknown as { _extensions: Record<string, Loader> })._extensions;
const loadPlainly = loaders['.ts'];
const instrumenter = createInstrumenter({ esModules: true, parserPlugins: ['typescript'] } as object);
const compiled = new Map<string, string>();

loaders['.ts'] = (module, file) => {
  if (dirname(file) !== resolve('lib')) return loadPlainly(module, file);
  const code =
    compiled.get(file) ??
    transformSync(instrumenter.instrumentSync(readFileSync(file, 'utf8'), file), {
      loader: 'ts',
      format: 'cjs',
      define: { 'import.meta.dirname': '__dirname' },
    }).code;
  compiled.set(file, code);
  module._compile(code, file);
};
