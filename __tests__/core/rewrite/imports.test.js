import { classFile, method } from '../../support/php-source.js';
import { expectEditsAmong, PINT, PRUNE, SYMFONY } from '../../support/word-diff.js';

const naming = (...classes) =>
  Object.fromEntries(
    classes.map((name) => [
      `src/${name.replace(/^App\\/, '').replaceAll('\\', '/')}.php`,
      classFile(name, method('add', ["'Tests\\CartTest', 'adds'"])),
    ]),
  );

/** A Pest file with this `lead`, whose test gains a link to the classes by these `names`. */
function expectSpelling(project, lead, names, tail = '') {
  const calls = [names].flat().map((name) => `->linksAndCovers(${name}::class.'::add')`);
  expectEditsAmong(project, PRUNE, {
    'tests/CartTest.php': `<?php\n${lead}\ntest('adds', fn () => 1){+${calls.join('\n    ')}+};\n${tail}`,
  });
}

const CART = naming('App\\Shop\\Cart');
const FULL = '\\App\\Shop\\Cart';

describe('a class is spelled in full', () => {
  test.each([
    ['if the file declares a class of its short name', 'class cart {}'],
    ['if an earlier block of its namespace does', 'namespace Tests;\nclass Cart {}\nnamespace Tests;'],
    ['if another class is imported under that name', 'use Other\\Cart;'],
    ['if it is imported in another case', 'use App\\Shop\\CART;'],
    ['if the short name means another class already', 'new Cart;'],
  ])('%s', (_, lead) => expectSpelling(CART, lead, FULL));

  test('if it is imported only below the test', () =>
    expectSpelling(CART, '', FULL, 'use App\\Shop\\Cart;\n'));

  test('if a namesake has just been imported', () => {
    expectSpelling(naming('App\\Api\\Cart', 'App\\Shop\\Cart'), '{+use App\\Api\\Cart;\n+}//', [
      'Cart',
      FULL,
    ]);
  });

  test('if the file has no place for an import', () => {
    expectEditsAmong(CART, PRUNE, {
      'tests/CartTest.php': `<?= 1; test('adds', fn () => 1){+->linksAndCovers(${FULL}::class.'::add')+};`,
    });
  });
});

describe('a class needs no import', () => {
  test('if it has an alias', () => expectSpelling(CART, 'use App\\Shop\\Cart as Basket;', 'Basket'));
  test("in the file's namespace", () => expectSpelling(CART, 'namespace app\\shop;\nnew Cart;', 'Cart'));
});

describe('where the formatter shortens names', () => {
  const DECLARED = 'class Cart {}';

  test.each([
    [
      'an imported namespace is used',
      `use Other\\Thing;\nuse app\\shop as Store;\n${DECLARED}`,
      'Store\\Cart',
    ],
    ['an import that only begins alike is not', `use App\\Sho;\n${DECLARED}`, 'App\\Shop\\Cart'],
    ["the file's namespace is left out", `namespace app;\n${DECLARED}`, 'Shop\\Cart'],
    ['a namespace that only begins alike is not', `namespace App\\Sho;\n${DECLARED}`, FULL],
    ['the backslash stays if the first word is an import', `use Other\\App;\n${DECLARED}`, FULL],
    [
      'Pint gets an import of a class that the file spells in full',
      '{+use App\\Shop\\Cart;\n+}new App\\Shop\\Cart;',
      'Cart',
    ],
    [
      'Pint gets none of one that the file names through its namespace',
      'use App\\Shop;\nnew Shop\\Cart;',
      'Shop\\Cart',
    ],
  ])('%s', (_, lead, name) => expectSpelling({ ...CART, ...PINT }, lead, name));

  test('the backslash stays if the first word has just been imported', () => {
    expectSpelling({ ...naming('App\\App', 'App\\Shop\\Cart'), ...PINT }, `{+use App\\App;\n+}${DECLARED}`, [
      'App',
      FULL,
    ]);
  });

  test.each([
    ['a longer name', 'new App\\Shop\\Carts;'],
    ['a name in another namespace', 'new My\\App\\Shop\\Cart;'],
    ['a string', "echo 'App\\Shop\\Cart';"],
  ])("Symfony's style gets an import, though the file has the name within %s", (_, code) => {
    expectSpelling({ ...CART, ...SYMFONY }, `{+use App\\Shop\\Cart;\n+}${code}`, 'Cart');
  });

  test("Symfony's style gets none if one mention of several is the full name", () => {
    expectSpelling(
      { ...CART, ...SYMFONY },
      'new App\\Shop\\Carts;\nnew App\\Shop\\Cart or die;',
      'App\\Shop\\Cart',
    );
  });

  test.each([
    ["Symfony's style leaves a global class unimported", SYMFONY, 'namespace Tests;', '\\Cart'],
    ['Pint imports it', PINT, 'namespace Tests;\n{+use Cart;\n+}//', 'Cart'],
    ['Pint does not, if the file has it with a backslash', PINT, 'namespace Tests;\nnew \\Cart;', '\\Cart'],
  ])('%s', (_, formatter, lead, name) => expectSpelling({ ...naming('Cart'), ...formatter }, lead, name));
});

test('with no formatter, a class is imported though the file spells it in full', () => {
  expectSpelling(CART, '{+use App\\Shop\\Cart;\n+}new App\\Shop\\Cart;', 'Cart');
});

describe('the import of a dead link', () => {
  const expectImports = (lead, body = '1') =>
    expectEditsAmong({}, PRUNE, {
      'tests/CartTest.php': `<?php\n${lead}test('adds', fn () => ${body})[-->links(Gone::class)-];\n`,
    });

  test('stays if the code uses it', () => expectImports('use App\\Gone;\n', 'new Gone'));
  test('leaves a function of its name', () => expectImports('[-use App\\Gone;\n-]use function App\\gone;\n'));
  test('leaves the rest of its group', () => expectImports('use App\\{[-Gone, -]Other};\n'));
  test('takes one of two empty lines', () => expectImports('\n[-use App\\Gone;\n\n-]'));

  test('stays if a new link goes through it', () => {
    expectEditsAmong({ ...CART, ...PINT }, PRUNE, {
      'tests/CartTest.php': `<?php\nuse App\\Shop;\nclass Cart {}\ntest('adds', fn () => 1)[-->links(Shop\\Gone::class)-]{+->linksAndCovers(Shop\\Cart::class.'::add')+};\n`,
    });
  });
});
