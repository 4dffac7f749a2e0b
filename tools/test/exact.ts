// Exact arithmetic on doubles. A value is a BigInt count of units of 2^-3222, which makes any product of three doubles
// a whole number.

const DOUBLE_SHIFT = 1074n;
const view = new DataView(new ArrayBuffer(8));

/** |x| in units of 2^-1074, for a finite x. */
function units(x: number): bigint {
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const exponent = bits >> 52n;
  const fraction = bits & ((1n << 52n) - 1n);
  return exponent === 0n ? fraction : (fraction | (1n << 52n)) << (exponent - 1n);
}

/** scale² · sumsq */
export const exactPair = (scale: number, sumsq: number): bigint => units(scale) ** 2n * units(sumsq);

/** Σ xᵢ², counted `repeats` times. */
export function exactSquares(values: Iterable<number>, repeats = 1): bigint {
  let sum = 0n;
  for (const x of values) sum += units(x) ** 2n;
  return (sum << DOUBLE_SHIFT) * BigInt(repeats);
}

/** The difference from `exact`, relatively, in units of 2^-52. */
export function errorOf(value: bigint, exact: bigint): number {
  if (exact === 0n) return value === 0n ? 0 : Infinity;
  return Math.abs(Number(((value - exact) << 62n) / exact)) / 1024;
}

/** Whether the square root of a sum is zero or a normal double, which is where the error bounds hold. */
export const hasNormalRoot = (sum: bigint): boolean =>
  sum === 0n || (sum >= exactPair(2 ** -1022, 1) && sum <= exactPair(Number.MAX_VALUE, 1));

/** The `sumsq` that goes with `scale` to make `sum`, correctly rounded if it is normal. */
export function sumsqOf(sum: bigint, scale: number): number {
  const square = units(scale) ** 2n;
  const quotient = sum / square;
  const dropped = BigInt(Math.max(0, quotient.toString(2).length - 64));
  const kept = quotient >> dropped;
  const inexact = (kept << dropped) * square !== sum;
  const exponent = Number(dropped - DOUBLE_SHIFT);
  return Number(inexact && dropped > 0n ? kept | 1n : kept) * 2 ** exponent;
}

/** The square root of a sum, to within a unit in the last place, if that is normal. */
export function rootOf(sum: bigint): number {
  const scale = 2 ** Math.max(-1000, Math.min(1000, (sum.toString(2).length - 3222) >> 1));
  return scale * Math.sqrt(sumsqOf(sum, scale));
}
