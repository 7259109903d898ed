import { linksAfter, messagesAfter } from '../../../support/sketch.js';

describe('without git, a link that is broken at both ends', () => {
  test('is repaired where only the short name of the test class shows the way', async () => {
    const links = await linksAfter({
      Basket: { add: 'ShopTest::testAdds' },
      'Unit/ShopTest': { testAdds: 'links Cart::add' },
    });
    expect(links).toEqual(['Unit/ShopTest::testAdds links Basket::add']);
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

test('the better of two classes wins, in whichever order they are read', async () => {
  const [add, testAdds] = ['CartTest::testAdds', 'links Cart::add'];
  for (const other of ['Basket', 'OldBasket'])
    expect(await linksAfter({ BigBasket: { add }, [other]: { add }, BigBasketTest: { testAdds } })).toContain(
      'BigBasketTest::testAdds links BigBasket::add',
    );
});

describe('where both classes were renamed, the names of the method and the test', () => {
  const linksWith = (method, test) =>
    linksAfter({
      Basket: { [method]: 'CartTest::testAddsOne' },
      BasketTest: { [test]: 'links Cart::addOne' },
    });

  test.each(['test_adds_one', 'addsOne'])('may be respelt, as %s', async (test) => {
    expect(await linksWith('add_one', test)).toEqual([`BasketTest::${test} links Basket::add_one`]);
  });

  test.each([
    ['put', 'testAddsOne'],
    ['addOne', 'testPuts'],
  ])('may not be others, as %s and %s', async (method, test) => {
    expect(await linksWith(method, test)).toEqual([]);
  });
});

test('two pairs of broken links are each said to be one, and no link is in both', async () => {
  const messages = await messagesAfter({
    Cart: { append: 'CartTest::testAdds', sum: 'CartTest::testTotal' },
    CartTest: { testPuts: 'Cart::add', testSums: 'Cart::total' },
  });
  const partners = messages.map((message) => /\b(?:append|sum|testPuts|testSums)\b/.exec(message)?.[0]);
  expect(partners).toEqual(['testPuts', 'testSums', 'append', 'sum']);
});

test('a link that git shows as deleted without a marker may still be one end of a rename', async () => {
  const now = { Basket: { add: 'CartTest::testAdds' }, BasketTest: { testAdds: 'links Cart::add' } };
  expect(await linksAfter({ ...now, Cart: { add: 'return 1;' } }, now)).toEqual([
    'BasketTest::testAdds links Basket::add',
  ]);
});
