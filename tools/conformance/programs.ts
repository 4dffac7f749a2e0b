// Runs Reference LAPACK's own test programs, and reads their reports.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { attemptInTurn, filesIn, referenceFolder, temporaryFolder } from '@org/tools-build';

export interface Report {
  tests: number;
  /** The lines that tell of a failure. */
  failures: string[];
  calls: Map<string, number>;
  simd?: string;
}

const LINEAR: Record<string, string> = {
  'dtest.in': 'xlintstd',
  'dstest.in': 'xlintstds',
  'dtest_rfp.in': 'xlintstrfd',
};

/** The double-precision input files: those that start with d, and those that every precision shares. */
export const inputFiles = (): string[] =>
  filesIn(referenceFolder('xlintstd', 'liblapack-test'), /^(d\w+|nep|sep|se2|svd|glm|gqr|gsv|csd|lse)\.in$/).map(
    (path) => basename(path),
  );

export async function runInput(input: string, env: NodeJS.ProcessEnv = {}): Promise<Report> {
  const folder = referenceFolder();
  const { ok, output } = await attemptInTurn(join(folder, LINEAR[input] ?? 'xeigtstd'), [], {
    cwd: temporaryFolder(),
    input: readFileSync(join(folder, input)),
    env: { LD_LIBRARY_PATH: `${folder}:${folder}/../blas`, ...env },
    timeout: 600_000,
  });
  const counts = output.matchAll(/(\d+) tests run|out of +(\d+) tests failed|examples tested *= *(\d+)/g);
  const failures = output
    .split('\n')
    .filter((line) => /fail|\*\*\*|illegal|INFO *= *-?[1-9]|info is not 0 *= *[1-9]/i.test(line));
  return {
    tests: [...counts].reduce((sum, [, ...groups]) => sum + Number(groups.find(Boolean)), 0),
    failures: [
      ...failures.map((line) => line.trim()),
      ...(ok && /End of tests/.test(output) ? [] : ['the program did not finish']),
    ],
    calls: new Map([...output.matchAll(/^reached (\w+) (\d+)/gm)].map(([, name, calls]) => [name, Number(calls)])),
    simd: /^simd (\w+)/m.exec(output)?.[1],
  };
}
