// `impact` on a change that is held in memory.
import { readCommandLine } from '../../src/cli/arguments.js';
import { isProjectFile } from '../../src/core/project/file-set.js';
import { run } from '../../src/core/run.js';
import { jsonOf } from '../../src/output/json.js';
import { pestTest } from './application.js';
import { COMPOSER } from './project.js';

const fileSetOf = (files) => ({
  paths: Object.keys(files)
    .filter((path) => files[path] !== null && isProjectFile(path))
    .sort(),
  read: (path) => files[path] ?? undefined,
  hides: (path) => !isProjectFile(path),
});

/** The files that have the text `from`, with `to` in its place. */
export function replaced(files, from, to) {
  const edited = Object.entries(files).filter(([, text]) => text.includes(from));
  if (edited.length === 0) throw new Error(`No file has ${from}`);
  return Object.fromEntries(edited.map(([path, text]) => [path, text.replace(from, () => to)]));
}

/**
 * By default the change turns `111` into `222`. In the result, `tests` has each file as
 * "Cart: calls Cart::add", nearest first, and `untested` has the files without tests.
 */
export function affected(given, changes = replaced(given, '111', '222'), ...flags) {
  const base = { 'composer.json': COMPOSER, ...given };
  const { request, values } = readCommandLine(['impact', '--base=main', ...flags]);
  const result = run(
    fileSetOf({ ...base, ...changes }),
    { ...request, path: values.path ?? '' },
    { base: { files: fileSetOf(base), changedPaths: Object.keys(changes) } },
  );
  const { reasons, filesWithoutTests } = JSON.parse(jsonOf(result));
  return {
    tests: reasons.map(({ file, reason }) => `${file.replace(/^tests\/|Test\.php$/g, '')}: ${reason}`),
    untested: filesWithoutTests,
  };
}

/** The Pest file `tests/{name}Test.php`. */
export const spec = (name, body = '', more = {}) => pestTest(body, { file: `${name}Test`, ...more });
