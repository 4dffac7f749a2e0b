export * from './arrays';
export * from './backend';
export * from './checks';
export * from './errors';
export * from './flags';
export * from './matrix';
export type * from './types';
