// Finds the peers.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { SYSTEM_LIBRARIES, type Package } from '@org/tools-build';

export function stdlibPath({ name, folder, manifest }: Package): string | undefined {
  const peer = `@stdlib/lapack-base-${name}`;
  return manifest.devDependencies?.[peer] ? require.resolve(peer, { paths: [folder] }) : undefined;
}

const ifPresent = (path: string): string =>
  existsSync(`${SYSTEM_LIBRARIES}/${path}`) ? `${SYSTEM_LIBRARIES}/${path}` : '';

/** Paths, which are empty for a library that is not installed. */
export const LIBRARIES = {
  'Reference LAPACK (liblapack-dev)': ifPresent('lapack/liblapack.so.3'),
  'OpenBLAS (libopenblas-dev)': ifPresent('libopenblas.so.0'),
};

/** OpenBLAS falls back to slow kernels on a processor that is newer than itself, so its best ones are named. */
export function openblasSettings(simd: string): NodeJS.ProcessEnv {
  const best = { avx512: 'SkylakeX', avx2: /AMD/.test(cpus()[0].model) ? 'Zen' : 'Haswell' }[simd];
  return { OPENBLAS_CORETYPE: best, OPENBLAS_L2_SIZE: undefined, OPENBLAS_NUM_THREADS: '1' };
}
