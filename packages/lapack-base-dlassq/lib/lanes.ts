// The lanes of a run, for loops that keep them in memory. They are empty between sums.

// So small an array needs a buffer of its own, or V8 keeps it on the heap and looks for it at every access.
export const lanes: Float64Array = new Float64Array(new ArrayBuffer(64));

/** Adds the lanes by halves, and empties them. */
export function joinLanes(): number {
  const even = lanes[0] + lanes[4] + (lanes[2] + lanes[6]);
  const odd = lanes[1] + lanes[5] + (lanes[3] + lanes[7]);
  for (let k = 0; k < 8; k++) lanes[k] = 0;
  return even + odd;
}
