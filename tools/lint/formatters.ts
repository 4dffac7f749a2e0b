// Prettier for TypeScript, JSON, YAML and Markdown; clang-format for C.
import { attempt, commandOf, ROOT, run, sourceFiles } from '@org/tools-build';

// Major versions lay out the same code differently. .ci/packages installs this one.
const CLANG_FORMAT_VERSION = 22;

const findClangFormat = (): string | undefined =>
  [`clang-format-${CLANG_FORMAT_VERSION}`, 'clang-format'].find((program) =>
    attempt(program, ['--version']).stdout.includes(`version ${CLANG_FORMAT_VERSION}.`),
  );

/** Without clang-format, the C is skipped, or with `strict` this throws. */
export function format(mode: 'write' | 'check', strict = false): void {
  run(commandOf('lint', 'prettier'), [`--${mode}`, '--log-level=warn', '.'], { cwd: ROOT });
  const clangFormat = findClangFormat();
  if (!clangFormat) {
    const reason = `The layout of the C needs clang-format ${CLANG_FORMAT_VERSION} on the PATH`;
    if (strict) throw new Error(`${reason}.`);
    return console.log(`${reason}, and was skipped.`);
  }
  const sources = sourceFiles().filter((file) => /\.[ch]$/.test(file));
  run(clangFormat, [...(mode === 'write' ? ['-i'] : ['--dry-run', '-Werror']), ...sources], { cwd: ROOT });
}
