// Times the loading of each package, by name and in a new process.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { capture, routines, temporaryFolder } from '@org/tools-build';
import { stdlibPath } from './peers';
import { table } from './report';
import { median } from './timing';

const ROUNDS = 21;

function millisecondsToLoad(name: string, cwd: string): number {
  const script = `const start = process.hrtime.bigint(); require('${name}'); const end = process.hrtime.bigint(); console.log(Number(end - start) / 1e6)`;
  return Number(capture(process.execPath, ['-e', script], { cwd }));
}

/** The limit: what Node takes to find and load a package that has an `exports` map and no code. */
function emptyPackage(): string {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'empty', exports: './index.js' }));
  writeFileSync(join(folder, 'index.js'), '');
  return folder;
}

export function loadTable(): string {
  const empty = emptyPackage();
  const rows = routines().map((pkg) => {
    const contenders = [
      [pkg.manifest.name, pkg.folder],
      ['empty', empty],
      ...(stdlibPath(pkg) ? [[`@stdlib/lapack-base-${pkg.name}`, pkg.folder]] : []),
    ];
    const rounds = Array.from({ length: ROUNDS }, () => contenders.map(([name, cwd]) => millisecondsToLoad(name, cwd)));
    const [ours, limit, stdlib = ''] = contenders.map((_, k) => median(rounds.map((round) => round[k])).toFixed(1));
    return [pkg.name, Number(ours) < 10 ? ours : `**${ours}** (10)`, limit, stdlib];
  });
  return table(['routine', 'ours, ms', 'an empty package, ms', 'stdlib, ms'], rows);
}
