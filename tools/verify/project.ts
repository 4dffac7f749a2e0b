// A user's project, outside the checkout.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  attempt,
  tarballOf,
  temporaryFolder,
  userEnvironment,
  withDependencies,
  type Outcome,
  type Package,
} from '@org/tools-build';

export class Project {
  folder = temporaryFolder();

  /** Installs these packages and their dependencies from the tarballs. No registry is asked. */
  constructor(...wanted: Package[]) {
    this.write('package.json', '{ "private": true }');
    if (wanted.length > 0) this.must('npm', ['install', '--offline', ...withDependencies(...wanted).map(tarballOf)]);
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  installed(pkg: Package, ...parts: string[]): string {
    return this.path('node_modules', pkg.manifest.name, ...parts);
  }

  write(file: string, text: string | Buffer): string {
    writeFileSync(this.path(file), text);
    return this.path(file);
  }

  run(program: string, args: string[], env: NodeJS.ProcessEnv = {}): Outcome {
    return attempt(program, args, { cwd: this.folder, env: { ...userEnvironment(), ...env }, timeout: 900_000 });
  }

  must(program: string, args: string[], env: NodeJS.ProcessEnv = {}): string {
    const { ok, stdout, output } = this.run(program, args, env);
    if (!ok) throw new Error(`${program} ${args.join(' ')} failed\n${output}`);
    return stdout;
  }
}
