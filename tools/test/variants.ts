// Other ways to build the C tests than with the machine's own `cc -O2`.
import { join } from 'node:path';
import { crossToolchain, HOST, isInstalled, requireToolchain, type Toolchain } from '@org/tools-build';
import { existsSync } from 'node:fs';
import { KIT, type Variant } from './c-tests';

/** A variant, or the reason why this machine cannot run it. */
export type Available = (Variant & { only?: string; makers?: string[] }) | string;

const SANITIZERS = ['-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

function named(compiler: string, ...options: string[]): Toolchain | undefined {
  return isInstalled(compiler) ? { target: HOST, command: [compiler, ...options], version: compiler } : undefined;
}

const withCompiler = (compiler: string, options: string[]): Available => {
  const toolchain = named(compiler);
  return toolchain ? { toolchain, options } : `${compiler} is not installed`;
};

/** Runs a build for this machine once as each kind of processor that has its own walks. */
export function asEachMaker(variant: Available): Available {
  if (typeof variant === 'string' || HOST !== 'linux-x64') return variant;
  const options = [...(variant.options ?? []), '-Wl,--wrap=lapack_cpu_kind,--wrap=lapack_is_in_memory'];
  const sources = (files: string[]): string[] => [...(variant.sources?.(files) ?? files), join(KIT, 'maker.c')];
  const wide = ['Zen 4', 'Zen 4 from memory', 'Zen 5', 'Zen 5 from memory', 'Intel', 'Skylake'];
  const makers = variant.only === 'avx512' ? wide : ['Zen 1', 'Zen 2', ...wide];
  return { ...variant, options, sources, makers };
}

export function emulatedAvx512(options: string[]): Available {
  if (HOST !== 'linux-x64' || !existsSync('/usr/include/simde')) return 'needs x86-64 and libsimde-dev';
  return asEachMaker({
    toolchain: requireToolchain(),
    options: [...options, `-I${join(KIT, 'simde')}`, '-Wno-psabi'],
    sources: (files) => files.map((file) => (file.endsWith('/cpu.c') ? join(KIT, 'simde/cpu.c') : file)),
    only: 'avx512',
  });
}

export function emulatedNeon(options: string[]): Available {
  const toolchain = crossToolchain();
  return toolchain?.emulator ? { toolchain, options } : 'needs gcc-aarch64-linux-gnu and qemu-user';
}

function neonByClang(): Available {
  const cross = emulatedNeon([]);
  const clang = named('clang', '--target=aarch64-linux-gnu');
  if (typeof cross === 'string') return cross;
  return clang ? { toolchain: { ...clang, emulator: cross.toolchain.emulator } } : 'clang is not installed';
}

export const variants = (): Record<string, Available> => ({
  'AddressSanitizer and UBSan': asEachMaker(withCompiler('gcc', SANITIZERS)),
  ThreadSanitizer: withCompiler('gcc', ['-g', '-fsanitize=thread']),
  // With FMA allowed everywhere, only the source keeps a compiler from fusing.
  'gcc -O3 -march=native, 64-bit integers': withCompiler('gcc', ['-O3', '-march=native', '-DLAPACK_ILP64']),
  // Tuned for Zen 2, Clang fails to unroll a loop, which must cause no warning.
  'clang -march=native': withCompiler('clang', ['-march=native', ...(HOST.endsWith('x64') ? ['-mtune=znver2'] : [])]),
  'SIMDe, AddressSanitizer and UBSan': emulatedAvx512(['-O1', ...SANITIZERS]),
  'qemu, AddressSanitizer and UBSan': emulatedNeon(SANITIZERS),
  'qemu, clang': neonByClang(),
});
