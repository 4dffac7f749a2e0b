// Line coverage of the C library, by gcov.
import { dirname, relative } from 'node:path';
import { capture, filesIn, ROOT } from '@org/tools-build';
import type { Variant } from './c-tests';

export const COVERAGE_OPTIONS = ['-O0', '--coverage', '-fprofile-update=atomic'];

interface Report {
  data_file: string;
  files: { file: string; lines: { line_number: number; count: number }[] }[];
}

/** Whether each line ran. A kernel counts once for each instruction set that it is compiled for. */
export type Lines = Map<string, boolean>;

/** Adds the counts that a test program left beside itself. `sets` are the instruction sets that it ran with. */
export function collect(lines: Lines, program: string, { toolchain }: Variant, sets: string[]): void {
  const gcov = toolchain.emulator ? 'aarch64-linux-gnu-gcov' : 'gcov';
  const output = capture(gcov, ['--json-format', '--stdout', ...filesIn(dirname(program), /\.gcno$/)]);
  for (const report of output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Report)) {
    const set = /_(portable|avx2|avx512|neon)\.gc/.exec(report.data_file)?.[1];
    if (set && !sets.includes(set === 'portable' ? 'none' : set)) continue;
    for (const { file, lines: counts } of report.files) {
      if (!/packages\/[^/]+\/src\//.test(file)) continue;
      for (const { line_number: line, count } of counts) {
        const key = `${relative(ROOT, file)}:${line}${set ? ` (${set})` : ''}`;
        lines.set(key, count > 0 || lines.get(key) === true);
      }
    }
  }
}
