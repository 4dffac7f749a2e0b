// Takes the place of backend.ts in browser builds.
import type { Connection } from './types';

export function connect<Kernel>(): Connection<Kernel> {
  return {
    backend: () => ({ name: 'js', simd: 'none', reason: 'browser builds have no addon' }),
    nativeKernel: () => undefined,
  };
}
