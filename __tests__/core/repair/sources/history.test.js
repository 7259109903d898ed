import { Codebase, linksIn } from '../../../support/codebase.js';
import { installed, lockOf, manifest, psr4 } from '../../../support/composer.js';
import { runCore } from '../../../support/core.js';
import { runOnCommits } from '../../../support/history.js';
import { classFile, method, pestFile } from '../../../support/php-source.js';
import { code, each, fileAfter, filesOf, kindsOf, linksAfter, TEST } from '../../../support/sketch.js';

describe("a test's comment whose method is gone", () => {
  const SETTINGS = { extra: { testlink: { style: 'comments' } } };
  const project = (classes, ...calls) => ({
    'composer.json': manifest({ 'App\\': 'src/' }, { 'Tests\\': 'tests/' }, SETTINGS),
    [TEST]: pestFile([
      `/** @see \\App\\Cart::add() */\ntest('adds', function () {\n${calls.map((call) => `(new App\\${call.replace('::', ')->')}();\n`).join('')}});\n`,
    ]),
    Cart: {},
    ...classes,
  });
  const [one, two] = ['return 1;', 'return $this->size;'];
  const linksWith = (before, after, ...calls) =>
    linksAfter(project({ ...before, Cart: { add: one, ...before.Cart } }), project(after, ...calls));

  test.each([
    ['in its class', { Cart: { put: two } }, 'Cart::put'],
    ['of its name', { Order: { add: two } }, 'Order::add'],
    ['with its code', { Order: { put: one } }, 'Order::put'],
  ])('passes to a new method %s, if the test calls that', async (_, after, target) => {
    expect(await linksWith({}, after, target)).toEqual([`CartTest::adds covers ${target}`]);
    expect(await linksWith({}, after)).toEqual([]);
  });

  test('passes to the second of two new methods, if the test calls that', async () => {
    const after = { Cart: { remove: 'return 2;', put: two } };
    expect(await linksWith({}, after, 'Cart::put')).toEqual(['CartTest::adds covers Cart::put']);
  });

  test.each([
    ['a new method that has nothing of it', {}, { Order: { put: two } }, 'Order::put'],
    ['an older method that was edited', { Cart: { put: code() } }, { Cart: { put: two } }, 'Cart::put'],
    ['a renamed method with the same line', { Order: { a: one } }, { Order: { b: one } }, 'Order::b'],
  ])('does not pass to %s, though the test calls it', async (_, before, after, call) => {
    expect(await linksWith(before, after, call)).toEqual([]);
  });
});

test('a one-sided link follows its method, though another has taken the name and names no test', async () => {
  const add = ['CartTest::testAdds', code()];
  const commits = each(
    { CartTest: { testAdds: 'links Cart::add' } },
    { Cart: { add } },
    { Cart: {}, Order: { place: add } },
    { Cart: { add: 'return 1;' }, Order: { place: add } },
  );
  expect(await linksAfter(...commits)).toEqual(['CartTest::testAdds links Order::place']);
});

test('a two-way link stays, though an earlier owner of its name names the test too', async () => {
  const [old, now] = [code(), 'return 1;'].map((body) => ['CartTest::testAdds', body]);
  const commits = each(
    { CartTest: { testAdds: ['links Cart::add', 'Gone::run'] } },
    { Cart: { add: old } },
    { Cart: { append: old } },
    { Cart: { append: old, add: now } },
  );
  expect(await linksAfter(...commits)).toContain('CartTest::testAdds links Cart::add');
});

test('two methods of one test keep their kinds where one takes the old name of the other', async () => {
  const [add, put] = [code(), code({ edited: 20 })].map((body) => ['CartTest::testAdds', body]);
  const commits = each(
    { CartTest: { testAdds: ['links Cart::add', 'Cart::put'] } },
    { Cart: { add, put } },
    { Cart: { append: add, add: put } },
  );
  expect(await linksAfter(...commits)).toEqual([
    'CartTest::testAdds covers Cart::add',
    'CartTest::testAdds links Cart::append',
  ]);
});

test('a one-sided link follows neither of two copies that both have the markers of its method', async () => {
  const add = ['CartTest::testAdds', code()];
  const commits = each(
    { CartTest: { testAdds: 'Cart::add', testTwice: 'Cart::add' } },
    { Cart: { add } },
    { Cart: { append: add, prepend: add } },
  );
  expect((await linksAfter(...commits)).join()).not.toContain('testTwice');
});

test('two old names of one method both follow it', async () => {
  const commits = each(
    { CartTest: { testAdds: ['links Cart::add', 'links Cart::put'] } },
    ...['add', 'put', 'append'].map((name) => ({ Cart: { [name]: code() } })),
  );
  expect(await linksAfter(...commits)).toEqual(['CartTest::testAdds links Cart::append']);
});

test('an attribute does not pass to a new method only because the test calls it', async () => {
  const commits = each(
    { CartTest: { testAdds: ['Cart::add', '(new \\App\\Cart)->put();'] } },
    { Cart: { add: 'return 1;' } },
    { Cart: { put: 'return $this->size;' } },
  );
  expect(await linksAfter(...commits)).toEqual([]);
});

describe('an old name that may mean either of two methods', () => {
  const back = 'CartTest::testAdds';
  const project = (marker, classes = { Cart: { append: back, prepend: back } }) =>
    filesOf({ ...classes, CartTest: { testAdds: marker } });
  const prune = (files) => runCore(files, 'sync --prune --force --no-see');

  test.each([
    ['in its class', undefined, 'App\\Cart::append, App\\Cart::prepend'],
    ['of its name', { Basket: { add: back }, Order: { add: back } }, 'App\\Basket::add, App\\Order::add'],
  ])('%s is kept with a finding, if new links would have another kind', (_, classes, names) => {
    const files = project('links Cart::add', classes);
    const after = prune(files);
    expect(after).toMatchObject({ code: 1, files });
    expect(after.json.findings.at(-1).message).toContain(`It may now be ${names}, which name this test.`);
  });

  test('gives way to both, if they get its kind anyway', async () => {
    expect(await linksAfter(project('Cart::add'))).toEqual([
      'CartTest::testAdds covers Cart::append',
      'CartTest::testAdds covers Cart::prepend',
    ]);
  });

  test('is pruned where the method that names the test shares neither its class nor its name', async () => {
    expect(await linksAfter(project('links Cart::add', { Cart: {}, Order: { place: back } }))).toEqual([
      'CartTest::testAdds covers Order::place',
    ]);
  });
});

test.each([
  ['in one class', { Cart: { append: 'CartTest::testAdds' } }, 'Cart::put'],
  ['in two classes', { Basket: { add: 'CartTest::testAdds' } }, 'Order::add'],
])(
  'two old names %s, of different kinds, are both kept where one method fits either',
  (_, classes, other) => {
    const files = filesOf({ ...classes, CartTest: { testAdds: ['links Cart::add', other] } });
    expect(runCore(files, 'sync --prune --force --no-see')).toMatchObject({ code: 1, files });
  },
);

describe("a test's comment follows a short method", () => {
  const TEST = 'Tests\\CartTest::adds';

  test.each([
    [
      'that takes the name of one which was renamed',
      ['Cart::total'],
      (shop) =>
        shop.move('App\\Order::total', 'App\\Order::sum').move('App\\Cart::total', 'App\\Order::total'),
    ],
    [
      'that takes the name of one which was deleted',
      ['Cart::total'],
      (shop) => shop.delete('App\\Order::total').move('App\\Cart::total', 'App\\Order::total'),
    ],
    [
      'that is renamed with its class, as another of its links dies',
      ['Cart::add', 'Cart::total'],
      (shop) =>
        shop
          .delete('App\\Cart::add')
          .move('App\\Cart::total', 'App\\Cart::sum')
          .renameClass('App\\Cart', 'App\\Shop\\Cart'),
    ],
  ])('%s', async (_, methods, refactor) => {
    const holders = [
      ['plain', 'App\\Cart', ['add', 'total']],
      ['plain', 'App\\Order', ['total']],
      ['pest', 'Tests\\CartTest', ['adds']],
    ];
    const links = methods.map((method) => [`App\\${method}`, TEST]);
    const shop = new Codebase(holders, links, { style: 'comments' });
    const { files } = await runOnCommits([shop.files, refactor(shop).files], 'sync --prune --force');
    expect(linksIn(files)).toEqual(shop.livingLinks);
  });
});

describe('a method that is copied in one commit, and deleted as its test is renamed in the next,', () => {
  const add = ['CartTest::testAdds', code()];
  const adds = ['links Cart::add', 'adds();'];
  const linksWith = (copies, original = add) =>
    linksAfter(
      { Cart: { add: original }, CartTest: { testAdds: adds } },
      { ...copies, Cart: { add: original, ...copies.Cart }, CartTest: { testAdds: adds } },
      { Cart: {}, ...copies, CartTest: { testPuts: adds } },
    );

  test('hands its link to a copy with its name', async () => {
    expect(await linksWith({ Basket: { add: ['CartTest::testAdds', 'return 1;'] } })).toEqual([
      'CartTest::testPuts links Basket::add',
    ]);
  });

  test('hands its link to a copy of another name in which 2 lines of 20 differ', async () => {
    expect(await linksWith({ Basket: { put: ['CartTest::testAdds', code({ edited: 2 })] } })).toEqual([
      'CartTest::testPuts links Basket::put',
    ]);
  });

  test('prefers the copy with its name', async () => {
    const links = await linksWith({ Basket: { put: add }, Order: { add } });
    expect(links).toContain('CartTest::testPuts links Order::add');
  });

  test('favours neither of two copies', async () => {
    const links = await linksWith({ Basket: { add }, Order: { add } });
    expect(kindsOf(links, 'Basket::add')).toEqual(kindsOf(links, 'Order::add'));
  });

  const short = ['CartTest::testAdds', 'return 1;'];
  test.each([
    [
      'a method in which 4 lines of 20 differ',
      { Basket: { put: ['CartTest::testAdds', code({ edited: 4 })] } },
      add,
    ],
    ['a method that has only the same single line', { Basket: { put: short } }, short],
  ])('does not hand its link to %s', async (_, copies, original) => {
    expect((await linksWith(copies, original)).filter((link) => link.includes(' links '))).toEqual([]);
  });
});

test("a deleted method's link does not change the kind of the link to its twin", async () => {
  const add = ['CartTest::testAdds', code()];
  const rest = { Basket: { add }, CartTest: { testAdds: ['Cart::add', 'links Basket::add'] } };
  expect(await linksAfter({ Cart: { add }, ...rest }, { Cart: {}, ...rest })).toEqual([
    'CartTest::testAdds links Basket::add',
  ]);
});

test("a deleted method's link does not pass to one that shares only its name and a dead marker", async () => {
  const add = 'GoneTest::testRuns';
  const rest = { Order: { add }, CartTest: { testAdds: 'Cart::add' } };
  expect(await linksAfter({ Cart: { add }, ...rest }, { Cart: {}, ...rest })).toEqual([]);
});

test('a dead link beside a renamed one does not change its kind', async () => {
  const add = ['CartTest::testAdds', code()];
  const CartTest = { testAdds: ['Cart::put', 'links Cart::add'] };
  expect(await linksAfter({ Cart: { add }, CartTest }, { Cart: { append: add }, CartTest })).toEqual([
    'CartTest::testAdds links Cart::append',
  ]);
});

describe('a renamed test whose markers name classes that no commit has', () => {
  const Cart = { add: 'CartTest::testAdds' };
  const linksWith = (...markers) =>
    linksAfter(
      { Cart, CartTest: { testAdds: [...markers, code()] } },
      { Cart, CartTest: { testPuts: [...markers, code()] } },
    );

  test('keeps the kind of its only marker', async () => {
    expect(await linksWith('links Trolley::put')).toEqual(['CartTest::testPuts links Cart::add']);
  });

  test('does not take the kind of whichever of two comes first', async () => {
    expect(await linksWith('links Trolley::put', 'Wagon::load')).toEqual(
      await linksWith('Wagon::load', 'links Trolley::put'),
    );
  });
});

test('two methods that swap names keep their links', async () => {
  const [add, total] = [
    ['CartTest::testAdds', code()],
    ['CartTest::testSums', 'return 1;'],
  ];
  const CartTest = { testAdds: 'links Cart::add', testSums: 'Cart::total' };
  const links = await linksAfter(
    { Cart: { add, total }, CartTest },
    { Cart: { total: add, add: total }, CartTest },
  );
  expect(links).toEqual(['CartTest::testAdds links Cart::total', 'CartTest::testSums covers Cart::add']);
});

test('a link follows the owner of its name that links back, and not the last one', async () => {
  const [add, adds] = [
    ['CartTest::testAdds', code()],
    ['links Cart::add', 'adds();'],
  ];
  const links = await linksAfter(
    { Cart: { add }, CartTest: { testAdds: adds } },
    { Cart: { append: add }, CartTest: { testAppends: adds } },
    { Cart: { append: add, add: 'return 1;' }, CartTest: { testAppends: adds } },
    { Cart: { append: add, plus: 'return 1;' }, CartTest: { testAppends: adds } },
  );
  expect(links).toEqual(['CartTest::testAppends links Cart::append']);
});

test('a link follows a renamed class to a method that it inherits from an installed dependency', async () => {
  const vendor = installed(lockOf({ name: 'acme/orm', autoload: psr4({ 'Orm\\': 'src/' }) }), {
    'acme/orm/src/Model.php': classFile('Orm\\Model', method('save')),
  });
  const model = { extends: '\\Orm\\Model', total: code() };
  const commits = each(
    { ...vendor, CartTest: { testSaves: 'links Cart::save' } },
    { Cart: model },
    { Basket: model },
  );
  expect(await fileAfter(TEST, commits)).toMatch(/Basket::class, 'save'/);
});

test('a link does not follow a renamed class to a method that it never had', async () => {
  const commits = each(
    { CartTest: { testSaves: 'Cart::save' } },
    { Cart: { a: code() } },
    { Basket: { a: code() } },
  );
  expect((await runOnCommits(commits.map(filesOf), 'sync')).json.changedFiles).toEqual([]);
});

test('a name that was used twice follows the method that the test does not name yet', async () => {
  const [one, two] = [code(), code({ edited: 20 })].map((body) => ['CartTest::testAdds', body]);
  const commits = each(
    { CartTest: { testAdds: ['links Cart::add', 'Cart::append'] } },
    { Cart: { add: one } },
    { Cart: { append: one } },
    { Cart: { append: one, add: two } },
    { Cart: { append: one }, Order: { place: two } },
  );
  expect(await linksAfter(...commits)).toEqual([
    'CartTest::testAdds covers Cart::append',
    'CartTest::testAdds links Order::place',
  ]);
});

describe("a renamed test's marker with a class that no commit has is not taken for the link", () => {
  const Cart = { add: 'CartTest::testAdds' };
  const commitsWith = (...markers) =>
    ['testAdds', 'testPuts'].map((name) => ({ Cart, CartTest: { [name]: [...markers, code()] } }));

  test('if another marker names the method', async () => {
    expect(await linksAfter(...commitsWith('links Cart::add', 'Trolley::put'))).toEqual([
      'CartTest::testPuts links Cart::add',
    ]);
  });

  test('if a repair has led it elsewhere', async () => {
    const [before, after] = commitsWith('links Old/Wagon::put');
    expect(await linksAfter(before, { ...after, Wagon: { put: 'CartTest::testPuts' } })).toEqual([
      'CartTest::testPuts covers Cart::add',
      'CartTest::testPuts links Wagon::put',
    ]);
  });
});

test('a comment passes to the new method that is most like the old, where the test calls two', async () => {
  const SETTINGS = { extra: { testlink: { style: 'comments' } } };
  const shared = {
    'composer.json': manifest({ 'App\\': 'src/' }, { 'Tests\\': 'tests/' }, SETTINGS),
    [TEST]: pestFile([
      "/** @see \\App\\Cart::add() */\ntest('adds', function () { (new App\\Cart)->put(); (new App\\Cart)->sum(); });\n",
    ]),
  };
  const commits = each(
    shared,
    { Cart: { add: code() } },
    { Cart: { put: code({ edited: 10 }), sum: 'return 1;' } },
  );
  expect(await linksAfter(...commits)).toEqual(['CartTest::adds covers Cart::put']);
});
