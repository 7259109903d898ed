// Where a repair stops: each refusal, beside the nearest case that is repaired.
import { runOnCommits } from '../support/history.js';
import { pest, pestFile } from '../support/php-source.js';
import { code, filesOf, linksAfter, messagesAfter, pruneAfter } from '../support/sketch.js';

/** The kinds of link that lead to or from something. Two things that are treated alike have the same. */
const kindsOf = (links, name) =>
  links.filter((link) => link.includes(name)).map((link) => link.split(' ')[1]);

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

describe('a link to a whole class', () => {
  const CartTest = { testWorks: 'Cart' };
  const [one, two, three] = ['a', 'b', 'c'].map((word) => code({ edited: 20, word }));
  const constants = (name, ...names) =>
    `<?php\n\nnamespace App;\n\nclass ${name}\n{\n${names.map((each) => `    const ${each} = 1;\n`).join('')}}\n`;

  /** The classes that the test links to as a whole after a prune, other than the old one. */
  async function classesAfter(...commits) {
    const { files } = await pruneAfter(...commits.map((commit) => ({ CartTest, ...commit })));
    const text = files['tests/CartTest.php'];
    const imported = (name) => new RegExp(`^use (.*\\\\${name});`, 'm').exec(text)?.[1] ?? name;
    return (text.match(/[\w\\]+(?=::class\))/g) ?? [])
      .map((name) => (name.includes('\\') ? name : imported(name)).replace(/^\\?App\\/, ''))
      .filter((name) => name !== 'Cart');
  }

  test.each([
    [
      'the class that took most of its methods',
      { Cart: { one, two, three } },
      { Basket: { one, two, extra: code({ lines: 60 }) }, Order: { three } },
      'Basket',
    ],
    [
      'the one new class with its short name',
      { Cart: { one } },
      { 'Shop/Cart': { other: two } },
      'Shop\\Cart',
    ],
    [
      'the class that has its file',
      { 'src/Cart.php': constants('Cart', 'A') },
      { 'src/Cart.php': constants('Basket', 'B') },
      'Basket',
    ],
    [
      'the one new class with most of its lines',
      { 'src/Cart.php': constants('Cart', 'A', 'B', 'C') },
      { 'src/Basket.php': constants('Basket', 'A', 'B', 'D') },
      'Basket',
    ],
  ])('follows it to %s', async (_, before, after, name) => {
    expect(await classesAfter(before, after)).toEqual([name]);
  });

  test.each([
    [
      'either half of an even split',
      { Cart: { one, two } },
      { Basket: { one, more: three }, Order: { two, more: three } },
    ],
    [
      'a new class with a like method for another test',
      { Cart: { run: ['OneTest::testRuns', one] } },
      { Order: { run: ['OtherTest::testRuns', one], two, three } },
    ],
    ['an older class that took its method', { Cart: { one }, Order: { two } }, { Order: { one, two } }],
    [
      'either of two new classes with its short name',
      { Cart: { one } },
      { 'Shop/Cart': { a: two }, 'Api/Cart': { b: three } },
    ],
    [
      'either of two new classes with its lines',
      { 'src/Cart.php': constants('Cart', 'A') },
      { 'src/Basket.php': constants('Basket', 'A'), 'src/Order.php': constants('Order', 'A') },
    ],
    [
      'a new class with only half of its lines',
      { 'src/Cart.php': constants('Cart', 'A', 'B') },
      { 'src/Basket.php': constants('Basket', 'A', 'C') },
    ],
  ])('does not pass to %s', async (_, before, after) => {
    expect(await classesAfter(before, after)).toEqual([]);
  });

  test('follows it to a new namespace, though a fake among the tests has its short name too', async () => {
    const fake = { 'tests/Fakes/Cart.php': '<?php\n\nnamespace Tests\\Fakes;\n\nclass Cart\n{\n}\n' };
    expect(await classesAfter({ Cart: { one } }, { 'Shop/Cart': { other: two }, ...fake })).toEqual([
      'Shop\\Cart',
    ]);
  });

  describe('whose methods are linked too', () => {
    const CartTest = { testAdds: 'Cart::add', testSums: 'Cart::total', testWorks: 'Cart' };
    const [add, total] = ['CartTest::testAdds', 'CartTest::testSums'];

    test('goes where all those links went, without git', async () => {
      expect(await classesAfter({ Basket: { add, total }, CartTest })).toEqual(['Basket']);
    });

    test('goes to neither class if they went to two', async () => {
      expect(await classesAfter({ Basket: { add }, Order: { total }, CartTest })).toEqual([]);
    });

    test('goes with them across a commit with a syntax error', async () => {
      const classes = await classesAfter(
        { Cart: { add, total }, CartTest },
        { 'src/Cart.php': "<?php\n\nnamespace App;\n\nclass Cart { function add( '", CartTest },
        { Basket: { add, total }, CartTest },
      );
      expect(classes).toEqual(['Basket']);
    });
  });
});

test("a link to a method that was deleted does not pass to a later one of its name in the class's successor", async () => {
  const CartTest = { testAdds: 'Cart::add', testSums: 'links Cart::total' };
  const add = ['CartTest::testAdds', code()];
  const links = await linksAfter(
    { Cart: { add, total: ['CartTest::testSums', 'return 1;'] }, CartTest },
    { Cart: { add }, CartTest },
    { Basket: { add, total: 'return $this->weight;' }, CartTest },
  );
  expect(links).toEqual(['CartTest::testAdds covers Basket::add']);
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

describe('without git, a link that is broken at both ends', () => {
  const [Basket, tests] = [{ add: 'CartTest::testAdds' }, { testAdds: 'links Cart::add' }];

  test('is repaired where a class and its test class have matching new names', async () => {
    expect(await linksAfter({ Basket, BasketTest: tests })).toEqual([
      'BasketTest::testAdds links Basket::add',
    ]);
  });

  test('goes to the one of two classes whose name fits better', async () => {
    const links = await linksAfter({ Basket, BigBasket: Basket, BigBasketTest: tests });
    expect(links).toContain('BigBasketTest::testAdds links BigBasket::add');
  });

  test('is repaired where only the short name of one class shows the way', async () => {
    const links = await linksAfter({ 'Shop/Cart': { add: 'OldTest::testAdds' }, NewTest: tests });
    expect(links).toEqual(['NewTest::testAdds links Shop/Cart::add']);
  });

  test.each([
    ['two test classes fit equally', { Basket, BigBasketTest: tests, SmallBasketTest: tests }],
    ['two classes fit equally', { BigBasket: Basket, SmallBasket: Basket, BasketTest: tests }],
    [
      'nothing in the class names connects the ends',
      { Basket: { add: 'OldTest::testAdds' }, NewTest: tests },
    ],
    ['the names show two deletions', { Cart: Basket, BasketTest: { testAdds: 'Basket::add' } }],
  ])('is not guessed where %s', async (_, project) => {
    expect(await linksAfter(project)).toEqual([]);
  });
});

test('two deletions that git shows are not joined, though their names look like a rename', async () => {
  const left = { Basket: { add: 'CartTest::testAdds' }, BasketTest: { testAdds: 'Cart::add' } };
  const deleted = { Cart: { add: 'BasketTest::testAdds' }, CartTest: { testAdds: 'Basket::add' } };
  expect(await linksAfter({ ...left, ...deleted }, left)).toEqual([]);
});

describe('without git, a link that is broken at one end', () => {
  const back = 'CartTest::testAdds';

  test.each([
    [
      'two classes with a method of its name',
      { Cart: {}, Basket: { add: back }, Order: { add: back } },
      'Basket::add',
      'Order::add',
    ],
    [
      'two new names in its class',
      { Cart: { append: back, prepend: back } },
      'Cart::append',
      'Cart::prepend',
    ],
  ])('favours neither of %s', async (_, classes, one, other) => {
    const links = await linksAfter({ ...classes, CartTest: { testAdds: 'links Cart::add' } });
    expect(kindsOf(links, one)).toEqual(kindsOf(links, other));
  });

  test('prefers its own class to another with a method of its name', async () => {
    const links = await linksAfter({
      Cart: { add_one: back },
      Order: { addOne: back },
      CartTest: { testAdds: 'links Cart::addOne' },
    });
    expect(links).toContain('CartTest::testAdds links Cart::add_one');
  });

  test.each([
    ['two old classes had the name', { Basket: { add: back } }, 'links Cart::add', 'Order::add'],
    ['its class has lost two names', { Cart: { append: back } }, 'links Cart::add', 'Cart::put'],
  ])('does not go by the order of the markers where %s', async (_, classes, one, other) => {
    const linksWith = (...testAdds) => linksAfter({ ...classes, CartTest: { testAdds } });
    expect(await linksWith(one, other)).toEqual(await linksWith(other, one));
  });

  test('favours neither of two classes with its short name that link back', async () => {
    const links = await linksAfter({
      'Api/Cart': { add: back },
      'Shop/Cart': { add: back },
      CartTest: { testAdds: 'links Cart::add' },
    });
    expect(kindsOf(links, 'Api/Cart')).toEqual(kindsOf(links, 'Shop/Cart'));
  });

  test('does not pass to a class with its short name that does not link back', async () => {
    expect(await linksAfter({ 'Api/Cart': { add: [] }, CartTest: { testAdds: 'Cart::add' } })).toEqual([]);
  });
});

describe('a new link to a method whose name once had another owner', () => {
  const add = ['CartTest::testOld', code()];
  const first = { Cart: { add }, CartTest: { testOld: 'Cart::add' } };
  const emptied = { Cart: {}, CartTest: {} };
  /** The new `add` has a one-sided link of its own, as it would after a rename. */
  const last = (others) => ({
    Cart: { add: ['CartTest::testOther', 'return 1;'], ...others },
    CartTest: { testAdds: 'links Cart::add', testOther: [] },
  });
  const LINKS = ['CartTest::testAdds links Cart::add', 'CartTest::testOther covers Cart::add'];

  test('is not pruned along with a broken link elsewhere', async () => {
    const today = {
      Cart: { add: 'return 1;' },
      CartTest: { testAdds: 'links Cart::add', testGone: 'Gone::run' },
    };
    expect(await linksAfter(first, emptied, today)).toEqual(['CartTest::testAdds links Cart::add']);
  });

  test('stays if that owner had no link and was deleted', async () => {
    expect(await linksAfter({ Cart: { add: code() } }, emptied, last())).toEqual(LINKS);
  });

  test('stays if that owner had no link and was renamed', async () => {
    const renamed = { append: code() };
    expect(await linksAfter({ Cart: { add: code() } }, { Cart: renamed }, last(renamed))).toEqual(LINKS);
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

test("a link to a deleted override passes to the parent's method", async () => {
  const CartTest = { testAdds: 'links Cart::add', testOther: [] };
  const links = await linksAfter(
    { Base: { add: 'return 1;' }, Cart: { extends: 'Base', add: ['CartTest::testAdds', code()] }, CartTest },
    { Base: { add: ['CartTest::testOther', 'return 1;'] }, Cart: { extends: 'Base' }, CartTest },
  );
  expect(links).toContain('CartTest::testAdds links Base::add');
});

describe('a link to a model whose parent is not installed', () => {
  const model = (methods) => ({ Cart: { extends: '\\Illuminate\\Database\\Eloquent\\Model', ...methods } });
  const source = filesOf(model())['src/Cart.php'];

  /** The methods that the test's attributes name after a prune. */
  async function namesAfter(marker, ...commits) {
    const { files } = await pruneAfter(
      ...commits.map((commit) => ({ ...commit, CartTest: { testAdds: marker } })),
    );
    return files['tests/CartTest.php'].match(/(?<=::class, ')\w+/g)?.sort() ?? [];
  }

  test('is pruned once git shows that the method was deleted', async () => {
    expect(await namesAfter('Cart::add', model({ add: code() }), model())).toEqual([]);
  });

  test("stays if the deleted method overrode one of the framework's", async () => {
    expect(await namesAfter('Cart::save', model({ save: code() }), model())).toEqual(['save']);
  });

  test('stays if a @method tag has replaced the method', async () => {
    const documented = {
      'src/Cart.php': source.replace('class Cart', '/** @method void add() */\nclass Cart'),
    };
    expect(await namesAfter('Cart::add', model({ add: code() }), documented)).toEqual(['add']);
  });

  test('stays if the method was last seen before a commit with a syntax error', async () => {
    const broken = { 'src/Cart.php': source.replace('{', "{ function add( '") };
    expect(await namesAfter('Cart::add', model({ add: code() }), broken, model())).toEqual(['add']);
  });

  test('is not called dead while its rewritten method has a misspelt link that may mean this test', async () => {
    const commits = [
      model({ add: ['CartTest::testAds', code()] }),
      model({ plus: ['CartTest::testAds', 'return 1;'] }),
    ];
    const states = commits.map((commit) => filesOf({ ...commit, CartTest: { testAdds: 'Cart::add' } }));
    const { findings } = await runOnCommits(states, 'validate');
    const onTest = findings.filter(({ file }) => file === 'tests/CartTest.php');
    expect(onTest.map(({ rule }) => rule)).toEqual(['unverified-link']);
  });

  const withTotal = model({ total: 'CartTest::testAdds' });

  test("is not taken for another method's old name, if it names one of the framework's", async () => {
    expect(await namesAfter('Cart::save', withTotal)).toEqual(['save', 'total']);
  });

  test("is not taken for another method's old name, if no commit declares it", async () => {
    expect(await namesAfter('Cart::archive', model(), withTotal)).toEqual(['archive', 'total']);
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

describe('validate says that two broken links may be one', () => {
  const hintsFor = async (project) =>
    (await messagesAfter(project)).filter((message) => /renamed/.test(message));

  test("if each names the other's class", async () => {
    expect(
      await hintsFor({ Cart: { append: 'CartTest::testAdds' }, CartTest: { testPuts: 'Cart::add' } }),
    ).toHaveLength(2);
  });

  test.each([
    [
      'one names a third class',
      { Cart: { append: 'OldCartTest::testAdds' }, OldCartTest: {}, CartTest: { testPuts: 'Cart::add' } },
    ],
    [
      'the class names show two deletions',
      { Cart: { add: 'CartTest::testAdds' }, OrderTest: { testPlaces: 'Order::place' } },
    ],
  ])('but not if %s', async (_, project) => {
    expect(await hintsFor(project)).toEqual([]);
  });
});

test('a class that lost its test is not linked to a test that lost a class of the same short name', async () => {
  const links = await linksAfter({
    'Shop/Cart': { add: 'Shop/CartTest::testAdds' },
    'Api/CartTest': { testAdds: 'Api/Cart::add' },
  });
  expect(links).toEqual([]);
});
