import {
  crossToolchain,
  filesIn,
  HOST,
  INSTALL_BUDGET,
  isInstalled,
  readManifest,
  routines,
  SCOPE,
  withDependencies,
} from '@org/tools-build';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import test from 'tape';
import { probeScript, verdictOf } from './probes';
import { Project } from './project';

// Older than glibc 2.28, and in musl.
const C_LIBRARY = ['free', 'getenv', 'malloc', 'memcpy', 'memmove', 'memset'];

for (const pkg of routines()) {
  const project = new Project(pkg);
  const addonFor = (target) => project.installed(pkg, 'prebuilds', target, `${pkg.name}.node`);

  test(`${pkg.name} installs light`, (t) => {
    const expected = withDependencies(pkg);
    t.deepEqual(
      readdirSync(project.path('node_modules')).filter((name) => name[0] !== '.'),
      [SCOPE],
    );
    t.deepEqual(
      readdirSync(project.path('node_modules', SCOPE)),
      expected.map(({ name }) => `lapack-base-${name}`).sort(),
    );
    for (const part of expected) {
      t.deepEqual(
        Object.keys(readManifest(project.installed(part)).scripts ?? {}).filter((name) => /install|prepare/.test(name)),
        [],
      );
      t.deepEqual(
        filesIn(project.installed(part), /^(LICENSE|README\.md|binding\.gyp)$/).length,
        2,
        'a licence, a README, and no node-gyp',
      );
    }
    const bytes = filesIn(project.path('node_modules'), /./, true)
      .map((path) => statSync(path))
      .reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
    t.ok(bytes <= INSTALL_BUDGET, `at most ${INSTALL_BUDGET} bytes: ${bytes}`);
    t.comment(`measured: ${pkg.name} installs ${expected.length} packages, ${Math.ceil(bytes / 1000)} kB`);
    t.end();
  });

  test(`${pkg.name}'s Linux addons need no particular C library`, (t) => {
    if (process.platform !== 'linux') return (t.skip('not on Linux'), t.end());
    if (!crossToolchain()) t.skip('no arm64 cross compiler');
    for (const target of crossToolchain() ? [HOST, 'linux-arm64'] : [HOST]) {
      t.doesNotMatch(
        project.must('readelf', ['--dynamic', addonFor(target)]),
        /NEEDED|VERNEED|RELR/,
        `${target} names no library or version`,
      );
      const imports = [
        ...project.must('readelf', ['--dyn-syms', '--wide', addonFor(target)]).matchAll(/ UND (\S+)/g),
      ].map(([, name]) => name);
      t.deepEqual(
        imports.filter((name) => !name.startsWith('napi_') && !C_LIBRARY.includes(name)),
        [],
      );
      if (target !== HOST) continue;
      // This covers the AVX-512 kernels on a processor that cannot run them.
      t.notOk(/vfn?m(add|sub)/.test(project.must('objdump', ['--disassemble', addonFor(HOST)])), 'nothing is fused');
      if (!isInstalled('musl-gcc')) t.skip('musl-tools is not installed');
      else {
        const nodeApi = imports.filter((name) => name.startsWith('napi_')).map((name) => `void ${name}(void) {}\n`);
        project.write(
          'load.c',
          `#include <dlfcn.h>\n${nodeApi.join('')}int main(int n, char **w) { return !dlopen(w[1], RTLD_NOW); }`,
        );
        project.must('musl-gcc', ['-rdynamic', 'load.c', '-o', 'load']);
        t.ok(project.run('./load', [addonFor(HOST)]).ok, "musl's loader binds every symbol");
      }
    }
    t.end();
  });

  test(`${pkg.name} falls back to TypeScript, and says why`, (t) => {
    project.write('probe.cjs', probeScript(pkg));
    const script = `require('./probe.cjs'); console.log(probe(require('${pkg.manifest.name}')))`;
    const run = (LAPACK_BACKEND) => project.run(process.execPath, ['-e', script], { LAPACK_BACKEND }).output;
    t.equal(verdictOf(run()), 'native');

    const addon = readFileSync(addonFor(HOST));
    const other = routines().find(({ name }) => name !== pkg.name);
    const damages = {
      'for another processor': () => writeFileSync(addonFor(HOST), Buffer.from(addon).fill(0x2b, 18, 19)),
      'of another routine': () =>
        writeFileSync(addonFor(HOST), readFileSync(`${other.folder}/prebuilds/${HOST}/${other.name}.node`)),
      truncated: () => writeFileSync(addonFor(HOST), addon.subarray(0, 5000)),
      'not a library': () => writeFileSync(addonFor(HOST), 'text'),
      missing: () => rmSync(addonFor(HOST)),
    };
    for (const [title, damage] of Object.entries(damages)) {
      damage();
      t.match(verdictOf(run()), new RegExp(`^js: .*${pkg.name}\\.node`), title);
      t.match(run('native'), new RegExp(`the addon did not load: .*${pkg.name}\\.node`), `${title}, when forced`);
    }
    t.end();
  });
}
