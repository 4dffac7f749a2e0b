export * from './arrays';
export * from './backend';
export * from './checks';
export * from './errors';
export * from './flags';
export * from './matrix';
export * from './operands';
export * from './pacing';
export type * from './types';
