// The lanes of a block's two runs, for loops that keep them in memory. They are empty between sums.

// Each run's eight lanes start at the run's own place in the block, 0 or 256, so one mask finds an element's lane.
export const lanes: Float64Array = new Float64Array(256 + 8);

/** Adds a run's lanes by halves, and empties them. */
export function joinLanes(run: number): number {
  const even = lanes[run] + lanes[run + 4] + (lanes[run + 2] + lanes[run + 6]);
  const odd = lanes[run + 1] + lanes[run + 5] + (lanes[run + 3] + lanes[run + 7]);
  for (let k = 0; k < 8; k++) lanes[run + k] = 0;
  return even + odd;
}
