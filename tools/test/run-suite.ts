// Runs the tape files of the package in the current folder, and writes their coverage to the file that is named.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { filesIn } from '@org/tools-build';
import './instrument';
import { load } from './subject';

// A source file that no test loads must count as uncovered.
for (const file of [...filesIn(resolve('lib'), /\.ts$/), ...filesIn(resolve('test'), /\.test\.ts$/)]) load(file);

process.prependListener('exit', () =>
  writeFileSync(process.argv[2], JSON.stringify((globalThis as { __coverage__?: object }).__coverage__)),
);
