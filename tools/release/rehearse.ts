// `npm run release:rehearse`: real releases from a temporary copy of the checkout, to a registry on loopback.
import assert from 'node:assert/strict';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  attempt,
  capture,
  commitAll,
  copyCheckout,
  main,
  packages,
  SCOPE,
  temporaryFolder,
  userEnvironment,
  type Outcome,
} from '@org/tools-build';
import { createRegistry } from './registry';

const nameOf = (routine: string): string => `${SCOPE}/lapack-base-${routine}`;

main(async () => {
  const copy = copyCheckout();
  const { url, serve } = await createRegistry();
  const env = userEnvironment();
  const everything = packages().map(({ name }) => name);
  // npm will not publish without a token, though this registry ignores it.
  writeFileSync(join(copy, '.npmrc'), `${url.replace('http:', '')}:_authToken=rehearsal\n`);
  appendFileSync(join(copy, '.git/info/exclude'), '.npmrc\n');

  const release = (): Outcome => attempt('npm', ['run', 'release', '--', '--registry', url], { cwd: copy, env });
  const tags = (): string[] => capture('git', ['tag'], { cwd: copy }).split('\n');

  function expectPublished({ ok, output }: Outcome, names: string[], succeeds = true): void {
    assert.equal(ok, succeeds, output);
    assert.deepEqual(
      [...output.matchAll(/^Published .*lapack-base-(\w+)@/gm)].map(([, name]) => name),
      names,
      output,
    );
    for (const { manifest, folder } of succeeds ? packages(copy) : []) {
      assert.ok(tags().includes(`${manifest.name}@${manifest.version}`), `${manifest.name} has no tag`);
      assert.ok(readFileSync(join(folder, 'CHANGELOG.md'), 'utf8').includes(`## ${manifest.version}`));
    }
    console.log(`  published: ${names.join(', ') || 'nothing'}`);
  }

  function change(routine: string): void {
    appendFileSync(join(copy, `packages/lapack-base-${routine}/lib/index.ts`), '// A change.\n');
    writeFileSync(join(copy, '.changeset/change.md'), `---\n'${nameOf(routine)}': patch\n---\n\nChange ${routine}.\n`);
    commitAll(copy, `Change ${routine}`);
  }

  function installAndRun(): void {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'package.json'), '{}');
    capture(
      'npm',
      ['install', nameOf('dlacpy'), `--registry=${url}`, `--${SCOPE}:registry=${url}`, `--cache=${join(cwd, 'cache')}`],
      { cwd, env },
    );
    const script = `const dlacpy = require('${nameOf('dlacpy')}');
      const B = dlacpy('row-major', 'upper', 2, 2, Float64Array.of(1, 2, 3, 4), 2, new Float64Array(4), 2);
      console.log(B.join(), dlacpy.backend().name, require('${nameOf('dlacpy')}/package.json').version);`;
    const printed = capture(process.execPath, ['-e', script], {
      cwd,
      env: { ...env, LAPACK_BACKEND: 'native' },
    }).trim();
    assert.equal(printed, `1,2,0,4 native ${packages(copy).find(({ name }) => name === 'dlacpy')?.manifest.version}`);
    console.log(`  installed dlacpy by name, and ran it: ${printed}`);
  }

  console.log('A first release publishes every package, each after its dependencies.');
  await serve(() => {
    expectPublished(release(), everything);
    installAndRun();
  });

  console.log('A change to shared releases every routine. The registry refuses the second one.');
  change('shared');
  const tagsBefore = tags();
  await serve(() => expectPublished(release(), everything.slice(0, 2), false), nameOf(everything[2]));
  assert.deepEqual(tags(), tagsBefore);

  await serve(() => {
    console.log('A second run finishes the job.');
    expectPublished(release(), everything.slice(2));
    console.log('A change to a routine that no other one calls releases only that one.');
    const leaf = everything.find((name) =>
      packages().every(({ manifest }) => !manifest.dependencies?.[nameOf(name)]),
    ) as string;
    change(leaf);
    expectPublished(release(), [leaf]);
    installAndRun();
  });
  console.log('The rehearsal passed.');
});
