// Takes the place of runs.ts in browser builds, which have no addon, and no clock fine enough for its probe.
export { moveRun as copyRun } from '@org/lapack-base-shared';

export const paysForBlock = (): boolean => false;
