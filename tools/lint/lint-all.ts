// `npm run lint [-- --strict]`
import { commandOf, main, ROOT, run, turbo } from '@org/tools-build';
import { format } from './formatters';

main(() => {
  if (!turbo('lint', ['--output-logs=errors-only'])) throw new Error('A package has lint errors.');
  run(commandOf('lint', 'eslint'), ['--max-warnings=0', '--ignore-pattern=packages/', '.'], { cwd: ROOT });
  run(commandOf('lint', 'tsc'), [], { cwd: ROOT });
  format('check', process.argv.includes('--strict'));
  console.log('The lint, type and format checks that ran are clean.');
});
