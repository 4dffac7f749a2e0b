import {
  filesIn,
  includeOptions,
  isInstalled,
  librarySources,
  packageAt,
  packages,
  ROOT,
  WARNINGS,
} from '@org/tools-build';
import { assertPrints } from '@org/tools-test';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import test from 'tape';
import { Project } from './project';

const project = new Project(...packages());
const installed = packages().map((pkg) => packageAt(project.installed(pkg)));
const exampleOf = ({ folder }) => `${folder}/examples/example.c`;
const check = (t, pkg, program, title) =>
  t.doesNotThrow(
    () => assertPrints(readFileSync(exampleOf(pkg), 'utf8'), project.must(program, [])),
    `${pkg.name}, ${title}`,
  );

test('the installed C has the code of the checkout, and fewer comments only in src/', (t) => {
  const texts = (pkg, folder) =>
    filesIn(join(pkg.folder, folder), /\.[ch]$/, true).map((file) => [
      relative(pkg.folder, file),
      readFileSync(file, 'utf8'),
    ]);
  // GCC can take the comments out and leave every branch of every #if.
  const codeOf = ([name, text]) => [
    name,
    project.must('gcc', [
      '-fpreprocessed',
      '-dD',
      '-E',
      '-P',
      '-w',
      project.write('one.c', text.replaceAll('\\\n', '')),
    ]),
  ];
  const hasGcc = isInstalled('gcc') && /Free Software/.test(project.must('gcc', ['--version']));
  if (!hasGcc) t.skip('GCC is not installed');
  for (const [k, pkg] of packages().entries()) {
    const [ours, theirs] = [texts(pkg, 'src'), texts(installed[k], 'src')];
    if (hasGcc) t.deepEqual(theirs.map(codeOf), ours.map(codeOf), `${pkg.name}'s code`);
    t.ok(theirs.join().length < ours.join().length, `${pkg.name}'s src/ is lighter`);
    t.deepEqual(texts(installed[k], 'include'), texts(pkg, 'include'), `${pkg.name}'s headers`);
  }
  t.end();
});

for (const [width, defines] of Object.entries({ 32: [], 64: ['-DLAPACK_ILP64'] })) {
  test(`the examples build with plain cc, with ${width}-bit integers`, (t) => {
    for (const pkg of installed) {
      const options = ['-O2', ...WARNINGS, ...defines, ...includeOptions(pkg)];
      const objects = librarySources(pkg).map((file) => basename(file).replace(/c$/, 'o'));
      project.must('cc', [...options, exampleOf(pkg), ...librarySources(pkg), '-lm', '-o', 'example']);
      check(t, pkg, './example', 'as C');
      project.must('cc', [...options, '-c', ...librarySources(pkg)]);
      project.must('c++', [...options, ...objects, '-x', 'c++', exampleOf(pkg), '-o', 'example']);
      check(t, pkg, './example', 'as C++');
    }
    t.end();
  });

  test(`the examples build with CMake, with ${width}-bit integers`, (t) => {
    if (!isInstalled('cmake')) return (t.skip('cmake is not installed'), t.end());
    const programs = installed.flatMap((pkg) =>
      ['c', 'cpp'].map((language) => ({ pkg, language, name: `${pkg.name}_${language}` })),
    );
    const lines = programs.map(({ pkg, language, name }) => {
      project.write(
        `${name}.${language}`,
        `${readFileSync(exampleOf(pkg))}typedef char width[sizeof(LAPACK_INT) * 8 == ${width} ? 1 : -1];\n`,
      );
      return `add_executable(${name} ${name}.${language})\ntarget_link_libraries(${name} lapack::${pkg.name})`;
    });
    // In reverse, so that packages have to bring in their dependencies themselves.
    const subdirectories = installed.map(({ manifest }) => `add_subdirectory(node_modules/${manifest.name})`).reverse();
    project.write(
      'CMakeLists.txt',
      ['cmake_minimum_required(VERSION 3.19)', 'project(user C CXX)', ...subdirectories, ...lines].join('\n'),
    );
    project.must('cmake', ['-B', width, ...defines.map((option) => `${option}=ON`)]);
    project.must('cmake', ['--build', width, '--parallel', '2']);
    for (const { pkg, language, name } of programs) check(t, pkg, `./${width}/${name}`, language);
    t.end();
  });
}

test('the build commands in the docs work', (t) => {
  const page = readFileSync(`${ROOT}/docs/c-api.md`, 'utf8');
  const [program, shell, cmake] = ['c', 'sh', 'cmake'].map(
    (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0],
  );
  project.write('main.c', program);
  project.write(
    'CMakeLists.txt',
    `cmake_minimum_required(VERSION 3.19)\nproject(user C)\nadd_executable(app main.c)\n${cmake}`,
  );
  for (const command of [`${shell}./a.out`, 'cmake -B docs >&2 && cmake --build docs >&2 && docs/app']) {
    t.doesNotThrow(() => assertPrints(program, project.must('sh', ['-c', command])));
  }
  t.end();
});

test('the headers go before or after lapacke.h', (t) => {
  if (!existsSync('/usr/include/lapacke.h')) return (t.skip('liblapacke-dev is not installed'), t.end());
  const ours = installed.map(({ name }) => `#include "stdlib/lapack/base/${name}.h"\n`).join('');
  const use =
    'int main(void) { return API_SUFFIX(c_dlacpy)(LAPACK_COL_MAJOR, LAPACK_UPPER_TRIANGLE, 0, 0, 0, 1, 0, 1); }';
  for (const text of [`${ours}#include <lapacke.h>\n`, `#include <lapacke.h>\n${ours}`]) {
    for (const language of ['c', 'c++']) {
      // -Wsystem-headers, or a macro that lapacke.h redefines would pass in silence.
      const options = [...WARNINGS, '-Wsystem-headers', '-fsyntax-only', ...includeOptions(...installed)];
      const { ok, output } = project.run('cc', [...options, '-x', language, project.write('both.c', text + use)]);
      t.ok(ok, output || language);
    }
  }
  t.end();
});
