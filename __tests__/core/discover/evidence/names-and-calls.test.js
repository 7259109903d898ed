// Links that rest on what a test calls and checks.
import { appClass, discovered, inTests, laravel, pestTest, php } from '../../../support/application.js';

const OVEN = appClass('Oven', ['heat', 'clean', 'getTimer', 'canHeat']);
const MODEL = { header: 'extends \\Illuminate\\Database\\Eloquent\\Model' };
const NEW = '$oven = new App\\Oven;';
const CHECKS_HEAT = `${NEW} expect($oven->heat())->toBe(200);`;

/** As "heat (only-method-checked)", and empty for no link. */
const linkIn = (...files) =>
  discovered(Object.assign({}, ...files))
    .links.map(({ method, evidence }) => `${method.replace(/^.*::/, '')} (${evidence})`)
    .join();
const ovenTest = (body, options) => pestTest(body, { file: 'OvenTest', ...options });

describe('the only method that is called, and checked', () => {
  const HEAT = 'heat (only-method-checked)';

  test.each([
    ['an expectation', CHECKS_HEAT],
    ['an assertion', `${NEW} $this->assertSame(200, $oven->heat());`],
    ['a variable', `${NEW} $degrees = $oven->heat(); expect($degrees)->toBe(200);`],
    ['a part of the result', `${NEW} $state = $oven->heat(); expect($state['degrees'])->toBe(200);`],
    ['expectException()', `${NEW} $this->expectException(Exception::class); $oven->heat();`],
    ['toThrow()', `${NEW} expect(fn () => $oven->heat())->toThrow(Exception::class);`],
    ['throws()', `${NEW} $oven->heat();`, '->throws(Exception::class)'],
  ])('by %s', (_, body, chain = '') => {
    expect(linkIn(OVEN, ovenTest(body, { chain }))).toBe(HEAT);
  });

  test.each([
    ['something else is checked', `${NEW} $oven->heat(); expect(file_exists('log'))->toBeTrue();`],
    ['its result is only what a page should show', `${NEW} $page->assertSee($oven->heat());`],
    [
      'a helper has other code work on its result',
      `${NEW} expect(served($oven->heat()))->toBe(200);`,
      { lead: 'function served($dish) { return (new App\\Tray)->load($dish); }' },
    ],
    ['a second method is called', `${NEW} $oven->clean(); expect($oven->heat())->toBe(200);`],
    [
      'a later call may be the one that throws',
      `${NEW} $oven->heat(); $this->expectException(Exception::class); (new App\\Tray)->load($oven);`,
    ],
    ['the test is about the constructor', CHECKS_HEAT, { name: 'is constructed cold' }],
    ['the file is not named after the class', CHECKS_HEAT, { file: 'KitchenTest' }],
  ])('no link if %s', (_, body, options = {}) => {
    expect(linkIn(OVEN, appClass('Tray', ['load', 'empty']), ovenTest(body, options))).toBe('');
  });

  test('no link if a request does the work', () => {
    expect(linkIn(OVEN, laravel(''), ovenTest(`$this->post('/bake'); ${CHECKS_HEAT}`))).toBe('');
  });

  test('no link if a scope is called on the query that it returns', () => {
    const query = 'public static function listed(): \\Illuminate\\Database\\Eloquent\\Builder {}';
    const model = appClass('Oven', [query, 'scopeVacant'], MODEL);
    const checking = (chain) => ovenTest(`expect(App\\Oven::listed()${chain})->toHaveCount(1);`);
    expect(linkIn(model, checking('->get()'))).toBe('listed (only-method-checked)');
    expect(linkIn(model, checking('->vacant()->get()'))).toBe('');
  });

  test("no link to a parent's method", () => {
    const child = appClass('GasOven', ['light'], { header: 'extends Oven' });
    const body = 'expect((new App\\GasOven)->heat())->toBe(200);';
    expect(linkIn(OVEN, child, ovenTest(body, { file: 'GasOvenTest' }))).toBe('');
  });

  test('no link to a relation that is only read as a property', () => {
    const model = appClass('Oven', ['trays', 'heat'], MODEL);
    expect(linkIn(model, ovenTest(`${NEW} expect($oven->trays)->toHaveCount(2);`))).toBe('');
    expect(linkIn(model, ovenTest(`${NEW} expect($oven->trays())->toHaveCount(2);`))).toContain('trays');
  });
});

describe('a method that is named in mid-sentence, and checked', () => {
  const CLEANS_FIRST = `${NEW} $oven->clean(); expect($oven->heat())->toBe(200);`;

  test.each([
    ['a cold oven heats quickly', CLEANS_FIRST, 'heat'],
    ['resets the timer', `${NEW} $oven->clean(); expect($oven->getTimer())->toBe(0);`, 'getTimer'],
  ])('"%s"', (name, body, method) => {
    expect(linkIn(OVEN, ovenTest(body, { name }))).toBe(`${method} (mentioned-and-checked)`);
  });

  test.each([
    ['the name has both methods', 'a clean oven heats quickly', `${CHECKS_HEAT} $oven->clean();`],
    ['the other method is checked', 'a dirty oven is cleaned', CLEANS_FIRST],
    ['both are checked', 'a cold oven heats', `${CHECKS_HEAT} expect($oven->getTimer())->toBe(0);`],
    ['the test is about the constructor', 'is constructed ready to heat', CLEANS_FIRST],
  ])('no link if %s', (_, name, body) => {
    expect(linkIn(OVEN, ovenTest(body, { name }))).toBe('');
  });

  test('"can heat" is not about canHeat, which it asks on the way', () => {
    const body = `${NEW} if ($oven->canHeat()) expect($oven->heat())->toBe(200);`;
    expect(linkIn(OVEN, ovenTest(body, { name: 'can heat' }))).not.toContain('canHeat');
  });
});

describe("a file with a method's name, in a folder with its class's", () => {
  const BOTH = `${NEW} $oven->clean(); $oven->heat();`;
  const file = 'Oven/HeatTest';

  test('links its tests to that method', () => {
    expect(linkIn(OVEN, ovenTest(BOTH, { file }))).toBe('heat (named-by-file)');
  });

  test.each([
    ['the folder has another name', BOTH, { file: 'Kitchen/HeatTest' }],
    ['the test does not call it', `${NEW} $oven->clean();`, { file }],
    ["the test's name speaks of another method", BOTH, { file, name: 'stays clean' }],
    ['it calls a namesake too', `${BOTH} (new App\\Hob)->heat();`, { file }],
    ['a request does the work', `${BOTH} $this->post('/bake');`, { file }],
  ])('no link if %s', (_, body, options = {}) => {
    expect(linkIn(OVEN, appClass('Hob', ['heat', 'cool']), ovenTest(body, options))).toBe('');
  });
});

describe("a call in the test's helper", () => {
  const HELPER = 'private function warm() { return (new \\App\\Oven)->heat(); }';
  const withHelper = (member) => inTests('OvenTest', `${HELPER} ${member}`);

  test("counts as the test's own", () => {
    expect(linkIn(OVEN, withHelper('public function testHeats() { $this->warm(); }'))).toBe(
      'heat (named-and-called)',
    );
  });

  test('is checked where the test checks what a function returns', () => {
    const helper = { 'tests/Pest.php': php('function warm() { return (new App\\Oven)->heat(); }') };
    expect(linkIn(OVEN, helper, ovenTest('expect(warm())->toBe(200);'))).toBe('heat (only-method-checked)');
  });

  test('only sets the scene for a test that makes a call itself', () => {
    const member =
      'public function testIt() { $this->warm(); $this->assertTrue((new \\App\\Oven)->clean()); }';
    expect(linkIn(OVEN, withHelper(member))).toBe('clean (only-method-checked)');
  });
});

describe('a file that is named after no class', () => {
  const options = { file: 'KitchenTest', name: 'heats up' };

  test('is about the one class that a test acts on', () => {
    expect(linkIn(OVEN, ovenTest(`${NEW} $oven->heat();`, options))).toBe('heat (named-and-called)');
  });

  test('is about neither of two', () => {
    const body = `${NEW} $oven->heat(); (new App\\Tray)->load();`;
    expect(linkIn(OVEN, appClass('Tray', ['load']), ovenTest(body, options))).toBe('');
  });
});

describe('methods that a framework calls by another name', () => {
  const SCOPES = appClass('Oven', ['scopeVacant', 'scopeBroken', 'heat'], MODEL);

  test.each([
    ['vacant ones are listed', 'App\\Oven::vacant()->get();', 'named-and-called'],
    ['vacant ones are listed', 'App\\Oven::query()->vacant()->get();', 'named-and-called'],
    [
      'can scope by use',
      `${NEW} $oven->heat(); expect(App\\Oven::vacant()->get())->toHaveCount(1);`,
      'mentioned-and-checked',
    ],
  ])('a scope, in "%s": %s', (name, body, evidence) => {
    expect(linkIn(SCOPES, ovenTest(body, { name }))).toBe(`scopeVacant (${evidence})`);
  });

  test.each([
    ['Symfony\\Component\\Security\\Core\\Authorization\\Voter\\Voter', 'voteOnAttribute (one-way-in)'],
    ['Acme\\Voter', ''],
  ])('vote() on a child of %s', (parent, link) => {
    const members = ['protected function supports() {}', 'protected function voteOnAttribute() {}'];
    const voter = appClass('OvenVoter', members, { header: `extends \\${parent}` });
    const body = "expect((new App\\OvenVoter)->vote($token, null, ['use']))->toBe(1);";
    expect(linkIn(voter, ovenTest(body, { file: 'OvenVoterTest' }))).toBe(link);
  });
});

test.each([
  ['a dispatcher', 'dispatch(new App\\Bake);', 'handle (one-way-in)'],
  ['new ReflectionClass', 'new ReflectionClass(new App\\Bake);', ''],
  ['a reflected property', "(new ReflectionClass($x))->getProperty('a')->getValue(new App\\Bake);", ''],
])('a job that is handed to %s', (_, body, link) => {
  const job = appClass('Bake', ['handle'], {
    header: 'implements \\Illuminate\\Contracts\\Queue\\ShouldQueue',
  });
  expect(linkIn(job, ovenTest(body, { file: 'BakeTest' }))).toBe(link);
});

test('a plain getter only shows what other code did', () => {
  const oven = (code) => appClass('Oven', [`public function getTimer() { return ${code}; }`, 'heat']);
  const checks = ovenTest('expect((new App\\Oven(5))->getTimer())->toBe(5);');
  expect(linkIn(oven('$this->timer'), checks)).toBe('');
  const heats = ovenTest(`${NEW} $oven->heat(); expect($oven->getTimer())->toBe(5);`, {
    name: 'has a running timer',
  });
  expect(linkIn(oven('$this->timer'), heats)).toBe('');
  expect(linkIn(oven('$this->timer * 60'), heats)).toBe('getTimer (mentioned-and-checked)');
  expect(linkIn(oven('$this->timer * 60'), checks)).toBe('getTimer (only-method-checked)');
});

test.each([
  ['ContactTest', 'scopeVendor (named-and-called)'],
  ['SpeedTest', ''],
])("a test in %s whose name begins with a scope's", (file, link) => {
  const contact = appClass('Contact', ['scopeVendor', 'rename'], MODEL);
  expect(linkIn(contact, pestTest('App\\Contact::vendor()->get();', { file, name: 'vendors load' }))).toBe(
    link,
  );
});

test('what a container gives is known, even if the container is not', () => {
  const body = '$kernel->getContainer()->get(App\\Oven::class)->heat();';
  expect(linkIn(OVEN, appClass('Kernel', []), ovenTest(body, { name: 'heats' }))).toBe(
    'heat (named-and-called)',
  );
});

test("a property's type counts for more than a guess at its value", () => {
  const members = `private \\App\\Oven $it;
    function setUp() { $this->it = self::$kernel->getContainer()->get('ovens'); }
    function testHeat() { $this->it->heat(); }`;
  expect(linkIn(OVEN, appClass('Kernel', []), inTests('OvenTest', members))).toBe('heat (named-and-called)');
});

test('a test that runs a command is not about a method that its name happens to begin with', () => {
  const poll = appClass('Poll', ["protected $signature = 'oven:poll';", 'handle'], {
    header: 'extends \\Illuminate\\Console\\Command',
  });
  const polls = pestTest(`${NEW} $oven->heat(); $this->artisan('oven:poll');`, {
    file: 'PollingTest',
    name: 'heat is noticed',
  });
  expect(linkIn(OVEN, poll, polls)).toBe('handle (command)');
});

test.each([
  ['', ''],
  ['<testsuite name="slow"><directory>tests/Slow</directory></testsuite>', 'heat (only-method-checked)'],
])('a test that one suite excludes, beside %j', (other, link) => {
  const suite = '<testsuite name="all"><directory>tests</directory><exclude>tests/Slow</exclude></testsuite>';
  const settings = { 'phpunit.xml': `<phpunit><testsuites>${suite}${other}</testsuites></phpunit>` };
  expect(linkIn(OVEN, settings, ovenTest(CHECKS_HEAT, { file: 'Slow/OvenTest' }))).toBe(link);
});

describe("a file without its suite's suffix", () => {
  const SUITE = {
    'phpunit.xml': '<phpunit><testsuite name="all"><directory>tests</directory></testsuite></phpunit>',
  };
  const checks = (keyword) =>
    inTests('OvenChecks', 'function testHeat() { (new \\App\\Oven)->heat(); }', undefined, keyword);

  test('gets no link', () => {
    expect(linkIn(OVEN, checks('class'))).toBe('heat (named-and-called)');
    expect(linkIn(OVEN, SUITE, checks('class'))).toBe('');
  });

  test('gets one if a test class inherits its tests', () => {
    const heir = inTests('GasOvenTest', '', 'extends OvenChecks');
    expect(linkIn(OVEN, SUITE, checks('abstract class'), heir)).toBe('heat (named-and-called)');
  });
});
