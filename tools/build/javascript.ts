// Builds a package's `dist/`: CommonJS for Node, ES modules for browsers, and types.
// Rollup joins the modules because it keeps `const`, which V8 folds into hot code, and few files load fast.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rollup, type Plugin } from 'rollup';
import ts from 'typescript';
import { SCOPE, type Package } from './workspace';

/** Gives the specifier by which built code imports another package's entry. `ending` is that entry's file ending. */
export type Linker = (specifier: string, ending: string) => string;

/** Drops the comments around statements. Those within one stay, such as the marks on pure calls. */
const dropProse: ts.TransformerFactory<ts.SourceFile> = () => (file) => {
  const visit = (node: ts.Node): void => {
    if (ts.isSourceFile(node) || ts.isStatement(node)) ts.setEmitFlags(node, ts.EmitFlags.NoComments);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return file;
};

/**
 * TypeScript indents by four spaces, and gives an `else` and a body without braces lines of their own. That adds to
 * every install. Code with a string of several lines is left as it is.
 */
function tighten(code: string): string {
  const opensString = (line: string): boolean => line.split('`').length % 2 === 0;
  if (code.split('\n').some(opensString)) return code;
  const joined = code
    .replace(/^( *(?:(?:else )?if \(.*\)|else))\n +/gm, '$1 ')
    .replace(/^( *\})\n +(?=else\b)/gm, '$1 ');
  return joined.replace(/^( {4})+/gm, (indent) => '\t'.repeat(indent.length / 4));
}

function typescript(browser: boolean): Plugin {
  // Comments add to every install, and Node reads them at each start. A bundler needs the marks on pure calls.
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, removeComments: !browser };
  return {
    name: 'typescript',
    resolveId(specifier, importer) {
      if (!importer) return null;
      if (!specifier.startsWith('.')) return false;
      const stem = join(dirname(importer), specifier);
      return browser && existsSync(`${stem}.browser.ts`) ? `${stem}.browser.ts` : `${stem}.ts`;
    },
    transform: (code) =>
      tighten(ts.transpileModule(code, { compilerOptions, transformers: { after: [dropProse] } }).outputText),
    // Unlike __dirname, module.path is simply undefined once an application has been bundled.
    resolveImportMeta: () => (browser ? 'undefined' : 'module.path'),
  };
}

/**
 * Turns Rollup's ES module into CommonJS. Rollup's own CommonJS reads an import from its module at every use, which
 * spends bytecode that V8 could have inlined.
 */
const commonJs: Plugin = {
  name: 'common-js',
  renderChunk(code) {
    const body = code
      .replace(
        /^import (\{.*\}) from (.*);$/gm,
        (_, names: string, from) => `const ${names.replaceAll(' as ', ': ')} = require(${from});`,
      )
      .replace(/^export \{ ([\w$]+) as default \};$/m, 'module.exports = $1;')
      // Node finds the names in such a literal, for an ES module that imports them.
      .replace(
        /^export (\{(?!.* as default\b).*\});$/m,
        (_, names: string) => `module.exports = ${names.replace(/([\w$]+) as (\w+)/g, '$2: $1')};`,
      );
    const [other] = /^(import|export)\b.*/m.exec(body) ?? [];
    if (other)
      throw new Error(`Only named imports, and either a default export or named ones, can be built; found: ${other}`);
    return `'use strict';\n\n${body}`;
  },
};

/** The names of the package's entries: `index`, and one for each further export. */
export function entriesOf({ manifest }: Package): string[] {
  const subpaths = Object.keys(manifest.exports).filter((subpath) => /^\.\/\w+$/.test(subpath));
  return ['index', ...subpaths.map((subpath) => subpath.slice(2))];
}

async function writeCode(pkg: Package, dist: string, browser: boolean, link: Linker): Promise<void> {
  const ending = browser ? '.browser.mjs' : '.js';
  const input = entriesOf(pkg).map((entry) => join(pkg.folder, 'lib', `${entry}.ts`));
  const bundle = await rollup({ input, plugins: [typescript(browser)] });
  await bundle.write({
    dir: dist,
    format: 'es',
    plugins: browser ? [] : [commonJs],
    entryFileNames: `[name]${ending}`,
    hoistTransitiveImports: false,
    paths: (specifier) => link(specifier, ending),
    footer: ({ name }) => (browser && pkg.isRoutine && name === 'index' ? 'export { ndarray, backend };' : ''),
  });
}

function writeTypes(pkg: Package, dist: string, link: Linker): void {
  const pending = new Set(entriesOf(pkg));
  for (const entry of entriesOf(pkg).slice(pkg.isRoutine ? 1 : 0)) {
    writeFileSync(join(dist, `${entry}.browser.d.mts`), `export * from './${entry}.js';\n`);
  }
  for (const name of pending) {
    const fileName = join(pkg.folder, 'lib', `${name}.ts`);
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
      fileName,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
    for (const [, imported] of outputText.matchAll(/from '\.\/(\w+)'/g)) pending.add(imported);
    const linked = outputText.replace(new RegExp(`(?<=from ')${SCOPE}/[^']+`, 'g'), (specifier) =>
      link(specifier, '.js'),
    );
    writeFileSync(join(dist, `${name}.d.ts`), linked.replace('export default ', 'export = '));
  }
}

/** `import` gets the very functions that `require` does. */
function writeModuleWrapper({ name }: Package, dist: string): void {
  const head = `import ${name} from './index.js';\nexport default ${name};\n`;
  writeFileSync(join(dist, 'index.mjs'), `${head}export const { ndarray, backend } = ${name};\n`);
  const named = ['ndarray', 'backend'].map((key) => `export declare const ${key}: typeof ${name}.${key};\n`);
  writeFileSync(join(dist, 'index.d.mts'), head + named.join(''));
}

export async function buildJavaScript(
  pkg: Package,
  output: string,
  link: Linker = (specifier) => specifier,
): Promise<void> {
  const dist = join(output, 'dist');
  mkdirSync(dist, { recursive: true });
  await writeCode(pkg, dist, false, link);
  await writeCode(pkg, dist, true, link);
  writeTypes(pkg, dist, link);
  if (pkg.isRoutine) writeModuleWrapper(pkg, dist);
}
