// Takes the place of limits.ts in browser builds, whose size budget has no room for these ways to read a vector.
export const HAS_ADDON: boolean = false;
export const TURNS: boolean = false;
export const VIEWS: boolean = false;
