import { pestFile } from '../../../support/php-source.js';
import { code, fileAfter, linksAfter, messagesAfter, pruneAfter, TEST } from '../../../support/sketch.js';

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

describe('a class that changes only in case', () => {
  const project = (name) => ({
    [name]: { sign: ['TokenTest::testSigns', code()] },
    TokenTest: { testSigns: 'links JWT::sign' },
  });

  test.each([
    ['without git', [project('Jwt')]],
    ['with git', [project('JWT'), project('Jwt')]],
  ])('has its links respelt %s', async (_, commits) => {
    expect(await messagesAfter(...commits)).toEqual([expect.stringContaining('Jwt')]);
    const { files, findings } = await pruneAfter(...commits);
    expect(files['tests/TokenTest.php']).toMatch(/#\[Links\([\w\\]*Jwt::class, 'sign'\)\]/);
    expect(files['tests/TokenTest.php']).not.toContain('JWT');
    expect(findings).toEqual([]);
  });
});

test('a class that lost its test is not linked to a test that lost a class of the same short name', async () => {
  const links = await linksAfter({
    'Shop/Cart': { add: 'Shop/CartTest::testAdds' },
    'Api/CartTest': { testAdds: 'Api/Cart::add' },
  });
  expect(links).toEqual([]);
});

describe('a class that was never imported, in a namespace that is not autoloaded', () => {
  const CLASSES = { 'Api/Cart': { add: [] }, 'Shop/Cart': { add: 'CartTest::adds' } };
  const testAfter = (typed, classes) =>
    fileAfter(TEST, [
      {
        ...classes,
        [TEST]: pestFile([`namespace Specs;\n\ntest('adds')->links(${typed}::class.'::add');\n`]),
      },
    ]);

  test('is the one of two that names the test', async () => {
    expect(await testAfter('Cart', CLASSES)).toContain('use App\\Shop\\Cart;');
  });

  test("may be a dependency's if another namespace was typed", async () => {
    expect(await testAfter('Acme\\Cart', CLASSES)).toContain('(Acme\\Cart::class');
  });

  test('is the only one that has the method', async () => {
    const classes = { 'Api/Cart': { add: [] }, 'Shop/Cart': { put: [] } };
    expect(await testAfter('Cart', classes)).toContain('use App\\Api\\Cart;');
  });
});

describe('a link to the whole of a missing class', () => {
  const CartTest = { testAdds: 'Cart::add', testSums: 'Cart::total', testWorks: 'Cart' };
  const [add, total] = ['CartTest::testAdds', 'CartTest::testSums'];
  const wholeClassAfter = async (classes) =>
    /(\w+)::class\)/.exec(await fileAfter(TEST, [{ ...classes, CartTest }]))?.[1];

  test('follows the links to its methods', async () => {
    expect(await wholeClassAfter({ Basket: { add, total } })).toBe('Basket');
  });

  test('does not if they went to two classes', async () => {
    expect(await wholeClassAfter({ Basket: { add }, Order: { total } })).toBeUndefined();
  });

  test('goes to the namesake of which any one method names the test', async () => {
    const classes = {
      'Api/Cart': { add: [] },
      'Shop/Cart': { add: [], put: ['OrderTest', 'CartTest::testWorks'] },
    };
    const project = { ...classes, OrderTest: {}, CartTest: { testWorks: 'Cart' } };
    expect(await fileAfter(TEST, [project])).toContain('App\\Shop\\Cart');
  });
});

test.each([
  ['CartTest', ['CartTest::testAdds links Shop/Cart::add']],
  ['OrderTest', ['OrderTest tested-by Shop/Cart::add']],
])('a moved method that names the whole of %s leaves %j', async (named, links) => {
  const project = { 'Shop/Cart': { add: named }, OrderTest: {}, CartTest: { testAdds: 'links Cart::add' } };
  expect(await linksAfter(project)).toEqual(links);
});

test('a link to a method that git shows as deleted does not follow its class to a namesake', async () => {
  const CartTest = { testAdds: 'Cart::add', testSums: 'Cart::total' };
  const [total, Basket] = [['CartTest::testSums', code()], { add: 'return 2;' }];
  const links = await linksAfter(
    { Cart: { add: ['CartTest::testAdds', 'return 1;'], total }, Basket, CartTest },
    { Basket: { ...Basket, total }, CartTest },
  );
  expect(links).toEqual(['CartTest::testSums covers Basket::total']);
});
