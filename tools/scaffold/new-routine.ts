// `npm run new-routine <name>`: copies template/, with the name in place of `dtemplate`.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn, main, ROOT, SCOPE } from '@org/tools-build';
import { refreshWorkspace } from './install';

const TEMPLATE = join(__dirname, 'template');

main(() => {
  const name = process.argv[2] ?? '';
  if (!/^[a-z][a-z0-9]+$/.test(name))
    throw new Error("Give the routine's name in lower case: npm run new-routine dgetrf");
  const folder = join(ROOT, 'packages', `lapack-base-${name}`);
  if (existsSync(folder)) throw new Error(`${relative(ROOT, folder)} exists already.`);

  const named = (text: string): string =>
    text.replaceAll('dtemplate', name).replaceAll('DTEMPLATE', name.toUpperCase());
  for (const file of filesIn(TEMPLATE, /./, true).filter((path) => statSync(path).isFile())) {
    const target = join(folder, named(relative(TEMPLATE, file)));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, named(readFileSync(file, 'utf8')));
  }
  writeFileSync(
    join(ROOT, `.changeset/add-${name}.md`),
    `---\n'${SCOPE}/lapack-base-${name}': minor\n---\n\nAdd ${name}.\n`,
  );
  refreshWorkspace();
  console.log(`Created ${relative(ROOT, folder)}. docs/adding-a-routine.md says what to write.`);
});
