// `npm run changeset`: the changesets command line.
import { commandOf, main, ROOT, run } from '@org/tools-build';

main(() => run(commandOf('release', 'changeset'), process.argv.slice(2), { cwd: ROOT }));
