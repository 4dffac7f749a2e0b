// Picks the end from which to walk a line that lies in very many pages; turning.h says why.
import { PAGE } from './pacing';

let backward = false;

/** True for every other line of very many pages. It is read at stride `a`, and written at `b`. */
export function turnsBack(count: number, a: number, b: number): boolean {
  const spread = Math.min(Math.abs(a), PAGE) + Math.min(Math.abs(b), PAGE);
  return spread >= PAGE / 2 && count * spread >= 1500 * PAGE && (backward = !backward);
}
