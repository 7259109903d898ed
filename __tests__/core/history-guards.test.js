// Which old declaration a broken link meant, and what the history may conclude from its fate.
import { manifest } from '../support/composer.js';
import { runOnCommits } from '../support/history.js';
import { classFile, method, pest, pestFile } from '../support/php-source.js';
import { code, filesOf, linksAfter, messagesAfter, pruneAfter } from '../support/sketch.js';

const [CART, TEST] = ['src/Cart.php', 'tests/CartTest.php'];
const MODEL = '\\Illuminate\\Database\\Eloquent\\Model';

/** The commits, each with the files that all share. */
const each = (shared, ...commits) => commits.map((commit) => ({ ...shared, ...commit }));
const fileAfter = async (path, commits) => (await pruneAfter(...commits)).files[path];
const verdictsAfter = async (commits) =>
  (await runOnCommits(commits.map(filesOf), 'validate')).findings.map(
    ({ level, rule }) => `${level} ${rule}`,
  );

describe('a link to an inherited method that is renamed', () => {
  const CartTest = { testAdds: 'links Cart::add' };
  const [add, append] = [{ add: code() }, { append: code() }];

  test('keeps the class that it names', async () => {
    const commits = each({ CartTest, Cart: { extends: 'Base' } }, { Base: add }, { Base: append });
    expect(await fileAfter(TEST, commits)).toMatch(/Cart::class, 'append'/);
  });

  test('is followed through a parent and a grandparent that the class no longer has', async () => {
    const commits = each(
      { CartTest },
      { Cart: { extends: 'Base' }, Base: { extends: 'Root' }, Root: add },
      { Cart: {}, Root: append },
    );
    expect(await linksAfter(...commits)).toEqual(['CartTest::testAdds links Root::append']);
  });

  test("is not taken for a link to a namesake's method", async () => {
    const commits = each({ CartTest, Cart: {} }, { 'Api/Cart': add }, { 'Api/Cart': append });
    expect(await linksAfter(...commits)).toEqual([]);
  });
});

describe('a link to a Pest test that has no marker', () => {
  const tests = (name, group) => {
    const call = `test('${name}', function () {\n${code()}\n});\n`;
    return { [TEST]: pestFile([group ? `describe('${group}', function () {\n${call}});\n` : call]) };
  };

  test.each([
    ['by its name', 'adds one', tests('adds one')],
    ['by a loose name', 'test_adds_one', tests('adds one')],
    ['without its describe()', 'adds one', tests('adds one', 'cart')],
  ])('follows a rename of the test that it knew %s', async (_, name, before) => {
    const commits = each({ Cart: { add: `CartTest::${name}` } }, before, tests('puts one in'));
    expect(await linksAfter(...commits)).toEqual(['CartTest::puts one in covers Cart::add']);
  });

  test('follows it into another describe(), though its code has changed', async () => {
    const after = { [TEST]: pestFile([`describe('basket', function () {\n${pest('adds one')}});\n`]) };
    const commits = each({ Cart: { add: 'CartTest::cart > adds one' } }, tests('adds one', 'cart'), after);
    expect(await fileAfter(CART, commits)).toContain("'basket > adds one'");
  });

  test("follows it though composer.json has changed the name of its file's class", async () => {
    const commits = each(
      { [CART]: classFile('App\\Cart', method('add', ["'App\\Specs\\CartTest', 'adds one'"])) },
      { ...tests('adds one'), 'composer.json': manifest({ 'App\\': 'src/' }, { 'App\\Specs\\': 'tests/' }) },
      tests('puts one in'),
    );
    expect(await fileAfter(CART, commits)).toContain("'Tests\\CartTest', 'puts one in'");
  });

  test('follows neither of two exact copies', async () => {
    const copies = { [TEST]: tests('puts')[TEST] + tests('stores')[TEST].replace('<?php\n', '') };
    const commits = each({ Cart: { add: 'CartTest::adds one' } }, tests('adds one'), copies);
    expect(await linksAfter(...commits)).toEqual([]);
  });
});

describe('a @see tag keeps its description as it follows', () => {
  const tagged = (tag) => ({ [CART]: classFile('App\\Cart', `    /** @see ${tag} */\n${method('add')}`) });
  const pestTest = (name) => ({ [TEST]: pestFile([`test('${name}', function () {\n${code()}\n});\n`]) });

  test.each([
    [
      'a renamed test',
      ['\\Tests\\CartTest::testAdds', '\\Tests\\CartTest::testPuts'],
      [{ CartTest: { testAdds: code() } }, { CartTest: { testPuts: code() } }],
    ],
    [
      'a renamed Pest test',
      ['\\Tests\\CartTest::adds one', '\\Tests\\CartTest::puts one in'],
      [pestTest('adds one'), pestTest('puts one in')],
    ],
    [
      'a class that moves, without git',
      ['\\Tests\\CartTest::testAdds', '\\Tests\\Unit\\CartTest::testAdds'],
      [{ 'Unit/CartTest': { testAdds: 'Cart::add' } }],
    ],
    [
      'the other links into a renamed class, without git',
      ['\\Tests\\CartTest::testAdds', '\\Tests\\ShopTest::testAdds'],
      [{ Order: { place: 'CartTest::testPlaces' }, ShopTest: { testAdds: [], testPlaces: 'Order::place' } }],
    ],
  ])('%s', async (_, [before, after], commits) => {
    const text = await fileAfter(CART, each(tagged(`${before} the usual case`), ...commits));
    expect(text).toContain(`@see ${after} the usual case`);
    expect(text).not.toContain(before);
  });
});

describe('a link to a model whose parent is not installed', () => {
  const model = (methods) => ({ extends: MODEL, ...methods });

  test("follows a renamed class, though the method is the framework's", async () => {
    const total = code();
    const commits = each(
      { CartTest: { testSaves: 'links Cart::save' } },
      { Cart: model({ total }) },
      { Basket: model({ total }) },
    );
    expect(await fileAfter(TEST, commits)).toMatch(/Links\([\w\\]*Basket::class, 'save'/);
  });

  test('is an error once git shows a rename, also to a method with a broken link of its own', async () => {
    const body = ['GoneTest::testRuns', code()];
    const commits = each(
      { CartTest: { testAdds: 'Cart::add' } },
      { Cart: model({ add: body }) },
      { Cart: model({ append: body }) },
    );
    expect(await verdictsAfter(commits)).toEqual(['error orphan-link', 'error orphan-link']);
  });

  test("is pruned with a deleted override of the framework's method, if that named the test", async () => {
    const commits = each(
      { CartTest: { testSaves: 'Cart::save' } },
      { Cart: model({ save: ['CartTest::testSaves', code()] }) },
      { Cart: model() },
    );
    expect(await fileAfter(TEST, commits)).not.toContain("'save'");
  });
});

describe('a link whose target was deleted, and whose name still leads somewhere,', () => {
  test('is pruned if a neighbour only loosely fits it', async () => {
    const commits = each(
      { Cart: { add: 'CartTest::it adds' } },
      { [TEST]: pestFile([pest('it adds'), "test('adds', fn () => other());\n"]) },
      { [TEST]: pestFile(["test('adds', fn () => other());\n"]) },
    );
    expect(await linksAfter(...commits)).toEqual([]);
  });

  test('is pruned if a method that moved in with a link of its own has the name', async () => {
    const [CartTest, OrderTest] = [{ testAdds: 'links Cart::add' }, { testAdds: 'Order::add' }];
    const add = ['OrderTest::testAdds', code()];
    const commits = each(
      { CartTest, OrderTest },
      { Cart: { add: ['CartTest::testAdds', 'return 1;'] }, Order: { add } },
      { Cart: {}, Order: { add } },
      { Cart: { add }, Order: {} },
    );
    expect(await linksAfter(...commits)).toEqual(['OrderTest::testAdds covers Cart::add']);
  });
});

test('a link to a deleted class outside the autoloaded namespaces is pruned only if git shows it', async () => {
  const shared = { [TEST]: pestFile([pest('sends', 'Legacy\\Mailer::send')]) };
  const mailer = { 'src/Mailer.php': classFile('Legacy\\Mailer', method('send')) };
  expect(await fileAfter(TEST, each(shared, {}))).toContain('Mailer');
  expect(await fileAfter(TEST, each(shared, mailer, {}))).not.toContain('Mailer');
});

test('a link does not pass to a private method that was extracted from its target', async () => {
  const extracted = filesOf({ Cart: { store: code() } })[CART].replace('public', 'private');
  const commits = each(
    { CartTest: { testAdds: 'Cart::add' } },
    { Cart: { add: code() } },
    { [CART]: extracted },
  );
  expect(await linksAfter(...commits)).toEqual([]);
});

test('a method that is renamed with a placeholder is not taken for one with another placeholder', async () => {
  const cart = (name, id) => ({ [CART]: classFile('App\\Cart', method(name, [id], code())) });
  const shared = { CartTest: { testAdds: 'Cart::add' } };
  expect(await fileAfter(TEST, each(shared, cart('add', '@a'), cart('put', '@a')))).toContain("'put'");
  expect(await fileAfter(TEST, each(shared, cart('add', '@a'), cart('put', '@b')))).not.toContain("'put'");
});

test('a link to a whole class follows it past a commit that edits it', async () => {
  const commits = each(
    { CartTest: { testWorks: 'Cart' } },
    { Cart: { add: code() } },
    { Basket: { add: code() } },
    { Basket: { add: code(), total: [] } },
  );
  expect(await fileAfter(TEST, commits)).toContain('Basket::class');
});

test('a method that was rewritten as it was renamed does not become certain by a later rename', async () => {
  const marked = (body) => ['CartTest::testAdds', body];
  const commits = each(
    { CartTest: { testAdds: 'Cart::add', testTwice: 'Cart::add' } },
    { Cart: { add: marked(code()) } },
    { Cart: { put: marked(code()) } },
    { Cart: { append: marked('return 1;') } },
  );
  expect(await linksAfter(...commits)).toEqual(['CartTest::testAdds covers Cart::append']);
});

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

describe('without git, a class that moves to another namespace', () => {
  const CartTest = { testAdds: 'Cart::add', testWorks: 'Cart' };
  const add = 'CartTest::testAdds';

  test('takes a link to the whole class along, if it names that test', async () => {
    const commits = [{ 'Shop/Cart': { add: 'CartTest::testWorks' }, CartTest: { testWorks: 'Cart' } }];
    expect(await fileAfter(TEST, commits)).toContain('App\\Shop\\Cart');
  });

  test('does not get the link of a test that it does not name', async () => {
    const links = await linksAfter({
      'Api/Cart': { add: 'CartTest::testOther' },
      CartTest: { testAdds: 'Cart::add', testOther: 'Api/Cart::add' },
    });
    expect(links).toEqual(['CartTest::testOther covers Api/Cart::add']);
  });

  test('is no reason to move a link to a class that is still there', async () => {
    const commits = [{ Cart: {}, 'Shop/Cart': { add }, CartTest }];
    expect(await fileAfter(TEST, commits)).toContain('#[LinksAndCovers(\\App\\Cart::class)]');
  });

  test('is said to have moved', async () => {
    const messages = await messagesAfter({ 'Shop/Cart': { add }, CartTest: { testAdds: 'Cart::add' } });
    expect(messages).toEqual([expect.stringContaining('Shop/Cart')]);
  });
});

describe('without git, a link that is broken at both ends', () => {
  test('is repaired where only the short name of the test class shows the way', async () => {
    const links = await linksAfter({
      Basket: { add: 'ShopTest::testAdds' },
      'Unit/ShopTest': { testAdds: 'links Cart::add' },
    });
    expect(links).toEqual(['Unit/ShopTest::testAdds links Basket::add']);
  });
});

test('a link is kept with its kind where its method was copied twice under other names, and then deleted', async () => {
  const add = ['CartTest::testAdds', code()];
  const copies = { Basket: { put: add }, Order: { append: add } };
  const commits = each(
    { CartTest: { testAdds: 'links Cart::add' } },
    { Cart: { add } },
    { Cart: { add }, ...copies },
    { Cart: {}, ...copies },
  );
  expect(await fileAfter(TEST, commits)).toBe(filesOf(commits[0])[TEST]);
});

test('a Pest test that is deleted from a file with a loop of tests is known to be gone', async () => {
  const loop = 'foreach (["one", "two"] as $n) {\n    test("adds $n", fn () => true);\n}\n';
  const commits = each(
    { Cart: { add: 'CartTest::sums up' } },
    { [TEST]: pestFile([loop, pest('sums up', 'App\\Cart::add')]) },
    { [TEST]: pestFile([loop]) },
  );
  expect(await fileAfter(CART, commits)).not.toContain('sums up');
});

test('a marker that is written after a rename means the later owner of the name', async () => {
  const [first, second] = [code(), code({ edited: 20 })];
  const [plain, linked] = [{ testAdds: [] }, { testAdds: 'links Cart::add' }];
  const links = await linksAfter(
    { Cart: { add: first }, CartTest: plain },
    { Cart: { append: first }, CartTest: plain },
    { Cart: { append: first, add: second }, CartTest: linked },
    { Cart: { append: first, put: second }, CartTest: linked },
  );
  expect(links).toEqual(['CartTest::testAdds links Cart::put']);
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

test.each([
  ['once', 'Basket'],
  ['twice, the second time by hand', 'Trolley'],
])('a renamed test is known by its markers, where an editor renamed their class %s', async (_, name) => {
  const add = ['CartTest::testAdds', code()];
  const commits = each(
    { Order: { place: 'CartTest::testAdds' } },
    { Cart: { add }, CartTest: { testAdds: ['Cart::add', code()] } },
    { Basket: { add }, CartTest: { testPuts: [`${name}::add`, code()] } },
  );
  expect(await linksAfter(...commits)).toContain('CartTest::testPuts covers Order::place');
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

test("a method's name has to be exact to follow its rename", async () => {
  const commits = each(
    { CartTest: { testAdds: 'Cart::add_one' } },
    { Cart: { addOne: code() } },
    { Cart: { put: code() } },
  );
  expect(await linksAfter(...commits)).toEqual([]);
});

test('a misspelt method is not said to have moved with its class', async () => {
  const commits = each(
    { CartTest: { testAdds: 'Cart::ad' } },
    { Cart: { add: code() } },
    { Basket: { add: code() } },
  );
  expect((await messagesAfter(...commits)).join()).not.toContain('is now');
});

test('an attribute does not pass to a new method only because the test calls it', async () => {
  const commits = each(
    { CartTest: { testAdds: ['Cart::add', '(new \\App\\Cart)->put();'] } },
    { Cart: { add: 'return 1;' } },
    { Cart: { put: 'return $this->size;' } },
  );
  expect(await linksAfter(...commits)).toEqual([]);
});

test('a link stays if its method was rewritten under another name, and a @method tag has the old one', async () => {
  const model = (methods) => filesOf({ Cart: { extends: MODEL, ...methods } })[CART];
  const commits = each(
    { CartTest: { testAdds: 'Cart::add', testTwice: 'Cart::add' } },
    { [CART]: model({ add: ['CartTest::testAdds', code()] }) },
    {
      [CART]: model({ put: ['CartTest::testAdds', 'return 1;'] }).replace(
        'class Cart',
        '/** @method void add() */\n$&',
      ),
    },
  );
  expect(await fileAfter(TEST, commits)).toMatch(/'add'\)\]\s+public function testTwice/);
});

test('a tag that is dropped in a rename does not hide it', async () => {
  const cart = (name, lead = '') => ({
    [CART]: classFile('App\\Cart', lead + method(name, ["'Tests\\CartTest', 'testAdds'"], code())),
  });
  const commits = each(
    { CartTest: { testAdds: 'Cart::add', testTwice: 'Cart::add' }, Order: { place: [] } },
    cart('add', '    /** @see \\App\\Order::place */\n'),
    cart('put'),
  );
  expect(await linksAfter(...commits)).toContain('CartTest::testTwice covers Cart::put');
});

describe('where two packages have a test of one name', () => {
  const inPackage = (name, test) => ({
    [`${name}/composer.json`]: manifest({ [`${name}\\`]: 'src/' }, { 'Tests\\': 'tests/' }),
    [`${name}/src/Cart.php`]: classFile(`${name}\\Cart`, method('add', ["'Tests\\CartTest', 'adds'"])),
    [`${name}/${TEST}`]: pestFile([`test('${test}', function () {\n${code()}\n});\n`]),
  });

  test('each link follows the rename in its own', async () => {
    const { files } = await pruneAfter(
      { ...inPackage('Api', 'adds'), ...inPackage('Web', 'adds') },
      { ...inPackage('Api', 'puts'), ...inPackage('Web', 'adds') },
      { ...inPackage('Api', 'puts'), ...inPackage('Web', 'stores') },
    );
    expect(files['Api/src/Cart.php']).toContain("'puts'");
    expect(files['Web/src/Cart.php']).toContain("'stores'");
  });

  test("a link that was never right does not follow the other's", async () => {
    const commits = each(inPackage('Api', 'sums'), inPackage('Web', 'adds'), inPackage('Web', 'stores'));
    expect((await messagesAfter(...commits)).filter((message) => message.includes('is now'))).toHaveLength(1);
  });
});

describe('without git, a broken link', () => {
  const back = 'CartTest::testAdds';

  test("follows a rename in its class's parent", async () => {
    const project = {
      Base: { put: back },
      Cart: { extends: 'Base' },
      CartTest: { testAdds: 'links Cart::add' },
    };
    expect(await linksAfter(project)).toEqual(['CartTest::testAdds links Base::put']);
  });

  test('does not follow the other links out of a class that is still there', async () => {
    const links = await linksAfter({
      Cart: {},
      Order: { add: back, total: [] },
      CartTest: { testAdds: 'Cart::add', testSums: 'Cart::total' },
    });
    expect(links).toEqual(['CartTest::testAdds covers Order::add']);
  });

  test('is repaired beside a tag that has the new name already', async () => {
    const files = filesOf({ Cart: { put: back }, CartTest: { testAdds: 'links Cart::add' } });
    files[TEST] = files[TEST].replace('    #[', '    /** @see \\App\\Cart::put */\n$&');
    expect(await linksAfter(files)).toEqual(['CartTest::testAdds links Cart::put']);
  });

  test('is not seen in a dead tag beside a one-sided link', async () => {
    const files = filesOf({ Cart: { put: back }, CartTest: { testAdds: [] } });
    files[TEST] = files[TEST].replace('    public', '    /** @see \\App\\Cart::add */\n$&');
    expect((await messagesAfter(files)).join()).not.toContain('is now');
  });

  test('is not said to be awaiting a repair that leads elsewhere', async () => {
    const messages = await messagesAfter({
      Cart: { put: back },
      Order: { place: back },
      CartTest: { testAdds: 'Cart::add' },
    });
    expect(messages.filter((message) => message.includes('by an old name'))).toHaveLength(1);
  });

  test.each([
    [
      'a fake among the tests',
      'Cart',
      { 'tests/Fakes/Cart.php': classFile('Tests\\Fakes\\Cart', method('add')) },
    ],
    ['a class in another namespace than was typed', 'Shop\\Cart', { 'Api/Cart': { add: [] } }],
  ])('that lacks an import is not given %s', async (_, typed, others) => {
    const test = `test('adds')->links(${typed}::class.'::add');\n`;
    const { files } = await runOnCommits([filesOf({ ...others, [TEST]: pestFile([test]) })], 'sync');
    expect(files[TEST]).toBe(pestFile([test]));
  });
});
