export * from './cases';
export * from './package-benchmarks';
