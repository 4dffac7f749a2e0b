/** How a matrix lies in memory: row after row, or column after column. */
export type Order = 'row-major' | 'column-major';

/** A word in lower case, in upper case or capitalized. */
export type Spelling<Word extends string> = Word | Uppercase<Word> | Capitalize<Word>;

/** A part of a matrix: `'upper'` (i ≤ j), `'lower'` (i ≥ j) or `'all'`, or one of LAPACK's spellings of these. */
export type Uplo = Spelling<'upper' | 'u' | 'lower' | 'l' | 'all' | 'a' | 'full' | 'f' | 'general' | 'g'>;

/** An instruction set. `'none'` is portable code. */
export type Simd = 'none' | 'avx2' | 'avx512' | 'neon';

/** The back end that runs a routine's large calls. */
export interface Backend {
  /** `'native'` for the addon, `'js'` for the TypeScript kernel. */
  name: 'js' | 'native';
  /** The addon's instruction set; `'none'` without the addon. */
  simd: Simd;
  /** Why the addon is not in use. Absent when it is. */
  reason?: string;
}

/** What a routine's package exports: the function, with its strided form and `backend` as properties. */
export type Routine<Main, Strided> = Main & {
  ndarray: Strided;
  /** Tells which back end runs large calls and, if that is not the addon, why. Loads the addon if need be. */
  backend(): Backend;
};

/** A routine's link to its addon. */
export interface Connection<Kernel> {
  backend: () => Backend;
  /** Returns the addon's kernel if this call should use it. `pays` says that the call is large enough to gain. */
  nativeKernel: (pays: boolean) => Kernel | undefined;
}
