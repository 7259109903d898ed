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
