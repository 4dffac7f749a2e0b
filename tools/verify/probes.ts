// Puts probe.ts and a routine's cases into a project, and judges what it reports.
import { join } from 'node:path';
import type { Package } from '@org/tools-build';
import {
  buffersOf,
  createRandom,
  fixtureFilesOf,
  isView,
  loadAfresh,
  subjectOf,
  type AnyRoutine,
  type Call,
} from '@org/tools-test';
import { buildSync } from 'esbuild';
import { bitsAfter, type BitCase, type Cases } from './probe';

function bitCaseOf(routine: AnyRoutine, call: Call): BitCase {
  const buffers = buffersOf(call);
  const args = call.args.map((value) => {
    if (!isView(value))
      return typeof value === 'string' ? { text: value } : { number: Object.is(value, -0) ? '-0' : String(value) };
    return {
      integers: value instanceof Int32Array,
      buffer: buffers.indexOf(value.buffer),
      start: value.byteOffset,
      length: value.length,
    };
  });
  const item = { form: call.form, buffers: buffers.map((buffer) => [...new Int32Array(buffer)]), args };
  return { ...item, expected: bitsAfter(routine, item) };
}

function casesOf({ folder }: Package): Cases {
  const routine = loadAfresh<AnyRoutine>(join(folder, 'dist/index.js'), { LAPACK_BACKEND: 'js' });
  const random = createRandom(3);
  const calls = Array.from({ length: 200 }, () => subjectOf(folder).randomCall(random));
  const small = calls.filter((call) => buffersOf(call).every(({ byteLength }) => byteLength < 12_000));
  return {
    fixtures: fixtureFilesOf(folder).flatMap(({ cases }) => cases),
    bits: small.map((call) => bitCaseOf(routine, call)),
  };
}

/** A script that defines `globalThis.probe(routine)`, which returns a report as JSON. */
export function probeScript(pkg: Package): string {
  const [{ text }] = buildSync({
    entryPoints: [join(__dirname, 'probe.ts')],
    bundle: true,
    globalName: 'kit',
    write: false,
  }).outputFiles;
  const cases = JSON.stringify(JSON.stringify(casesOf(pkg)));
  return `${text}\nglobalThis.probe = (routine) => JSON.stringify(kit.probe(routine, JSON.parse(${cases})));\n`;
}

/** A report in a word or two: the back end if all went well, and otherwise what went wrong. */
export function verdictOf(report: string): string {
  if (!report.startsWith('{')) return report;
  const { name, reason, ran, failures } = JSON.parse(report) as {
    name: string;
    reason?: string;
    ran: number;
    failures: string[];
  };
  return ran > 0 && failures.length === 0
    ? [name, reason].filter(Boolean).join(': ')
    : `failed: ${failures.slice(0, 3)}`;
}
