// A typed array is reached only through the built-in accessors and methods. They work across realms, and a subclass
// or an own property cannot make them lie.
const prototype = Object.getPrototypeOf(Int8Array.prototype) as Float64Array;

function accessor<Value>(key: PropertyKey): (this: unknown) => Value {
  return (Object.getOwnPropertyDescriptor(prototype, key) as { get: () => Value }).get;
}

const getKind = accessor<string | undefined>(Symbol.toStringTag);
const getLength = accessor<number>('length');
// Marked, so that a bundle that has no use for one drops it.
const getBuffer = /* @__PURE__ */ accessor<ArrayBufferLike>('buffer');
const getByteOffset = /* @__PURE__ */ accessor<number>('byteOffset');
const fill = /* @__PURE__ */ Reflect.get(prototype, 'fill');
const { set } = prototype;

type TypedArray = Float64Array | Int32Array;

/** The name of a typed array's built-in class; undefined for any other value. */
export const kindOf = (value: unknown): string | undefined => getKind.call(value);
export const bufferOf = (array: TypedArray): ArrayBufferLike => getBuffer.call(array);

// V8 inlines these two accessors only if it has just checked the array's class, as it does to read an element.
export const lengthOf = (array: TypedArray): number => (void array[0], getLength.call(array));
export const byteOffsetOf = (array: TypedArray): number => (void array[0], getByteOffset.call(array));

/**
 * Whether `| 0` is safe on every index of the array. Hot loops use it: it drops V8's overflow checks, and keeps the
 * indices in integer registers even after a caller has passed an integer that was stored as a double.
 */
export const has31BitIndices = (array: TypedArray): boolean => lengthOf(array) < 2 ** 31;

/**
 * Copies the bits of `count` consecutive elements, like memmove. A loop saves a sixth of each short run's time if it
 * passes the `buffer` of `from`.
 */
export function moveRun(
  count: number,
  from: Float64Array,
  start: number,
  to: Float64Array,
  target: number,
  buffer: ArrayBufferLike | null = null,
): void {
  const run =
    count === lengthOf(from) ? from : new Float64Array(buffer ?? bufferOf(from), byteOffsetOf(from) + 8 * start, count);
  set.call(to, run, target);
}

/** Sets `count` consecutive elements. */
export function fillRun(count: number, value: number, array: Float64Array, start: number): void {
  fill.call(array, value, start, start + count);
}

/** Whether a NaN keeps its sign and payload on its way through a variable. It does in V8, but not in every engine. */
export const KEEPS_NAN_BITS: boolean = /* @__PURE__ */ (() => {
  // A signalling NaN, whichever word is the high one: −10⁶ is 0xfff0bdc0.
  const words = Int32Array.of(-1e6, -1e6, 0, 0);
  const doubles = new Float64Array(words.buffer);
  doubles[1] = doubles[0];
  return words[2] === words[3];
})();

/** Copies the bits of one element, in any engine. */
export function moveElement(from: Float64Array, source: number, to: Float64Array, target: number): void {
  const value = from[source];
  if (value === value) to[target] = value;
  else moveRun(1, from, source, to, target);
}

/**
 * Whether two arrays are views of the same memory. This may change `output[index]` for a moment, so the caller must
 * be about to write that element.
 */
export function sharesMemory(input: TypedArray, output: Float64Array, index: number): boolean {
  const first = bufferOf(input);
  const second = bufferOf(output);
  if (first === second) return true;
  if (first instanceof ArrayBuffer || second instanceof ArrayBuffer) return false;
  // Distinct SharedArrayBuffer objects can be the same memory, and only a write shows it.
  const word = byteOffsetOf(output) / 4 + 2 * index;
  if (first.byteLength < 4 * word + 4) return false;
  const seen = new Int32Array(first, 4 * word, 1);
  const written = new Int32Array(second, 4 * word, 1);
  const before = seen[0];
  written[0] ^= 1;
  const shared = seen[0] !== before;
  written[0] ^= 1;
  return shared;
}

/** Whether an array of integers and `output` have a byte in common. As `sharesMemory`, this may write `output[index]`. */
export function overlaps(integers: Int32Array, output: Float64Array, index: number): boolean {
  // Once `lengthOf` and `byteOffsetOf` had met an Int32Array, small calls of every routine would take half as long again.
  const start = getByteOffset.call(integers);
  const end = start + 4 * getLength.call(integers);
  const first = byteOffsetOf(output);
  return Math.max(start, first) < Math.min(end, first + 8 * lengthOf(output)) && sharesMemory(integers, output, index);
}
