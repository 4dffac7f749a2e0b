import { FULL_SET } from './paced';

/** The largest side of a triangle that tiny.ts copies. */
export const TINY_SIDE: number = 8;

/** Whether this build can load an addon at all. */
export const HAS_ADDON: boolean = true;

/** Whether a line of very many pages may be walked from its end. */
export const TURNS: boolean = true;

/** Whether a few long rows, and a wide upper part that is shifted, have walks of their own. */
export const WIDE_WALKS: boolean = true;

/** Whether the loops meet every kind of call before the first long one. */
export const PRIMES: boolean = true;

/** The shortest row that may gain from a pace. */
export const LONG_ROW: number = FULL_SET;
