// `npm run rename-scope @scope`
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, ROOT, SCOPE, sourceFiles } from '@org/tools-build';
import { refreshWorkspace } from './install';

main(() => {
  const scope = (process.argv[2] ?? '').replace(/^@?/, '@');
  if (!/^@[a-z0-9][a-z0-9._-]*$/.test(scope))
    throw new Error('Give an npm scope in lower case: npm run rename-scope @acme');
  let changed = 0;
  for (const file of sourceFiles()) {
    // Latin-1 keeps every byte, whatever the file holds.
    const before = readFileSync(join(ROOT, file), 'latin1');
    const after = before
      .replace(new RegExp(`${SCOPE.replaceAll('.', '\\.')}/(?=lapack|tools-|examples)`, 'g'), `${scope}/`)
      .replaceAll(`/${SCOPE.slice(1)}-lapack-`, `/${scope.slice(1)}-lapack-`);
    if (after === before) continue;
    writeFileSync(join(ROOT, file), after, 'latin1');
    changed++;
  }
  refreshWorkspace();
  console.log(`Renamed ${SCOPE} to ${scope} in ${changed} files.`);
});
