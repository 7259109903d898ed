import { appClass, inTests, pestTest, php } from '../../support/application.js';
import { runCore } from '../../support/core.js';
import { classFile, method, pest, pestFile, phpClass } from '../../support/php-source.js';

/** The methods that are rejected when all these files are new. */
const rejected = (files, base = {}) =>
  runCore(files, 'validate --require-links', { base })
    .json.findings.filter(({ rule }) => rule === 'unlinked-method')
    .map(({ message }) => message.replace(/^\S*\\| .*/g, ''));

const CART = appClass('Cart', ['add']);
const LINK = "->links('App\\Cart::add')";

describe('a linked test', () => {
  const phpunit = (body) =>
    inTests(
      'CartTest',
      `#[\\TestFlowLabs\\TestingAttributes\\Links(\\App\\Cart::class, 'add')]\npublic function testAdds() { ${body} }`,
    );

  test.each([
    ['that runs', pestTest('', { chain: LINK })],
    ['that is skipped on a condition', pestTest('', { chain: `->skip(PHP_OS === 'WINNT')${LINK}` })],
    ['that skips itself on a condition', phpunit("if (f()) { $this->markTestSkipped('No'); }")],
    ['of the whole class', pestTest('', { chain: "->links('App\\Cart')" })],
    [
      'beside one that is still to do',
      { ...pestTest('', { chain: LINK }), ...pestTest('', { file: 'LaterTest', chain: `->todo()${LINK}` }) },
    ],
  ])('%s is enough', (_, tests) => {
    expect(rejected({ ...CART, ...tests })).toEqual([]);
  });

  test.each([
    ['that is still to do', pestTest('', { chain: `->todo()${LINK}` })],
    ['that is always skipped', pestTest('', { chain: `${LINK}->skip('Slow')` })],
    [
      'in a skipped group',
      { 'tests/CartTest.php': php(`describe('a', function () { it('adds', fn () => 1)${LINK}; })->skip();`) },
    ],
    ['that skips itself', phpunit("$this->markTestSkipped('No');")],
    ['that is incomplete', phpunit('self::markTestIncomplete();')],
  ])('%s is not enough', (_, tests) => {
    expect(runCore({ ...CART, ...tests }, 'validate --require-links', { base: {} })).toMatchObject({
      code: 1,
      out: expect.stringMatching(/Cart::add was added and has no linked test\.\s+A test that never runs/),
    });
  });
});

describe("a form request's rules and authorize", () => {
  const request = (header = 'extends \\Illuminate\\Foundation\\Http\\FormRequest') =>
    appClass('OrderRequest', ['rules', 'authorize', 'toDto'], { header });
  const controller = (type) => appClass('Shop', [`public function store(${type} $request) {}`]);
  const linked = (chain = "->links('App\\Shop::store')") => pestTest('', { chain });
  const ALL = ['rules', 'authorize', 'toDto'];

  test.each([
    ['a linked method takes it', [request(), controller('OrderRequest'), linked()], ['toDto']],
    [
      'a method of a linked class takes it',
      [request(), controller('OrderRequest'), linked("->links('App\\Shop')")],
      ['toDto'],
    ],
    [
      'a linked method takes its subclass',
      [request(), appClass('Rush', [], { header: 'extends OrderRequest' }), controller('Rush'), linked()],
      ['toDto'],
    ],
    ['the method that takes it has no link', [request(), controller('OrderRequest')], ALL],
    [
      "that method's test is still to do",
      [request(), controller('OrderRequest'), linked("->todo()->links('App\\Shop::store')")],
      ALL,
    ],
    ['the linked method takes another', [request(), controller('OtherRequest'), linked()], ALL],
    ['the class is no form request', [request(''), controller('OrderRequest'), linked()], ALL],
  ])('when %s', (_, [own, ...others], expected) => {
    const base = Object.assign({}, ...others);
    expect(rejected({ ...base, ...own }, base)).toEqual(expected.map((name) => `OrderRequest::${name}`));
  });
});

describe('a method', () => {
  const MODEL = { header: 'extends \\Illuminate\\Database\\Eloquent\\Model' };
  const RELATION = 'public function run() { return $this->hasMany(Line::class); }';

  test.each([
    ["is a model's relation", RELATION, MODEL],
    [
      'returns a relation, in a trait',
      'public function run(): \\Illuminate\\Database\\Eloquent\\Relations\\HasMany { return f(); }',
      { keyword: 'trait' },
    ],
    ["is a model's casts", 'public function casts() { return []; }', MODEL],
    ['is a constructor', '__construct'],
    ['is protected', 'protected function run() {}'],
  ])('that %s needs no link', (_, member, options = {}) => {
    expect(rejected(appClass('Order', [member], options))).toEqual([]);
  });

  test.each([
    ["is a model's own work", 'run', 'public function run() { return $this->lines()->sum(); }', MODEL],
    ['only looks like a relation', 'run', RELATION],
    ['only has the name casts', 'casts', 'casts'],
    ['is __invoke', '__invoke', '__invoke'],
  ])('that %s needs one', (_, name, member, options = {}) => {
    expect(rejected(appClass('Order', [member], options))).toEqual([`Order::${name}`]);
  });

  test('that only has a name imported needs none', () => {
    const base = appClass('Cart', ['public function add() { \\Lib\\Rate::of(); }']);
    expect(
      rejected(appClass('Cart', ['public function add() { Rate::of(); }'], { lead: 'use Lib\\Rate;' }), base),
    ).toEqual([]);
  });
});

describe('--require-links', () => {
  const rulesFor = (members, others = {}) =>
    runCore({ 'src/Refund.php': phpClass('Refund', members), ...others }, 'validate --require-links', {
      base: others,
    }).rules;

  test.each([
    ['__invoke', ['unlinked-method']],
    ['__INVOKE', ['unlinked-method']],
    ['_legacy', ['unlinked-method']],
    ['__construct', []],
    ['__toString', []],
  ])('on a new %s', (name, rules) => expect(rulesFor([method(name)])).toEqual(rules));

  test('is met by a link to __invoke, or to its whole class', () => {
    const tests = (target) => ({ 'tests/RefundTest.php': pestFile([pest('refunds', target)]) });
    expect(
      rulesFor([method('__invoke', ["'Tests\\RefundTest', 'refunds'"])], tests('App\\Refund::__invoke')),
    ).toEqual([]);
    expect(rulesFor([method('__invoke')], tests('App\\Refund'))).toEqual([]);
  });

  test("is not met by the tests of the class's other methods", () => {
    const tests = { 'tests/RefundTest.php': pestFile([pest('quotes', 'App\\Refund::quote')]) };
    expect(rulesFor([method('quote', ["'Tests\\RefundTest', 'quotes'"]), method('__invoke')], tests)).toEqual(
      ['unlinked-method'],
    );
  });

  test('is not met by a @see to production code', () => {
    const others = { 'src/Bank.php': phpClass('Bank', [method('send')]) };
    expect(rulesFor([`/** @see \\App\\Bank::send() */\n${method('__invoke')}`], others)).toEqual([
      'unlinked-method',
    ]);
  });

  test('asks nothing of an __invoke in test code', () => {
    const files = { 'tests/FakeBank.php': classFile('Tests\\FakeBank', method('__invoke')) };
    expect(runCore(files, 'validate --require-links', { base: {} }).rules).toEqual([]);
  });
});
