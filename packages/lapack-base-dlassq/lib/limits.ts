/** Whether this build can load an addon at all. */
export const HAS_ADDON: boolean = true;

/** Whether a line of very many pages may be walked from its end. */
export const TURNS: boolean = true;

/** Whether an array that is too long for the masks is read through views, in a third of the time of gathering. */
export const VIEWS: boolean = true;
