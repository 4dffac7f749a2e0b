// `npm run tarballs`
import { relative } from 'node:path';
import { packAll } from './pack';
import { main } from './process';
import { ROOT } from './workspace';

main(() => packAll().forEach((tarball) => console.log(relative(ROOT, tarball))));
