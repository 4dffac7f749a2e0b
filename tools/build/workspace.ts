// Finds the packages. Every tool asks here, so a new routine is in no list.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');

/** A command that one of the workspaces in tools/ has as a dependency. */
export const commandOf = (tool: string, name: string): string => join(ROOT, 'tools', tool, 'node_modules/.bin', name);

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Package {
  /** `dlacpy`, or `shared`. */
  name: string;
  folder: string;
  manifest: Manifest;
  isRoutine: boolean;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

export const SCOPE = readManifest(ROOT).name.split('/')[0];

export function packageAt(path: string): Package {
  const folder = resolve(path);
  const name = basename(folder).replace('lapack-base-', '');
  return { name, folder, manifest: readManifest(folder), isRoutine: name !== 'shared' };
}

/** The packages and all that they depend on, each after its dependencies. */
export function withDependencies(...wanted: Package[]): Package[] {
  const all = wanted.flatMap((pkg) => [
    ...Object.keys(pkg.manifest.dependencies ?? {}).flatMap((name) =>
      withDependencies(packageAt(join(pkg.folder, '..', basename(name)))),
    ),
    pkg,
  ]);
  return all.filter((pkg, index) => all.findIndex(({ name }) => name === pkg.name) === index);
}

/** Every publishable package, each after its dependencies. */
export function packages(root = ROOT): Package[] {
  const folders = filesIn(join(root, 'packages'), /^lapack-base-/).filter((path) => existsSync(`${path}/package.json`));
  return withDependencies(...folders.map(packageAt));
}

export const routines = (): Package[] => packages().filter((pkg) => pkg.isRoutine);

/** The paths in a folder whose names match, in order. None if there is no such folder. */
export function filesIn(folder: string, pattern: RegExp, recursive = false): string[] {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive, encoding: 'utf8' }).filter((name) => pattern.test(name));
  return names.sort().map((name) => join(folder, name));
}

/** The packages that the command line names, or all of them if it names none. */
export function selected(all: Package[]): Package[] {
  const names = process.argv.slice(2).filter((word) => !word.startsWith('--'));
  const unknown = names.find((name) => !all.some((pkg) => pkg.name === name));
  if (unknown)
    throw new Error(`There is no package '${unknown}'. Choose from: ${all.map(({ name }) => name).join(', ')}.`);
  return all.filter(({ name }) => names.length === 0 || names.includes(name));
}
