/** TODO: the mathematics. The arguments have been checked, and the matrix is not empty. */
export function compute(M: number, N: number, A: Float64Array, down: number, across: number, offset: number): void {
  throw new Error(`dtemplate is not written yet: ${[M, N, A.length, down, across, offset]}`);
}
