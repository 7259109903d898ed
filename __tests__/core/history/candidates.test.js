import { successorsBetween } from '../../support/past.js';
import { classFile, method, times } from '../../support/php-source.js';
import { CART, code, each, fileAfter, filesOf, linksAfter, TEST } from '../../support/sketch.js';

describe('a link to a method that has no marker', () => {
  const CartTest = { testAdds: 'links Cart::add' };

  /** Where the link leads once `Cart::add`, which had this body, has given way to these classes. */
  async function targetsAfter(body, classes) {
    const links = await linksAfter({ Cart: { add: body }, CartTest }, { Cart: {}, ...classes, CartTest });
    return links.map((link) => link.replace('CartTest::testAdds links ', ''));
  }

  describe('follows', () => {
    test.each([
      [
        'a rename that edits 2 lines of 20',
        code(),
        { Cart: { append: code({ edited: 2 }) } },
        'Cart::append',
      ],
      ['a move that edits 8 lines of 20', code(), { Order: { add: code({ edited: 8 }) } }, 'Order::add'],
      [
        'six lines to a new class and name',
        code({ lines: 6 }),
        { Order: { put: code({ lines: 6 }) } },
        'Order::put',
      ],
      ['one line to a new name in its class', 'return 1;', { Cart: { append: 'return 1;' } }, 'Cart::append'],
      [
        'a rewrite that keeps its name and the short name of its class',
        'return 1;',
        { 'Shop/Cart': { add: code() } },
        'Shop/Cart::add',
      ],
    ])('%s', async (_, body, classes, target) => {
      expect(await targetsAfter(body, classes)).toEqual([target]);
    });
  });

  describe('does not pass to', () => {
    test.each([
      [
        'a method of another name that differs in 4 lines of 20',
        code(),
        { Cart: { remove: code({ edited: 4 }) } },
      ],
      [
        "another class's method of its name that differs in 11 lines of 20",
        code(),
        { Order: { add: code({ edited: 11 }) } },
      ],
      [
        "another class's method of its name with the same four lines",
        code({ lines: 4 }),
        { Order: { add: code({ lines: 4 }) } },
      ],
      [
        "another class's method of another name with the same line",
        'return 1;',
        { 'Api/Cart': { version: 'return 1;' } },
      ],
      [
        'a method of one line that is nearly the same',
        'return $this->a + 1;',
        { Cart: { remove: 'return $this->a - 1;' } },
      ],
      ['an empty method, if it was empty too', [], { Cart: { boot: [] } }],
      ['either of two exact copies', code(), { Cart: { append: code(), prepend: code() } }],
      [
        'either of two near copies that one line in 250 tells apart',
        code({ lines: 250 }),
        { Cart: { append: code({ lines: 250, edited: 1 }), prepend: code({ lines: 250, edited: 2 }) } },
      ],
    ])('%s', async (_, body, classes) => {
      expect(await targetsAfter(body, classes)).toEqual([]);
    });
  });

  describe('prefers, of two new methods,', () => {
    test.each([
      [
        'the one with fewer edits',
        { Cart: { prepend: code({ edited: 2 }), append: code({ edited: 1 }) } },
        'Cart::append',
      ],
      [
        'the very same code elsewhere to similar code in its class',
        { Cart: { remove: code({ edited: 1 }) }, Order: { put: code() } },
        'Order::put',
      ],
      ['the one with its name', { Order: { put: code(), add: code() } }, 'Order::add'],
      [
        'the one in a class with the same short name',
        { Order: { append: code() }, 'Shop/Cart': { append: code() } },
        'Shop/Cart::append',
      ],
      [
        'the one in its own class',
        { 'Api/Cart': { append: code() }, Cart: { append: code() } },
        'Cart::append',
      ],
    ])('%s', async (_, classes, target) => {
      expect(await targetsAfter(code(), classes)).toEqual([target]);
    });
  });
});

describe('a method that had a marker', () => {
  const CartTest = { testAdds: 'links Cart::add' };

  test('is not taken for a new one with the same line of code and no marker', async () => {
    const links = await linksAfter(
      { Cart: { add: ['CartTest::testAdds', 'return true;'] }, CartTest },
      { Cart: { isOpen: 'return true;' }, CartTest },
    );
    expect(links).toEqual([]);
  });

  test('is followed to another class by its name and code, if the marker is left out', async () => {
    const links = await linksAfter(
      { Cart: { add: ['CartTest::testAdds', code()] }, CartTest },
      { Cart: {}, Order: { add: code() }, CartTest },
    );
    expect(links).toEqual(['CartTest::testAdds links Order::add']);
  });

  describe('and that a second test names from one side', () => {
    const tests = { ...CartTest, testTwice: 'links Cart::add' };
    const before = { Cart: { add: ['CartTest::testAdds', code()] }, CartTest: tests };

    test('takes both links to its new name', async () => {
      const after = { Cart: { append: ['CartTest::testAdds', code()] }, CartTest: tests };
      expect(await linksAfter(before, after)).toEqual([
        'CartTest::testAdds links Cart::append',
        'CartTest::testTwice links Cart::append',
      ]);
    });

    test('hands only the marked link to a method with other code', async () => {
      const after = { Cart: { append: ['CartTest::testAdds', 'return 1;'] }, CartTest: tests };
      expect(await linksAfter(before, after)).toEqual(['CartTest::testAdds links Cart::append']);
    });

    test('hands only the marked link on, if it was rewritten on the way to its last name', async () => {
      const between = { Cart: { put: ['CartTest::testAdds', 'return 1;'] }, CartTest: tests };
      const after = { Cart: { append: ['CartTest::testAdds', 'return 1;'] }, CartTest: tests };
      expect(await linksAfter(before, between, after)).toEqual(['CartTest::testAdds links Cart::append']);
    });
  });

  test('does not get back a link that was removed as it was renamed', async () => {
    const tests = { ...CartTest, testTwice: 'links Cart::add' };
    const links = await linksAfter(
      { Cart: { add: ['CartTest::testAdds', 'CartTest::testTwice', code()] }, CartTest: tests },
      { Cart: { append: ['CartTest::testAdds', code()] }, CartTest: tests },
    );
    expect(links).toEqual(['CartTest::testAdds links Cart::append']);
  });

  test('keeps its link if it stays, while the marker passes to a near copy', async () => {
    const links = await linksAfter(
      { Cart: { add: ['CartTest::testAdds', code()] }, CartTest },
      {
        Cart: { add: ['CartTest::testOther', code()], addMany: ['CartTest::testAdds', code({ edited: 2 })] },
        CartTest: { ...CartTest, testOther: [] },
      },
    );
    expect(links).toContain('CartTest::testAdds links Cart::add');
  });

  test('keeps its link if it stays, and its marker now names another test', async () => {
    const tests = { ...CartTest, testOther: [] };
    const links = await linksAfter(
      { Cart: { add: ['CartTest::testAdds', code()] }, CartTest: tests },
      { Cart: { add: ['CartTest::testOther', code()] }, CartTest: tests },
    );
    expect(links).toEqual(['CartTest::testAdds links Cart::add', 'CartTest::testOther covers Cart::add']);
  });

  test('is not taken for an older method that is linked to its test as it is deleted', async () => {
    const links = await linksAfter(
      {
        Cart: { add: ['CartTest::testAdds', 'return 1;'] },
        Order: { place: code() },
        CartTest: { testAdds: 'Cart::add' },
      },
      {
        Cart: {},
        Order: { place: ['CartTest::testAdds', code({ edited: 2 })] },
        CartTest: { testAdds: ['Cart::add', 'links Order::place'] },
      },
    );
    expect(links).toEqual(['CartTest::testAdds links Order::place']);
  });

  test('is followed by its name if it was empty, and not to a new empty method', async () => {
    const marker = 'CartTest::testAdds';
    const links = await linksAfter(
      { Cart: { add: marker }, CartTest },
      { Cart: {}, Order: { remove: marker, add: [marker, 'return 1;'] }, CartTest },
    );
    expect(links).toContain('CartTest::testAdds links Order::add');
  });
});

test('of two methods with the same code, only the one that moved keeps its link', async () => {
  const CartTest = { testAdds: 'links Cart::add', testPuts: 'links Cart::put' };
  const links = await linksAfter(
    { Cart: { put: code(), add: code() }, CartTest },
    { Cart: {}, Order: { add: code() }, CartTest },
  );
  expect(links).toEqual(['CartTest::testAdds links Order::add']);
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

describe('among more new methods than can be compared, the right one is found', () => {
  /** 101 methods of one name or class, or with one marker, that are all unlike the old one. */
  const inOneClass = (parts = []) =>
    Object.fromEntries(times(101, (n) => [`other${n}`, [...parts, `f${n}();`]]));
  const ofOneName = (parts = []) =>
    Object.fromEntries(times(101, (n) => [`Other${n}`, { add: [...parts, `f${n}();`] }]));
  const successorIn = (add, after, others) =>
    successorsBetween({ Cart: { add }, ...others }, { Cart: {}, ...after })['Cart::add'];

  test('by its code', () => {
    expect(successorIn(code(), { Cart: { ...inOneClass(), put: code() } })).toBe('Cart::put');
  });

  test('by its name and the short name of its class together', () => {
    const after = { ...ofOneName(), 'Shop/Cart': { ...inOneClass(), add: 'return 1;' } };
    expect(successorIn(code(), after)).toBe('Shop/Cart::add');
  });

  test('by its marker, whose class was renamed', () => {
    const after = { Order: { put: ['BasketTest::testAdds', 'return 1;'] }, BasketTest: {} };
    expect(successorIn(['CartTest::testAdds', code()], after, { CartTest: {} })).toBe('maybe Order::put');
  });

  test('by its exact marker, where many renamed classes have a test of that name', () => {
    const after = {
      ...ofOneName(['NewTest::testAdds']),
      Order: { put: ['CartTest::testAdds', 'return 1;'] },
      NewTest: {},
    };
    expect(successorIn(['CartTest::testAdds', code()], after, { CartTest: {} })).toBe('maybe Order::put');
  });

  test('by its class only while that has a hundred new methods at most', () => {
    const others = (amount) => Object.fromEntries(Object.entries(inOneClass()).slice(0, amount));
    const put = code({ edited: 1 });
    expect(successorIn(code(), { Cart: { ...others(99), put } })).toBe('Cart::put');
    expect(successorIn(code(), { Cart: { ...others(100), put } })).toBe('deleted');
  });
});

describe('the successor of', () => {
  test('a method is never a test', () => {
    const successors = successorsBetween({ Cart: { add: code() } }, { Cart: {}, CartTest: { add: code() } });
    expect(successors).toEqual({ 'Cart::add': 'deleted' });
  });

  test('a method may have its name in the form that a formatter gives it', () => {
    const [before, after] = [{ addOne: code() }, { add_one: code({ edited: 6 }) }];
    expect(successorsBetween({ Cart: before }, { Cart: {}, Order: after })).toEqual({
      'Cart::addOne': 'Order::add_one',
    });
  });

  test('a test may have its name without "test"', () => {
    const [before, after] = [{ testAdds: code() }, { adds: code({ edited: 6 }) }];
    expect(successorsBetween({ CartTest: before }, { CartTest: after })).toEqual({
      'CartTest::testAdds': 'CartTest::adds',
    });
  });

  test('a Pest test goes by its own description, however deep it is', () => {
    const nested = (outer, name) => ({
      [TEST]: `<?php describe('${outer}', function () { describe('b', function () { test('${name}'); }); });`,
    });
    const successorAs = (name) =>
      successorsBetween(nested('a', 'adds'), nested('c', name))['CartTest::a > b > adds'];
    expect([successorAs('adds'), successorAs('sums')]).toEqual(['CartTest::c > b > adds', 'deleted']);
  });

  test('a test is either of two that have its markers, but neither of two that have only its code', () => {
    const successorWith = (testAdds) =>
      successorsBetween({ CartTest: { testAdds } }, { CartTest: { testOne: testAdds, testTwo: testAdds } });
    expect(successorWith(['Cart::add', code()])).toEqual({ 'CartTest::testAdds': 'CartTest::testOne' });
    expect(successorWith(code())).toEqual({ 'CartTest::testAdds': 'deleted' });
  });

  test('a test is neither of two with its name alone, if one with its markers is taken', () => {
    const [testAdds, bare] = [['Cart::add', code()], { testAdds: code() }];
    const successors = successorsBetween(
      { CartTest: { testAdds, testPuts: ['Cart::add', 'put();'] } },
      { CartTest: { testStores: ['Cart::add', 'put();'] }, OneTest: bare, TwoTest: bare },
    );
    expect(successors).toEqual({
      'CartTest::testAdds': 'deleted',
      'CartTest::testPuts': 'CartTest::testStores',
    });
  });

  test('a method that keeps its name and code is itself, though a copy has taken its marker', () => {
    const marked = ['CartTest::testAdds', code()];
    expect(successorsBetween({ Cart: { add: marked } }, { Cart: { add: code(), put: marked } })).toEqual({
      'Cart::add': 'Cart::add',
    });
  });

  test('a method is the one with its marker, though another class has its name and code', () => {
    const [one, two] = ['CartTest::testOne', 'CartTest::testTwo'];
    const after = { Cart: {}, Order: { add: [one, code()] }, Till: { put: [one, two, code()] } };
    expect(successorsBetween({ Cart: { add: [one, two, code()] } }, after)).toEqual({
      'Cart::add': 'Till::put',
    });
  });

  test('a method is the one with its name and code, rather than one with a share of its markers', () => {
    const markers = times(4, (n) => `CartTest::test${n}`);
    const after = {
      Cart: {},
      Order: { add: [markers[0], code()] },
      Till: { put: [...markers.slice(1), 'f();'] },
    };
    expect(successorsBetween({ Cart: { add: [...markers, code()] } }, after)).toEqual({
      'Cart::add': 'maybe Order::add',
    });
  });
});
