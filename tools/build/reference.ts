// Finds Debian's Reference LAPACK.
import { existsSync } from 'node:fs';

export const SYSTEM_LIBRARIES = `/usr/lib/${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}-linux-gnu`;

/** The reference's own folder. Once OpenBLAS is installed, plain `-llapack` resolves to that instead. */
export function referenceFolder(file = 'liblapack.so.3', debianPackage = 'liblapack-dev'): string {
  const folder = `${SYSTEM_LIBRARIES}/lapack`;
  if (!existsSync(`${folder}/${file}`))
    throw new Error(`${folder}/${file} is missing. Install Debian's ${debianPackage}.`);
  return folder;
}
