// Writes calls in the form that c/call.c reads. Every field is a double in the machine's byte order.
//
//   call      is ndarray, buffer count, buffers, argument count, arguments
//   buffer    length in bytes, contents padded to a whole double
//   argument  index of its buffer and byte offset, or -1 and a number
//   test      the call, the call as it must be afterwards, result count, results
import { buffersOf, isView, type Call } from './calls';

const CONSTANTS: Record<string, number> = { 'row-major': 101, 'column-major': 102, upper: 121, lower: 122 };

/** A word stands for its constant in the headers, or else for its first letter, as in LAPACK. */
const numberOf = (value: unknown): number =>
  typeof value === 'string' ? (CONSTANTS[value] ?? value.charCodeAt(0)) : (value as number);

export const fields = (...values: number[]): Uint8Array => new Uint8Array(Float64Array.from(values).buffer);

export function serialize(call: Call): Uint8Array[] {
  const buffers = buffersOf(call);
  return [
    fields(Number(call.form === 'ndarray'), buffers.length),
    ...buffers.flatMap((buffer) => [
      fields(buffer.byteLength),
      new Uint8Array(buffer),
      new Uint8Array(-buffer.byteLength & 7),
    ]),
    fields(
      call.args.length,
      ...call.args.flatMap((value) =>
        isView(value) ? [buffers.indexOf(value.buffer), value.byteOffset] : [-1, numberOf(value)],
      ),
    ),
  ];
}
