import { runCore } from '../../../support/core.js';
import { runOnCommits } from '../../../support/history.js';
import { cart, linking, testedBy, within } from '../../../support/pest-cart.js';
import { classFile, method, pestFile } from '../../../support/php-source.js';
import { filesOf, kindsOf, linksAfter, messagesAfter, TEST } from '../../../support/sketch.js';

describe('without git, a broken link', () => {
  const back = 'CartTest::testAdds';

  test("follows a rename in its class's parent", async () => {
    const project = {
      Base: { put: back },
      Cart: { extends: 'Base' },
      CartTest: { testAdds: 'links Cart::add' },
    };
    expect(await linksAfter(project)).toEqual(['CartTest::testAdds links Base::put']);
  });

  test('does not follow the other links out of a class that is still there', async () => {
    const links = await linksAfter({
      Cart: {},
      Order: { add: back, total: [] },
      CartTest: { testAdds: 'Cart::add', testSums: 'Cart::total' },
    });
    expect(links).toEqual(['CartTest::testAdds covers Order::add']);
  });

  test('is repaired beside a tag that has the new name already', async () => {
    const files = filesOf({ Cart: { put: back }, CartTest: { testAdds: 'links Cart::add' } });
    files[TEST] = files[TEST].replace('    #[', '    /** @see \\App\\Cart::put */\n$&');
    expect(await linksAfter(files)).toEqual(['CartTest::testAdds links Cart::put']);
  });

  test('is not seen in a dead tag beside a one-sided link', async () => {
    const files = filesOf({ Cart: { put: back }, CartTest: { testAdds: [] } });
    files[TEST] = files[TEST].replace('    public', '    /** @see \\App\\Cart::add */\n$&');
    expect((await messagesAfter(files)).join()).not.toContain('is now');
  });

  test('is not said to be awaiting a repair that leads elsewhere', async () => {
    const messages = await messagesAfter({
      Cart: { put: back },
      Order: { place: back },
      CartTest: { testAdds: 'Cart::add' },
    });
    expect(messages.filter((message) => message.includes('by an old name'))).toHaveLength(1);
  });

  test.each([
    [
      'a fake among the tests',
      'Cart',
      { 'tests/Fakes/Cart.php': classFile('Tests\\Fakes\\Cart', method('add')) },
    ],
    ['a class in another namespace than was typed', 'Shop\\Cart', { 'Api/Cart': { add: [] } }],
  ])('that lacks an import is not given %s', async (_, typed, others) => {
    const test = `test('adds')->links(${typed}::class.'::add');\n`;
    const { files } = await runOnCommits([filesOf({ ...others, [TEST]: pestFile([test]) })], 'sync');
    expect(files[TEST]).toBe(pestFile([test]));
  });
});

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

describe('a renamed describe()', () => {
  const tests = (...names) => names.map((name) => linking(name, 'add'));
  const synced = (names, code) => runCore(cart([testedBy('add', ...names)], code), 'sync').files;

  test('is followed for each of its tests, tags and all', () => {
    const before = synced(['add > one', 'add > two'], [within('add', ...tests('one', 'two'))]);
    const renamed = { ...before, 'tests/CartTest.php': pestFile([within('adding', ...tests('two', 'one'))]) };
    const { files, rules } = runCore(renamed, 'sync');
    expect(files['src/Cart.php']).toBe(before['src/Cart.php'].replaceAll('add >', 'adding >'));
    expect(rules).toEqual([]);
  });

  test('is followed for descriptions that hold " > "', () => {
    const names = ['total > 0', 'count > 0'];
    const files = synced(
      names.map((name) => `add > ${name}`),
      [within('adding', ...tests(...names))],
    );
    expect(files['src/Cart.php']).toContain("'adding > total > 0'");
    expect(runCore(files, 'validate').rules).toEqual([]);
  });

  test('is not seen in descriptions that only end alike', () => {
    const files = synced(['total > 0', 'other'], tests('count > 0'));
    expect(files['src/Cart.php']).toContain("'total > 0'");
    expect(runCore(files, 'validate').rules).toEqual(['orphan-link', 'orphan-link']);
  });

  test('is not guessed where an old name ends in two descriptions', () => {
    const files = synced(['a > total > 0'], [within('b', ...tests('total > 0', '0'))]);
    expect(runCore(files, 'validate').rules).toEqual(['orphan-link']);
  });

  test('is not guessed where two have a test of one description', () => {
    const files = synced(
      ['a > one', 'b > one'],
      [within('c', ...tests('one')), within('d', ...tests('one'))],
    );
    expect(runCore(files, 'validate').rules).toEqual(['orphan-link', 'orphan-link']);
  });
});

describe('without git, a link that is broken at one end', () => {
  const back = 'CartTest::testAdds';

  test.each([
    [
      'two classes with a method of its name',
      { Cart: {}, Basket: { add: back }, Order: { add: back } },
      'Basket::add',
      'Order::add',
    ],
    [
      'two new names in its class',
      { Cart: { append: back, prepend: back } },
      'Cart::append',
      'Cart::prepend',
    ],
  ])('favours neither of %s', async (_, classes, one, other) => {
    const links = await linksAfter({ ...classes, CartTest: { testAdds: 'links Cart::add' } });
    expect(kindsOf(links, one)).toEqual(kindsOf(links, other));
  });

  test('prefers its own class to another with a method of its name', async () => {
    const links = await linksAfter({
      Cart: { add_one: back },
      Order: { addOne: back },
      CartTest: { testAdds: 'links Cart::addOne' },
    });
    expect(links).toContain('CartTest::testAdds links Cart::add_one');
  });

  test.each([
    ['two old classes had the name', { Basket: { add: back } }, 'links Cart::add', 'Order::add'],
    ['its class has lost two names', { Cart: { append: back } }, 'links Cart::add', 'Cart::put'],
  ])('does not go by the order of the markers where %s', async (_, classes, one, other) => {
    const linksWith = (...testAdds) => linksAfter({ ...classes, CartTest: { testAdds } });
    expect(await linksWith(one, other)).toEqual(await linksWith(other, one));
  });

  test('favours neither of two classes with its short name that link back', async () => {
    const links = await linksAfter({
      'Api/Cart': { add: back },
      'Shop/Cart': { add: back },
      CartTest: { testAdds: 'links Cart::add' },
    });
    expect(kindsOf(links, 'Api/Cart')).toEqual(kindsOf(links, 'Shop/Cart'));
  });

  test('does not pass to a class with its short name that does not link back', async () => {
    expect(await linksAfter({ 'Api/Cart': { add: [] }, CartTest: { testAdds: 'Cart::add' } })).toEqual([]);
  });
});

test('the one name that is left over goes to the one method that is, after others were matched', async () => {
  const back = 'CartTest::testAdds';
  const links = await linksAfter({
    Cart: { add_one: back, add_two: back, append: back },
    CartTest: { testAdds: ['Cart::addOne', 'Cart::addTwo', 'links Cart::put'] },
  });
  expect(links).toContain('CartTest::testAdds links Cart::append');
});

test('the name that is left over in each of two classes stays in its class', async () => {
  const back = 'CartTest::testAdds';
  const links = await linksAfter({
    Bill: { pay: back, send: back },
    Cart: { append: back },
    Order: { place: back },
    CartTest: { testAdds: ['links Cart::add', 'links Order::submit'] },
  });
  expect(links.filter((link) => link.includes(' links '))).toEqual([
    'CartTest::testAdds links Cart::append',
    'CartTest::testAdds links Order::place',
  ]);
});

test('a link that a repair has made two-way does not pass to another method that names its test', async () => {
  const links = await linksAfter({
    Label: { plain: ['LabelTest::testPlain', 'LabelTest::test_padded'], padded: 'LabelTest::testPadded' },
    LabelTest: { testPlain: 'Label::short', testPadded: 'links Label::plain' },
  });
  expect(links).toContain('LabelTest::testPadded links Label::plain');
});

test('a class that has moved keeps the link to a method that was renamed in it', async () => {
  const project = (name) => ({
    [name]: { put: 'CartTest::testAdds' },
    CartTest: { testAdds: 'links Cart::add' },
  });
  expect(await linksAfter(project('Shop/Cart'))).toEqual(['CartTest::testAdds links Shop/Cart::put']);
  expect(await linksAfter(project('Shop/Bag'))).toEqual(['CartTest::testAdds covers Shop/Bag::put']);
});

test('a link to a whole class that is gone is no old name of a method', async () => {
  const project = { 'Shop/Bag': { put: 'CartTest::testAdds' }, CartTest: { testAdds: 'links Bag/Bag' } };
  expect((await linksAfter({ ...project, 'Api/Bag': project['Shop/Bag'] })).join()).not.toContain(' links ');
});

test('a test that lost a name in each of three classes keeps all three kinds', async () => {
  const renamed = { now: 'CartTest::testAdds' };
  const testAdds = ['links Bill::old', 'links Cart::old', 'links Order::old'];
  const links = await linksAfter({ Bill: renamed, Cart: renamed, Order: renamed, CartTest: { testAdds } });
  expect(kindsOf(links, '::now')).toEqual(['links', 'links', 'links']);
});
