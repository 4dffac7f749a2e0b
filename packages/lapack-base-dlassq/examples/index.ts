import dlassq from '@org/lapack-base-dlassq';

// These squares overflow, but their norm does not.
const [scale, sumsq] = dlassq(2, Float64Array.of(3e200, 4e200), 1, 1, 0);
console.log((scale * Math.sqrt(sumsq)).toPrecision(3)); // => 5.00e+200

// A sum can be carried from call to call, with nothing allocated.
const pair = Float64Array.of(1, 0);
for (const piece of [Float64Array.of(1, 2), Float64Array.of(2, 4)]) {
  dlassq.ndarray(piece.length, piece, 1, 0, pair[0], pair[1], pair, 1, 0);
}
console.log(pair[0] * Math.sqrt(pair[1])); // => 5
