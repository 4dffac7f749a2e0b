import { temporaryFolder } from '@org/tools-build';
import fs from 'node:fs';
import { join } from 'node:path';
import test from 'tape';
import { connect } from '../lib';
import { connect as connectInBrowser } from '../lib/backend.browser';

const kernel = () => {};
const root = temporaryFolder();
const prebuilds = join(root, 'prebuilds/os-cpu');
fs.mkdirSync(prebuilds, { recursive: true });

/** Runs `body` on a connection, in a runtime that is described by the arguments. Real addons are the routines' to test. */
function inRuntime(
  { env = {}, file = 'addon', exports = { f: kernel }, folder = join(root, 'dist'), host = {}, Deno },
  body,
) {
  const real = Object.getOwnPropertyDescriptor(globalThis, 'process');
  const loads = [];
  const dlopen = (addon, path) => {
    loads.push(path);
    addon.exports = { simd: (cap) => cap || 'avx2', ...exports };
  };
  fs.writeFileSync(join(prebuilds, 'f.node'), file);
  const value = host && { env, platform: 'os', arch: 'cpu', dlopen, getBuiltinModule: () => fs, ...host };
  Object.defineProperty(globalThis, 'process', { value, configurable: true });
  globalThis.Deno = Deno;
  try {
    return body(connect('f', folder), loads);
  } finally {
    Object.defineProperty(globalThis, 'process', real);
    delete globalThis.Deno;
  }
}

const stateIn = (runtime) => inRuntime(runtime, ({ backend }) => backend());
const denoWith = (...granted) => ({
  permissions: { querySync: ({ name }) => ({ state: granted.includes(name) ? 'granted' : 'prompt' }) },
});

function elfOf(length) {
  const file = Buffer.alloc(length);
  file.write('\x7fELF', 'latin1');
  file.writeUInt32LE(100, 0x28);
  file.writeUInt16LE(64, 0x3a);
  file.writeUInt16LE(2, 0x3c);
  return file;
}

test('the addon loads once, on first need', (t) => {
  const seen = inRuntime({}, ({ nativeKernel }, loads) => [
    nativeKernel(false),
    loads.length,
    nativeKernel(true),
    nativeKernel(true),
    loads.length,
  ]);
  t.deepEqual(seen, [undefined, 0, kernel, kernel, 1]);
  t.end();
});

test('the environment forces a back end and caps the instruction set', (t) => {
  t.equal(
    inRuntime({ env: { LAPACK_BACKEND: 'native' } }, ({ nativeKernel }) => nativeKernel(false)),
    kernel,
  );
  t.deepEqual(
    inRuntime({ env: { LAPACK_BACKEND: 'js' } }, ({ nativeKernel }, loads) => [nativeKernel(true), loads]),
    [undefined, []],
  );
  t.deepEqual(stateIn({ env: { LAPACK_SIMD: 'None' } }), { name: 'native', simd: 'none' });
  t.throws(
    () => inRuntime({ env: { LAPACK_BACKEND: 'c' } }, ({ nativeKernel }) => nativeKernel(false)),
    /f: LAPACK_BACKEND must be one of auto, js, native; got 'c'/,
  );
  t.throws(() => stateIn({ env: { LAPACK_SIMD: 'sse' } }), /f: LAPACK_SIMD must be one of/);
  t.throws(
    () => stateIn({ env: { LAPACK_BACKEND: 'native' }, exports: {} }),
    /addon did not load: .* is not the addon of f/,
  );
  t.end();
});

test('without an addon, backend() says why', (t) => {
  const reasons = [
    [{ host: null }, /has no addons/],
    [{ folder: '' }, /bundled/],
    [{ host: { arch: 'other' } }, /ENOENT.*os-other/],
    [{ file: elfOf(227) }, /truncated/],
    [{ Deno: denoWith(), env: { LAPACK_BACKEND: 'native' } }, /--allow-ffi/],
  ];
  for (const [runtime, reason] of reasons) {
    const state = stateIn(runtime);
    t.deepEqual([state.name, state.simd], ['js', 'none']);
    t.match(state.reason, reason);
  }
  t.match(connectInBrowser().backend().reason, /browser/);
  t.equal(connectInBrowser().nativeKernel(true), undefined);
  t.end();
});

test('a whole addon loads, also where it cannot be inspected first', (t) => {
  for (const runtime of [
    { file: elfOf(228) },
    { file: 'x'.repeat(99) },
    { Deno: denoWith('ffi') },
    { host: { getBuiltinModule: undefined } },
  ]) {
    t.equal(stateIn(runtime).name, 'native');
  }
  t.end();
});
