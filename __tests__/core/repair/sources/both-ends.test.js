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
