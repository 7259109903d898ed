import { pastOf } from '../../support/past.js';
import { code, each, linksAfter } from '../../support/sketch.js';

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

describe('a marker whose class an editor renamed, after its method had left,', () => {
  const [add, total] = [code(), code({ edited: 20 })];
  const classes = [
    { Cart: { add, total }, Order: {}, Till: { add: 'return 1;' } },
    { Cart: { total }, Order: { put: add }, Till: { add: 'return 1;' } },
    { Basket: { total }, Order: { put: add }, Till: { add: 'return 1;' } },
  ];
  const fateOf = async (before, after, ...later) => {
    const tests = [before, before, after, ...later].map((test) =>
      Array.isArray(test) ? { testAdds: test } : test,
    );
    const commits = tests.map((CartTest, index) => ({ ...(classes[index] ?? classes[2]), CartTest }));
    return (await pastOf(commits)).fates['Basket::add']?.[0];
  };

  test.each([
    ['alone', ['Cart::add'], ['Basket::add']],
    ['in its place among others of that method', ['Till::add', 'Cart::add'], ['Shelf::add', 'Basket::add']],
    ['as a marker is put before it', ['Till::add', 'Cart::add'], ['Order::put', 'Basket::add', 'Till::add']],
    ['as another is taken away', ['Cart::total', 'Cart::add'], ['Basket::add']],
    ['as it changes places', ['Cart::total', 'Cart::add'], ['Basket::add', 'Basket::total']],
  ])('is known by its old spelling %s', async (_, before, after) => {
    expect(await fateOf(before, after)).toBe('Order::put');
  });

  test.each([
    ['two others of that method went', ['Cart::add', 'Till::add'], ['Basket::add']],
    ['the old one is still there', ['Cart::add'], ['Cart::add', 'Basket::add']],
    ['the old one named another method', ['Cart::total'], ['Basket::add']],
    ['its test is new', {}, ['Basket::add']],
  ])('has no old spelling if %s', async (_, before, after) => {
    expect(await fateOf(before, after)).toBe('never declared');
  });

  test('is followed back through later edits and renames of its test', async () => {
    const test = (name, className, ...more) => ({ [name]: [`${className}::add`, ...more, code()] });
    const later = [test('testPuts', 'Basket'), test('testPuts', 'Basket', 'Order::put')];
    expect(await fateOf(test('testAdds', 'Cart'), test('testAdds', 'Basket'), ...later)).toBe('Order::put');
  });

  test('does not mean a method that had the new spelling before it did', async () => {
    const older = [{ Basket: { add: 'return 2;' } }, { Basket: { old: 'return 2;' } }, {}];
    const commits = [...older, ...classes].map((commit, index) => ({
      ...commit,
      CartTest: { testAdds: index < 3 ? [] : index < 5 ? 'Cart::add' : 'Basket::add' },
    }));
    expect((await pastOf(commits)).fates['Basket::add']).toEqual(['Order::put']);
  });

  test('does not mean a method that had the old spelling only after it did', async () => {
    const tests = ['Cart::add', 'Basket::add'].map((marker) => ({ CartTest: { testAdds: marker } }));
    const { fates } = await pastOf([
      { Cart: { total }, ...tests[0] },
      { Basket: { total }, ...tests[1] },
      { Basket: { total, add }, Cart: { add: 'return 2;' }, ...tests[1] },
      { Basket: { total, add }, Cart: { other: 'return 2;' }, ...tests[1] },
      { Basket: { total, put: add }, Cart: { other: 'return 2;' }, ...tests[1] },
    ]);
    expect(fates['Basket::add']).toEqual(['Basket::put', 'Cart::other']);
  });
});

test('the other files of the first commit are not read', async () => {
  const commits = each(
    { CartTest: { testAdds: 'Cart::add' }, Other: {} },
    { Cart: { add: code() } },
    { Cart: {} },
  );
  expect((await pastOf(commits)).read.join()).not.toContain('class Other');
});
