// `npm test`: every package's tests, then the code in the project's own docs, then the total.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { filesIn, packages, ROOT, turbo } from '@org/tools-build';
import { testDocument } from './documents';
import { Tally, type Counts } from './tally';

const tally = new Tally();
const reports = packages().map(({ folder }) => join(folder, 'build/test-counts.json'));
for (const report of reports) rmSync(report, { force: true });

const passed = turbo('test', ['--continue=dependencies-successful', `--concurrency=${availableParallelism()}`]);
for (const report of reports) {
  if (existsSync(report)) tally.add(JSON.parse(readFileSync(report, 'utf8')) as Counts);
  else tally.failed++;
}
if (!passed) tally.failed ||= 1;

for (const path of [...filesIn(ROOT, /^README\.md$/), ...filesIn(join(ROOT, 'docs'), /\.md$/)])
  testDocument(tally, path, packages());
tally.close();
