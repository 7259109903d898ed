// What `impact` sees as a change, and which changed files it names for want of a test.
import { appClass, inTests, laravel, php } from '../../support/application.js';
import { affected, replaced, spec } from '../../support/impact.js';

const only = (...tests) => ({ tests, untested: [] });
const none = (...untested) => ({ tests: [], untested });
const tax = (members, options) => appClass('Tax', members, options);
const BYSTANDER = { ...appClass('Zoo', ['open']), ...spec('Zoo', '(new App\\Zoo)->open();') };
const RATE = 'public function rate() { return 111; }';
const TEST = 'public function testWorks() {}';

describe('a change to production code', () => {
  test.each([
    ['a method', tax([RATE]), '(new App\\Tax)->rate();', 'calls Tax::rate'],
    ['a constant', tax(['const RATE = 111;']), 'App\\Tax::RATE;', 'uses Tax::RATE'],
    ['the second constant of a list', tax(['const A = 1, B = 111;']), 'App\\Tax::B;', 'uses Tax::B'],
    ['a static property', tax(['static $rate = 111;']), 'App\\Tax::$rate;', 'uses Tax::$rate'],
    ["a property's default", tax(['public $rate = 111;']), 'new App\\Tax;', 'uses Tax'],
    ["a property's attribute", tax(['#[Max(111)] public $rate;']), 'new App\\Tax;', 'uses Tax'],
    ["a property's annotation", tax(['/** @Assert\\Max(111) */ public $rate;']), 'new App\\Tax;', 'uses Tax'],
    ["a property's hook", tax(['public int $rate { get => 111; }']), 'new App\\Tax;', 'uses Tax'],
    ['a constructor', tax(['function __construct($a = 111) {}']), 'new App\\Tax;', 'calls Tax::__construct'],
    ['a parent', tax([], { header: 'extends Base111' }), 'new App\\Tax;', 'uses Tax'],
    ['a used trait', tax(['use Rounds111;']), 'new App\\Tax;', 'uses Tax'],
    ["a class's attribute", tax([], { lead: '#[Table(111)]' }), 'new App\\Tax;', 'uses Tax'],
    [
      "a class's annotation",
      tax([], { lead: '/**\n * @ORM\\Table(\n *   size=111\n * )\n */' }),
      'new App\\Tax;',
      'uses Tax',
    ],
    ['a class named in a string', tax(['public $a = 111;']), "app('App\\\\Tax');", 'uses Tax'],
    [
      "an enum's case",
      tax(['case Low = 111;'], { keyword: 'enum', header: ': int' }),
      'App\\Tax::Low;',
      'uses Tax::Low',
    ],
    [
      'an import that now means another class',
      tax(['function rate() { return Rate::of(); }'], { lead: 'use App\\V111\\Rate;' }),
      '(new App\\Tax)->rate();',
      'calls Tax::rate',
    ],
    ['a function', { 'src/money.php': php('function money() { return 111; }') }, 'money();', 'calls money'],
  ])('%s', (_, files, body, reason) => {
    expect(affected({ ...BYSTANDER, ...files, ...spec('Pay', body) })).toEqual(only(`Pay: ${reason}`));
  });

  const USED = {
    ...tax(['function rate() { return \\Lib\\Rate::of(); }']),
    ...spec('Pay', '(new App\\Tax)->rate();'),
  };
  test.each([
    ['abstract', 'abstract class'],
    ['final', 'final class'],
    ['readonly', 'readonly class'],
  ])('a class that becomes %s', (_, keyword) => {
    expect(affected(USED, replaced(USED, 'class', keyword))).toEqual(only('Pay: uses Tax'));
  });

  test.each([
    ['method', tax([]), 'calls Tax::rate'],
    ['class', { 'src/Tax.php': null }, 'calls Tax::rate'],
  ])('a deleted %s that a test still calls', (_, changes, reason) => {
    expect(affected(USED, changes)).toEqual(only(`Pay: ${reason}`));
  });

  test.each([
    ['an import of a full name', tax(['function rate() { return Rate::of(); }'], { lead: 'use Lib\\Rate;' })],
    ['a comment', replaced(USED, 'return', '/* Why. */ return')],
    [
      'a docblock',
      replaced(USED, 'function rate', '/** Says @Bob.\n * @return int\n * @TODO */ function rate'),
    ],
    ['a new file that declares nothing', { 'src/empty.php': php('declare(strict_types=1);') }],
  ])('%s changes nothing', (_, changes) => {
    expect(affected(USED, changes)).toEqual(none());
  });
});

describe('a change to test code', () => {
  const abstract = (members) => inTests('Base', members, undefined, 'abstract class');
  const heir = (members = TEST) => inTests('PayTest', members, 'extends Base');
  const doc = (tags) => inTests('PayTest', `/**\n * ${tags}\n */\n public function testWorks($a) {}`);

  test.each([
    ['a test', spec('Pay', 'expect(111);'), 'edited'],
    ['a beforeEach', spec('Pay', '', { lead: 'beforeEach(fn () => 111);' }), 'edited'],
    ['an afterEach', spec('Pay', '', { lead: 'afterEach(fn () => 111);' }), 'edited'],
    ['an inline dataset', spec('Pay', '', { chain: '->with([111])' }), 'edited'],
    ['a row of @testWith', doc('@testWith [1]\n *  [111]'), 'edited'],
    ['the name after @dataProvider', doc('@dataProvider rows111'), 'edited'],
    ['a #[TestWith]', inTests('PayTest', `#[TestWith([111])] ${TEST}`), 'edited'],
    [
      'a named dataset',
      {
        'tests/Datasets/A.php': php("dataset('prices', [111]);"),
        ...spec('Pay', '', { chain: "->with('prices')" }),
      },
      'uses prices',
    ],
    [
      "a parent's provider",
      {
        ...abstract('static function rows() { return [111]; }'),
        ...heir(`/** @dataProvider rows */ ${TEST}`),
      },
      'uses Base::rows',
    ],
    [
      "another class's provider",
      {
        ...inTests('Rows', 'static function all() { return [111]; }', ''),
        ...inTests('PayTest', `#[DataProviderExternal(Rows::class, 'all')] ${TEST}`),
      },
      'uses Rows::all',
    ],
    ["a parent's setUp", { ...abstract('function setUp() { f(111); }'), ...heir() }, 'runs Base::setUp'],
    ["a parent's property", { ...abstract('protected $seed = 111;'), ...heir() }, 'runs Base::$seed'],
    [
      "a parent's method that only a library calls",
      { ...abstract('function defineEnvironment() { f(111); }'), ...heir() },
      'runs Base',
    ],
    [
      'an inherited test',
      { ...abstract('public function testWorks() { f(111); }'), ...heir('') },
      'inherits from tests/Base.php',
    ],
    [
      "a trait's helper",
      {
        ...inTests('Pays', 'function pay() { f(111); }', '', 'trait'),
        ...inTests('PayTest', 'use Pays; public function testWorks() { $this->pay(); }'),
        ...inTests('IdleTest', `use Pays; ${TEST}`),
      },
      'calls Pays::pay',
    ],
    [
      'a helper behind another helper',
      {
        'tests/helpers.php': php('function inner() { f(111); }\nfunction outer() { inner(); }'),
        ...spec('Pay', 'outer();'),
      },
      'calls inner',
    ],
    [
      'a fake that only production code calls',
      {
        ...inTests('FakeBank', 'function charge() { f(111); }', ''),
        ...spec('Pay', 'pay(new Tests\\FakeBank);'),
      },
      'uses FakeBank',
    ],
  ])('%s', (_, files, reason) => {
    expect(affected({ ...BYSTANDER, ...files })).toEqual(only(`Pay: ${reason}`));
  });

  test('a method that becomes a test by @test', () => {
    const files = inTests('PayTest', `${TEST} /** Pays. */ public function pays() {}`);
    expect(affected(files, replaced(files, 'Pays.', '@test'))).toEqual(only('Pay: edited'));
  });

  test('a new class whose tests are all inherited', () => {
    expect(affected(abstract(TEST), heir(''))).toEqual(only('Pay: edited'));
  });

  test("a class whose tests may all come from a library's parent", () => {
    expect(affected({}, inTests('PayTest', '', 'extends \\Acme\\CachePoolTest'))).toEqual(
      only('Pay: edited'),
    );
  });

  test('a Pest file that Pest.php binds to a changed parent', () => {
    const files = {
      ...abstract('function setUp() { f(111); }'),
      'tests/Pest.php': php("uses(Tests\\Base::class)->in('Feature');"),
      ...spec('Feature/Pay'),
      ...spec('Unit/Sum'),
    };
    expect(affected(files)).toEqual(only('Feature/Pay: runs Base::setUp'));
  });

  test.each([
    ['only a test that is still to do', spec('Pay', '', { chain: '->todo()' })],
    ['only an architecture test', { 'tests/PayTest.php': php("arch('a')->expect('App')->toBeFinal();") }],
  ])('a new file with %s', (_, files) => {
    expect(affected({}, files)).toEqual(only('Pay: edited'));
  });

  test('a helper of a class that runs is part of all its tests, which may call it by a computed name', () => {
    const files = {
      ...tax([RATE]),
      ...inTests('PayTest', `${TEST} function help() { (new \\App\\Tax)->rate(); }`),
    };
    expect(affected(files)).toEqual(only('Pay: calls Tax::rate'));
  });

  test('a deleted test file leaves nothing to run', () => {
    expect(affected(BYSTANDER, { 'tests/ZooTest.php': null })).toEqual(none());
  });

  test('a deleted helper is followed to the tests that still call it', () => {
    const files = { 'tests/helpers.php': php('function pay() {}'), ...spec('Pay', 'pay();') };
    expect(affected(files, { 'tests/helpers.php': null })).toEqual(only('Pay: calls pay'));
  });

  test.each([
    ['an abstract class', abstract('public function testWorks() { f(111); }')],
    ['a class without tests', inTests('PayTest', 'function help() { f(111); }')],
    [
      "a fake with a library's parent",
      inTests('FakeBank', 'function pay() { f(111); }', 'extends \\Acme\\Bank'),
    ],
    ['Pest.php', { 'tests/Pest.php': php("test('odd', fn () => 111);") }],
  ])('%s is named, and not handed to a runner', (_, files) => {
    expect(affected(files)).toEqual(none(...Object.keys(files)));
  });
});

describe('code that only moves, or is formatted', () => {
  const PAY = spec('Pay', '(new App\\Tax)->rate();');
  const routed = (name) => `#[Route('/${name}')] function ${name}() {}`;
  const reordered = (members, options) =>
    affected({ ...tax(members, options), ...PAY }, tax(members.toReversed(), options));

  test.each([
    ["an enum's cases", ['case Low;', 'case High;'], { keyword: 'enum' }],
    ['properties', ['public $net;', 'public $gross;']],
    ['methods with routes', [routed('find'), routed('show')]],
  ])('%s in a new order are a change', (_, members, options = {}) => {
    expect(reordered(members, options)).toEqual(only('Pay: uses Tax'));
  });

  test('other methods in a new order are none', () => {
    expect(reordered([RATE, 'other'])).toEqual(none());
  });

  test('a class in another file may be out of reach for the autoloader', () => {
    const files = tax([RATE]);
    const moved = { 'src/Tax.php': null, 'src/Money/Tax.php': files['src/Tax.php'] };
    expect(affected({ ...files, ...PAY }, moved)).toEqual(only('Pay: uses Tax'));
  });

  test.each(['fn () => 1', 'function () {}'])('static before %s is no change', (closure) => {
    const files = { ...tax([`function rate() { return ${closure}; }`]), ...PAY };
    expect(affected(files, replaced(files, closure, `static ${closure}`))).toEqual(none());
  });

  test('static before a method is one', () => {
    const files = { ...tax([RATE]), ...PAY };
    expect(affected(files, replaced(files, 'public', 'public static'))).toEqual(only('Pay: calls Tax::rate'));
  });
});

test('a fake with a method named test… is no test file', () => {
  const fake = inTests('FakeBank', 'public function testConnection() { f(111); }', '');
  expect(affected({ ...fake, ...spec('Pay', 'pay(new Tests\\FakeBank);') })).toEqual(
    only('Pay: uses FakeBank'),
  );
});

describe('a changed route', () => {
  const APP = {
    ...laravel(
      "Route::get('/orders', @index)->name('list');\nRoute::post('/orders', @store);\nRoute::get('/ping', fn () => 111);",
    ),
    ...spec('Browse', "$this->get('/orders');"),
    ...spec('Buy', "$this->post('/orders');"),
    ...spec('Health', "$this->get('/ping');"),
  };

  test.each([
    ['path', "::post('/orders'", "::post('/sales'", 'Buy: requests POST /orders'],
    ['verb', 'Route::post', 'Route::put', 'Buy: requests POST /orders'],
    ['method', "'store'", "'update'", 'Buy: requests POST /orders'],
    ['middleware', "'store'])", "'store'])->middleware('auth')", 'Buy: requests POST /orders'],
    ['pattern', "'store'])", "'store'])->where('id', '[0-9]+')", 'Buy: requests POST /orders'],
    ['name', "'list'", "'all'", 'Browse: requests GET /orders'],
    ['path, of a closure', "Route::get('/ping'", "Route::get('/up'", 'Health: requests GET /ping'],
  ])('with another %s', (_, from, to, expected) => {
    expect(affected(APP, replaced(APP, from, to))).toEqual(only(expected));
  });

  const MOVED = replaced(APP, "::post('/orders'", "::post('/sales'");

  test.each([
    [
      'that no test requests',
      replaced(APP, "Route::get('/ping'", "Route::get('/new', @show);\nRoute::get('/ping'"),
    ],
    ['whose test is deleted with it', { ...MOVED, 'tests/BuyTest.php': null }],
  ])('%s names its file', (_, changes) => {
    expect(affected(APP, changes)).toEqual(none('routes/web.php'));
  });

  test.each(['routes/console.php', 'resources/data/routes.json'])('does not vouch for %s', (path) => {
    expect(
      affected(APP, { ...MOVED, [path]: path.endsWith('.php') ? php('f();') : 'OrderController' }),
    ).toEqual({
      tests: ['Buy: requests POST /orders'],
      untested: [path],
    });
  });

  test('is not followed with --linked-only', () => {
    expect(affected(APP, MOVED, '--linked-only')).toEqual(none('routes/web.php'));
  });

  const controller = (route) =>
    appClass('Controller\\ShopController', [`${route} public function buy() {}`], {
      lead: 'use Symfony\\Component\\Routing\\Attribute\\Route;',
    });
  test.each([
    [
      'an attribute',
      {
        ...controller("#[Route('/v111')]"),
        'config/routes.yaml': 'app:\n  resource: ../src/Controller/\n  type: attribute\n',
      },
    ],
    [
      'YAML',
      {
        ...controller(''),
        'config/routes.yaml': 'buy:\n  path: /v111\n  controller: App\\Controller\\ShopController::buy\n',
      },
    ],
  ])("in Symfony's %s", (_, files) => {
    const test = inTests(
      'BuyTest',
      "public function testBuys() { static::createClient()->request('GET', '/v111'); }",
      'extends \\Symfony\\Bundle\\FrameworkBundle\\Test\\WebTestCase',
    );
    expect(affected({ ...files, ...test }, replaced(files, '111', '222'))).toEqual(
      only('Buy: requests GET /v111'),
    );
  });
});

describe('a changed file from which no test is found', () => {
  test.each([
    ['composer.lock', '111'],
    ['phpunit.xml', '<phpunit a="111"/>'],
    ['config/shop.php', php("return ['tax' => 111];")],
    ['config/services.yaml', 'tax: 111'],
    ['database/migrations/add.php', php('return new class extends Migration { function up() { f(111); } };')],
    ['resources/views/cart.blade.php', '<p>111</p>'],
    ['views/plain.php', '<p>111</p>'],
    ['views/before.php', '<p>111</p><?php echo $a;'],
    ['views/between.php', '<?php if ($a): ?><p>111</p><?php endif;'],
    ['views/after.php', '<?php echo $a ?><p>111</p>'],
    ['resources/mail/welcome.md', '111'],
    ['tests/fixtures/page.md', '111'],
    ['src/Tax.php', tax([RATE])['src/Tax.php']],
  ])('%s is named when it is edited, added or deleted', (path, text) => {
    const files = { ...BYSTANDER, [path]: text };
    expect([
      affected(files),
      affected(BYSTANDER, { [path]: text }),
      affected(files, { [path]: null }),
    ]).toEqual(Array(3).fill(none(path)));
  });

  test.each([
    'README.md',
    'LICENSE',
    'CHANGELOG.txt',
    'docs/logo.png',
    'src/notes.rst',
    'docs/templates/page.md',
  ])('%s is documentation', (path) => {
    expect(affected(BYSTANDER, { [path]: 'Words' })).toEqual(none());
  });

  test('is named although another file has tests', () => {
    expect(affected({ ...tax([RATE]), ...spec('Tax'), 'a.twig': '111' })).toEqual({
      tests: ['Tax: named after Tax'],
      untested: ['a.twig'],
    });
  });

  test('is named although a test has a name like it', () => {
    expect(affected({ ...BYSTANDER, ...appClass('ZooKeeper', [RATE]) })).toEqual({
      tests: ['Zoo: named like ZooKeeper'],
      untested: ['src/ZooKeeper.php'],
    });
  });

  test('is named although a test that never runs is listed', () => {
    expect(
      affected({ ...tax([RATE]), ...spec('Pay', '', { chain: "->todo()->links('App\\Tax::rate')" }) }),
    ).toEqual({
      tests: ['Pay: linked to Tax::rate'],
      untested: ['src/Tax.php'],
    });
  });

  test('is named if it cannot be read', () => {
    expect(affected(BYSTANDER, { 'src/Zoo.php': '<?php class Zoo {' })).toEqual(none('src/Zoo.php'));
  });

  test('is left out if it is outside --path', () => {
    const changes = {
      ...tax([RATE]),
      'src/a.twig': '',
      'lib/a.twig': '',
      'lib/a.php': php('f();'),
      'lib/b.php': '<?php {',
    };
    expect(affected(BYSTANDER, changes, '--path=src')).toEqual(none('src/Tax.php', 'src/a.twig'));
  });
});
