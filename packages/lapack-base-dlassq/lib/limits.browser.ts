// Takes the place of limits.ts in browser builds, whose size budget has no room for a second direction.
export const TURNS: boolean = false;
