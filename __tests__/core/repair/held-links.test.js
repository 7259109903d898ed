// The one-sided links that sync leaves as they are, each beside the nearest one that it completes.
import { laravel, pestTest } from '../../support/application.js';
import { runCore } from '../../support/core.js';
import { cart, linking, testedBy, within } from '../../support/pest-cart.js';
import { classFile, method, pest, pestFile, times } from '../../support/php-source.js';
import { filesOf, TEST } from '../../support/sketch.js';

const MARKER = 'CartTest::testAdds';
const CALL = '(new \\App\\Cart)->add();';

/** `refund` has the marker of `add`, which the test is linked to and calls. */
const shop = ({ add = 'return 1;', body = CALL, Cart, ...others } = {}) =>
  filesOf({
    Cart: { add: [MARKER, add], refund: [MARKER, 'return -1;'], ...Cart },
    CartTest: { testAdds: ['Cart::add', body] },
    ...others,
  });
const isCompleted = (files) => runCore(files, 'sync --no-see').files[TEST] !== files[TEST];

describe('a marker that looks copied', () => {
  test('stays one-sided, with a message that says how to confirm it', () => {
    const { code, files, json } = runCore(shop(), 'fix --strict --no-see --prune --force');
    expect({ code, files }).toEqual({ code: 1, files: shop() });
    expect(json.findings).toMatchObject([{ rule: 'one-sided-link', file: 'src/Cart.php' }]);
    expect(json.findings[0].message).toMatch(/looks copied from App\\Cart::add.* write the link on the test/);
  });

  test('is not written on the test by convert', () => {
    expect(runCore(shop(), 'convert --to=comments').files[TEST]).not.toContain('refund');
  });

  test('satisfies require-links only once the test confirms it', () => {
    const base = shop({ Cart: { refund: 'return 0;' } });
    const rulesOf = (files) => runCore(files, 'validate --require-links', { base }).rules;
    expect(rulesOf(shop()).sort()).toEqual(['one-sided-link', 'unlinked-method']);
    expect(rulesOf(shop({ CartTest: { testAdds: ['Cart::add', 'Cart::refund', CALL] } }))).not.toContain(
      'unlinked-method',
    );
  });

  /** `add` starts a chain of so many calls, none of which leads to `refund`. */
  const chain = (length) => ({
    add: '$this->step0();',
    Cart: Object.fromEntries(times(length, (n) => [`step${n}`, `$this->step${n + 1}();`])),
  });
  const inJob = { Cart: { refund: [] }, Job: { handle: [MARKER, 'return 1;'] } };

  test.each([
    ['its whole class is copied', { Cart: { refund: [] }, Basket: { add: [MARKER, 'return 1;'] } }],
    ['the new method calls the old one', { Cart: { refund: [MARKER, '$this->add();'] } }],
    ['a method that is not reached calls it', { Cart: { cancel: '$this->refund();' } }],
    ["another class's method of its name is called", { add: '(new Bank)->refund();', Bank: { refund: [] } }],
    ['an unknown object gets a call of another name', { add: '$this->bank->charge();' }],
    ['the test only has its name in a string', { body: `${CALL} check('refund');` }],
    ['the old method hands on an object of its own class', { add: 'dispatch(new Cart);' }],
    ['the old method makes a long chain of other calls', chain(250)],
  ])('is held back where %s', (_, changes) => {
    expect(isCompleted(shop(changes))).toBe(false);
  });

  test.each([
    ['the test is linked to no other method', { CartTest: { testAdds: CALL } }],
    ['the test does not call the method that it is linked to', { body: 'check();' }],
    ['the test calls both', { body: `${CALL} (new \\App\\Cart)->refund();` }],
    ['the old method calls it', { add: '$this->refund();' }],
    [
      'it is reached through another class',
      { add: '(new Bank)->pay();', Bank: { pay: '(new Cart)->refund();' } },
    ],
    ['an unknown object gets a call of its name', { add: '$this->other->refund();' }],
    [
      'an unknown object may be one that calls it',
      { add: '$this->bank->pay();', Bank: { pay: '(new Cart)->refund();' } },
    ],
    [
      'it overrides a method that is called',
      {
        add: '$this->refund();',
        Cart: { refund: [] },
        BigCart: { extends: 'Cart', refund: [MARKER, 'return 1;'] },
      },
    ],
    ['it is passed as a callback', { add: "array_map([$this, 'refund'], []);" }],
    ['its class is handed to a framework', { ...inJob, add: 'dispatch(new Job);' }],
    ['PHP calls it by itself', { Cart: { refund: [], __toString: [MARKER, "return '';"] } }],
    ['a body on the way cannot be parsed', { add: '$a = = $this->refund();' }],
  ])('is completed where %s', (_, changes) => {
    const files = shop(changes);
    expect(runCore(files, 'validate').out).not.toContain('copied');
    expect(isCompleted(files)).toBe(true);
  });

  test('is completed on a private method', () => {
    const files = shop();
    files['src/Cart.php'] = files['src/Cart.php'].replace(
      'public function refund',
      'private function refund',
    );
    expect(isCompleted(files)).toBe(true);
  });

  describe("in a controller, where the test's request", () => {
    const marks = ["'Tests\\CartTest', 'lists'"];
    const application = (...paths) => ({
      ...laravel("Route::get('orders', @index); Route::get('orders/find', @search);"),
      'src/Http/OrderController.php': classFile(
        'App\\Http\\OrderController',
        method('index', marks) + method('search', marks),
      ),
      ...pestTest(paths.map((path) => `$this->get('${path}');`).join(' '), {
        file: 'CartTest',
        name: 'lists',
        chain: "->links('App\\Http\\OrderController::index')",
      }),
    });

    test.each([
      ['reaches only the old method, is held back', ['/orders'], false],
      ['reaches both, is completed', ['/orders', '/orders/find'], true],
    ])('%s', (_, paths, expected) => {
      expect(isCompleted(application(...paths))).toBe(expected);
    });
  });
});

describe('a name that only loosely fits a Pest test', () => {
  const project = (name, others) =>
    filesOf({ Cart: { add: `CartTest::${name}`, ...others }, [TEST]: pestFile([pest('total < 0')]) });

  test.each([
    ['total > 0', ['one-sided-link', 'unlinked-method']],
    ['Total < 0', ['one-sided-link']],
  ])('satisfies require-links only if sync would complete it: "%s"', (name, expected) => {
    const base = filesOf({ Cart: {}, [TEST]: pestFile([pest('total < 0')]) });
    const files = project(name, { add: [`CartTest::${name}`, 'return 1;'] });
    expect(runCore(files, 'validate --require-links', { base }).rules.sort()).toEqual(expected);
  });

  test('is completed where another link spells it the same way', () => {
    const files = {
      ...project('Total < 0', { put: 'CartTest::Total < 0' }),
      [TEST]: pestFile([pest('total < 0', 'App\\Cart::put')]),
    };
    expect(isCompleted(files)).toBe(true);
  });

  test('does not hold back the full name beside it', () => {
    const files = {
      ...project('total < 0', { put: 'CartTest::Total < 0' }),
      [TEST]: pestFile([pest('total < 0', 'App\\Cart::put')]),
    };
    expect(isCompleted(files)).toBe(true);
  });
});

const PRUNE = 'sync --prune --force';

describe("a deleted test's link does not pass to a test that it loosely fits", () => {
  test.each([
    ['total < 0', 'total > 0'],
    ['total > 0', 'total >= 0'],
    ['accepts -1', 'accepts 1'],
    ['accepts 1', 'accepts -1'],
  ])('"%s" beside "%s"', (deleted, other) => {
    const files = cart([testedBy('add', deleted)], [linking(other)]);
    expect(runCore(files, PRUNE)).toMatchObject({ files, rules: ['one-sided-link'] });
  });

  test.each([
    ['rejects it', 'remove > rejects it', within('remove', linking('rejects it', 'remove'))],
    ['it adds', 'adds', linking('adds', 'remove')],
    ['rounds 1.5', 'rounds 15', linking('rounds 15', 'remove')],
  ])('"%s" beside "%s", which is linked by that name', (deleted, other, code) => {
    const files = cart([testedBy('add', deleted), testedBy('remove', other)], [code]);
    const { json, files: after } = runCore(files, `${PRUNE} --no-see`);
    expect(after).toEqual(files);
    expect(json.findings).toMatchObject([{ message: expect.stringContaining('only loosely fits') }]);
    expect(runCore(files, 'validate --strict').code).toBe(1);
  });

  test.each(['total > 0', 'Total > 0!', 'test_total_0', 'Sums > Total > 0'])(
    'but "%s" is answered where nothing speaks against it',
    (name) => {
      const { files } = runCore(cart([testedBy('add', name)], [within('sums', linking('total > 0'))]), PRUNE);
      expect(files['tests/CartTest.php']).toContain("->linksAndCovers(Cart::class.'::add')");
      expect(runCore(files, 'validate').rules).toEqual([]);
    },
  );
});
