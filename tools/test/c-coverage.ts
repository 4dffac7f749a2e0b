// Line coverage of the C library, by gcov.
import { dirname, relative } from 'node:path';
import { capture, filesIn, ROOT } from '@org/tools-build';
import type { Variant } from './c-tests';

export const COVERAGE_OPTIONS = ['-O0', '--coverage', '-fprofile-update=atomic'];

interface Report {
  data_file: string;
  files: {
    file: string;
    lines: { line_number: number; count: number }[];
    functions: { name: string; execution_count: number }[];
  }[];
}

/** Whether each line ran, and whether each kernel ran in each instruction set that it is compiled for. */
export type Coverage = Record<'lines' | 'kernels', Map<string, boolean>>;

const mark = (map: Map<string, boolean>, key: string, count: number): unknown =>
  map.set(key, count > 0 || map.get(key) === true);

/** Adds the counts that a test program left beside itself. `sets` are the instruction sets that it ran with. */
export function collect(coverage: Coverage, program: string, { toolchain }: Variant, sets: string[]): void {
  const gcov = toolchain.emulator ? 'aarch64-linux-gnu-gcov' : 'gcov';
  const output = capture(gcov, ['--json-format', '--stdout', ...filesIn(dirname(program), /\.gcno$/)]);
  for (const report of output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Report)) {
    const set = /_(portable|avx2|avx512|neon)\.gc/.exec(report.data_file)?.[1];
    if (set && !sets.includes(set === 'portable' ? 'none' : set)) continue;
    for (const { file, lines, functions } of report.files) {
      if (!/packages\/[^/]+\/src\//.test(file)) continue;
      for (const { line_number: line, count } of lines) mark(coverage.lines, `${relative(ROOT, file)}:${line}`, count);
      for (const { name, execution_count: count } of set ? functions : []) {
        // Only x86 streams. Elsewhere those functions are dead code, which -O0 keeps.
        if (set?.startsWith('avx') || !name.includes('stream'))
          mark(coverage.kernels, `${relative(ROOT, file)}: ${name} in ${set}`, count);
      }
    }
  }
}
