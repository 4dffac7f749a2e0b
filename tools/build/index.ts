export { NODE_API_INCLUDE } from './addon';
export * from './checkout';
export * from './compiler';
export * from './pack';
export * from './parallel';
export * from './process';
export * from './reference';
export * from './turbo';
export * from './workspace';
