// Builds a routine's addon with one call of the compiler.
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, includeOptions, isNodeGlue, librarySources, type Toolchain } from './compiler';
import { capture, temporaryFolder } from './process';
import { filesIn, ROOT, withDependencies, type Package } from './workspace';

const NODE_API = dirname(require.resolve('node-api-headers/package.json', { paths: [ROOT] }));
export const NODE_API_INCLUDE = `-I${join(NODE_API, 'include')}`;

function windowsOptions(): string[] {
  // The import library says that Node-API comes from the executable.
  const library = join(temporaryFolder(), 'node.lib');
  const machine = process.arch === 'arm64' ? 'arm64' : 'i386:x86-64';
  capture('llvm-dlltool', ['-m', machine, '-d', join(NODE_API, 'def/node_api.def'), '-l', library]);
  return ['-shared', '-fms-runtime-lib=dll', '-fuse-ld=lld', '-Wl,/noimplib,/nodefaultlib:libcmt', library];
}

function linkOptions(target: string): string[] {
  if (target.startsWith('win32')) return windowsOptions();
  // No exception passes through the addon, so it needs no tables for unwinding. GCC for arm64 makes both kinds.
  const untabled = ['-fno-asynchronous-unwind-tables', '-fno-unwind-tables'];
  const posix = ['-fPIC', '-fvisibility=hidden', '-ffunction-sections', '-fno-ident', ...untabled];
  if (target.startsWith('darwin')) {
    return [...posix, '-bundle', '-undefined', 'dynamic_lookup', '-mmacosx-version-min=11', '-Wl,-dead_strip,-x'];
  }
  // Linked to no C library, the addon takes memmove and a few others from the process, with no symbol version.
  // One file then loads on musl and on any glibc.
  const unlinked = ['-nostdlib', '-U_FORTIFY_SOURCE', '-fno-stack-protector'];
  // On arm64 the linker cannot make a call direct again once it goes through a table, so there imports keep their
  // stubs, bound at load. An address within a megabyte takes one instruction. Frames are left out, as on x64.
  const calls = target.endsWith('arm64') ? ['-Wl,-z,now', '-mcmodel=tiny', '-fomit-frame-pointer'] : ['-fno-plt'];
  // Code shares its pages with constants, as it does on arm64 anyway, which spares up to 8 kB of padding. Nor is
  // data padded to start on a page of its own. Segments keep the alignment of the largest page.
  const layout = '-Wl,--gc-sections,-z,norelro,-z,noseparate-code,-z,common-page-size=64';
  // Padding before a function or the target of a jump costs over a kilobyte, and buys no speed. Loops keep theirs.
  // Clang ignores the second option.
  const unpadded = ['-fno-align-functions', '-fno-align-jumps'];
  // No symbols are kept, so a build ID would lead a debugger to none.
  return [...posix, ...unlinked, ...calls, ...unpadded, '-shared', '-s', '-Wl,--build-id=none', layout];
}

/** Writes the addon into `prebuilds/` under `output`. It holds the C of the routines that it calls, too. */
export function buildAddon(pkg: Package, toolchain: Toolchain, output: string): void {
  const folder = join(output, 'prebuilds', toolchain.target);
  mkdirSync(folder, { recursive: true });
  const owners = withDependencies(pkg).filter(({ name, isRoutine }) => !isRoutine || name === pkg.name);
  const glue = owners.flatMap(({ folder }) => filesIn(join(folder, 'src'), /\.c$/).filter(isNodeGlue));
  compile(toolchain, [
    ...['-std=c11', '-O2', '-fno-math-errno', NODE_API_INCLUDE],
    ...includeOptions(pkg),
    ...librarySources(pkg),
    ...glue,
    ...linkOptions(toolchain.target),
    ...['-o', join(folder, `${pkg.name}.node`)],
  ]);
}
