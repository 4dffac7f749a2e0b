// Runs example code and checks what it shows. A comment `// => text` gives the next thing that the program prints.
// In JavaScript it may also follow an expression, whose value is then printed. White space does not count.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  capture,
  compile,
  includeOptions,
  librarySources,
  MATH_LIBRARY,
  SCOPE,
  temporaryFolder,
  WARNINGS,
  type Package,
  type Toolchain,
} from '@org/tools-build';
import { transformSync } from 'esbuild';

export function assertPrints(source: string, output: string): void {
  const expected = [...source.matchAll(/\/\/ => (.*)/g)].map(([, text]) => text).join('\n');
  assert.equal(output.replace(/\s/g, ''), expected.replace(/\s/g, ''), `It printed\n${output}\nbut shows\n${expected}`);
}

/** A folder from which the packages can be imported. */
function projectWith(available: Package[]): string {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'node_modules', SCOPE), { recursive: true });
  for (const pkg of available)
    symlinkSync(pkg.folder, join(folder, 'node_modules', SCOPE, basename(pkg.folder)), 'junction');
  return folder;
}

const SHOW = 'const show = (value) => console.log(ArrayBuffer.isView(value) ? [...value] : value);\n';

export function runScript(source: string, available: Package[]): void {
  const shown = source.replace(/^(?!\s*console\.)(.*); (?=\/\/ => )/gm, 'show($1); ');
  const file = join(projectWith(available), /\brequire\(/.test(source) ? 'snippet.cjs' : 'snippet.mjs');
  writeFileSync(file, transformSync(SHOW + shown, { loader: 'ts' }).code);
  assertPrints(source, capture(process.execPath, [file], { env: { FORCE_COLOR: '0' } }));
}

/** Runs a C program. Code without a `main` is only compiled, which holds its prototypes to the headers. */
export function runProgram(source: string, available: Package[], toolchain: Toolchain): void {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'snippet.c'), source);
  const used = available.filter(({ name }) => source.includes(`/${name}.h"`));
  const common = [...WARNINGS, ...includeOptions(...used), 'snippet.c'];
  if (!source.includes('main(')) return compile(toolchain, [...common, '-fsyntax-only'], folder);
  compile(toolchain, [...common, ...librarySources(...used), ...MATH_LIBRARY, '-o', 'snippet.exe'], folder);
  assertPrints(source, capture(join(folder, 'snippet.exe'), []));
}

/** The JavaScript, TypeScript and C blocks of a Markdown text or a doc comment. */
export const blocksIn = (text: string): { language: string; source: string }[] =>
  [...text.replace(/^ \* ?/gm, '').matchAll(/^```(js|ts|c)\n([^]*?)^```/gm)].map(([, language, source]) => ({
    language,
    source,
  }));
