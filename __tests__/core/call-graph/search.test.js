// One question reads only what can matter, and gets the answer that reading everything gives.
import { Project } from '../../../src/core/project/project.js';
import { methodTests } from '../../../src/core/queries/method-tests.js';
import { analyse } from '../../../src/core/repair/analysis.js';
import { appClass, inTests, laravel, pestTest, php } from '../../support/application.js';
import { fileSetOf, requestOf } from '../../support/core.js';

const CALL = '(new \\App\\Tax)->rate();';
const TAX = appClass('Tax', ['rate']);

function ask(files, { readsAll = false, name = 'rate', onlyCallers = false } = {}) {
  const analysis = analyse(Project.open(fileSetOf(files), requestOf(['report'])));
  const { callGraph } = analysis;
  const { project } = callGraph.code;
  if (readsAll) callGraph.readAll();
  const all = project.sources.flatMap((source) =>
    project.containersIn(source).flatMap(({ endpoints }) => endpoints),
  );
  const method = all.find((each) => each.name === name);
  const read = () => [...callGraph.uses.traced.keys()].map((part) => part.name);
  if (onlyCallers) return { callers: callGraph.edgesTo(callGraph.partOf(method)), read: read() };
  const { status, tests } = methodTests(analysis)(method);
  return { answer: [status, ...tests.map(({ test }) => test.member)], read: read() };
}

test.each([
  [
    'a helper of its class',
    inTests('ATest', `function testIt() { $this->pay(); } function pay() { ${CALL} }`),
  ],
  [
    "a parent's helper",
    {
      ...inTests('Base', `function pay() { ${CALL} }`, undefined, 'abstract class'),
      ...inTests('ATest', 'function testIt() { $this->pay(); }', 'extends Base'),
    },
  ],
  [
    'two functions',
    { 'tests/a.php': php(`function pay() { ${CALL} } function buy() { pay(); }`), ...pestTest('buy();') },
  ],
  [
    "a function that calls the test case's helper",
    {
      ...inTests('Base', `function pay() { ${CALL} }`, undefined, 'abstract class'),
      ...inTests('ATest', 'function testOther() {}', 'extends Base'),
      'tests/Pest.php': php('uses(Tests\\Base::class)->in(__DIR__);'),
      'tests/shop/functions.php': php('function buy() { test()->pay(); }'),
      ...pestTest('buy();'),
    },
  ],
  [
    "another test case's static helper",
    {
      ...inTests('ATest', `function testOwn() {} static function pay() { ${CALL} }`),
      ...inTests('BTest', 'function testIt() { ATest::pay(); }'),
    },
  ],
  [
    'another test',
    inTests('ATest', `function testIt() { $this->testPay(); } function testPay() { ${CALL} }`),
    2,
  ],
  [
    'a helper that is named like a hook',
    inTests(
      'ATest',
      `function testA() {} function testB() { $this->setUpTax(); } function setUpTax() { ${CALL} }`,
    ),
    2,
  ],
  ['a comment before the arguments', pestTest('(new App\\Tax)->rate /* now */ ();')],
  ['a name in a variable', pestTest("$name = 'rate'; (new App\\Tax)->$name();")],
  [
    'a name in a constant',
    inTests('ATest', "const NAME = 'rate'; function testIt() { (new \\App\\Tax)->{self::NAME}(); }"),
  ],
  ['a call on the next line', pestTest('(new App\\Tax)->\n  RATE ();')],
  [
    'a request in a helper',
    {
      ...laravel("Route::get('/a', [App\\Tax::class, 'rate']);"),
      ...inTests(
        'ATest',
        "function testIt() { $this->open('/a'); } function open($url) { $this->get($url); }",
      ),
    },
  ],
])('finds a test by %s', (_, tests, count = 1) => {
  const { answer } = ask({ ...TAX, ...tests });
  expect(answer).toEqual(['direct', ...Array(count).fill(expect.any(String))]);
  expect(ask({ ...TAX, ...tests }, { readsAll: true }).answer).toEqual(answer);
});

describe('a method that no word calls, in a test that does not name its class', () => {
  const TYPED = 'function levy(): Tax { return f(); }';

  test.each([
    ['__call', TYPED, '$shop->levy()->rate();'],
    ['__toString', TYPED, 'f("{$shop->levy()}");'],
    ['offsetGet', TYPED, 'f($shop->levy());'],
    ['__invoke', TYPED, '$shop->levy()();'],
    ['__invoke', '/** @return Tax[] */ function levies(): array { return f(); }', '$shop->levies()[0]();'],
    ['__invoke', 'public Tax $levy;', '($shop->levy)();'],
    ['__invoke', '/** @var Tax[] */ public array $levies;', '$shop->levies[0]();'],
    ['__invoke', 'function __construct(public Tax $levy) {}', '($shop->levy)();'],
    ['__invoke', 'function levy() { return new Tax; }', '$shop->levy()();'],
    ['__invoke', 'private Tax $own; function levy() { return $this->own; }', '$shop->levy()();'],
  ])('%s, by %s', (name, members, use) => {
    const files = {
      'app/Tax.php': php(`namespace App; class Tax implements \\ArrayAccess { function ${name}() {} }`),
      'app/Shop.php': php(`namespace App; class Shop { ${members} }`),
      ...pestTest(`$shop = new App\\Shop; ${use}`),
    };
    const { callers } = ask(files, { name, onlyCallers: true });
    expect(callers.map(({ from }) => from.name)).toContain('works');
    expect(ask(files, { name }).answer).toEqual(ask(files, { name, readsAll: true }).answer);
  });
});

test('__invoke is found through an interface', () => {
  const files = {
    'app/Levy.php': php('namespace App; interface Levy {}'),
    'app/Tax.php': php('namespace App; class Tax implements Levy { function __invoke() {} }'),
    'app/Till.php': php('namespace App; class Till { function add(Levy $levy) { $levy(); } }'),
    ...pestTest('(new App\\Till)->add(f());'),
  };
  expect(ask(files, { name: '__invoke' }).answer).toEqual(['indirect', 'works']);
});

test('reads no test for a method that names the class and returns something else', () => {
  const files = {
    ...appClass('Tax', ['__invoke']),
    ...appClass('Shop', ['function total(Tax $tax): int { return 1; }', 'function put(Tax $tax) { f(); }']),
    ...inTests('ATest', 'function testOther() { $shop->total(); $shop->put(); }'),
  };
  expect(ask(files, { name: '__invoke', onlyCallers: true }).read).not.toContain('testOther');
});

test('reads no test that has the name only as a key, a variable or a word', () => {
  const others =
    "function testKey() { f(['rate' => 1]); } function testVariable() { f($rate); } function testDeclares() { new class { function rate() {} }; } function testProperty() { f($a->rate); } function testWord() { f('a rate of 1'); }";
  const { read } = ask({ ...TAX, ...inTests('ATest', `function testCall() { ${CALL} } ${others}`) });
  expect(read.filter((name) => name.startsWith('test'))).toEqual(['testCall']);
});

test('a constructor with promoted properties is parsed', () => {
  const till = appClass('Till', ['function __construct(private Tax $vat) { $vat->rate(); }']);
  expect(ask({ ...TAX, ...till, ...pestTest('new App\\Till(f());') }).answer).toEqual(['indirect', 'works']);
});

test('words with the same hash are told apart', () => {
  const files = { 'src/a.php': php('f(Ap);'), 'src/b.php': php('f(c2);') };
  const { words } = analyse(Project.open(fileSetOf(files), requestOf(['report']))).callGraph;
  expect(words.filesWith('ap').map(({ path }) => path)).toEqual(['src/a.php']);
});

test("reads no test of another family that has a helper's name", () => {
  const { read } = ask(
    {
      ...TAX,
      ...inTests('Base', `function pay() { ${CALL} }`, undefined, 'abstract class'),
      ...inTests('ATest', 'function testOwn() { $this->pay(); }', 'extends Base'),
      ...inTests('BTest', 'function testOther() { $bank->pay(); }'),
    },
    { onlyCallers: true },
  );
  expect(read.filter((name) => name.startsWith('test'))).toEqual(['testOwn']);
});

test("for a constructor, reads the files with the class's name, and not those with a variable's", () => {
  const files = {
    ...appClass('Tax', ['__construct']),
    ...inTests('ATest', 'function testLowerCase() { new \\app\\tax; }'),
    ...inTests('BTest', 'function testVariable() { f($tax); }'),
  };
  const { answer, read } = ask(files, { name: '__construct' });
  expect([answer, read.filter((name) => name.startsWith('test'))]).toEqual([
    ['direct', 'testLowerCase'],
    ['testLowerCase'],
  ]);
});

test('a file that only returns an array is searched if it names a class', () => {
  const files = {
    'lang/en.php': php("return ['a' => 'Tax'];"),
    'config/shop.php': php('return [Tax::class];'),
  };
  const { words } = analyse(Project.open(fileSetOf(files), requestOf(['report']))).callGraph;
  expect(words.filesWith('Tax').map(({ path }) => path)).toEqual(['config/shop.php']);
});

test('a file that has nothing to do with the question is not even outlined', () => {
  const files = {
    ...TAX,
    ...appClass('Other', ['fee']),
    ...inTests('ATest', `function testIt() { ${CALL} }`),
  };
  const { callGraph } = analyse(Project.open(fileSetOf(files), requestOf(['report'])));
  const { project } = callGraph.code;
  const [{ endpoints }] = project.containersIn(project.sourceAt(Object.keys(TAX)[0]));
  expect(callGraph.edgesTo(callGraph.partOf(endpoints[0])).map(({ from }) => from.name)).toEqual(['testIt']);
  expect(project.sources.find(({ path }) => path.endsWith('Other.php')).cachedOutline).toBeUndefined();
});
