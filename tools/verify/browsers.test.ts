import { attempt, routines } from '@org/tools-build';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import test from 'tape';
import { BUNDLERS } from './bundlers';
import { probeScript, verdictOf } from './probes';
import { Project } from './project';

const BUDGET = 4000;
const project = new Project(...routines());
const executablePath = process.env.CHROMIUM ?? attempt('which', ['chromium']).stdout.trim();

/** Each script sets a global with the routine's name. */
async function scriptsOf(t, pkg) {
  const { name } = pkg;
  const imported = project.write(
    `${name}.mjs`,
    `import routine from '${pkg.manifest.name}';\nglobalThis.${name} = routine;`,
  );
  const required = project.write(`${name}.cjs`, `globalThis.${name} = require('${pkg.manifest.name}');`);
  const scripts = {};
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    for (const [style, entry] of Object.entries({ import: imported, require: required })) {
      const { code, warnings } = await bundle(entry);
      t.deepEqual(warnings, [], `${bundler}, ${style}: no warning`);
      t.doesNotMatch(code, /node:|dlopen|\bprocess\b|__dirname/, 'nothing of Node');
      scripts[`${bundler}, ${style}`] = { content: code, type: 'module' };
    }
  }
  scripts.UMD = { content: readFileSync(project.installed(pkg, `dist/${name}.umd.js`), 'utf8') };
  const module = readFileSync(project.installed(pkg, `dist/${name}.min.mjs`));
  const sizes = [module, ...Object.values(scripts).map(({ content }) => content)].map((code) => gzipSync(code).length);
  t.ok(Math.max(...sizes) <= BUDGET, `at most ${BUDGET} bytes: ${sizes}`);
  t.comment(`measured: ${name} bundles to ${Math.min(...sizes)} to ${Math.max(...sizes)} bytes, minified and gzipped`);

  const url = `data:text/javascript;base64,${module.toString('base64')}`;
  const content = `import routine, { backend, ndarray } from '${url}';\nglobalThis.${name} = Object.assign((...args) => routine(...args), { backend, ndarray });`;
  return { ...scripts, 'ES module': { content, type: 'module' } };
}

for (const pkg of routines()) {
  test(`${pkg.name} in a browser`, async (t) => {
    const scripts = await scriptsOf(t, pkg);
    if (!executablePath) return t.skip('chromium is not on the PATH, and CHROMIUM is not set');
    const probe = probeScript(pkg);
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    t.teardown(() => browser.close());
    for (const [title, script] of Object.entries(scripts)) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: probe });
      await page.addScriptTag(script);
      await page.waitForFunction(`globalThis.${pkg.name} !== undefined`);
      t.match(verdictOf(await page.evaluate(`probe(${pkg.name})`)), /^js: browser/, title);
      await page.close();
    }
  });
}
