// What the loader needs from Node, Bun or Deno. Nothing is imported, so a bundler has nothing to resolve.

interface Host {
  process?: NodeJS.Process;
  Deno?: { permissions: { querySync(request: object): { state: string } } };
}

const host = globalThis as Host;

/** Deno stops to prompt for a permission that was not granted, so it is asked first. */
function permits(request: object): boolean {
  return host.Deno === undefined || host.Deno.permissions.querySync(request).state === 'granted';
}

/** An environment variable in lower case; empty if it is not set or may not be read. */
export function readSetting(variable: string): string {
  return permits({ name: 'env', variable }) ? (host.process?.env[variable] ?? '').toLowerCase() : '';
}

/** Linux maps a truncated library without complaint, and then kills the process with SIGBUS. */
function checkWhole(process: NodeJS.Process, path: string): void {
  if (!process.getBuiltinModule || !permits({ name: 'read', path })) return;
  const file = process.getBuiltinModule('fs').readFileSync(path);
  if (file.length < 64 || file.toString('latin1', 0, 4) !== '\x7fELF') return;
  // The table of sections ends an ELF file.
  const end = file.readUInt32LE(0x28) + file.readUInt16LE(0x3a) * file.readUInt16LE(0x3c);
  if (file.length < end) throw new Error(`${path} is truncated`);
}

/** Loads the addon of the routine whose code is in `folder`, or throws the reason why it cannot. */
export function openAddon(routine: string, folder: string | undefined): Record<string, unknown> {
  const { process } = host;
  if (!process?.dlopen) throw new Error('this runtime has no addons');
  if (!folder) throw new Error('the package was bundled without its addon');
  // `folder` is the package's dist/, so its last separator is the platform's.
  const [, root, slash] = /^(.*([\\/]))?/s.exec(folder) as string[];
  const path = root + ['prebuilds', `${process.platform}-${process.arch}`, `${routine}.node`].join(slash);
  if (!permits({ name: 'ffi', path })) throw new Error('Deno needs --allow-ffi to load the addon');
  checkWhole(process, path);
  const addon = { exports: {} as Record<string, unknown> };
  process.dlopen(addon, path);
  if (typeof addon.exports[routine] !== 'function') throw new Error(`${path} is not the addon of ${routine}`);
  return addon.exports;
}
