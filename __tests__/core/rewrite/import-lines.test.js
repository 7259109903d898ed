import { classFile, method } from '../../support/php-source.js';
import { expectEditsAmong, PINT, PRUNE } from '../../support/word-diff.js';

const USE = 'use App\\Cart;';
const BY_LENGTH = { 'pint.json': '{"rules": {"ordered_imports": {"sort_algorithm": "length"}}}' };
const ONE_LIST = { 'pint.json': '{"rules": {"ordered_imports": {"sort_algorithm": "alpha"}}}' };

/** In `file`, TEST stands for a test that gains a link to each of the classes. */
function expectImports(file, others = {}, names = ['Cart']) {
  const classes = names.map((name, index) => [
    `src/${index}.php`,
    classFile(`App\\${name}`, method('add', ["'Tests\\CartTest', 'adds'"])),
  ]);
  const calls = names.map((name) => `->linksAndCovers(${name}::class.'::add')`).join('\n    ');
  expectEditsAmong({ ...Object.fromEntries(classes), ...others }, PRUNE, {
    'tests/CartTest.php': file.replace('TEST', `test('adds', fn () => 1){+${calls}+};`),
  });
}

describe('among other imports, a new one', () => {
  test.each([
    ['goes first', `{+${USE}\n+}use B\\B;\nuse C\\C;`],
    ['goes between', `use A\\A;\n{+${USE}\n+}use C\\C;`],
    ['goes last if they have no order', `use C\\C;\nuse B\\B;\n{+${USE}\n+}//`],
    ['goes by whole segments', `{+${USE}\n+}use App2\\B;`],
    ['goes by letters, if they do', `use App2\\B;\nuse App\\A;\n{+${USE}\n+}use B\\C;`],
    ['ignores case', `use app\\a;\n{+${USE}\n+}use B\\B;`],
    ['minds case, if they do', `{+${USE}\n+}use B\\B;\nuse a\\a;`],
    ['ignores a leading backslash', `{+${USE}\n+}use  \\B\\B;`],
    ['ignores the brace of a group', `use App\\{A, B};\n{+${USE}\n+}use App\\D;`],
    ['follows a shorter name', `use App\\Car;\n{+${USE}\n+}use App\\Cart\\Line;`],
    ['stays above the functions', `use A\\A;\n{+${USE}\n+}use function A\\a;`],
    ['leaves a comment on its line', `use A\\A; // why\n{+${USE}\n+}//`],
    ['shares a line that has more code', `use A\\A;{+ ${USE}+} use C\\C;`],
    ['is indented as they are', `    use A\\A;\n{+    ${USE}\n+}//`],
    ['goes above one that ends the PHP', `{+${USE}\n+}use A\\A ?>\n<?php`],
    ['does not join those below the code', `{+${USE}\n+}class B {}\nuse A\\A;`],
  ])('%s', (_, lead) => expectImports(`<?php\n${lead}\nTEST`));

  test.each([
    ['goes by length if they do', `use Z\\Z;\n{+${USE}\n+}use Aaaaaaaa\\Bbbbbbbbb;`, {}],
    ['goes by letters within a length', `use App\\Bart;\n{+${USE}\n+}use App\\Dart;`, BY_LENGTH],
    [
      'joins the one list of a formatter that mixes kinds',
      `use function A\\a;\n{+${USE}\n+}use const B\\B;`,
      ONE_LIST,
    ],
    [
      'joins the classes, if that list has no order',
      `use function Z\\z;\n{+${USE}\n+}use B\\B;\nuse const A\\A;`,
      ONE_LIST,
    ],
  ])('%s', (_, lead, others) => expectImports(`<?php\n${lead}\nTEST`, others));

  test.each([
    ['by letters', '{+use App\\Aardvark;\nuse App\\Cart;\n+}', {}],
    ['by length', '{+use App\\Cart;\nuse App\\Aardvark;\n+}', BY_LENGTH],
  ])('is sorted with another %s', (_, lead, others) => {
    expectImports(`<?php\n${lead}TEST`, others, ['Cart', 'Aardvark']);
    expectImports(`<?php\n${lead}TEST`, others, ['Aardvark', 'Cart']);
  });
});

describe('the first import of a class', () => {
  test.each([
    ['goes above a constant', `{+${USE}\n\n+}use const A\\A;`, {}],
    ['goes below constants and above functions', `use const A\\A;\n\n{+${USE}\n\n+}use FUNCTION A\\a;`, PINT],
    ['goes below the last constant under Pint', `use const A\\A;\nuse const B\\B;\n{+\n${USE}\n+}//`, PINT],
    ['goes above a constant that shares its line', `{+${USE}\n\n+}use const A\\A; echo 1;`, PINT],
    ['takes no empty line within a line', `/* a */ {+${USE} +}use function A\\a;`, {}],
  ])('%s', (_, lead, others) => expectImports(`<?php\n${lead}\nTEST`, others));
});

describe('the first import of all', () => {
  test.each([
    ['shares the line of the opening tag', `<?php{+ ${USE}+} TEST`],
    ['stays above the comment of a test', `<?php\n\n{+${USE}\n\n+}// Adds.\nTEST`],
    ['stays above a comment that shares its line with code', `<?php\n{+${USE}\n+}/* a */ echo 1;\n\nTEST`],
    [
      "goes below all lines of the file's comment",
      `<?php\n// One.\n// Two.\n\n{+${USE}\n\n+}// Adds.\n\nTEST`,
    ],
    [
      'stays above a comment that follows the namespace',
      `<?php\nnamespace Tests;\n{+${USE}\n+}// Notes.\n\nTEST`,
    ],
    ['is indented in a block', `<?php\nnamespace {\n{+    ${USE}\n+}    // Notes.\n\n    TEST\n}`],
    [
      'is indented as the code after an empty line',
      `<?php\nnamespace Tests {\n\n{+    ${USE}\n\n+}    TEST\n}`,
    ],
    ['is not indented outside a block', `<?php\n{+${USE}\n+}    TEST`],
  ])('%s', (_, file) => expectImports(file));

  test('is followed by the next on the line of the opening tag', () => {
    expectImports(`<?php{+ ${USE} use App\\Order;+} TEST`, {}, ['Cart', 'Order']);
  });
});
