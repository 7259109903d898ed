// A whole project in a few lines, for tests that must say exactly what each commit holds.
import { linksIn } from './codebase.js';
import { runOnCommits } from './history.js';
import { times } from './php-source.js';

export { CART, TEST } from './comment-links.js';
export const MODEL = '\\Illuminate\\Database\\Eloquent\\Model';

const isTest = (name) => /Test$/.test(name);
const fullName = (name) => `${isTest(name) ? 'Tests' : 'App'}\\${name.replaceAll('/', '\\')}`;
export const shorten = (text) => text.replace(/\b(?:App|Tests)\\/g, '').replaceAll('\\', '/');

function attribute(className, marker) {
  const [, isOnlyLinked, target, member] = /^(links )?([\w/]+)(?:::(.+))?$/.exec(marker);
  const name = isTest(className) ? (isOnlyLinked ? 'Links' : 'LinksAndCovers') : 'TestedBy';
  return `    #[${name}(\\${fullName(target)}::class${member ? `, '${member}'` : ''})]\n`;
}

function classSource(className, { extends: parent, ...methods }) {
  const [, namespace, name] = /(.*)\\(.*)/.exec(fullName(className));
  const base = parent ?? (isTest(className) && '\\PHPUnit\\Framework\\TestCase');
  const members = Object.entries(methods).map(([method, given]) => {
    const parts = [given].flat();
    const isCode = (part) => part.endsWith(';');
    const markers = parts.filter((part) => !isCode(part)).map((marker) => attribute(className, marker));
    const lines = parts.filter(isCode).flatMap((code) => code.split('\n').map((line) => `        ${line}\n`));
    return `${markers.join('')}    public function ${method}()\n    {\n${lines.join('')}    }\n`;
  });
  const imports = (isTest(className) ? ['Links', 'LinksAndCovers'] : ['TestedBy']).map(
    (each) => `use TestFlowLabs\\TestingAttributes\\${each};\n`,
  );
  return `<?php\n\nnamespace ${namespace};\n\n${imports.join('')}\nclass ${name}${base ? ` extends ${base}` : ''}\n{\n${members.join('\n')}}\n`;
}

/**
 * The files for `{ Cart: { add: ['CartTest::testAdds', 'return 1;'] } }`. Each method has its markers and its
 * code, which ends in a semicolon. A test's marker covers, unless it is written as `links Cart::add`.
 * `Shop/Cart` is `App\Shop\Cart`, and `extends` names a parent. A text in place of a class is a file, by its path.
 */
export const filesOf = (sketch) =>
  Object.fromEntries(
    Object.entries(sketch).map(([name, content]) =>
      typeof content === 'string'
        ? [name, content]
        : [`${isTest(name) ? 'tests' : 'src'}/${name}.php`, classSource(name, content)],
    ),
  );

/** The commits, each with the files that all share. */
export const each = (shared, ...commits) => commits.map((commit) => ({ ...shared, ...commit }));

/** Runs `sync --prune --force` on the last of these commits. A single one is a project without git. */
export const pruneAfter = (...sketches) => runOnCommits(sketches.map(filesOf), 'sync --prune --force');

/** The links that this leaves, each as "CartTest::testAdds covers Cart::add". */
export const linksAfter = async (...sketches) => linksIn((await pruneAfter(...sketches)).files).map(shorten);

export const fileAfter = async (path, commits) => (await pruneAfter(...commits)).files[path];

/** The kinds of link that lead to or from something. Two things that are treated alike have the same. */
export const kindsOf = (links, name) =>
  links.filter((link) => link.includes(name)).map((link) => link.split(' ')[1]);

/** What `validate` says of the last of these commits. */
export const messagesAfter = async (...sketches) =>
  (await runOnCommits(sketches.map(filesOf), 'validate')).findings.map(({ message }) => shorten(message));

export const verdictsAfter = async (commits) =>
  (await runOnCommits(commits.map(filesOf), 'validate')).verdicts;

/** A body of so many lines, of which the first `edited` differ from those of the plain one. */
export const code = ({ lines = 20, edited = 0, word = 'other' } = {}) =>
  times(lines, (index) => `$this->${index < edited ? word : 'step'}${index}();`).join('\n');
