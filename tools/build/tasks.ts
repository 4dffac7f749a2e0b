// Runs one turbo task from the command line.
import { turbo } from './turbo';

const [task, ...options] = process.argv.slice(2);
const quiet = task === 'build' ? ['--output-logs=errors-only'] : [];
process.exitCode = turbo(task, [...quiet, ...options]) ? 0 : 1;
