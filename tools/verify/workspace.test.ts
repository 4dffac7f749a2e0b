// The commands that a maintainer runs, on a copy of the checkout.
import { attempt, capture, copyCheckout, SCOPE, userEnvironment } from '@org/tools-build';
import test from 'tape';

const cwd = copyCheckout();
const npm = (args, env = {}) => attempt('npm', args, { cwd, env: { ...userEnvironment(), ...env } });
const passes = (t, { ok, output }, pattern, title) =>
  t.ok(ok && pattern.test(output), ok && pattern.test(output) ? title : output);

test('npm start sets itself up, with a compiler or without', (t) => {
  passes(t, npm(['start']), /Infinity[^]*name: 'native'/, 'on the addon');
  passes(t, npm(['start'], { CC: 'no-such-compiler' }), /No C compiler was found[^]*name: 'js'/, 'in TypeScript');
  t.equal(capture('git', ['status', '--porcelain'], { cwd }), '', 'the tree is clean');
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
