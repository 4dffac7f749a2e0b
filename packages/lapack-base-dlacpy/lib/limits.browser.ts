// Takes the place of limits.ts in browser builds, whose size budget has no room for more.
import { PACED_FROM } from './paced';

export const TINY_SIDE: number = 5;

export const HAS_ADDON: boolean = false;

export const TURNS: boolean = false;

export const WIDE_WALKS: boolean = false;

export const PRIMES: boolean = false;

export const LONG_ROW: number = PACED_FROM;
