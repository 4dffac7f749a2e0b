// Takes the place of priming.ts in browser builds, whose size budget has no room for it.
export const primeFor: (count: number) => void = () => undefined;
