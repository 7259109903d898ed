import { composer } from '../../support/comment-links.js';
import { lockOf, psr4 } from '../../support/composer.js';
import { runOnCommits } from '../../support/history.js';
import { classFile, method, pest, pestFile } from '../../support/php-source.js';
import {
  code,
  each,
  fileAfter,
  filesOf,
  linksAfter,
  MODEL,
  pruneAfter,
  TEST,
  verdictsAfter,
} from '../../support/sketch.js';

describe('a link to a model whose parent is not installed', () => {
  const model = (methods) => ({ extends: MODEL, ...methods });

  test("follows a renamed class, though the method is the framework's", async () => {
    const total = code();
    const commits = each(
      { CartTest: { testSaves: 'links Cart::save' } },
      { Cart: model({ total }) },
      { Basket: model({ total }) },
    );
    expect(await fileAfter(TEST, commits)).toMatch(/Links\([\w\\]*Basket::class, 'save'/);
  });

  test('is an error once git shows a rename, also to a method with a broken link of its own', async () => {
    const body = ['GoneTest::testRuns', code()];
    const commits = each(
      { CartTest: { testAdds: 'Cart::add' } },
      { Cart: model({ add: body }) },
      { Cart: model({ append: body }) },
    );
    expect(await verdictsAfter(commits)).toEqual(['error orphan-link', 'error orphan-link']);
  });

  test("is pruned with a deleted override of the framework's method, if that named the test", async () => {
    const commits = each(
      { CartTest: { testSaves: 'Cart::save' } },
      { Cart: model({ save: ['CartTest::testSaves', code()] }) },
      { Cart: model() },
    );
    expect(await fileAfter(TEST, commits)).not.toContain("'save'");
  });
});

describe('a link whose target was deleted, and whose name still leads somewhere,', () => {
  test('is pruned if a neighbour only loosely fits it', async () => {
    const commits = each(
      { Cart: { add: 'CartTest::it adds' } },
      { [TEST]: pestFile([pest('it adds'), "test('adds', fn () => other());\n"]) },
      { [TEST]: pestFile(["test('adds', fn () => other());\n"]) },
    );
    expect(await linksAfter(...commits)).toEqual([]);
  });

  test('is pruned if a method that moved in with a link of its own has the name', async () => {
    const [CartTest, OrderTest] = [{ testAdds: 'links Cart::add' }, { testAdds: 'Order::add' }];
    const add = ['OrderTest::testAdds', code()];
    const commits = each(
      { CartTest, OrderTest },
      { Cart: { add: ['CartTest::testAdds', 'return 1;'] }, Order: { add } },
      { Cart: {}, Order: { add } },
      { Cart: { add }, Order: {} },
    );
    expect(await linksAfter(...commits)).toEqual(['OrderTest::testAdds covers Cart::add']);
  });
});

test('a link to a deleted class outside the autoloaded namespaces is pruned only if git shows it', async () => {
  const shared = { [TEST]: pestFile([pest('sends', 'Legacy\\Mailer::send')]) };
  const mailer = { 'src/Mailer.php': classFile('Legacy\\Mailer', method('send')) };
  expect(await fileAfter(TEST, each(shared, {}))).toContain('Mailer');
  expect(await fileAfter(TEST, each(shared, mailer, {}))).not.toContain('Mailer');
});

test("a link to a deleted override passes to the parent's method", async () => {
  const CartTest = { testAdds: 'links Cart::add', testOther: [] };
  const links = await linksAfter(
    { Base: { add: 'return 1;' }, Cart: { extends: 'Base', add: ['CartTest::testAdds', code()] }, CartTest },
    { Base: { add: ['CartTest::testOther', 'return 1;'] }, Cart: { extends: 'Base' }, CartTest },
  );
  expect(links).toContain('CartTest::testAdds links Base::add');
});

describe('a link to a model whose parent is not installed', () => {
  const model = (methods) => ({ Cart: { extends: '\\Illuminate\\Database\\Eloquent\\Model', ...methods } });
  const source = filesOf(model())['src/Cart.php'];

  /** The methods that the test's attributes name after a prune. */
  async function namesAfter(marker, ...commits) {
    const { files } = await pruneAfter(
      ...commits.map((commit) => ({ ...commit, CartTest: { testAdds: marker } })),
    );
    return files['tests/CartTest.php'].match(/(?<=::class, ')\w+/g)?.sort() ?? [];
  }

  test('is pruned once git shows that the method was deleted', async () => {
    expect(await namesAfter('Cart::add', model({ add: code() }), model())).toEqual([]);
  });

  test("stays if the deleted method overrode one of the framework's", async () => {
    expect(await namesAfter('Cart::save', model({ save: code() }), model())).toEqual(['save']);
  });

  test('stays if a @method tag has replaced the method', async () => {
    const documented = {
      'src/Cart.php': source.replace('class Cart', '/** @method void add() */\nclass Cart'),
    };
    expect(await namesAfter('Cart::add', model({ add: code() }), documented)).toEqual(['add']);
  });

  test('stays if the method was last seen before a commit with a syntax error', async () => {
    const broken = { 'src/Cart.php': source.replace('{', "{ function add( '") };
    expect(await namesAfter('Cart::add', model({ add: code() }), broken, model())).toEqual(['add']);
  });

  test('is not called dead while its rewritten method has a misspelt link that may mean this test', async () => {
    const commits = [
      model({ add: ['CartTest::testAds', code()] }),
      model({ plus: ['CartTest::testAds', 'return 1;'] }),
    ];
    const states = commits.map((commit) => filesOf({ ...commit, CartTest: { testAdds: 'Cart::add' } }));
    const { findings } = await runOnCommits(states, 'validate');
    const onTest = findings.filter(({ file }) => file === 'tests/CartTest.php');
    expect(onTest.map(({ rule }) => rule)).toEqual(['unverified-link']);
  });

  const withTotal = model({ total: 'CartTest::testAdds' });

  test("is not taken for another method's old name, if it names one of the framework's", async () => {
    expect(await namesAfter('Cart::save', withTotal)).toEqual(['save', 'total']);
  });

  test("is not taken for another method's old name, if no commit declares it", async () => {
    expect(await namesAfter('Cart::archive', model(), withTotal)).toEqual(['archive', 'total']);
  });
});

describe('a link whose method git shows as deleted stays', () => {
  const shared = { [TEST]: pestFile([pest('sends', 'Legacy\\Mailer::send')]) };
  const SENDER = classFile('Legacy\\Mailer', method('send'));

  test.each([
    [
      'if a dependency has taken over its namespace',
      lockOf({ name: 'acme/legacy', autoload: psr4({ 'Legacy\\': 'src/' }) }),
    ],
    [
      'if its class has moved to an excluded file',
      { ...composer({ exclude: ['src/Old/**'] }), 'src/Old/Mailer.php': SENDER },
    ],
    ['if two classes of its name have it again', { 'src/One.php': SENDER, 'src/Two.php': SENDER }],
  ])('%s', async (_, today) => {
    expect(await fileAfter(TEST, each(shared, { 'src/Mailer.php': SENDER }, {}, today))).toContain('Mailer');
  });
});

test('a link from a method is pruned once git shows that its Pest test went, though another is computed', async () => {
  const computed = 'foreach ([1] as $n) test("case $n", fn () => 1);\n';
  const commits = each(
    { Cart: { add: 'CartTest::adds' } },
    { [TEST]: pestFile([pest('adds', 'App\\Cart::add'), computed]) },
    { [TEST]: pestFile([computed]) },
  );
  expect(await fileAfter('src/Cart.php', commits.slice(1))).toContain("'adds'");
  expect(await fileAfter('src/Cart.php', commits)).not.toContain("'adds'");
});

describe('a rewritten method under a new name', () => {
  const linksWith = (marker) =>
    linksAfter(
      ...each(
        { CartTest: { testAdds: 'links Cart::add', testSums: [] }, OrderTest: { testPlaces: [] } },
        { Cart: { add: [marker, code()] } },
        { Cart: {}, Order: { place: [marker, 'return 1;'] } },
      ),
    );

  test("gets the link if it names the test's whole class", async () => {
    expect(await linksWith('CartTest')).toEqual(['CartTest::testAdds links Order::place']);
  });

  test.each(['OrderTest', 'CartTest::testSums'])('does not get it if it names only %s', async (marker) => {
    expect((await linksWith(marker)).join()).not.toContain('testAdds');
  });
});
