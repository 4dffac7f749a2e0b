// Arrays that are not the usual kind.
import { runInNewContext } from 'node:vm';
import type tape from 'tape';
import type { View } from './calls';

/** Runs a test on an array of more than 2^31 elements. Pages that it does not touch take no memory. */
export function withHugeArray(t: tape.Test, body: (array: Float64Array) => void): void {
  let array;
  try {
    array = new Float64Array(2 ** 31 + 2 ** 16);
  } catch {
    t.skip('this machine cannot reserve 16 GiB');
  }
  if (array) body(array);
  t.end();
}

/** Gives an array own properties that misstate it, and methods that throw. */
export function lying<Kind extends View>(view: Kind, length: number): Kind {
  const refuse = (): never => {
    throw new Error('an overridden method was called');
  };
  const lies = { length, byteLength: 8 * length, byteOffset: 8, buffer: new ArrayBuffer(8), constructor: refuse };
  const methods = ['set', 'subarray', 'slice', 'fill', 'copyWithin'].map((name) => [name, refuse] as const);
  for (const [key, value] of [...Object.entries(lies), ...methods]) Object.defineProperty(view, key, { value });
  return view;
}

type Constructor = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => View;

export interface Disguise {
  allocate(bytes: number): ArrayBufferLike;
  view(Kind: Constructor, buffer: ArrayBufferLike, byteOffset: number, length: number): View;
}

const realm = runInNewContext('({ ArrayBuffer, Float64Array, Int32Array })') as Record<string, unknown>;
const Resizable = ArrayBuffer as unknown as new (
  bytes: number,
  options: object,
) => ArrayBuffer & { resize(bytes: number): void };
const plain: Disguise = {
  allocate: (bytes) => new ArrayBuffer(bytes),
  view: (Kind, ...place) => new Kind(...place),
};

/** Kinds of good input. */
export const DISGUISES: Record<string, Disguise> = {
  'from another realm': {
    allocate: (bytes) => new (realm.ArrayBuffer as ArrayBufferConstructor)(bytes),
    view: (Kind, ...place) => new (realm[Kind.name] as Constructor)(...place),
  },
  'on shared memory, each through its own buffer object': {
    allocate: (bytes) => new SharedArrayBuffer(bytes),
    view: (Kind, buffer, ...place) => new Kind(structuredClone(buffer), ...place),
  },
  'on resizable buffers': { ...plain, allocate: (bytes) => new Resizable(bytes, { maxByteLength: bytes + 64 }) },
  'that claim to be longer': { ...plain, view: (Kind, ...place) => lying(new Kind(...place), 2 ** 30) },
  'that claim to be empty': { ...plain, view: (Kind, ...place) => lying(new Kind(...place), 0) },
};

type Retyping = (view: Float64Array) => ArrayBufferView;

/** Ways to view the same bytes as another type. */
export const RETYPINGS: Retyping[] = [
  ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
  ({ buffer, byteOffset, length }) => new Float32Array(buffer, byteOffset, 2 * length),
  ({ buffer, byteOffset, byteLength }) => new DataView(buffer, byteOffset, byteLength),
];

/** Ways to make a view of `length` doubles, and then to take its memory away. */
export const EMPTYINGS: ((length: number, retype: Retyping) => ArrayBufferView)[] = [
  (length, retype) => {
    const buffer = new Resizable(8 * length, { maxByteLength: 8 * length });
    const view = retype(new Float64Array(buffer, 0, length));
    buffer.resize(0);
    return view;
  },
  (length, retype) => {
    const buffer = new ArrayBuffer(8 * length);
    const view = retype(new Float64Array(buffer));
    structuredClone(buffer, { transfer: [buffer] });
    return view;
  },
];
