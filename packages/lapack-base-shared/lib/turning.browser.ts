// Takes the place of turning.ts in browser builds, whose size budget has no room for a second direction.
export const TURNS: boolean = false;

export const turnsBack = (): boolean => false;
