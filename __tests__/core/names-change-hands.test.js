// Names that still lead somewhere after a rename, and old names that may mean several things.
import { Codebase, linksIn } from '../support/codebase.js';
import { runCore } from '../support/core.js';
import { runOnCommits } from '../support/history.js';
import { code, filesOf, linksAfter, messagesAfter, pruneAfter } from '../support/sketch.js';

const call = (name) => `(new \\App\\Label)->${name}();`;

describe('without git, a method that takes the old name of another', () => {
  const Label = { plain: 'LabelTest::testPlain', padded: 'LabelTest::testPadded' };

  test.each([
    ['a repair shows that the name is new', { testPlain: 'Label::short', testPadded: 'links Label::plain' }],
    [
      'the test calls only the method that names it',
      { testPlain: 'Label::plain', testPadded: ['links Label::plain', call('padded')] },
    ],
  ])('does not get its link where %s', async (_, LabelTest) => {
    expect(await linksAfter({ Label, LabelTest })).toEqual([
      'LabelTest::testPadded links Label::padded',
      'LabelTest::testPlain covers Label::plain',
    ]);
  });

  test('is not guessed where two methods name the test', async () => {
    const links = await linksAfter({
      Label: { ...Label, boxed: Label.padded },
      LabelTest: { testPlain: 'Label::short', testPadded: 'links Label::plain' },
    });
    expect(links).toContain('LabelTest::testPadded links Label::plain');
  });

  test('is followed along a chain of three', async () => {
    const links = await linksAfter({
      Label: { ...Label, boxed: 'LabelTest::testBoxed' },
      LabelTest: { testBoxed: 'links Label::padded', testPadded: 'Label::plain', testPlain: 'Label::short' },
    });
    expect(links).toEqual([
      'LabelTest::testBoxed links Label::boxed',
      'LabelTest::testPadded covers Label::padded',
      'LabelTest::testPlain covers Label::plain',
    ]);
  });

  test.each([
    ['the test calls neither', { Label }, []],
    ['the test calls both', { Label }, call('plain') + call('padded')],
    ['the method has no link of its own', { Label: { ...Label, plain: [] } }, call('padded')],
    [
      'the other method is in another class',
      { Label: { plain: Label.plain }, Box: { padded: Label.padded } },
      '(new \\App\\Box)->padded();',
    ],
  ])('is not assumed where %s, as these may be two new links', async (_, classes, body) => {
    const testPadded = ['links Label::plain', body].flat();
    const links = await linksAfter({ ...classes, LabelTest: { testPlain: [], testPadded } });
    expect(links).toContain('LabelTest::testPadded links Label::plain');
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

describe('an old name that may mean either of two methods', () => {
  const back = 'CartTest::testAdds';
  const project = (marker, classes = { Cart: { append: back, prepend: back } }) =>
    filesOf({ ...classes, CartTest: { testAdds: marker } });
  const prune = (files) => runCore(files, 'sync --prune --force --no-see');

  test.each([
    ['in its class', undefined, 'App\\Cart::append, App\\Cart::prepend'],
    ['of its name', { Basket: { add: back }, Order: { add: back } }, 'App\\Basket::add, App\\Order::add'],
  ])('%s is kept with a finding, if new links would have another kind', (_, classes, names) => {
    const files = project('links Cart::add', classes);
    const after = prune(files);
    expect(after).toMatchObject({ code: 1, files });
    expect(after.json.findings.at(-1).message).toContain(`It may now be ${names}, which name this test.`);
  });

  test('gives way to both, if they get its kind anyway', async () => {
    expect(await linksAfter(project('Cart::add'))).toEqual([
      'CartTest::testAdds covers Cart::append',
      'CartTest::testAdds covers Cart::prepend',
    ]);
  });

  test('is pruned where the method that names the test shares neither its class nor its name', async () => {
    expect(await linksAfter(project('links Cart::add', { Cart: {}, Order: { place: back } }))).toEqual([
      'CartTest::testAdds covers Order::place',
    ]);
  });
});

test.each([
  ['in one class', { Cart: { append: 'CartTest::testAdds' } }, 'Cart::put'],
  ['in two classes', { Basket: { add: 'CartTest::testAdds' } }, 'Order::add'],
])(
  'two old names %s, of different kinds, are both kept where one method fits either',
  (_, classes, other) => {
    const files = filesOf({ ...classes, CartTest: { testAdds: ['links Cart::add', other] } });
    expect(runCore(files, 'sync --prune --force --no-see')).toMatchObject({ code: 1, files });
  },
);

describe("a test's comment follows a short method", () => {
  const TEST = 'Tests\\CartTest::adds';

  test.each([
    [
      'that takes the name of one which was renamed',
      ['Cart::total'],
      (shop) =>
        shop.move('App\\Order::total', 'App\\Order::sum').move('App\\Cart::total', 'App\\Order::total'),
    ],
    [
      'that takes the name of one which was deleted',
      ['Cart::total'],
      (shop) => shop.delete('App\\Order::total').move('App\\Cart::total', 'App\\Order::total'),
    ],
    [
      'that is renamed with its class, as another of its links dies',
      ['Cart::add', 'Cart::total'],
      (shop) =>
        shop
          .delete('App\\Cart::add')
          .move('App\\Cart::total', 'App\\Cart::sum')
          .renameClass('App\\Cart', 'App\\Shop\\Cart'),
    ],
  ])('%s', async (_, methods, refactor) => {
    const holders = [
      ['plain', 'App\\Cart', ['add', 'total']],
      ['plain', 'App\\Order', ['total']],
      ['pest', 'Tests\\CartTest', ['adds']],
    ];
    const links = methods.map((method) => [`App\\${method}`, TEST]);
    const shop = new Codebase(holders, links, { style: 'comments' });
    const { files } = await runOnCommits([shop.files, refactor(shop).files], 'sync --prune --force');
    expect(linksIn(files)).toEqual(shop.livingLinks);
  });
});
