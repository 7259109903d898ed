import { manifest } from '../../support/composer.js';
import { runCore } from '../../support/core.js';
import { classFile, method, pestFile, testClass } from '../../support/php-source.js';

const classWith = (name, methods, header) => ({
  [`src/${name.replaceAll('\\', '/')}.php`]: classFile(
    `App\\${name}`,
    methods.map((member) => (/^\w+$/.test(member) ? method(member) : `    ${member}\n`)).join(''),
    header,
  ),
});
const BASKET = classWith('Basket', ['add', 'addMany', 'clear', 'total', 'copy', 'ship']);

const check = (name, body, chain = '') => `test('${name}', function () {\n    ${body}\n})${chain};\n`;
const inPest = (name, ...tests) => ({ [`tests/${name}Test.php`]: pestFile(tests) });
const inClass = (name, members, lead = '') => ({
  [`tests/${name}Test.php`]: testClass(`Tests\\${name}Test`, members.join('\n')).replace(
    /^class/m,
    `${lead}\nclass`,
  ),
});
const basketTests = (...tests) => ({ ...BASKET, ...inPest('Basket', 'use App\\Basket;\n', ...tests) });
const tagged = (tag, name, body) => `    /** ${tag} */\n${method(name, [], body)}`;
const ADD = '(new \\App\\Basket)->add();';
const CLEAR = '(new \\App\\Basket)->clear();';

const shown = (finds) =>
  finds.map(({ test, method: to, evidence }) => `${test.replace(/^.*?::/, '')} -> ${to} (${evidence})`);
const linksIn = (files, flags = '', options = {}) =>
  shown(runCore(files, `discover ${flags}`.trim(), options).json.links);

describe('declared', () => {
  test.each([
    ['a full name', '@covers \\App\\Basket::clear', ''],
    ['no leading backslash', '@covers App\\Basket::clear', ''],
    ['brackets after the name', '@covers \\App\\Basket::clear()', ''],
    ['a default class', '@covers ::clear', '/** @coversDefaultClass \\App\\Basket */'],
  ])('@covers with %s wins over the name and the calls, and stays', (_, tag, lead) => {
    const { json, files } = runCore(
      { ...BASKET, ...inClass('Basket', [tagged(tag, 'testAdd', ADD)], lead) },
      'discover',
    );
    expect(shown(json.links)).toEqual(['testAdd -> App\\Basket::clear (declared)']);
    expect(files['tests/BasketTest.php']).toContain(`/** ${tag} */`);
  });

  test('each tag of a test gives a link', () => {
    const tags = '@covers \\App\\Basket::add\n     * @covers \\App\\Basket::total\n    ';
    expect(linksIn({ ...BASKET, ...inClass('Flow', [tagged(tags, 'testFlow')]) })).toEqual([
      'testFlow -> App\\Basket::add (declared)',
      'testFlow -> App\\Basket::total (declared)',
    ]);
  });

  test.each(['\\App\\Basket::gone', '\\Other\\Basket::add', '::add', '\\App\\Basket::<public>'])(
    '@covers %s names no method of the project, and gives no link',
    (target) => {
      expect(linksIn({ ...BASKET, ...inClass('Basket', [tagged(`@covers ${target}`, 'testFlow')]) })).toEqual(
        [],
      );
    },
  );

  test('#[CoversClass] and covers() give the class where the name of the file does not', () => {
    const tests = [method('testAdd', [], `${ADD} (new \\App\\Till)->open();`)];
    expect(linksIn({ ...BASKET, ...classWith('Till', ['open']), ...inClass('Flow', tests) })).toEqual([]);
    expect(
      linksIn({
        ...BASKET,
        ...classWith('Till', ['open']),
        ...inClass('Flow', tests, '#[CoversClass(\\App\\Basket::class)]'),
      }),
    ).toEqual(['testAdd -> App\\Basket::add (named-and-called)']);
    expect(
      linksIn({ ...BASKET, ...inPest('Flow', 'covers(App\\Basket::class);\n', check('adds', ADD)) }),
    ).toEqual(['adds -> App\\Basket::add (named-and-called)']);
  });

  test('one #[CoversMethod] speaks for each test, and several only narrow the choice', () => {
    const covers = (name) => `#[CoversMethod(\\App\\Basket::class, '${name}')]`;
    const tests = [method('testAdd', [], ADD), method('testClear', [], CLEAR)];
    expect(linksIn({ ...BASKET, ...inClass('Flow', [method('testFlow')], covers('add')) })).toEqual([
      'testFlow -> App\\Basket::add (declared)',
    ]);
    expect(linksIn({ ...BASKET, ...inClass('Flow', tests, covers('add') + covers('total')) })).toEqual([
      'testAdd -> App\\Basket::add (named-and-called)',
    ]);
  });
});

describe('named and called', () => {
  test.each([
    ['adds a pear', 'add'],
    ['it adds a pear', 'add'],
    ['ADDING a pear', 'add'],
    ['add_many takes a list', 'addMany'],
    ['adds many pears', 'addMany'],
    ['copies its lines', 'copy'],
    ['shipped once', 'ship'],
  ])('"%s" is for %s', (name, target) => {
    const body = '$b = new Basket; $b->add(); $b->addMany(); $b->copy(); $b->ship(); $b->total();';
    expect(linksIn(basketTests(check(name, body)))).toEqual([
      `${name} -> App\\Basket::${target} (named-and-called)`,
    ]);
  });

  test('a describe block can give the name', () => {
    expect(
      linksIn(basketTests(`describe('clear', function () {\n${check('leaves nothing', CLEAR)}});\n`)),
    ).toEqual(['clear > leaves nothing -> App\\Basket::clear (named-and-called)']);
  });

  test.each([
    ['a static call', '', 'Basket::add();'],
    ['the container', '', 'app(Basket::class)->add();'],
    ['a call inside a closure', '$b = new Basket;', 'expect(fn () => $b->add())->toThrow(Error::class);'],
    ["Livewire's call()", '', "Livewire::test(Basket::class)->set('a', 1)->call('add');"],
    ["Pest's livewire()", '', "livewire(Basket::class)->call('add');"],
  ])('the call is seen through %s', (_, before, call) => {
    expect(linksIn(basketTests(check('adds', before + call)))).toEqual([
      'adds -> App\\Basket::add (named-and-called)',
    ]);
  });

  test('the object may come from setUp or beforeEach', () => {
    const [make, use] = ['$this->basket = new \\App\\Basket();', '$this->basket->add();'];
    expect(
      linksIn({
        ...BASKET,
        ...inClass('Basket', [method('setUp', [], make), method('test_it_adds', [], use)]),
      }),
    ).toEqual(['test_it_adds -> App\\Basket::add (named-and-called)']);
    expect(linksIn(basketTests(`beforeEach(function () { ${make} });\n`, check('adds', use)))).toEqual([
      'adds -> App\\Basket::add (named-and-called)',
    ]);
  });

  test('of two classes with one short name, the one that is called gets the link', () => {
    const files = {
      ...classWith('Web\\Basket', ['add', 'clear']),
      ...classWith('Till\\Basket', ['add', 'clear']),
      ...inPest('Web/Basket', 'use App\\Till\\Basket;\n', check('adds', '(new Basket)->add();')),
    };
    expect(linksIn(files)).toEqual(['adds -> App\\Till\\Basket::add (named-and-called)']);
  });
});

describe('one way in', () => {
  const JOB = classWith('Jobs\\Restock', ['__construct', 'handle', 'failed']);
  const jobTest = (body) => ({
    ...JOB,
    ...inPest('Restock', 'use App\\Jobs\\Restock;\n', check('fills the shelves', body)),
  });
  const RULE = classWith('Rules\\Sku', ['validate', 'message']);
  const LISTENER = classWith('Listeners\\Greet', ['handle', 'viaQueue']);
  const COMMAND = classWith(
    'Console\\Tidy',
    ["protected $signature = 'shop:tidy {--all}';", 'handle', 'describe'],
    'extends \\Illuminate\\Console\\Command',
  );

  test.each([
    ['Slugger::make', '(new App\\Slugger)->make();', classWith('Slugger', ['__construct', 'make'])],
    ['Slugger::__invoke', '$slug = new App\\Slugger; $slug();', classWith('Slugger', ['__invoke'])],
    ['Jobs\\Restock::handle', 'App\\Jobs\\Restock::dispatchSync();', JOB],
    ['Jobs\\Restock::handle', 'dispatch(new App\\Jobs\\Restock);', JOB],
    ['Console\\Tidy::handle', "$this->artisan('shop:tidy --all');", COMMAND],
    ['Rules\\Sku::validate', "validator([], ['sku' => [new App\\Rules\\Sku]])->passes();", RULE],
    ['Rules\\Sku::validate', "Validator::make([], ['sku' => [new App\\Rules\\Sku]])->passes();", RULE],
    ['Listeners\\Greet::handle', '(new App\\Listeners\\Greet)->handle($event);', LISTENER],
  ])('%s, entered by %s', (target, body, files) => {
    const [, name] = /(\w+)::/.exec(target);
    expect(linksIn({ ...files, ...inPest(name, check('works', body)) })).toEqual([
      `works -> App\\${target} (one-way-in)`,
    ]);
  });

  test.each([
    ['is not used', 'expect(1)->toBe(1);'],
    ['is only made', 'expect(new Restock)->toBeInstanceOf(Restock::class);'],
    ['goes to a faked queue', 'Queue::fake(); Restock::dispatch(); Queue::assertPushed(Restock::class);'],
    ['goes to a faked bus', 'Bus::fake(); dispatch(new Restock);'],
    ['is mocked', '$this->mock(Restock::class)->handle();'],
    ['is entered by another method', '(new Restock)->failed();'],
    ['is only serialized', 'expect(serialize(new Restock))->toBeString();'],
    ['is only looked at by reflection', 'expect(class_implements(Restock::class))->toHaveCount(1);'],
  ])('no link to a job that %s', (_, body) => {
    expect(linksIn(jobTest(body))).toEqual([]);
  });

  test('no link to a job whose queue is faked in beforeEach', () => {
    const hook = 'beforeEach(function () { Queue::fake(); });\n';
    const body = 'App\\Jobs\\Restock::dispatch(); expect(Queue::size())->toBe(1);';
    expect(linksIn({ ...JOB, ...inPest('Restock', hook, check('waits its turn', body)) })).toEqual([]);
  });

  test('no link to a command when the test runs another', () => {
    expect(
      linksIn({ ...COMMAND, ...inPest('Tidy', check('works', "$this->artisan('shop:open');")) }),
    ).toEqual([]);
  });
});

describe('a wrong link is worse than a missing one', () => {
  const OTHER = classWith('Wishlist', ['add', 'clear']);

  test.each([
    ['a PHPUnit mock', '$b = $this->createMock(Basket::class); $b->add();'],
    ['a built mock', '$b = $this->getMockBuilder(Basket::class)->getMock(); $b->add();'],
    ['a Mockery mock', "$b = Mockery::mock(Basket::class); $b->shouldReceive('add'); $b->add();"],
    ['a spy', 'spy(Basket::class)->add();'],
    ['a prophecy', '$this->prophesize(Basket::class)->add();'],
    ['a mock that the container hands back', '$this->mock(Basket::class); app(Basket::class)->add();'],
    ['an anonymous class that replaces it', '(new class extends Basket { function add() {} })->add();'],
    ['another class', 'new Basket; (new App\\Wishlist)->add();'],
    ["a library's class of the same short name", '(new Acme\\Basket)->add();'],
    ['a variable that was given something else', '$b = new Basket; $b = load(); $b->add();'],
    ['a variable that a loop took over', '$b = new Basket; foreach (lists() as $b) { $b->add(); }'],
    ['a parameter of the same name', '$b = new Basket; array_map(fn ($b) => $b->add(), []);'],
    ['what another method returns', '(new Basket)->total()->add();'],
    ['an object in a comment or string', "$b = new Basket; /* $b->add() */ echo '$b->add()';"],
  ])('no link for a call on %s', (_, body) => {
    expect(linksIn({ ...OTHER, ...basketTests(check('adds', body)) })).toEqual([]);
  });

  test("no link for a call on the tests' own fake", () => {
    const fake = classFile('Tests\\FakeBasket', method('add'), 'extends \\App\\Basket');
    const files = basketTests(check('adds', '(new Tests\\FakeBasket)->add();'));
    expect(linksIn({ ...files, 'tests/FakeBasket.php': fake })).toEqual([]);
  });

  test.each([
    '$this->createMock(\\App\\Basket::class)',
    '$this->getMockBuilder(\\App\\Basket::class)->getMock()',
  ])('no link through a typed property that setUp fills with %s', (double) => {
    const members = [
      '    private \\App\\Basket $basket;\n',
      method('setUp', [], `$this->basket = ${double};`),
      method('testAdd', [], '$this->basket->add();'),
    ];
    expect(linksIn({ ...BASKET, ...inClass('Basket', members) })).toEqual([]);
  });

  test("one block's beforeEach says nothing about another block", () => {
    const block = (name, make) =>
      `describe('${name}', function () {\nbeforeEach(fn () => $this->it = ${make});\n${check('adds', '$this->it->add();')}});\n`;
    expect(linksIn(basketTests(block('real', 'new Basket'), block('unknown', 'load()')))).toEqual([
      'real > adds -> App\\Basket::add (named-and-called)',
    ]);
  });

  test.each([
    ['a method that fits the name better is not called', 'adds many pears', ADD],
    ['the name only begins with the same letters', 'address is kept', ADD],
    ['the named method is not called', 'clears', ADD],
  ])('no link if %s', (_, name, body) => {
    expect(linksIn(basketTests(check(name, body)))).toEqual([]);
  });

  test.each([
    ['a test', inClass('Basket', [tagged('@coversNothing', 'testAdd', ADD)])],
    ['a test class', inClass('Basket', [method('testAdd', [], ADD)], '#[CoversNothing]')],
  ])('no link for %s that says it covers nothing', (_, tests) => {
    expect(linksIn({ ...BASKET, ...tests })).toEqual([]);
  });

  test('a method of a test class that is no test gets no link', () => {
    expect(linksIn({ ...BASKET, ...inClass('Basket', [method('addPears', [], ADD)]) })).toEqual([]);
  });

  test.each([
    ['name-mentioned', 'lets a guest add pears', ADD + CLEAR, 'add', 'named in mid-sentence'],
    ['only-method-called', 'works', ADD, 'add', 'the only method called'],
    ['last-method-called', 'works', ADD + CLEAR, 'clear', 'the last method called'],
  ])('%s is only a candidate, shown under --verbose', (evidence, name, body, target, label) => {
    const files = basketTests(check(name, body));
    const { json, out } = runCore(files, 'discover');
    expect(json).toMatchObject({ links: [], changedFiles: [] });
    expect(shown(json.candidates)).toEqual([`${name} -> App\\Basket::${target} (${evidence})`]);
    expect(out).not.toContain(label);
    expect(out).toContain('--verbose lists 1 candidate');
    expect(runCore(files, 'discover --verbose').out).toContain(label);
  });
});

describe('what is written', () => {
  const TWO = {
    ...basketTests(check('adds', ADD)),
    ...classWith('Till\\Drawer', ['open', 'close']),
    ...inClass('Drawer', [method('testOpen', [], '(new \\App\\Till\\Drawer)->open();')]),
  };

  test('two-way links without @see, which pass a strict check and which a second run leaves alone', () => {
    const { files, code } = runCore(TWO, 'discover');
    expect(code).toBe(0);
    expect(files).toMatchObject({
      'src/Basket.php': expect.stringContaining(
        "#[TestedBy('Tests\\BasketTest', 'adds')]\n    public function add()",
      ),
      'tests/BasketTest.php': expect.stringContaining("})->linksAndCovers(Basket::class.'::add');"),
      'src/Till/Drawer.php': expect.stringContaining("#[TestedBy('Tests\\DrawerTest', 'testOpen')]"),
      'tests/DrawerTest.php': expect.stringContaining("#[LinksAndCovers(Drawer::class, 'open')]"),
    });
    expect(Object.values(files).join()).not.toContain('@see');
    expect(runCore(files, 'validate --strict').json).toMatchObject({ totalLinks: 2, findings: [] });
    const again = runCore(files, 'discover');
    expect(again.json).toMatchObject({ links: [], changedFiles: [] });
    expect(again.out).toContain('No new links were found.');
  });

  test.each([
    ['a link to another method', basketTests(check('adds', ADD, "->links('App\\Basket::clear')"))],
    ['a broken link', basketTests(check('adds', ADD, "->links('App\\Basket::gone')"))],
    ['a placeholder', basketTests(check('adds', ADD, "->links('@later')"))],
    [
      'a placeholder on its block',
      basketTests(`describe('pears', function () {\n${check('adds', ADD)}})->links('@later');\n`),
    ],
    [
      'a link from a method only',
      {
        ...basketTests(check('adds', ADD)),
        'src/Basket.php': classFile(
          'App\\Basket',
          method('add') + method('clear', ["'Tests\\BasketTest', 'adds'"]),
        ),
      },
    ],
    [
      'a @see link',
      { ...BASKET, ...inClass('Basket', [tagged('@see \\App\\Basket::clear', 'testAdd', ADD)]) },
    ],
  ])('a test with %s is left alone', (_, files) => {
    expect(runCore(files, 'discover').json).toMatchObject({ links: [], candidates: [], changedFiles: [] });
  });

  test('--link-only writes the plain kind', () => {
    const { files } = runCore(TWO, 'discover --link-only');
    expect(files['tests/BasketTest.php']).toContain("->links(Basket::class.'::add')");
    expect(files['tests/DrawerTest.php']).toContain("#[Links(Drawer::class, 'open')]");
  });

  test.each([
    '--path=src/Till',
    '--path=tests/DrawerTest.php',
    '--exclude=src/Basket.php',
    '--exclude=tests/B*',
  ])('%s leaves the basket out', (flag) => {
    expect(runCore(TWO, `discover ${flag}`).json.changedFiles).toEqual([
      'src/Till/Drawer.php',
      'tests/DrawerTest.php',
    ]);
  });

  test('each link is shown with its evidence, then the totals, with a body that cannot be parsed counted', () => {
    const { out, json } = runCore(
      basketTests(check('clears', `${CLEAR} $a = = 1;`), check('adds', ADD), check('works', '')),
      'discover',
    );
    expect(json.summary).toEqual({
      testsLinked: 1,
      testsLeft: 2,
      testsUnparsed: 1,
      publicMethods: 6,
      linkedMethodsBefore: 0,
      linkedMethodsAfter: 1,
    });
    expect(out).toMatch(/adds → Basket::add +\(named and called\)[^]*1 test linked, 2 left \(1 could not be/);
    expect(out).toContain('Before: 0 of 6 public methods linked to a test (0%).');
    expect(out).toContain('After: 1 of 6 public methods linked to a test (16%).');
  });

  test('the packages that the markers need come first, if the project lacks them', () => {
    const [attributes, plugin] = ['testflowlabs/test-attributes', 'testflowlabs/testlink'];
    const requiring = (...names) => ({
      ...TWO,
      'composer.json': manifest(
        { 'App\\': 'src/' },
        { 'Tests\\': 'tests/' },
        { require: Object.fromEntries(names.map((name) => [name, '*'])) },
      ),
    });
    const commands = (files, args = 'discover') => runCore(files, args).json.installCommands;
    expect(runCore(TWO, 'discover').out.trim().split(/\n */).slice(0, 3)).toEqual([
      expect.stringContaining('PHP 8.3'),
      `composer require ${attributes}`,
      `composer require --dev ${plugin}`,
    ]);
    expect(commands(TWO, 'discover --path=src/Till')).toEqual([`composer require ${attributes}`]);
    expect(commands(requiring(attributes))).toEqual([`composer require --dev ${plugin}`]);
    expect(commands(requiring(attributes, plugin))).toEqual([]);
    expect(commands(BASKET)).toEqual([]);
  });
});

describe('with a base', () => {
  const base = basketTests(check('adds', ADD));

  test('only an added test is linked', () => {
    expect(linksIn(basketTests(check('adds', ADD), check('clears', CLEAR)), '', { base })).toEqual([
      'clears -> App\\Basket::clear (named-and-called)',
    ]);
  });

  test('a link that the change removes does not come back', () => {
    expect(linksIn(base, '', { base: runCore(base, 'discover').files })).toEqual([]);
  });

  test.each([
    ['edited', basketTests(check('adds', ADD + ADD))],
    ['renamed', basketTests(check('adds a pear', ADD))],
    ['moved', { ...BASKET, 'tests/Unit/BasketTest.php': base['tests/BasketTest.php'] }],
  ])('a test that was only %s is not new', (_, files) => {
    expect(linksIn(files)).toHaveLength(1);
    expect(linksIn(files, '', { base })).toEqual([]);
  });
});
