// A call as data, so that one case can run on every back end, in C and in a browser. Nothing here needs Node.

export type Form = 'main' | 'ndarray';
export type View = Float64Array | Int32Array;

export interface Call {
  form: Form;
  args: unknown[];
}

export type Callable = (...args: unknown[]) => unknown;
export type AnyRoutine = Callable & { ndarray: Callable; backend(): { name: string; simd: string; reason?: string } };

export const isView = (value: unknown): value is View => value instanceof Float64Array || value instanceof Int32Array;

export const invoke = (routine: AnyRoutine, { form, args }: Call): unknown =>
  (form === 'main' ? routine : routine.ndarray)(...args);

/** The distinct buffers under a call's arrays. */
export const buffersOf = ({ args }: Call): ArrayBufferLike[] => [
  ...new Set(args.filter(isView).map((view) => view.buffer)),
];

/** A copy with its own memory, in which arrays overlap just as they did. */
export function cloneCall(call: Call): Call {
  const copies = new Map(buffersOf(call).map((buffer) => [buffer, buffer.slice(0)]));
  const args = call.args.map((value) => {
    if (!isView(value)) return value;
    const Kind = value instanceof Float64Array ? Float64Array : Int32Array;
    return new Kind(copies.get(value.buffer) as ArrayBuffer, value.byteOffset, value.length);
  });
  return { form: call.form, args };
}

/** The numbers that a call returned. None if it returned one of its arguments. */
export function resultsOf({ args }: Call, returned: unknown): Float64Array {
  if (typeof returned === 'number') return Float64Array.of(returned);
  if (args.includes(returned)) return new Float64Array(0);
  if (returned instanceof Float64Array) return returned;
  throw new Error(`the call returned ${String(returned)}`);
}

export const wordsOf = (view: View): Int32Array => new Int32Array(view.buffer, view.byteOffset, view.byteLength / 4);

export function sameBits(first: View, second: View): boolean {
  if (first.byteLength !== second.byteLength) return false;
  const [words, others] = [first, second].map(wordsOf);
  for (let i = 0; i < words.length; i++) if (words[i] !== others[i]) return false;
  return true;
}

/** Whether two copies of a call hold the same bits in all of their memory, between and around the arrays too. */
export function sameMemory(first: Call, second: Call): boolean {
  const others = buffersOf(second);
  return buffersOf(first).every((buffer, index) => sameBits(new Int32Array(buffer), new Int32Array(others[index])));
}

export function describeCall({ form, args }: Call): string {
  const words = args.map((value) =>
    isView(value)
      ? `[${value.length} at byte ${value.byteOffset}]`
      : Object(value) === value
        ? typeof value
        : String(value),
  );
  return `${form}(${words.join(', ')})`;
}
