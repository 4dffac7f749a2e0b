// What a routine tells the test kit about itself, in its test/subject.ts.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn, SCOPE } from '@org/tools-build';
import type { AnyRoutine, Call } from './calls';
import type { Parameters } from './definition';
import type { FixtureFile } from './fixtures';
import type { Random } from './random';

export interface Subject {
  parameters: Parameters;
  /** A valid call. Over many draws it must reach every kernel. */
  randomCall(random: Random): Call;
  /** Valid calls of every small shape, where each may have code of its own. */
  smallCalls?(random: Random): Call[];
  /** Valid calls that are too large to draw often. */
  largeCalls?(random: Random): Call[];
  /**
   * Does by definition what a call must do, and returns what it must return. The types have been checked; any other
   * bad argument throws the error that the contract names. Where the contract gives a bound rather than bits, this
   * throws a plain Error if `actual` is outside it, and adopts it otherwise.
   */
  define(call: Call, actual: { call: Call; returned: unknown } | undefined): unknown;
  /** The addon's arguments for an `ndarray` call. */
  addonArguments(args: unknown[]): unknown[];
  /** stdlib's routine, and a test for the valid calls on which the docs promise the same result. */
  stdlib?: { routine: () => AnyRoutine; agrees(call: Call): boolean; tolerance?(call: Call): number };
}

/** Loads a module of a package that no tool can name in advance. */
export const load = <Exports>(path: string): Exports => module.require(path) as Exports;

export const subjectOf = (folder: string): Subject =>
  load<{ subject: Subject }>(join(folder, 'test/subject.ts')).subject;

export const fixtureFilesOf = (folder: string): FixtureFile[] =>
  filesIn(join(folder, 'test/fixtures'), /\.json$/).map(
    (path) => JSON.parse(readFileSync(path, 'utf8')) as FixtureFile,
  );

/** Loads a new copy of a module and of its neighbours, with some environment variables set meanwhile. */
export function loadAfresh<Exports>(path: string, env: Record<string, string> = {}): Exports {
  const file = require.resolve(path);
  const neighbours = (): string[] => Object.keys(require.cache).filter((key) => dirname(key) === dirname(file));
  const cached = neighbours().map((key) => [key, require.cache[key]] as const);
  const original = process.env;
  for (const key of neighbours()) delete require.cache[key];
  process.env = { ...original, ...env };
  try {
    return load<Exports>(file);
  } finally {
    process.env = original;
    for (const key of neighbours()) delete require.cache[key];
    for (const [key, entry] of cached) require.cache[key] = entry;
  }
}

/** A routine's source, fixed to one back end. */
export const sourceOn = (folder: string, backend: string): AnyRoutine =>
  loadAfresh<{ default: AnyRoutine }>(join(folder, 'lib/index.ts'), { LAPACK_BACKEND: backend }).default;

/** A routine's source without its addon, and with some of shared's exports replaced. */
export function sourceWith(folder: string, replacements: object): AnyRoutine {
  const path = require.resolve(`${SCOPE}/lapack-base-shared`, { paths: [folder] });
  const exports = load<object>(path);
  const shared = require.cache[path] as NodeJS.Module;
  shared.exports = { ...exports, ...replacements };
  try {
    return sourceOn(folder, 'js');
  } finally {
    shared.exports = exports;
  }
}
