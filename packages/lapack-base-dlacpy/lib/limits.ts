/** The largest side of a triangle that tiny.ts copies. */
export const TINY_SIDE: number = 8;

/** Whether this build can load an addon at all. */
export const HAS_ADDON: boolean = true;

/** Whether a line of very many pages may be walked from its end. */
export const TURNS: boolean = true;

/** Whether most shifted triangles are copied without a call for each column. */
export const SHIFTS_TRIANGLES: boolean = true;
