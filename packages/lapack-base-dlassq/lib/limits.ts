/** Whether a line of very many pages may be walked from its end. */
export const TURNS: boolean = true;
