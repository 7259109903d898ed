import { manifest } from '../../support/composer.js';
import { fateAfter } from '../../support/past.js';
import { classFile, method, pest, pestFile, times } from '../../support/php-source.js';
import {
  CART,
  code,
  each,
  fileAfter,
  filesOf,
  linksAfter,
  messagesAfter,
  pruneAfter,
  TEST,
} from '../../support/sketch.js';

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

test("a method's name has to be exact to follow its rename", async () => {
  const commits = each(
    { CartTest: { testAdds: 'Cart::add_one' } },
    { Cart: { addOne: code() } },
    { Cart: { put: code() } },
  );
  expect(await linksAfter(...commits)).toEqual([]);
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

describe('a link to a Pest test', () => {
  const project = (Cart, ...tests) => ({ Cart, 'tests/CartTest.php': pestFile(tests) });

  test('stays if the test moves into a loop', async () => {
    const Cart = { add: 'CartTest::adds one' };
    const loop = 'foreach (["one", "two"] as $n) {\n    test("adds $n", fn () => true);\n}\n';
    const { files } = await pruneAfter(
      project(Cart, pest('adds one', 'App\\Cart::add')),
      project(Cart, loop),
    );
    expect(files['src/Cart.php']).toContain("'adds one')]");
  });

  test('is not completed on a test whose name differs in a sign', async () => {
    const { files } = await pruneAfter(project({ add: 'CartTest::total > 0' }, pest('total < 0')));
    expect(files['tests/CartTest.php']).toBe(pestFile([pest('total < 0')]));
  });

  test('is not completed on a test that another link knows by its exact name', async () => {
    const tests = [pest('adds one', 'App\\Cart::put')];
    const { files } = await pruneAfter(
      project({ add: 'CartTest::Adds One', put: 'CartTest::adds one' }, ...tests),
    );
    expect(files['tests/CartTest.php']).toBe(pestFile(tests));
  });

  test('follows neither of two renamed tests that its name fitted loosely', async () => {
    const Cart = { add: 'CartTest::test_total_0' };
    const tests = (...names) => names.map((name, index) => `test('${name}', fn () => check(${index}));\n`);
    const links = await linksAfter(
      project(Cart, ...tests('total > 0', 'total < 0')),
      project(Cart, ...tests('is positive', 'is negative')),
    );
    expect(links).toEqual([]);
  });
});

describe('the declaration that a link meant', () => {
  const CartTest = { testAdds: 'Cart::add' };
  const fateOf = (...commits) => fateAfter(...each({ CartTest }, ...commits));
  const NONE = ['never declared'];

  test('may be in a trait that the class once used', async () => {
    const trait = (name) => ({
      'src/Adds.php': classFile('App\\Adds', method(name, [], code()), '', 'trait'),
    });
    const using = { [CART]: classFile('App\\Cart', 'use Adds;') };
    expect(await fateOf({ ...using, ...trait('add') }, { Cart: {}, ...trait('put') })).toEqual(['Adds::put']);
  });

  test("is not in the parent of a namesake, or of another class in its class's file", async () => {
    const commits = each(
      { Cart: {}, 'Api/Cart': { extends: '\\App\\Base' } },
      { Base: { add: code() } },
      { Base: { put: code() }, 'Api/Cart': {} },
    );
    expect(await fateOf(...commits)).toEqual(NONE);
  });

  test('is looked for in five generations of former parents, and no more', async () => {
    const fateAtDepth = (depth) => {
      const line = times(depth, (n) => [n ? `Base${n}` : 'Cart', { extends: `Base${n + 1}` }]);
      const before = { ...Object.fromEntries(line), [`Base${depth}`]: { add: code() } };
      return fateOf(before, { Cart: {}, [`Base${depth}`]: { put: code() } });
    };
    expect([await fateAtDepth(5), await fateAtDepth(6)]).toEqual([['Base5::put'], NONE]);
  });

  test("is not on the link's own side", async () => {
    const fake = (name) => ({ 'tests/Cart.php': classFile('App\\Cart', method(name, [], code())), Cart: {} });
    expect(await fateOf(fake('add'), fake('put'))).toEqual(NONE);
  });

  test('is not in a class of that short name, as only a Pest file changes its class with composer.json', async () => {
    expect(await fateOf({ 'Api/Cart': { add: code() } }, { 'Api/Cart': { put: code() } })).toEqual(NONE);
  });

  test('is not in a Pest file of another name', async () => {
    const other = (name) => ({ 'tests/OrderTest.php': pestFile([pest(name)]) });
    const commits = each(
      { Cart: { add: 'CartTest::adds' } },
      { ...other('adds'), [TEST]: '<?php' },
      other('puts'),
    );
    expect(await fateAfter(...commits)).toEqual(NONE);
  });

  test('is one of the last four owners of its name', async () => {
    const owners = times(5, (n) => [`m${n}`, code({ edited: 20, word: `w${n}` })]);
    const commits = owners.flatMap(([, body], n) => [
      { Cart: { ...Object.fromEntries(owners.slice(0, n)), add: body } },
      { Cart: Object.fromEntries(owners.slice(0, n + 1)) },
    ]);
    expect(await fateOf(...commits)).toEqual([1, 2, 3, 4].map((n) => `Cart::m${n}`));
  });

  test.each([
    ['in another case', 'Cart::ADD', ['Cart::put']],
    ['with brackets', 'Cart::add()', ['Cart::put']],
    ['with brackets within', 'Cart::a()dd', NONE],
    ['with more words, in an attribute', 'Cart::add one', NONE],
  ])('for a name %s: %s', async (_, testAdds, fate) => {
    const commits = each({ CartTest: { testAdds } }, { Cart: { add: code() } }, { Cart: { put: code() } });
    expect(await fateAfter(...commits)).toEqual(fate);
  });

  describe('among Pest tests', () => {
    const tests = (...names) => ({
      [TEST]: pestFile(names.map(([name, body]) => `test('${name}', fn () => ${body}());\n`)),
    });
    const fateOfName = (name, ...commits) =>
      fateAfter(...each({ Cart: { add: `CartTest::${name}` } }, ...commits));

    test('is the one with that very name, rather than a later one that loosely fits', async () => {
      const commits = [
        tests(['adds', 'a'], ['Adds!', 'b']),
        tests(['puts', 'a'], ['Adds!', 'b']),
        tests(['puts', 'a'], ['sums', 'b']),
      ];
      expect(await fateOfName('adds', ...commits)).toEqual(['CartTest::puts']);
    });

    test("is not one whose name only begins an attribute's", async () => {
      expect(await fateOfName('adds one', tests(['adds', 'a']), tests(['puts', 'a']))).toEqual(NONE);
    });
  });

  describe('in a monorepo', () => {
    const inPackage = (name, files) => ({
      [`${name}/composer.json`]: manifest({ 'App\\': 'src/' }, { 'Tests\\': 'tests/' }),
      ...Object.fromEntries(Object.entries(filesOf(files)).map(([path, text]) => [`${name}/${path}`, text])),
    });
    const elsewhere = (name, className, own) => ({
      ...inPackage('lib', { [className]: { [name]: code() } }),
      ...inPackage('web', { CartTest, ...own }),
    });

    test.each([
      ['its class', 'Cart', 'Basket', {}],
      ["its class's parent", 'Base', 'Base', { Cart: { extends: 'Base' } }],
    ])('may be in another package that has %s', async (_, before, after, own) => {
      expect(await fateAfter(elsewhere('add', before, own), elsewhere('put', after, own))).toEqual([
        `${after}::put`,
      ]);
    });
  });
});
