import { fileSetOf } from '../../support/core.js';
import { fateAfter, pastOf } from '../../support/past.js';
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

describe('what became of a method', () => {
  const CartTest = { testAdds: 'Cart::add' };
  const fateOf = (...commits) => fateAfter(...each({ CartTest }, ...commits));
  const marked = (body) => ['CartTest::testAdds', body];

  test('is certain after two plain renames', async () => {
    const commits = ['add', 'put', 'append'].map((name) => ({ Cart: { [name]: code() } }));
    expect(await fateOf(...commits)).toEqual(['Cart::append']);
  });

  test('is a deletion, if that came after a rename', async () => {
    expect(await fateOf({ Cart: { add: code() } }, { Cart: { put: code() } }, { Cart: {} })).toEqual([
      'deleted',
    ]);
  });

  const BROKEN = "<?php namespace App; class Cart { '";

  test('is unknown, if its file broke after a rename', async () => {
    const commits = [{ Cart: { add: code() } }, { Cart: { put: code() } }, { [CART]: BROKEN }, { Cart: {} }];
    expect(await fateOf(...commits)).toEqual(['never declared']);
  });

  test('is a deletion, if another file broke in that commit', async () => {
    const commits = [
      { Aa: {}, Cart: { add: code() } },
      { 'src/Aa.php': BROKEN, Cart: {} },
    ];
    expect(await fateOf(...commits)).toEqual(['deleted']);
  });

  test('is a deletion, though a loop of Pest tests came to the file of that test method', async () => {
    const loop = 'foreach ([1] as $n) { test("adds $n", fn () => true); }';
    const emptied = { [TEST]: filesOf({ CartTest: {} })[TEST] + loop };
    const commits = each({ Cart: { add: 'CartTest::testAdds' } }, { CartTest: { testAdds: [] } }, emptied);
    expect(await fateAfter(...commits)).toEqual(['deleted']);
  });

  describe('whose new name a merge has dropped', () => {
    const commits = each({ CartTest, Cart: {} }, { Cart: { add: code() } }, { Basket: { put: code() } });
    const fateAt = async (others) => {
      const today = { CartTest, Cart: {}, ...others };
      const committedFiles = async () => fileSetOf(filesOf(today));
      return (await pastOf(commits, { today, committedFiles })).fates['Cart::add'];
    };

    test.each([
      ['with its class', {}],
      ['from its class', { Basket: {} }],
    ])('%s is a deletion', async (_, others) => expect(await fateAt(others)).toEqual(['deleted']));

    test('is still a rename if its file cannot be read', async () => {
      expect(await fateAt({ 'src/Basket.php': "<?php namespace App; class Basket { '" })).toEqual([
        'Basket::put',
      ]);
    });
  });

  describe('that was deleted may be', () => {
    test('a copy with its name and its markers in any order, and not one with its code', async () => {
      const [one, two] = ['CartTest::testAdds', 'CartTest::testSums'];
      const rest = { Basket: { add: [two, one, 'return 1;'] }, Order: { put: [one, two, code()] } };
      const tests = { CartTest: { ...CartTest, testSums: [] }, ...rest };
      expect(await fateAfter(...each(tests, { Cart: { add: [one, two, code()] } }, { Cart: {} }))).toEqual([
        'deleted with its link',
        'maybe Basket::add, as a guess',
      ]);
    });

    const lines = (edited) => code({ lines: 10, edited });

    test('any of the four new methods of its class that are most like it', async () => {
      const Cart = { a: lines(9), b: lines(5), c: lines(10), d: lines(6), e: lines(7) };
      expect(await fateOf({ Cart: { add: lines(0) } }, { Cart })).toEqual([
        'deleted',
        ...['b', 'd', 'e', 'a'].map((name) => `maybe Cart::${name}, as a guess`),
      ]);
    });

    test('no new method that was deleted in turn', async () => {
      const commits = [{ Cart: { add: code() } }, { Cart: { put: 'return 1;' } }, { Cart: {} }];
      expect(await fateOf(...commits)).toEqual(['deleted']);
    });

    test('no new method, if it had a marker that this lacks', async () => {
      const commits = [{ Cart: { add: marked(code()) } }, { Cart: { put: 'return 1;' } }];
      expect(await fateOf(...commits)).toEqual(['deleted with its link']);
    });

    test('no new test, if it was a test', async () => {
      const tests = [{ CartTest: { testAdds: code() } }, { CartTest: { testPuts: 'check();' } }];
      expect(await fateAfter(...each({ Cart: { add: 'CartTest::testAdds' } }, ...tests))).toEqual([
        'deleted',
      ]);
    });
  });
});

describe('what became of a whole class', () => {
  const fateOf = (...commits) => fateAfter(...each({ CartTest: { testWorks: 'Cart' } }, ...commits));
  const methods = { add: code() };

  test('is its last name', async () => {
    expect(await fateOf({ Cart: methods }, { Basket: methods }, { Trolley: methods })).toEqual(['Trolley']);
  });

  test('is a deletion, if that came after a rename', async () => {
    expect(await fateOf({ Cart: methods }, { Basket: methods }, {})).toEqual(['deleted']);
  });

  test('is not told by a namesake in another namespace', async () => {
    const commits = [
      { Cart: methods, 'Api/Cart': {} },
      { Basket: methods, 'Api/Cart': {} },
      { Basket: methods },
    ];
    expect(await fateOf(...commits)).toEqual(['Basket']);
  });

  test('is followed past a move to another file', async () => {
    const elsewhere = { 'src/Old/Basket.php': filesOf({ Basket: methods })['src/Basket.php'] };
    expect(await fateOf({ Cart: methods }, { Basket: methods }, elsewhere)).toEqual(['Basket']);
  });
});

describe('a name that has had several owners means', () => {
  const [one, two, three] = ['a', 'b', 'c'].map((word) => code({ edited: 20, word }));
  const states = [{ add: one }, { first: one }, { first: one, add: two }, { first: one, second: two }];
  const more = [
    { ...states[3], add: three },
    { ...states[3], third: three },
  ];
  const fateOfLinkWrittenIn = (commit) =>
    fateAfter(
      ...[...states, ...more].map((Cart, index) => ({
        Cart,
        CartTest: { testAdds: index < commit ? [] : 'Cart::add' },
      })),
    );

  test.each([
    [0, 'first', 'second', 'third'],
    [1, 'first', 'second', 'third'],
    [2, 'second', 'third', 'first'],
    [4, 'third', 'second', 'first'],
  ])('for a link from commit %i, the one that is now %s', async (commit, ...names) => {
    expect(await fateOfLinkWrittenIn(commit)).toEqual(names.map((name) => `Cart::${name}`));
  });
});
