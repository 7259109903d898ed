// `impact` on a change that is held in memory.
import { pestTest } from './application.js';
import { runCore } from './core.js';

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
  const options = { base: given, changedPaths: Object.keys(changes) };
  const { reasons, filesWithoutTests } = runCore(
    { ...given, ...changes },
    ['impact', ...flags].join(' '),
    options,
  ).json;
  return {
    tests: reasons.map(({ file, reason }) => `${file.replace(/^tests\/|Test\.php$/g, '')}: ${reason}`),
    untested: filesWithoutTests,
  };
}

/** The Pest file `tests/{name}Test.php`. */
export const spec = (name, body = '', more = {}) => pestTest(body, { file: `${name}Test`, ...more });
