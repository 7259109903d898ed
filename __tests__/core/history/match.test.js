import { successorsBetween } from '../../support/past.js';
import { times } from '../../support/php-source.js';
import { code, linksAfter, pruneAfter, TEST } from '../../support/sketch.js';

describe('a method that is rewritten as its class is renamed', () => {
  const CartTest = { testAdds: 'links Cart::add' };
  const linksWith = (add) =>
    linksAfter(
      { Cart: { add, total: code() }, CartTest },
      { Basket: { add: 'return 2;', total: code() }, CartTest },
    );

  test('is followed by its name', async () => {
    expect(await linksWith('return 1;')).toEqual(['CartTest::testAdds links Basket::add']);
  });

  test('does not get back a marker that was removed with the old code', async () => {
    expect(await linksWith(['CartTest::testAdds', 'return 1;'])).toEqual([]);
  });
});

describe('methods that are renamed together with their tests', () => {
  test('keep their links where two tests are alike in all but name', async () => {
    const Cart = (name) => ({ [name]: ['CartTest::testOne', 'CartTest::testTwo', `$this->${name}Item();`] });
    const body = ['links Cart::add', 'check();'];
    const links = await linksAfter(
      { Cart: Cart('add'), CartTest: { testOne: body, testTwo: body } },
      { Cart: Cart('append'), CartTest: { testFirst: body, testSecond: body } },
    );
    expect(links).toEqual([
      'CartTest::testFirst links Cart::append',
      'CartTest::testSecond links Cart::append',
    ]);
  });

  test('are told apart by their markers, though code has passed from one to the other', async () => {
    const [both, one] = [['CartTest::testAdds', 'CartTest::testSums'], ['CartTest::testSums']];
    const [adds, sums] = [
      ['links Cart::add', 'adds();'],
      ['links Cart::add', 'Cart::total', 'sums();'],
    ];
    const links = await linksAfter(
      {
        Cart: { add: [...both, 'return 1;'], total: [...one, code()] },
        CartTest: { testAdds: adds, testSums: sums },
      },
      {
        Cart: { append: [...both, code({ edited: 5 })], sum: [...one, 'return $this->sum;'] },
        CartTest: { testAppends: adds, testSumsUp: sums },
      },
    );
    expect(links).toEqual([
      'CartTest::testAppends links Cart::append',
      'CartTest::testSumsUp covers Cart::sum',
      'CartTest::testSumsUp links Cart::append',
    ]);
  });

  test('are told apart by the class in their markers, where the tests have one name', async () => {
    const [add, place] = [
      ['CartTest::testRuns', 'run();'],
      ['OrderTest::testRuns', 'run();'],
    ];
    const [adds, places] = [
      { testRuns: ['links Shop::add', 'adds();'] },
      { testRuns: ['Shop::place', 'places();'] },
    ];
    const links = await linksAfter(
      { Shop: { add, place }, CartTest: adds, OrderTest: places },
      { Shop: { submit: place, append: add }, BasketTest: adds, PurchaseTest: places },
    );
    expect(links).toEqual([
      'BasketTest::testRuns links Shop::append',
      'PurchaseTest::testRuns covers Shop::submit',
    ]);
  });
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

describe('a method that keeps its name', () => {
  const [one, two] = ['CartTest::testOne', 'CartTest::testTwo'];

  test('and its markers, and nearly its code, is not in question', () => {
    const cart = (edited) => ({ Cart: { add: [one, two, code({ edited })] } });
    expect(successorsBetween(cart(0), cart(1))).toEqual({});
  });

  test('may have swapped it with one of the same code, as its markers show', () => {
    const [first, second] = [one, two].map((marker) => [marker, code()]);
    const successors = successorsBetween(
      { Cart: { add: first }, Order: {} },
      { Cart: { add: second }, Order: { put: first } },
    );
    expect(Object.keys(successors)).toEqual(['Cart::add']);
  });
});

describe('markers that name different classes are not the same', () => {
  const cart = (name, testClass) => ({ Cart: { [name]: [`${testClass}::testRuns`, `${name}();`] } });

  test('if no class was lost', () => {
    const [before, after] = [cart('add', 'OneTest'), cart('put', 'TwoTest')];
    expect(successorsBetween(before, { ...after, OneTest: {} })).toEqual({ 'Cart::add': 'deleted' });
  });

  test('if both were named before, though some class was lost', () => {
    const keep = { Cart: { one: 'OneTest::testOne', two: 'TwoTest::testTwo' } };
    const [before, after] = [cart('add', 'OneTest'), cart('put', 'TwoTest')].map(({ Cart }) => ({
      Cart: { ...Cart, ...keep.Cart },
    }));
    expect(successorsBetween({ ...before, OneTest: {} }, after)['Cart::add']).toBe('deleted');
  });
});

test('a Pest test whose name is computed has no successor and is none', () => {
  const file = (name) => ({ [TEST]: `<?php test(${name}, function () { ${code()} });` });
  expect(successorsBetween(file('$name'), file("'adds'"))).toEqual({});
  expect(successorsBetween(file("'adds'"), file('$name'))).toEqual({ 'CartTest::adds': 'deleted' });
});

describe('the successor of a class', () => {
  const [one, two] = ['a', 'b'].map((word) => code({ edited: 20, word }));

  test('is where its methods went, however many were deleted', () => {
    expect(successorsBetween({ Cart: { one, a: [], b: [] } }, { Basket: { one, two } }).Cart).toBe('Basket');
  });

  test('is told by its text only among a hundred new classes at most', () => {
    const file = (name, body) => [
      `src/${name}.php`,
      `<?php namespace App; class ${name} { const A = ${body}; }`,
    ];
    const successorAmong = (amount) =>
      successorsBetween(
        Object.fromEntries([file('Cart', 0)]),
        Object.fromEntries(times(amount, (n) => file(`New${n}`, n))),
      ).Cart;
    expect([successorAmong(100), successorAmong(101)]).toEqual(['New0', 'deleted']);
  });

  test('is told by its text for a Pest file, with the classes that it imports', () => {
    const file = (name, alias, test) => ({
      [`tests/${name}.php`]: `<?php use App\\Cart as ${alias}; a(new ${alias}); b(new ${alias}); test('${test}');`,
    });
    expect(successorsBetween(file('CartTest', 'One', 'a'), file('BasketTest', 'Two', 'b')).CartTest).toBe(
      'BasketTest',
    );
  });

  test('is not told by its text for Pest files whose tests cannot be linked', () => {
    const file = (name) => ({ [`tests/${name}.php`]: "<?php todo('adds');" });
    expect(successorsBetween(file('CartTest'), file('BasketTest')).CartTest).toBe('deleted');
  });
});
