// Takes the place of limits.ts in browser builds, whose size budget has no room for the code of more columns.
export const TINY_SIDE: number = 5;

export const HAS_ADDON: boolean = false;
