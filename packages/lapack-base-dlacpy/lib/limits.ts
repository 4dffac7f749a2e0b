/** The largest side of a triangle that tiny.ts copies. */
export const TINY_SIDE: number = 8;
