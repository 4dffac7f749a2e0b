// Chooses between a routine's TypeScript kernel and its addon.
import { rejectType } from './errors';
import { openAddon, readSetting } from './host';
import type { Backend, Connection, Simd } from './types';

const MODES = ['auto', 'js', 'native'];
const INSTRUCTION_SETS = ['none', 'avx2', 'avx512', 'neon'];

/** Links `routine`, whose code is in `folder`, to its addon. The addon is loaded on first need. */
export function connect<Kernel>(routine: string, folder: string | undefined): Connection<Kernel> {
  const mode = readSetting('LAPACK_BACKEND') || 'auto';
  const cap = readSetting('LAPACK_SIMD');
  const badMode = !MODES.includes(mode);
  const badCap = cap !== '' && !INSTRUCTION_SETS.includes(cap);
  // A bad setting sends every call to `load`, which reports it.
  const always = mode === 'native' || badMode || badCap;

  let kernel: Kernel | undefined;
  let state: Backend | undefined;

  function load(): Backend {
    if (badMode) rejectType(routine, 'LAPACK_BACKEND', `one of ${MODES.join(', ')}`, mode);
    if (badCap) rejectType(routine, 'LAPACK_SIMD', `one of ${INSTRUCTION_SETS.join(', ')}`, cap);
    if (mode === 'js') return { name: 'js', simd: 'none', reason: 'LAPACK_BACKEND is js' };
    try {
      const addon = openAddon(routine, folder);
      const simd = (addon.simd as (cap: string) => Simd)(cap);
      kernel = addon[routine] as Kernel;
      return { name: 'native', simd };
    } catch (cause) {
      const reason = (cause as Error).message;
      if (mode === 'auto') return { name: 'js', simd: 'none', reason };
      throw new Error(`${routine}: LAPACK_BACKEND is native, but the addon did not load: ${reason}`, { cause });
    }
  }

  return {
    backend: () => ({ ...(state ??= load()) }),
    nativeKernel(pays) {
      if (!(pays || always)) return undefined;
      state ??= load();
      return kernel;
    },
  };
}
