// What the files alone show of a refactoring, and what validate advises about it.
import { readCommandLine } from '../../../src/cli/arguments.js';
import { InputError } from '../../../src/core/input-error.js';
import { run } from '../../../src/core/run.js';
import { Codebase, linksIn } from '../../support/codebase.js';
import { runCore } from '../../support/core.js';
import { method, pest, pestFile, phpClass } from '../../support/php-source.js';
import { COMPOSER } from '../../support/project.js';

const PRUNE = 'sync --prune --force';
const TESTS = { pest: ['adds one', 'sums up'], phpunit: ['testAddsOne', 'testSumsUp'] };

/** `add` is covered by the first test, and `total` is only linked to the second. */
function shop(classKind = 'plain', testKind = 'pest') {
  const [first, second] = TESTS[testKind];
  return new Codebase(
    [
      [classKind, 'App\\Cart', ['add', 'total']],
      [classKind, 'App\\Order', ['place']],
      [testKind, 'Tests\\CartTest', [first, second]],
      [testKind, 'Tests\\OrderTest', []],
    ],
    [
      ['App\\Cart::add', `Tests\\CartTest::${first}`],
      ['App\\Cart::total', `Tests\\CartTest::${second}`, 'links'],
    ],
  );
}

const tagsIn = (files) =>
  Object.values(files)
    .join('')
    .match(/(?<=@see \\).*/g)
    .sort();
const messagesOf = (files) => runCore(files, 'validate').json.findings.map(({ message }) => message);

const REFACTORINGS = {
  'a test moves to another file': (code, [, test]) =>
    code.move(`Tests\\CartTest::${test}`, `Tests\\OrderTest::${test}`),
  'a test file is split': (code, [first, second]) =>
    code
      .move(`Tests\\CartTest::${first}`, `Tests\\AddingTest::${first}`)
      .move(`Tests\\CartTest::${second}`, `Tests\\TotalsTest::${second}`)
      .delete('Tests\\CartTest'),
  'a test file is renamed': (code) => code.renameClass('Tests\\CartTest', 'Tests\\BasketTest'),
  'a test file moves to another folder': (code) =>
    code.renameClass('Tests\\CartTest', 'Tests\\Unit\\CartTest'),
  'a class is renamed': (code) => code.renameClass('App\\Cart', 'App\\Basket'),
  'a class changes namespace': (code) => code.renameClass('App\\Cart', 'App\\Shop\\Cart'),
  'a class and its test file are renamed': (code) =>
    code.renameClass('App\\Cart', 'App\\Basket').renameClass('Tests\\CartTest', 'Tests\\BasketTest'),
  'a method is renamed': (code) => code.move('App\\Cart::total', 'App\\Cart::sum'),
  'a method moves to another class': (code) => code.move('App\\Cart::total', 'App\\Order::total'),
  'a method moves to a trait': (code) => {
    code.add('trait', 'App\\HasTotal');
    code.move('App\\Cart::total', 'App\\HasTotal::total');
  },
};

describe.each(
  [
    ['a plain class', 'plain', 'pest'],
    ['a plain class', 'plain', 'phpunit'],
    ['a class with an uninstalled parent', 'model', 'pest'],
    ['a class with __call', 'magic', 'phpunit'],
  ].map(([what, classKind, testKind]) => ({ what, classKind, testKind })),
)(
  'sync repairs the links of $what and $testKind tests, with their kinds and tags',
  ({ classKind, testKind }) => {
    test.each(Object.keys(REFACTORINGS))('when %s', (name) => {
      const code = shop(classKind, testKind);
      REFACTORINGS[name](code, TESTS[testKind]);
      expect(messagesOf(code.files)).not.toEqual([]);

      const { files } = runCore(code.files, 'sync');
      expect(linksIn(files)).toEqual(code.livingLinks);
      expect(messagesOf(files)).toEqual([]);
      const tagged = code.livingLinks.flatMap((link) =>
        link.split(/ (?:covers|links) /).slice(0, testKind === 'pest' ? 1 : 2),
      );
      expect(tagsIn(files)).toEqual(tagged.sort());
    });
  },
);

test('a method that moves to a trait of its class keeps its link', () => {
  const code = shop();
  REFACTORINGS['a method moves to a trait'](code);
  const before = code.files;
  before['src/Cart.php'] = before['src/Cart.php'].replace('{\n', '{\n    use HasTotal;\n\n');
  const { files } = runCore(before, PRUNE);
  expect(linksIn(files)).toEqual(code.livingLinks);
  expect(messagesOf(files)).toEqual([]);
});

describe('a repair is made in place', () => {
  const TEST_NAMES = ['testAddsOne', 'testAddsTwo', 'testAddsNone'];
  const threeTests = () =>
    new Codebase(
      [
        ['plain', 'App\\Cart', ['add']],
        ['phpunit', 'Tests\\CartTest', TEST_NAMES],
      ],
      TEST_NAMES.map((name) => ['App\\Cart::add', `Tests\\CartTest::${name}`]),
    );

  test('when a formatter changes several test names at once', () => {
    const format = (text) => text.replace(/testAdds(\w+)/g, (_, rest) => `test_adds_${rest.toLowerCase()}`);
    const { files } = threeTests();
    const formatted = { ...files, 'tests/CartTest.php': format(files['tests/CartTest.php']) };
    expect(runCore(formatted, 'sync').files).toEqual({
      ...formatted,
      'src/Cart.php': format(files['src/Cart.php']),
    });
  });

  test("between its neighbours, and with its tag's description", () => {
    const { files } = threeTests().move('Tests\\CartTest::testAddsTwo', 'Tests\\CartTest::testAddsAPair');
    const cart = files['src/Cart.php'].replace('::testAddsTwo', '::testAddsTwo the usual case');
    expect(runCore({ ...files, 'src/Cart.php': cart }, 'sync').files).toEqual({
      ...files,
      'src/Cart.php': cart.replaceAll('testAddsTwo', 'testAddsAPair'),
    });
  });

  test.each(['model', 'magic'])('and not as a second link, on a %s class', (kind) => {
    const { files } = shop(kind).move('App\\Cart::total', 'App\\Cart::sum');
    expect(runCore(files, 'sync').files).toEqual({
      ...files,
      'tests/CartTest.php': files['tests/CartTest.php'].replace('::total', '::sum'),
    });
  });
});

describe("validate's advice", () => {
  test.each([
    ['a method is renamed', 'plain', 'App\\Cart::total is now App\\Cart::sum.'],
    ['a method is renamed', 'model', 'App\\Cart::total is now App\\Cart::sum.'],
    ['a method moves to another class', 'plain', 'App\\Cart::total is now App\\Order::total.'],
    ['a test moves to another file', 'plain', 'Tests\\CartTest::sums up is now Tests\\OrderTest::sums up.'],
  ])('says what sync would repair a link to, when %s (%s class)', (name, kind, advice) => {
    const code = shop(kind);
    REFACTORINGS[name](code, TESTS.pest);
    expect(messagesOf(code.files)).toContain(`${advice} Run testlink sync to update the link.`);
    expect(runCore(code.files, 'validate').out).not.toContain('--prune');
  });

  test('offers a prune only for what is gone', () => {
    const { files } = shop().move('App\\Cart::total', 'App\\Cart::sum').delete('App\\Cart::add');
    expect(messagesOf(files).filter((message) => message.includes(PRUNE))).toEqual([
      expect.stringMatching(/^App\\Cart::add does not exist/),
    ]);
  });

  test('sees that "pin" became "pin question", and does not suggest "unpin"', () => {
    const { files } = new Codebase(
      [
        ['plain', 'App\\Question', ['pin', 'unpin']],
        ['pest', 'Tests\\QuestionTest', ['pin', 'unpin']],
      ],
      ['pin', 'unpin'].map((name) => [`App\\Question::${name}`, `Tests\\QuestionTest::${name}`]),
    ).move('Tests\\QuestionTest::pin', 'Tests\\QuestionTest::pin question');
    const { out } = runCore(files, 'validate');
    expect(out).toContain('Tests\\QuestionTest::pin is now Tests\\QuestionTest::pin question.');
    expect(out).not.toContain('unpin');
  });

  test('is one finding at each end of a broken link, and seeTags lists the tags that repeat it', () => {
    const { files } = shop('plain', 'phpunit')
      .move('App\\Cart::total', 'App\\Cart::sum')
      .move('Tests\\CartTest::testSumsUp', 'Tests\\CartTest::testGivesThePrice');
    const { findings, seeTags } = runCore(files, 'validate').json;
    expect(findings).toMatchObject([
      { rule: 'orphan-link', file: 'src/Cart.php' },
      { rule: 'orphan-link', file: 'tests/CartTest.php' },
    ]);
    expect(seeTags.orphans).toMatchObject([
      { file: 'src/Cart.php', reference: '\\Tests\\CartTest::testSumsUp' },
      { file: 'tests/CartTest.php', reference: '\\App\\Cart::total' },
    ]);
  });

  test('is one finding for a deleted test, whose tag repeats the link', () => {
    const { files } = shop().delete('Tests\\CartTest::sums up');
    expect(runCore(files, 'validate').json).toMatchObject({
      findings: [{ rule: 'orphan-link', level: 'error', file: 'src/Cart.php' }],
      seeTags: { orphans: [{ reference: '\\Tests\\CartTest::sums up' }] },
    });
  });
});

test('a file that something else changes before it is edited stops the run', () => {
  const files = {
    'composer.json': COMPOSER,
    'src/Cart.php': phpClass('Cart', [method('add', ["'Tests\\CartTest', 'adds'"])]),
    'tests/CartTest.php': pestFile([pest('adds one', 'App\\Cart::add')]),
  };
  const { request } = readCommandLine(['sync']);
  const syncWith = (laterText) => () => {
    let reads = 0;
    const read = (path) => (path === 'src/Cart.php' && reads++ > 0 ? laterText : files[path]);
    return run({ paths: Object.keys(files), read, hides: () => false }, { ...request, path: '' });
  };
  expect(syncWith(files['src/Cart.php'])().files).toMatchObject([{ path: 'src/Cart.php' }]);

  // As long as before, so that the size does not give it away.
  const sync = syncWith(files['src/Cart.php'].replace('add()', 'put()'));
  expect(sync).toThrow(InputError);
  expect(sync).toThrow('src/Cart.php was changed by something else during the run. Run again.');
});
