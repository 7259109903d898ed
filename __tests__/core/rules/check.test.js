import { bytesOf, runCore } from '../../support/core.js';
import { cart, testedBy } from '../../support/pest-cart.js';
import { linked, marked, method, pest, pestFile, phpClass, times } from '../../support/php-source.js';

const CART = { 'src/Cart.php': phpClass('Cart', [method('add')]) };
const inPest = (code) => ({ ...CART, 'tests/CartTest.php': `<?php\n${code}` });
const onMethod = (text, tests = [pest('adds')]) => ({
  'src/Cart.php': phpClass('Cart', [`${text}\n${method('add')}`]),
  'tests/CartTest.php': pestFile(tests),
});

test.each([
  ['linked both ways', linked('Cart'), []],
  ['a placeholder on both sides', marked('Cart'), ['unresolved-placeholder', 'unresolved-placeholder']],
  [
    'placeholders that differ in case',
    onMethod("#[TestedBy('@a')]", [pest('adds', '@A')]),
    ['orphan-placeholder', 'orphan-placeholder'],
  ],
  [
    '@x and @@x',
    onMethod("#[TestedBy('@@a')]", [pest('adds', '@a')]),
    ['orphan-placeholder', 'orphan-placeholder'],
  ],
  [
    '@@ on Pest',
    onMethod("#[TestedBy('@@a')]", [pest('adds', '@@a')]),
    ['unresolved-placeholder', 'see-placeholder-in-pest'],
  ],
  [
    'malformed placeholders',
    inPest(`test('a')->links('@1', '@@@a', '@a b', "@a\\n");`),
    times(4, () => 'invalid-placeholder'),
  ],
  ['a missing test', onMethod("#[TestedBy('Tests\\CartTest', 'gone')]"), ['orphan-link']],
  ['a missing whole class', onMethod("#[TestedBy('Tests\\GoneTest')]"), ['orphan-link']],
  ['a missing class in no namespace', inPest("test('a')->links('Gone::run');"), ['orphan-link']],
  ['only the method names the other', onMethod("#[TestedBy('Tests\\CartTest::adds')]"), ['one-sided-link']],
  [
    'a tag for an answer',
    onMethod('/** @see \\Tests\\CartTest::adds */', [pest('adds', 'App\\Cart::add')]),
    ['one-sided-link'],
  ],
  ['a tag alone', onMethod('/** @see \\Tests\\CartTest::adds to the cart */'), []],
  [
    'a whole class for an answer',
    onMethod("#[TestedBy('Tests\\CartTest')]", [pest('adds', 'App\\Cart::add')]),
    [],
  ],
  [
    'a link said twice',
    inPest("test('a')->links('App\\Cart::add', '\\app\\cart::ADD');"),
    ['one-sided-link', 'duplicate-link', 'stale-name'],
  ],
  ['a class never imported', inPest("test('a')->links(Cart::class);"), ['stale-name']],
  [
    'a moved class that does not link back',
    inPest("test('a')->links('App\\Old\\Cart::add');"),
    ['orphan-link'],
  ],
  ['a short tag', onMethod('/** @see CartTest::adds */'), ['stale-name']],
  [
    "a dependency's class",
    inPest("test('a')->links('Acme\\Cart::add', 'DateTime::format');"),
    ['unverified-link', 'unverified-link'],
  ],
  [
    'computed arguments',
    inPest("test('a')->links($target, self::X, ...$more, ['x'], \"$a::b\");"),
    times(5, () => 'unreadable-link'),
  ],
  ['a computed test name', inPest('test("a $b")->links(\'App\\Cart::add\');'), ['unreadable-link']],
  [
    'a computed describe name',
    inPest("describe($a, fn () => it('b')->links('App\\Cart::add'));"),
    ['unreadable-link'],
  ],
  [
    'a link on describe',
    inPest("describe('a', function () {})->links('App\\Cart::add');"),
    ['unreadable-link'],
  ],
  ['a link on a property', onMethod("#[TestedBy('Tests\\CartTest')] public $x;"), ['unreadable-link']],
  [
    'a link on a parameter',
    onMethod("function f(#[TestedBy('Tests\\CartTest')] $x) {}"),
    ['unreadable-link'],
  ],
  ["a test's attribute on production code", onMethod("#[Links('App\\Cart')]"), ['unreadable-link']],
  ['a link to its own side', onMethod("#[TestedBy('App\\Cart', 'add')]"), ['unreadable-link']],
  ['an attribute without arguments', onMethod('#[TestedBy]'), ['unreadable-link']],
  [
    'a chain that does not start at test()',
    inPest("$page->links('pagination::simple'); Page::test('x')->links();"),
    [],
  ],
  ['a marker in a function body', inPest("function f() { test('a')->links('@a'); }"), []],
  [
    'a link on a test in a closure',
    inPest("$all->each(function ($x) { it($x)->links('App\\Cart::add'); });"),
    ['unreadable-link'],
  ],
  [
    'a Pest call spelled like the attribute',
    inPest("test('a')->links(App\\Cart::class, 'add')->links('App\\Cart@add');"),
    ['unreadable-link', 'unreadable-link'],
  ],
  ['a broken file with a marker', inPest("test('a')->links('@a'"), ['unreadable-file']],
  [
    'a broken file that a link names',
    { ...linked('Cart'), 'src/Cart.php': '<?php namespace App; class Cart {' },
    ['unreadable-file'],
  ],
  ['a broken file that nothing needs', { ...linked('Cart'), 'src/stub.php': '<?php class {{ links }}' }, []],
])('%s', (_, files, rules) => {
  expect(runCore(files, 'validate').rules).toEqual(rules);
});

test.each([
  'https://example.com/a::b',
  'strlen()',
  '\\App\\helper()',
  '\\App\\helper',
  '\\App',
  '\\App\\Billing',
  '\\App\\Cart::LIMIT',
  '\\App\\Cart::$items',
  '\\App\\Cart::items',
  '\\App\\Cart::promoted',
  '\\App\\Cart::get*',
  '\\App\\Cart::class',
  '\\App\\Cart::make()',
  '\\App\\Status::Open',
  '\\App\\Status::cases()',
  '\\App\\Status::value',
  '\\Tests\\CartTest::assertSame()',
  '\\App\\Cart::gone @deprecated',
  '\\App\\Cart::gone, \\App\\Cart::add',
  '\\DateTime::format()',
  '\\Mockery::mock()',
  '\\Acme\\Gone::run()',
  'static::hook()',
  'Gone::run()',
  'the handbook',
])('@see %s is documentation', (target) => {
  const files = {
    'src/Cart.php': `<?php namespace App;
      /** @method static self make() */
      class Cart {
        const LIMIT = 1;
        private array $other = [], $items;
        function __construct(private int $promoted) {}
        /** @see ${target} */
        function add() {}
      }
      enum Status { case Open; }
      function helper() {}`,
    'tests/CartTest.php': '<?php namespace Tests; class CartTest extends \\PHPUnit\\Framework\\TestCase {}',
    'src/Billing/Bill.php': '<?php namespace App\\Billing; class Bill {}',
  };
  expect(runCore(files, 'validate').rules).toEqual([]);
});

describe("a Pest test's name", () => {
  const tests = [
    `describe('sums', function () { it('adds 1 + 1'); test('adds 1 - 1'); it('is quick'); }); test('für alle');`,
  ];
  const linkedBy = (name) =>
    runCore(onMethod(bytesOf(`#[TestedBy('Tests\\CartTest', '${name}')]`), tests.map(bytesOf)), 'report')
      .json;

  test.each([
    'sums > is quick',
    'sums > it is quick',
    '`sums` → it is quick',
    'sums it is quick',
    'is quick',
    'testIsQuick',
    'test_sums_is_quick',
  ])('may be spelled %s', (name) =>
    expect(linkedBy(name).links).toEqual({ 'App\\Cart::add': ['Tests\\CartTest::sums > is quick'] }),
  );

  test('is matched without case beyond ASCII', () => {
    expect(linkedBy('FÜR ALLE').links).toEqual({ 'App\\Cart::add': ['Tests\\CartTest::für alle'] });
  });

  test('is not guessed where two tests fit', () => {
    expect(linkedBy('test_adds_1_1').findings).toMatchObject([{ rule: 'unverified-link' }]);
  });
});

test('a finding stands at its marker, counts columns in letters, and suggests a close name', () => {
  const files = inPest(
    bytesOf("\n\ntest('é')->links('App\\Cart::ad');\ntest('b')->links(\n  '@a',\n  '@b');"),
  );
  const { findings } = runCore(files, 'validate').json;
  expect(findings).toMatchObject([
    { line: 4, column: 10 },
    { line: 6, column: 3 },
    { line: 7, column: 3 },
  ]);
  expect(findings[0].message).toContain('Did you mean add?');
});

test.each([
  ['a misspelt namespace', inPest("test('a')->links('Ap\\Cart::add');"), 'Did you mean App\\Cart?'],
  [
    'a test that is declared twice',
    inPest("if ($a) { it('a')->links('App\\Cart::add'); } else { it('a'); }"),
    'declared more than once',
  ],
])('the next step fits %s', (_, files, advice) => {
  expect(runCore(files, 'validate').json.findings).toMatchObject([
    { message: expect.stringContaining(advice) },
  ]);
});

test('in a monorepo, a test class of the same name is the one in the same package', () => {
  const manifest = (name) => JSON.stringify({ autoload: { 'psr-4': { [`${name}\\`]: 'src' } } });
  const files = Object.fromEntries(
    ['A', 'B'].flatMap((name) => [
      [`${name}/composer.json`, manifest(name)],
      [
        `${name}/src/Job.php`,
        `<?php namespace ${name}; class Job { #[TestedBy('@${name}')] function run() {} }`,
      ],
      [`${name}/tests/JobTest.php`, pestFile([pest('runs', `@${name}`)])],
    ]),
  );
  const paired = runCore(files, 'pair');
  expect(paired.files['B/src/Job.php']).toContain("#[TestedBy('Tests\\JobTest', 'runs')]");
  expect(runCore(paired.files, 'validate --strict').json).toMatchObject({ valid: true, totalLinks: 2 });
});

test('a placeholder that a broken file may hold is resolved nowhere', () => {
  const files = {
    ...marked('Cart'),
    ...marked('Bill'),
    'tests/OtherTest.php': "<?php test('x', function () { )->links('@cart');",
  };
  const { code, json } = runCore(files, 'pair');
  expect(code).toBe(1);
  expect(json.changedFiles).toEqual(['src/Bill.php', 'tests/BillTest.php']);
  expect(runCore(files, 'pair --placeholder=@bill').code).toBe(0);
});

describe('limits', () => {
  const messages = (files, args = 'validate') =>
    runCore(files, args).json.findings.map(({ message }) => message);
  const nested = (depth) =>
    `${"describe('d', function () {".repeat(depth)} test('t')->links('App\\Cart'); ${'});'.repeat(depth)}`;

  test('100 levels of describe are read, and 101 are named', () => {
    expect(messages(inPest(nested(100)))).toEqual([]);
    expect(messages(inPest(nested(101)))).toEqual([expect.stringContaining('more than 100 levels')]);
  });

  test('a file past 8 MiB is named only if it holds a marker', () => {
    const padding = ' '.repeat(8 * 1024 * 1024);
    expect(messages(inPest(`test('t');${padding}`))).toEqual([]);
    expect(messages(inPest(`test('t')->links('@a');${padding}`))).toEqual([expect.stringContaining('8 MiB')]);
  });

  test('a placeholder makes 10,000 links, and no more', () => {
    const files = (tests) => ({
      'src/Cart.php': phpClass(
        'Cart',
        times(100, (n) => method(`m${n}`, ['@a'])),
      ),
      'tests/CartTest.php': pestFile(times(tests, (n) => pest(`t${n}`, '@a'))),
    });
    expect(runCore(runCore(files(100), 'pair').files, 'validate --strict').json).toMatchObject({
      valid: true,
      totalLinks: 10_000,
    });
    const refused = runCore(files(101), 'pair');
    expect(refused.code).toBe(1);
    expect(refused.json.changedFiles).toEqual([]);
    expect(refused.json.findings[0].message).toContain('limit of 10,000 links');
  });

  test.each([
    ['arrays', `$x = ${'['.repeat(50_000)}${']'.repeat(50_000)};`],
    ['blocks', `${'if (1) {'.repeat(50_000)}${'}'.repeat(50_000)}`],
    ['strings', `$x = ${'"{$a['.repeat(50_000)}1${']}"'.repeat(50_000)};`],
  ])('deeply nested %s overflow nothing', (_, code) => {
    const files = marked('Cart');
    files['tests/CartTest.php'] += code;
    expect(runCore(files, 'pair').json).toMatchObject({
      valid: true,
      changedFiles: ['src/Cart.php', 'tests/CartTest.php'],
    });
  });

  test('a long line of parents, and a circular one, end', () => {
    const classes = times(5000, (n) => `class C${n} extends C${(n + 1) % 5000} {}`).join('\n');
    const files = {
      'src/All.php': `<?php namespace App; ${classes}`,
      'tests/ATest.php': pestFile([pest('a', 'App\\C0::gone')]),
    };
    expect(runCore(files, 'validate').rules).toEqual(['orphan-link']);
  });
});

const PRUNE = 'sync --prune --force';

test("a dangling tag's description is no part of the name that is reported", () => {
  const files = cart([`/** @see \\App\\Old::total() rounded up */\n${method('add')}`], []);
  expect(runCore(files, 'validate').json.findings[0].message).toMatch(/^App\\Old::total does not exist/);
});

test('a link to a todo() says that such a test takes none', () => {
  const { json } = runCore(cart([testedBy('add', 'adds')], ["todo('adds');"]), PRUNE);
  expect(json).toMatchObject({
    changedFiles: [],
    findings: [{ message: expect.stringContaining('todo()') }],
  });
});
