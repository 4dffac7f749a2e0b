// `npm run surface [-- --update]`: compares each package's public surface with its committed test/surface.txt.
// A snapshot can be updated only while a changeset announces a change to its package.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { attempt, filesIn, main, packages, type Package } from '@org/tools-build';
import { pendingChangesets } from './pending';

function declarationsIn(path: string): string {
  const code = readFileSync(path, 'utf8')
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .replace(/,\n\s+/g, ', ')
    .replace(/\(\n\s+/g, '(');
  return code
    .split('\n')
    .filter((line) => line.trim())
    .join('\n');
}

function surfaceOf({ folder, manifest }: Package): string {
  const exported = createRequire(__filename)(join(folder, 'dist/index.js')) as object;
  const members = Object.entries({ ...(typeof exported === 'function' && { '(itself)': exported }), ...exported });
  const headers = filesIn(join(folder, 'include'), /\.h$/, true).filter(
    (path) => !readFileSync(path, 'utf8').startsWith('// Internal.'),
  );
  const sections = [
    ['exports', JSON.stringify(manifest.exports, null, 2)],
    [
      'require',
      members
        .map(
          ([name, value]) => `${name}: ${typeof value === 'function' ? `function of ${value.length}` : typeof value}`,
        )
        .join('\n'),
    ],
    ...[...filesIn(join(folder, 'dist'), /\.d\.m?ts$/), ...headers].map((path) => [
      relative(folder, path),
      declarationsIn(path),
    ]),
  ];
  return sections.map(([title, text]) => `## ${title}\n${text}\n`).join('\n');
}

main(() => {
  for (const pkg of packages()) {
    const path = join(pkg.folder, 'test/surface.txt');
    const surface = surfaceOf(pkg);
    if (existsSync(path) && readFileSync(path, 'utf8') === surface) continue;
    const announced = pendingChangesets().some((text) => new RegExp(`${pkg.manifest.name}['"]`).test(text));
    if (!(announced && process.argv.includes('--update'))) {
      console.log(attempt('diff', ['-uN', path, '-'], { input: surface }).stdout);
      throw new Error(
        `The surface of ${pkg.name} changed. If you meant that, add a changeset, then run: npm run surface -- --update`,
      );
    }
    writeFileSync(path, surface);
  }
  console.log('Every public surface matches its snapshot.');
});
