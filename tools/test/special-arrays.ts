// Arrays that are good input, but not the usual kind.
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
const Resizable = ArrayBuffer as unknown as new (bytes: number, options: object) => ArrayBuffer;
const plain: Disguise = {
  allocate: (bytes) => new ArrayBuffer(bytes),
  view: (Kind, ...place) => new Kind(...place),
};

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
