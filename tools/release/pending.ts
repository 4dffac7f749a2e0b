import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, ROOT } from '@org/tools-build';

/** The texts of the changesets that have not been released. */
export const pendingChangesets = (): string[] =>
  filesIn(join(ROOT, '.changeset'), /(?<!^README)\.md$/).map((path) => readFileSync(path, 'utf8'));
