// A package's `lint` script: ESLint on all of its code, and the compilers' warnings on its C.
import { join } from 'node:path';
import {
  commandOf,
  compile,
  crossToolchain,
  filesIn,
  includeOptions,
  main,
  NODE_API_INCLUDE,
  packageAt,
  requireToolchain,
  run,
  temporaryFolder,
  WARNINGS,
} from '@org/tools-build';

main(() => {
  const pkg = packageAt(process.cwd());
  run(commandOf('lint', 'eslint'), ['--max-warnings=0', '.']);
  const options = ['-std=c11', '-O2', '-pedantic', '-Wshadow', ...WARNINGS, NODE_API_INCLUDE, ...includeOptions(pkg)];
  for (const toolchain of [requireToolchain(), crossToolchain()]) {
    if (toolchain)
      compile(toolchain, [...options, '-c', ...filesIn(join(pkg.folder, 'src'), /\.c$/)], temporaryFolder());
  }
});
