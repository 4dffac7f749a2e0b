import { attempt, commandOf, packages, routines, tarballOf } from '@org/tools-build';
import { createRandom, subjectOf } from '@org/tools-test';
import test from 'tape';
import { Project } from './project';
import { BUNDLER, errorsIn, NODE, serviceFor } from './typing';

const project = new Project(...routines());
const literalOf = (value) =>
  ArrayBuffer.isView(value) ? `new ${value.constructor.name}(0)` : typeof value === 'string' ? `'${value}'` : '0';

function argumentsFor(subject, form) {
  for (const random = createRandom(1); ;) {
    const call = subject.randomCall(random);
    if (call.form === form) return call.args.map(literalOf).join(', ');
  }
}

for (const pkg of routines()) {
  test(`${pkg.name} has types and documents its parameters`, (t) => {
    const subject = subjectOf(pkg.folder);
    const imports = `import routine, { backend, ndarray } from '${pkg.manifest.name}';`;
    const required = `import routine = require('${pkg.manifest.name}');\nimport { backend, ndarray } from '${pkg.manifest.name}';`;
    for (const [ending, head, options] of [
      ['mts', imports, NODE],
      ['cts', required, NODE],
      ['ts', imports, BUNDLER],
    ]) {
      const calls = [
        ['routine', 'main'],
        ['routine.ndarray', 'ndarray'],
        ['ndarray', 'ndarray'],
      ];
      const lines = calls.map(
        ([callee, form]) => `${callee}(${argumentsFor(subject, form)});\n// @ts-expect-error\n${callee}();`,
      );
      const text = [head, ...lines, "export const name: 'js' | 'native' = backend().name;"].join('\n');
      const file = project.write(`${pkg.name}.${ending}`, text);
      const service = serviceFor(file, options);
      t.deepEqual(errorsIn(service), [], `.${ending}`);
      for (const [callee, form] of calls) {
        const { documentation = [], tags = [] } = service.getQuickInfoAtPosition(
          file,
          text.indexOf(`\n${callee}(`) + callee.length,
        );
        const documented = tags.filter(({ name }) => name === 'param').map(({ text }) => text[0].text);
        t.deepEqual(documented, Object.keys(subject.parameters[form]), `the hover of ${callee} in .${ending}`);
        t.ok(documentation.length > 0 && tags.some(({ name }) => name === 'example'));
      }
    }
    t.end();
  });
}

test('publint and attw are clean', (t) => {
  const tool = (name, ...args) => attempt(commandOf('verify', name), args);
  for (const pkg of packages()) {
    const linted = tool('publint', 'run', '--strict', tarballOf(pkg));
    t.ok(linted.ok && linted.output.includes('All good'), linted.output);
    const typed = tool('attw', '--no-definitely-typed', tarballOf(pkg));
    t.ok(typed.ok, typed.ok ? `attw, ${pkg.name}` : typed.output);
  }
  t.end();
});
