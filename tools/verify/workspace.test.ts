// The commands that a maintainer runs, on a copy of the checkout.
import { attempt, capture, copyCheckout, SCOPE, userEnvironment } from '@org/tools-build';
import { existsSync } from 'node:fs';
import test from 'tape';

const cwd = copyCheckout();
const npm = (args, env = {}) => attempt('npm', args, { cwd, env: { ...userEnvironment(), ...env } });
const passes = (t, { ok, output }, pattern, title) =>
  t.ok(ok && pattern.test(output), ok && pattern.test(output) ? title : output);

test('npm start and npm test set themselves up, with a compiler or without', (t) => {
  passes(t, npm(['start']), /Infinity[^]*name: 'native'/, 'on the addon');
  passes(t, npm(['start'], { CC: 'no-such-compiler' }), /No C compiler was found[^]*name: 'js'/, 'in TypeScript');
  passes(t, npm(['test'], { CC: 'no-such-compiler' }), /no C compiler\n+\d+ passed, 0 failed/, 'so do the tests');
  t.equal(capture('git', ['status', '--porcelain'], { cwd }), '', 'the tree is clean');
  t.end();
});

test('a new routine is picked up everywhere, and fails its tests until it is written', (t) => {
  for (const bad of ['dlacpy', 'shared', '../x', 'Dx'])
    t.notOk(npm(['run', 'new-routine', bad]).ok, `${bad} is refused`);
  passes(t, npm(['run', 'new-routine', 'dnovel']), /Created/, 'created');
  passes(t, npm(['run', 'tarballs']), /lapack-base-dnovel-0\.0\.0\.tgz/, 'it builds and packs');
  passes(t, npm(['run', 'fixtures']), /dnovel.*0 cases/, 'it has a place for fixtures');
  passes(t, npm(['run', 'lint']), /clean/, 'it lints');
  passes(t, npm(['run', 'changeset', 'status']), /dnovel/, 'it would be released');
  t.ok(
    npm(['run', 'prepare']).ok && existsSync(`${cwd}/dist/lapack-base-dnovel/dist/index.js`),
    'it is in the library',
  );
  t.match(npm(['run', 'bench', 'dnovel']).output, /dnovel is not written yet/, 'the benchmark calls it');
  const tests = npm(['test', '--prefix', 'packages/lapack-base-dnovel'], { PATH: process.env.PATH });
  t.ok(!tests.ok && tests.output.includes('dnovel is not written yet'), 'its tests fail');
  t.end();
});

test('the scope can be renamed', (t) => {
  t.notOk(npm(['run', 'rename-scope', 'Not A Scope']).ok);
  passes(t, npm(['run', 'rename-scope', '@renamed-for-a-test']), /Renamed/, 'renamed');
  t.equal(
    attempt('git', ['grep', '-e', `${SCOPE}/`, '-e', `/${SCOPE.slice(1)}-lapack`], { cwd }).stdout,
    '',
    'everywhere',
  );
  passes(t, npm(['run', 'tarballs']), /renamed-for-a-test-lapack-base-dlacpy/, 'it builds and packs');
  passes(t, npm(['start']), /name: 'native'/, 'it runs');
  t.end();
});
