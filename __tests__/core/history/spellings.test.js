import { code, linksAfter } from '../../support/sketch.js';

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
