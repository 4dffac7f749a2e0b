// `npm run changeset`: the changesets command line.
import { main, ROOT, run } from '@org/tools-build';

main(() => run('changeset', process.argv.slice(2), { cwd: ROOT }));
