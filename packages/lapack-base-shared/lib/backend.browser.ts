// Takes the place of backend.ts in browser builds.
import type { Connection } from './types';

export const connect = <Kernel>(): Connection<Kernel> => ({
  backend: () => ({ name: 'js', simd: 'none', reason: 'browser builds have no addon' }),
  nativeKernel: () => undefined,
});
