// Takes the place of limits.ts in browser builds, whose size budget has no room for more.
export const TINY_SIDE: number = 5;

export const HAS_ADDON: boolean = false;

export const TURNS: boolean = false;

export const WIDE_WALKS: boolean = false;

export const PRIMES: boolean = false;
