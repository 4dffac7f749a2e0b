/** The runtime's clock of nanoseconds, if it has one. */
export const findClock = (): (() => bigint) | undefined =>
  (globalThis as { process?: Partial<NodeJS.Process> }).process?.hrtime?.bigint;
