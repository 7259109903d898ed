// Which tests `impact` finds for a changed method, in which order, and where it stops.
import { appClass, inTests, laravel, php } from '../../support/application.js';
import { affected, replaced, spec } from '../../support/impact.js';
import { times } from '../../support/php-source.js';

const RATE = 'public function rate() { return 111; }';
const TAX = appClass('Tax', [RATE, 'other']);
const CALL = '(new App\\Tax)->rate();';
const bill = (body, parameters = '') =>
  appClass('Bill', [`public function gross(${parameters}) { ${body} }`]);
const PAY = spec('Pay', '(new App\\Bill)->gross();');

const many = (amount, make) => Object.assign({}, ...times(amount, (index) => make(index + 10)));
const testsOf = (...files) => affected(Object.assign({}, ...files)).tests;
const filesOf = (...files) => testsOf(...files).map((line) => line.replace(/:.*/, ''));

describe('a test is listed with its reason', () => {
  const COMMAND = appClass(
    'Prune',
    ["protected $signature = 'orders:prune';", 'public function handle() { f(111); }'],
    {
      header: 'extends \\Illuminate\\Console\\Command',
    },
  );
  const routed = (method) => {
    const app = laravel("Route::post('/orders', @store);");
    return { ...app, ...replaced(app, 'store() {}', `store() { ${method} }`) };
  };

  test.each([
    ['linked to Tax::rate', TAX, spec('Pay', '', { chain: "->links('App\\Tax::rate')" })],
    ['linked to the class of Tax::rate', TAX, spec('Pay', '', { chain: "->links('App\\Tax::other')" })],
    ['calls Tax::rate', TAX, spec('Pay', CALL)],
    [
      'calls Tax::rate',
      { ...TAX, ...appClass('Vat', [], { header: 'extends Tax' }) },
      spec('Pay', '(new App\\Vat)->rate();'),
    ],
    [
      'calls Rates::rate',
      { ...appClass('Rates', [RATE], { keyword: 'trait' }), ...appClass('Vat', ['use Rates;']) },
      spec('Pay', '(new App\\Vat)->rate();'),
    ],
    ['calls Tax::rate', TAX, spec('Pay', '', { lead: `beforeEach(function () { ${CALL} });` })],
    [
      'calls Tax::rate',
      { ...TAX, 'tests/helpers.php': php(`function pay() { ${CALL} }`) },
      spec('Pay', 'pay();'),
    ],
    ['uses Tax', TAX, spec('Pay', 'register(new App\\Tax);')],
    ['requests POST /orders', routed('f(111);'), spec('Pay', "$this->post('/orders');")],
    [
      'requests POST /orders',
      routed('f(111);'),
      inTests('PayTest', "const URL = '/orders'; public function testPays() { $this->post(self::URL); }"),
    ],
    ['runs orders:prune', COMMAND, spec('Pay', "$this->artisan('orders:prune');")],
    ['through Bill::gross', { ...TAX, ...bill('(new Tax)->rate();') }, PAY],
    ['through Bill', { ...TAX, ...bill('register(new Tax);') }, PAY],
    [
      'through OrderController::store',
      { ...TAX, ...routed('(new \\App\\Tax)->rate();') },
      spec('Pay', "$this->post('/orders');"),
    ],
  ])('%s (%#)', (reason, code, test) => {
    expect(affected({ ...code, ...test })).toEqual({ tests: [`Pay: ${reason}`], untested: [] });
  });

  test('through a caller that is linked', () => {
    const linked = spec('Pay', '', { chain: "->links('App\\Bill::gross')" });
    expect(testsOf(TAX, bill('(new Tax)->rate();'), linked)).toEqual(['Pay: through Bill::gross']);
  });

  test('the nearest first, and once', () => {
    const tests = [spec('A', '(new App\\Bill)->gross();'), spec('B', CALL), spec('C', `${CALL} f(111);`)];
    expect(testsOf(TAX, bill('(new Tax)->rate();'), ...tests)).toEqual([
      'C: edited',
      'B: calls Tax::rate',
      'A: through Bill::gross',
    ]);
  });
});

describe('a call that may run the method', () => {
  const tax = (header) => appClass('Tax', [RATE], { header });

  test.each([
    [
      'on an interface',
      'Rated $a',
      { ...tax('implements Rated'), ...appClass('Rated', ['function rate();'], { keyword: 'interface' }) },
    ],
    ['on a parent', 'Levy $a', { ...tax('extends Levy'), ...appClass('Levy', ['rate']) }],
    ['on an object of unknown class', '$a', TAX],
  ])('%s is followed', (_, parameter, files) => {
    expect(testsOf(files, bill('$a->rate();', parameter), PAY)).toEqual(['Pay: through Bill::gross']);
  });

  test('by its name alone does not spare the whole suite', () => {
    expect(affected({ ...TAX, ...bill('$a->rate();', '$a'), ...PAY }).untested).toEqual(['src/Tax.php']);
  });

  test('as a callback is followed', () => {
    expect(testsOf(TAX, bill("array_map([$a, 'rate'], []);", '$a'), PAY)).toEqual([
      'Pay: through Bill::gross',
    ]);
  });

  test('comes after one that surely does', () => {
    const sure = appClass('Sum', ['function net() { (new Tax)->rate(); }']);
    const unsure = appClass('TaxBill', ['function gross(Tax|Foo $b, $a) { $a->rate(); }']);
    const tests = [spec('A', '(new App\\TaxBill)->gross();'), spec('Z', '(new App\\Sum)->net();')];
    expect(filesOf(TAX, sure, unsure, ...tests)).toEqual(['Z', 'A']);
  });
});

describe('no test is found', () => {
  const FILM = appClass('Film', ['rate', 'const LOW = 1;']);
  const PRIVATE = appClass('Tax', [RATE.replace('public', 'private')]);

  test.each([
    ['for a namesake that a test calls', [TAX, FILM, spec('Pay', '(new App\\Film)->rate();')]],
    ['for a namesake that other code calls', [TAX, FILM, bill('(new Film)->rate();'), PAY]],
    ['for a call on anything, in a test that does not name the class', [TAX, spec('Pay', '$a->rate();')]],
    ["for a mock's expectation", [TAX, spec('Pay', "// Tax\n$a->shouldReceive('rate');")]],
    ['for a private method outside its file', [PRIVATE, bill('$a->rate();', '$a'), PAY]],
    [
      "for another class's constructor",
      [appClass('Tax', ['function __construct() { f(111); }']), bill('$a->__construct();', '$a'), PAY],
    ],
    [
      "for another class's constant",
      [appClass('Tax', ['const LOW = 111;']), FILM, spec('Pay', 'App\\Film::LOW;')],
    ],
    ['for a class of that name in another namespace', [TAX, spec('Pay', 'new Other\\Tax;')]],
    ['for a word that only begins with the name', [TAX, bill('$a->rates();', '$a'), PAY]],
    ['for a variable with the name', [TAX, bill('$rate = 1;'), PAY]],
  ])('%s', (_, files) => {
    expect(affected(Object.assign({}, ...files))).toEqual({ tests: [], untested: ['src/Tax.php'] });
  });

  test('for a constant that shares the name of a function', () => {
    expect(
      testsOf({ 'src/a.php': php('function low() { f(111); }') }, spec('Pay', 'App\\Film::low;')),
    ).toEqual([]);
  });
});

describe('a test file is found by its name', () => {
  test.each([
    ['Tax', ['Tax'], ['Tax: named after Tax']],
    ['OrderController', ['Orders'], ['Orders: named after OrderController']],
    ['Shop\\Tax', ['Blog/Tax', 'Shop/Tax'], ['Shop/Tax: named after Tax', 'Blog/Tax: named after Tax']],
    [
      'TaxRule',
      ['TaxForm', 'TaxRuleApi', 'Rule'],
      ['TaxRuleApi: named like TaxRule', 'TaxForm: named like TaxRule'],
    ],
    [
      'TaxRule',
      ['TaxA', 'TaxB', 'TaxC', 'TaxD'],
      ['A', 'B', 'C'].map((each) => `Tax${each}: named like TaxRule`),
    ],
  ])('for %s among %j', (name, names, expected) => {
    expect(testsOf(appClass(name, [RATE]), ...names.map((each) => spec(each)))).toEqual(expected);
  });

  test('and a likeness gives way to a use', () => {
    expect(affected({ ...TAX, ...spec('TaxForm', 'new App\\Tax;') })).toEqual({
      tests: ['TaxForm: uses Tax'],
      untested: [],
    });
  });
});

describe('the list stays short', () => {
  const BILL = bill('(new Tax)->rate();');
  const billed = (name, more) => spec(name, '(new App\\Bill)->gross();', more);
  /** `Step1::go1` calls the changed method, `Step2::go2` calls that, and so on. */
  const chain = (length) =>
    times(length, (index) =>
      appClass(`Step${index + 1}`, [
        `function go${index + 1}() { ${index ? `(new Step${index})->go${index}` : '(new Tax)->rate'}(); }`,
      ]),
    );
  const atStep = (step, name) => spec(name, `(new App\\Step${step})->go${step}();`);

  test("with at most 12 of a method's own tests", () => {
    expect(
      testsOf(
        TAX,
        many(14, (n) => spec(`P${n}`, CALL)),
      ),
    ).toHaveLength(12);
  });

  test('with at most 8 tests of its callers', () => {
    expect(
      testsOf(
        TAX,
        BILL,
        many(10, (n) => billed(`P${n}`)),
      ),
    ).toHaveLength(8);
  });

  test.each([
    [7, true],
    [8, false],
  ])("with %i tests of its own, a caller's is listed: %s", (amount, isListed) => {
    expect(
      filesOf(
        TAX,
        BILL,
        PAY,
        many(amount, (n) => spec(`P${n}`, CALL)),
      ).includes('Pay'),
    ).toBe(isListed);
  });

  test('but has every linked test', () => {
    const linked = (n) => spec(`P${n}`, '', { chain: "->links('App\\Tax::rate')" });
    expect(testsOf(TAX, many(14, linked))).toHaveLength(14);
  });

  test.each([
    ['dataset', php("dataset('prices', [111]);"), (n) => spec(`P${n}`, '', { chain: "->with('prices')" })],
    ['helper function', php('function pay() { f(111); }'), (n) => spec(`P${n}`, 'pay();')],
    [
      'helper method',
      php('class Shop { static function pay() { f(111); } }'),
      (n) => spec(`P${n}`, 'Shop::pay();'),
    ],
  ])('but has every test that uses a changed %s', (_, text, make) => {
    expect(testsOf({ 'tests/shared.php': text }, many(62, make))).toHaveLength(62);
  });

  test('and comes from any depth', () => {
    expect(filesOf(TAX, ...chain(40), atStep(40, 'Far'))).toEqual(['Far']);
  });

  test("and prefers a caller's test that is named after the change", () => {
    const others = many(9, (n) => billed(`A${n}`));
    expect(filesOf(TAX, BILL, others, billed('VatRate'))[0]).toBe('VatRate');
  });

  test('and loses no caller among many namesakes', () => {
    const others = many(70, (n) => appClass(`C${n}`, [`function f${n}() { (new Film)->rate(); }`]));
    const caller = appClass('Zone', ['function go($a) { $a->rate(); }']);
    const test = spec('Pay', '(new App\\Zone)->go();');
    expect(filesOf(TAX, appClass('Film', ['rate']), others, caller, test)).toEqual(['Pay']);
  });
});

describe('other ways in', () => {
  test('a request is found among many like it', () => {
    const app = laravel("Route::post('/orders', @store);");
    const tests = times(80, (n) => `function test${n}() { $this->post('/orders${n < 79 ? '/old' : ''}'); }`);
    const changes = replaced(app, 'store() {}', 'store() { f(); }');
    expect(affected({ ...app, ...inTests('PayTest', tests.join('')) }, changes).tests).toEqual([
      'Pay: requests POST /orders',
    ]);
  });

  test('a changed class is requested at any of its methods', () => {
    const controller = appClass('Http\\OrderController', [
      'use Trait111;',
      ...times(40, (n) => `m${n}`),
      'store',
    ]);
    expect(
      filesOf(laravel("Route::post('/orders', @store);"), controller, spec('Pay', "$this->post('/orders');")),
    ).toEqual(['Pay']);
  });

  test("a model's scope is called by its short name", () => {
    const model = appClass('Order', ['public function scopePaid() { f(111); }'], {
      header: 'extends \\Illuminate\\Database\\Eloquent\\Model',
    });
    expect(testsOf(model, spec('Pay', 'App\\Order::query()->paid();'))).toEqual([
      'Pay: calls Order::scopePaid',
    ]);
  });

  test("a trait's private method is called by the class that uses it", () => {
    const trait = appClass('Rates', [RATE.replace('public', 'private')], { keyword: 'trait' });
    const user = appClass('Bill', ['use Rates;', 'function gross() { $this->rate(); }']);
    expect(testsOf(trait, user, PAY)).toEqual(['Pay: through Bill::gross']);
  });

  test('a constant is read by a method of its own class', () => {
    const tax = appClass('Tax', ['const LOW = 111;', 'function rate() { return self::LOW; }']);
    expect(testsOf(tax, bill('$a->rate();', '$a'), PAY)).toEqual(['Pay: through Bill::gross']);
  });

  test.each([
    ['a view', "Route::view('/about', 'page111');"],
    ['a closure', "Route::get('/about', fn () => 111);"],
  ])('a route to %s that changes is requested', (_, route) => {
    const app = laravel(route);
    const { tests } = affected(
      { ...app, ...spec('About', "$this->get('/about');") },
      replaced(app, '111', '222'),
    );
    expect(tests).toEqual(['About: requests GET /about']);
  });

  test('an invokable class is requested, whatever its name', () => {
    const files = {
      ...laravel("Route::post('/pay', App\\Pay::class);"),
      ...appClass('Pay', ['function __invoke() { f(111); }']),
    };
    expect(testsOf(files, spec('Buy', "$this->post('/pay');"))).toEqual(['Buy: requests POST /pay']);
  });
});
