import { copyCheckout, routines, SCOPE } from '@org/tools-build';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import test from 'tape';
import { BUNDLERS } from './bundlers';
import { probeScript, verdictOf } from './probes';
import { Project } from './project';
import { errorsIn, NODE, serviceFor } from './typing';

const url = `git+${pathToFileURL(copyCheckout())}`;

for (const [title, env, expected] of [
  ['with a compiler', {}, /^native$/],
  ['without one', { CC: 'no-such-compiler' }, /^js: /],
]) {
  test(`the whole library installs by git URL ${title}`, async (t) => {
    const project = new Project();
    project.must('npm', ['install', url], env);
    t.deepEqual(readdirSync(project.path('node_modules', SCOPE)), ['lapack']);
    for (const pkg of routines()) {
      const specifier = `${SCOPE}/lapack/base/${pkg.name}`;
      project.write('probe.cjs', probeScript(pkg));
      project.write('use.cjs', `require('./probe.cjs'); console.log(probe(require('${specifier}')));`);
      project.write(
        'use.mjs',
        `import './probe.cjs'; import f, { ndarray } from '${specifier}'; console.log(ndarray === f.ndarray && probe(f));`,
      );
      for (const file of ['use.cjs', 'use.mjs'])
        t.match(verdictOf(project.run(process.execPath, [file]).output), expected, `${specifier}, ${file}`);

      const typed = `import f, { ndarray } from '${specifier}';\n// @ts-expect-error\nndarray();\nexport const simd: string = f.backend().simd;`;
      for (const file of ['use.cts', 'use.mts'])
        t.deepEqual(errorsIn(serviceFor(project.write(file, typed), NODE)), [], `${specifier}, ${file}`);

      const { code } = await BUNDLERS.esbuild(
        project.write('page.mjs', `import f from '${specifier}'; globalThis.f = f;`),
      );
      t.doesNotMatch(code, /dlopen/, 'a browser gets its own build');
    }
  });
}
