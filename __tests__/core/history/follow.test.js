import { pest, pestFile } from '../../support/php-source.js';
import {
  CART,
  code,
  each,
  fileAfter,
  filesOf,
  linksAfter,
  messagesAfter,
  MODEL,
  TEST,
} from '../../support/sketch.js';

test('a link to a whole class follows it past a commit that edits it', async () => {
  const commits = each(
    { CartTest: { testWorks: 'Cart' } },
    { Cart: { add: code() } },
    { Basket: { add: code() } },
    { Basket: { add: code(), total: [] } },
  );
  expect(await fileAfter(TEST, commits)).toContain('Basket::class');
});

test('a method that was rewritten as it was renamed does not become certain by a later rename', async () => {
  const marked = (body) => ['CartTest::testAdds', body];
  const commits = each(
    { CartTest: { testAdds: 'Cart::add', testTwice: 'Cart::add' } },
    { Cart: { add: marked(code()) } },
    { Cart: { put: marked(code()) } },
    { Cart: { append: marked('return 1;') } },
  );
  expect(await linksAfter(...commits)).toEqual(['CartTest::testAdds covers Cart::append']);
});

test('a link is kept with its kind where its method was copied twice under other names, and then deleted', async () => {
  const add = ['CartTest::testAdds', code()];
  const copies = { Basket: { put: add }, Order: { append: add } };
  const commits = each(
    { CartTest: { testAdds: 'links Cart::add' } },
    { Cart: { add } },
    { Cart: { add }, ...copies },
    { Cart: {}, ...copies },
  );
  expect(await fileAfter(TEST, commits)).toBe(filesOf(commits[0])[TEST]);
});

test('a Pest test that is deleted from a file with a loop of tests is known to be gone', async () => {
  const loop = 'foreach (["one", "two"] as $n) {\n    test("adds $n", fn () => true);\n}\n';
  const commits = each(
    { Cart: { add: 'CartTest::sums up' } },
    { [TEST]: pestFile([loop, pest('sums up', 'App\\Cart::add')]) },
    { [TEST]: pestFile([loop]) },
  );
  expect(await fileAfter(CART, commits)).not.toContain('sums up');
});

test.each([
  ['once', 'Basket'],
  ['twice, the second time by hand', 'Trolley'],
])('a renamed test is known by its markers, where an editor renamed their class %s', async (_, name) => {
  const add = ['CartTest::testAdds', code()];
  const commits = each(
    { Order: { place: 'CartTest::testAdds' } },
    { Cart: { add }, CartTest: { testAdds: ['Cart::add', code()] } },
    { Basket: { add }, CartTest: { testPuts: [`${name}::add`, code()] } },
  );
  expect(await linksAfter(...commits)).toContain('CartTest::testPuts covers Order::place');
});

test('a misspelt method is not said to have moved with its class', async () => {
  const commits = each(
    { CartTest: { testAdds: 'Cart::ad' } },
    { Cart: { add: code() } },
    { Basket: { add: code() } },
  );
  expect((await messagesAfter(...commits)).join()).not.toContain('is now');
});

test('a link stays if its method was rewritten under another name, and a @method tag has the old one', async () => {
  const model = (methods) => filesOf({ Cart: { extends: MODEL, ...methods } })[CART];
  const commits = each(
    { CartTest: { testAdds: 'Cart::add', testTwice: 'Cart::add' } },
    { [CART]: model({ add: ['CartTest::testAdds', code()] }) },
    {
      [CART]: model({ put: ['CartTest::testAdds', 'return 1;'] }).replace(
        'class Cart',
        '/** @method void add() */\n$&',
      ),
    },
  );
  expect(await fileAfter(TEST, commits)).toMatch(/'add'\)\]\s+public function testTwice/);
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
