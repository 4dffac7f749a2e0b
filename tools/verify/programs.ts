// Fetches the large programs that only these checks need. Each is fetched once, and kept beside the dependencies.
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { capture, ROOT, userEnvironment } from '@org/tools-build';

const CACHE = join(ROOT, 'node_modules/.cache/runtimes');

/** Returns a folder that `fill` has made. What an interrupted fetch left is removed first. */
function cached(name: string, fill: (folder: string) => void): string {
  const folder = join(CACHE, name);
  const receipt = join(folder, '.fetched');
  if (!existsSync(receipt)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(CACHE, { recursive: true });
    fill(folder);
    writeFileSync(receipt, '');
  }
  return folder;
}

/** The path of a file in an npm package. This is for programs that their own makers publish there. */
export function fromNpm(name: string, version: string, file: string): string {
  const folder = cached(`${name.replace('/', '-')}-${version}`, (cwd) => {
    mkdirSync(cwd);
    const args = ['install', '--prefix', cwd, '--ignore-scripts', '--prefer-offline', `${name}@${version}`];
    capture('npm', args, { cwd, env: userEnvironment() });
  });
  return join(folder, 'node_modules', name, file);
}

/** The path of conda-forge's build of a major version of Node. It needs `micromamba`. */
export function condaNode(major: number): string {
  const folder = cached(`node-${major}`, (prefix) => {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    capture('micromamba', ['create', '--yes', '--prefix', prefix, ...channel, `nodejs=${major}`]);
  });
  return join(folder, 'bin/node');
}

/** The command that runs Debian 13's Node 20 for arm64. It needs `mmdebstrap` and `qemu-aarch64`. */
export function emulatedNode(): string[] {
  const root = cached('node-arm64-trixie', (folder) => {
    // Only the files are wanted: nothing is mounted, and no device is kept.
    const unpack = ['--variant=extract', '--skip=chroot/mount'];
    capture('mmdebstrap', [...unpack, '--architectures=arm64', '--include=nodejs', 'trixie', folder]);
    rmSync(join(folder, 'dev'), { recursive: true, force: true });
    // The loader is looked for in /lib, which only a full installation links.
    if (!existsSync(join(folder, 'lib'))) symlinkSync('usr/lib', join(folder, 'lib'));
  });
  return ['qemu-aarch64', '-L', root, join(root, 'usr/bin/node')];
}
