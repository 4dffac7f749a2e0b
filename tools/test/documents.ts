// Runs the code in examples, doc comments and Markdown.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesIn, hostToolchain, ROOT, withDependencies, type Package } from '@org/tools-build';
import { blocksIn, runProgram, runScript } from './snippets';
import type { Tally } from './tally';

const toolchain = hostToolchain();

function runCode(tally: Tally, title: string, language: string, source: string, available: Package[]): void {
  if (language !== 'c') tally.check(title, () => runScript(source, available));
  else if (toolchain) tally.check(title, () => runProgram(source, available, toolchain));
  else tally.skip(title, 'no C compiler');
}

export function testDocument(tally: Tally, path: string, available: Package[], preamble = ''): void {
  blocksIn(readFileSync(path, 'utf8')).forEach(({ language, source }, index) => {
    runCode(tally, `${relative(ROOT, path)}, block ${index + 1}`, language, preamble + source, available);
  });
}

export function testPackageDocuments(tally: Tally, pkg: Package): void {
  const available = withDependencies(pkg);
  for (const path of filesIn(join(pkg.folder, 'examples'), /\.(ts|c)$/)) {
    runCode(tally, relative(ROOT, path), path.endsWith('.c') ? 'c' : 'ts', readFileSync(path, 'utf8'), available);
  }
  testDocument(tally, join(pkg.folder, 'README.md'), available);
  testDocument(tally, join(pkg.folder, 'lib/index.ts'), available, `import ${pkg.name} from '${pkg.manifest.name}';\n`);
}
