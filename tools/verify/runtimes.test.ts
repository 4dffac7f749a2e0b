import { crossToolchain, HOST, isInstalled, routines } from '@org/tools-build';
import { buildSync } from 'esbuild';
import test from 'tape';
import { probeScript, verdictOf } from './probes';
import { condaNode, emulatedNode, fromNpm } from './programs';
import { Project } from './project';

const project = new Project(...routines());

for (const pkg of routines()) {
  const { name } = pkg.manifest;
  project.write(`${pkg.name}-probe.cjs`, probeScript(pkg));
  project.write(`${pkg.name}.cjs`, `require('./${pkg.name}-probe.cjs');\nconsole.log(probe(require('${name}')));`);
  project.write(
    `${pkg.name}.mjs`,
    `import './${pkg.name}-probe.cjs';
    import routine, { backend, ndarray } from '${name}';
    import required from './${pkg.name}-required.cjs';
    const same = routine === required && ndarray === required.ndarray && backend === required.backend;
    console.log(same ? probe(routine) : 'import and require give different functions');`,
  );
  project.write(`${pkg.name}-required.cjs`, `module.exports = require('${name}');`);
}

// These entries have names alone, which a runtime has to find in the text of CommonJS.
project.write(
  'names.mjs',
  `import { ALL, transposedPart } from '@org/lapack-base-shared';
  import { addSquares, sumSquares } from '@org/lapack-base-dlassq/kernel';
  console.log([ALL, transposedPart, addSquares, sumSquares].map((value) => typeof value).join());`,
);

function testRuntime(title, command, runs, endings = ['cjs', 'mjs']) {
  test(title, (t) => {
    if (HOST !== 'linux-x64') return (t.skip(`${title} is fetched only for linux-x64`), t.end());
    const [program, ...args] = command();
    t.equal(project.run(program, [...args, './names.mjs']).output.trim(), 'number,function,function,function', 'names');
    for (const { name } of routines()) {
      for (const ending of endings) {
        for (const [LAPACK_BACKEND, expected] of Object.entries(runs)) {
          const env = { LAPACK_BACKEND, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
          t.match(
            verdictOf(project.run(program, [...args, `./${name}.${ending}`], env).output),
            expected,
            `${name}.${ending}, ${LAPACK_BACKEND}`,
          );
        }
      }
    }
    t.end();
  });
}

const BOTH = { native: /^native$/, js: /^js: LAPACK_BACKEND is js$/ };
const deno = () => fromNpm('@deno/linux-x64-glibc', '2.9.6', 'deno');

const hasMicromamba = isInstalled('micromamba');
for (const major of [20, 22, 24]) {
  if (hasMicromamba) testRuntime(`Node ${major}`, () => [condaNode(major)], BOTH);
  else test(`Node ${major}`, (t) => (t.skip(`Node ${major} needs micromamba`), t.end()));
}
testRuntime('Bun', () => [fromNpm('@oven/bun-linux-x64', '1.5.0', 'bin/bun'), '--no-install'], BOTH);
testRuntime('Deno', () => [deno(), 'run', '--allow-all'], BOTH);
testRuntime('Deno with --allow-ffi alone', () => [deno(), 'run', '--allow-ffi'], { auto: /^native$/ }, ['mjs']);
testRuntime('Deno with no permissions', () => [deno(), 'run'], { auto: /^js: Deno needs --allow-ffi/ }, ['mjs']);

if (crossToolchain()?.emulator && isInstalled('mmdebstrap')) {
  testRuntime('Node on arm64, under qemu', emulatedNode, BOTH, ['cjs']);
} else {
  test('Node on arm64', (t) => (t.skip('needs gcc-aarch64-linux-gnu, qemu-user and mmdebstrap'), t.end()));
}

test('worker threads load and use the addon at the same time', (t) => {
  for (const { name } of routines()) {
    const script = `for (let k = 0; k < 3; k++) new (require('node:worker_threads').Worker)('./${name}.cjs'); require('./${name}.cjs')`;
    const { output } = project.run(process.execPath, ['-e', script], { LAPACK_BACKEND: 'native' });
    t.deepEqual(output.trim().split('\n').map(verdictOf), Array(4).fill('native'), name);
  }
  t.end();
});

test('an application that is bundled for Node runs without the addon', (t) => {
  for (const { name } of routines()) {
    for (const [format, ending] of [
      ['cjs', 'cjs'],
      ['esm', 'mjs'],
    ]) {
      const elsewhere = new Project();
      const outfile = elsewhere.path(`app.${ending}`);
      const { warnings } = buildSync({
        entryPoints: [project.path(`${name}.mjs`)],
        outfile,
        bundle: true,
        platform: 'node',
        format,
      });
      t.deepEqual(warnings, []);
      t.match(
        verdictOf(elsewhere.run(process.execPath, [outfile]).output),
        /^js: the package was bundled/,
        `${name}, ${format}`,
      );
    }
  }
  t.end();
});
