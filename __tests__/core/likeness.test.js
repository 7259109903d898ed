// How alike an old and a new method must be for a link to follow, and which of several it follows.
import { code, linksAfter } from '../support/sketch.js';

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
