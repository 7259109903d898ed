// A method's status: for each way in which code comes to run, one project where it does and one where it does not.
import { appClass, bootstrap, inTests, laravel, pestTest, php } from '../../support/application.js';
import { runCore } from '../../support/core.js';
import { times } from '../../support/php-source.js';

const answerFor = (name, ...files) =>
  runCore(Object.assign({}, ...files), 'report').json.methods[`App\\${name}`];
const statusOf = (name, ...files) => answerFor(name, ...files).status;
const subclass = (name, parent, members) => appClass(name, members, { header: `extends \\${parent}` });

const TAX = appClass('Tax', ['rate']);
const BILL = appClass('Bill', [
  'function __construct(private Tax $tax) {}',
  'function gross() { $this->tax->rate(); }',
]);
const GROSS = 'app(App\\Bill::class)->gross();';

describe('a status', () => {
  test.each([
    ['direct', 'a call', pestTest('(new App\\Tax)->rate();'), 'calls Tax::rate'],
    [
      'direct',
      'a helper',
      pestTest('pay();', { lead: 'function pay() { (new App\\Tax)->rate(); }' }),
      'calls Tax::rate',
    ],
    [
      'direct',
      'the set-up',
      pestTest('', { lead: 'beforeEach(fn () => (new App\\Tax)->rate());' }),
      'calls Tax::rate',
    ],
    ['indirect', 'other code', pestTest(GROSS), 'through Bill::gross'],
    ['indirect', "an object's name", pestTest('$tax->rate();'), 'may call Tax::rate'],
  ])('is %s by %s', (status, _, tests, reason) => {
    expect(answerFor('Tax::rate', TAX, BILL, tests)).toMatchObject({ status, tests: [{ reason }] });
  });

  test.each([
    ['a name that looks alike', pestTest('$film->rate();')],
    ['a mention of the class', pestTest('expect(App\\Tax::class)->toBeFinal();')],
    ['a mock that is handed in', pestTest('(new App\\Bill(Mockery::mock(App\\Tax::class)))->gross();')],
    ['a mock in the container', pestTest(`$this->mock(App\\Tax::class); ${GROSS}`)],
    [
      'a mock from the set-up',
      pestTest(GROSS, { lead: 'beforeEach(fn () => $this->createMock(App\\Tax::class));' }),
    ],
    ['a skipped test', pestTest(GROSS, { chain: '->skip()' })],
    ['a helper that no test calls', pestTest('', { lead: `function pay() { ${GROSS} }` })],
    [
      'a test that no class inherits',
      inTests(
        'Base',
        `function testIt() { \\${GROSS.replace('(A', '(\\A')} }`,
        'extends \\PHPUnit\\Framework\\TestCase',
        'abstract class',
      ),
    ],
    [
      'a fake with a method named like a test',
      inTests('Fake', 'function testConnection() { (new \\App\\Tax)->rate(); }', ''),
    ],
  ])('is none despite %s', (_, tests) => {
    expect(answerFor('Tax::rate', TAX, BILL, tests)).toMatchObject({ status: 'none', tests: [] });
  });

  test('lists links first, every direct test, or else five indirect ones', () => {
    const many = (prefix, body) => times(7, (n) => pestTest(body, { file: `${prefix}${n}Test` }));
    const linked = pestTest('', { file: 'ZTest', chain: "->links('App\\Tax::rate')" });
    const { tests } = answerFor('Tax::rate', TAX, BILL, linked, ...many('A', '(new App\\Tax)->rate();'));
    expect(tests.map(({ reason }) => reason)).toEqual(['linked', ...times(7, () => 'calls Tax::rate')]);
    expect(answerFor('Tax::rate', TAX, BILL, ...many('A', GROSS)).tests).toHaveLength(5);
  });

  test.each([
    ['an anonymous class that uses its trait', '$a = new class { use App\\Rates; }; (new $a)->rate();', {}],
    ['an afterEach', '', { lead: 'afterEach(fn () => App\\Rates::rate());' }],
  ])('is direct by %s', (_, body, more) => {
    expect(
      statusOf('Rates::rate', appClass('Rates', ['rate'], { keyword: 'trait' }), pestTest(body, more)),
    ).toBe('direct');
  });

  test('prefers the way with fewer conditions', () => {
    const both = appClass('Bill', [
      'function a($x) { if ($x) return; (new Tax)->rate(); }',
      'function b() { (new Tax)->rate(); }',
    ]);
    const tests = ['a', 'b'].map((name) => pestTest(`(new App\\Bill)->${name}();`, { file: `${name}Test` }));
    expect(answerFor('Tax::rate', TAX, both, ...tests).tests[0].reason).toBe('through Bill::b');
  });

  test.each(
    [
      [
        'indirect',
        'a list of a declared type',
        '/** @var Tax[] */ private array $all;',
        'foreach ($this->all as $each) $each->rate();',
      ],
      ['indirect', 'a check of the class', '', 'if ($a instanceof Tax) $a->rate();'],
      ['indirect', 'a union with plain types', 'function find(): string|Tax {}', '$this->find()->rate();'],
      ['indirect', 'a name of several words that one class has', '', '$a->rateAbroad();', 'rateAbroad'],
      ['none', 'one that two classes have', 'function rateAbroad() {}', '$a->rateAbroad();', 'rateAbroad'],
      ['none', 'a single word', '', '$a->rate();'],
    ].map((row) => [...row, 'rate'].slice(0, 5)),
  )('is %s for an object known by %s', (status, _, member, body, name) => {
    const bill = appClass('Bill', [member, `function gross($a) { ${body} }`]);
    expect(statusOf(`Tax::${name}`, appClass('Tax', [name]), bill, pestTest(GROSS))).toBe(status);
  });

  test("of a subclass's method depends on the object that the test makes", () => {
    const files = [
      appClass('Levy', ['rate', 'function total() { $this->rate(); }']),
      subclass('Tax', 'App\\Levy', ['rate']),
      appClass('Shop', ['function tax() { return new Tax; }']),
    ];
    expect(statusOf('Tax::rate', ...files, pestTest('(new App\\Tax)->total();'))).toBe('indirect');
    expect(statusOf('Tax::rate', ...files, pestTest('(new App\\Levy)->total();'))).toBe('none');
  });

  test('is found through circles of calls, helpers and templates', () => {
    const circle = appClass('Bill', [
      'function gross() { $this->net(); }',
      "function net() { $this->gross(); view('a'); }",
    ]);
    const views = {
      'resources/views/a.blade.php': "@include('b')",
      'resources/views/b.blade.php': "@include('a') {{ $tax->rate() }}",
    };
    const tests = pestTest('one();', {
      lead: `function one() { two(); } function two() { one(); ${GROSS} }`,
    });
    expect(statusOf('Tax::rate', TAX, circle, views, tests)).toBe('indirect');
  });
});

describe('Laravel runs', () => {
  const FOUNDATION = 'Illuminate\\Foundation';
  const provider = (body) =>
    subclass('AppServiceProvider', 'Illuminate\\Support\\ServiceProvider', [`function boot() { ${body} }`]);
  const view = (name, text) => ({ [`resources/views/${name}.blade.php`]: text });
  const ORDER = subclass('Order', 'Illuminate\\Database\\Eloquent\\Model', [
    'function lines() { return $this->hasMany(Line::class); }',
    'scopePaid',
    'getGrossPriceAttribute',
  ]);
  const EVENT = appClass('Paid', []);
  const RATE = '{{ $tax->rate() }}';
  const MIDDLEWARE = appClass('Staff', ['handle']);
  const wired = (calls) =>
    bootstrap(`web: __DIR__.'/../routes/web.php')->withMiddleware(fn ($m) => $m->${calls}`);
  const JOB = appClass('Ship', ['handle', 'unused'], {
    header: 'implements \\Illuminate\\Contracts\\Queue\\ShouldQueue',
  });
  const POLICY = appClass('OrderPolicy', ['update', 'delete']);

  /** `GET /orders` reaches a method with that body. */
  const shop = (body, { parameters = '', route = '', before = '' } = {}) => ({
    ...laravel(`Route::get('/orders', @index)${route};`),
    ...appClass('Http\\OrderController', [`function index(${parameters}) { ${body} }`]),
    ...TAX,
    ...pestTest(`${before} $this->get('/orders');`),
  });

  test.each([
    ['a view', 'Tax::rate', view('orders/list', RATE), "view('orders.list');"],
    ['a view whose name begins with a digit', 'Tax::rate', view('2fa', RATE), "view('2fa');"],
    ['a view of a computed name', 'Tax::rate', view('orders/list', RATE), 'view("orders.$tab");'],
    ["a package's view", 'Tax::rate', view('vendor/shop/list', RATE), "view('shop::list');"],
    ['a layout', 'Tax::rate', { ...view('list', "@extends('app')"), ...view('app', RATE) }, "view('list');"],
    [
      'a directive of several lines',
      'Tax::rate',
      view('list', "@include('x', [\n'a' => $tax->rate(),\n])"),
      "view('list');",
    ],
    [
      'a component',
      'Tax::rate',
      { ...view('list', '<x-order.sum />'), ...view('components/order/sum/index', RATE) },
      "view('list');",
    ],
    [
      'a class component',
      'View\\Components\\OrderSum::render',
      {
        ...view('list', '<x-order-sum />'),
        ...subclass('View\\Components\\OrderSum', 'Illuminate\\View\\Component', ['render']),
      },
      "view('list');",
    ],
    [
      'a Livewire component',
      'Livewire\\Cart::mount',
      {
        ...view('list', '<livewire:cart />'),
        ...subclass('Livewire\\Cart', 'Livewire\\Component', ['mount']),
      },
      "view('list');",
    ],
    [
      'a view composer',
      'Menu::compose',
      {
        ...view('list', ''),
        ...appClass('Menu', ['compose']),
        ...provider("View::composer('list', Menu::class);"),
      },
      "view('list');",
    ],
    ['a job', 'Ship::handle', JOB, '\\App\\Ship::dispatch();'],
    [
      'a discovered listener',
      'Listeners\\Thank::handle',
      { ...EVENT, ...appClass('Listeners\\Thank', ['function handle(\\App\\Paid $event) {}']) },
      'event(new \\App\\Paid);',
    ],
    [
      'a registered listener',
      'Thank::handle',
      {
        ...EVENT,
        ...appClass('Thank', ['handle']),
        ...provider('Event::listen(Paid::class, Thank::class);'),
      },
      '\\App\\Paid::dispatch();',
    ],
    [
      'an observer',
      'OrderObserver::created',
      { ...ORDER, ...appClass('OrderObserver', ['created']) },
      '\\App\\Order::create([]);',
    ],
    [
      'a notification',
      'Sent::toMail',
      subclass('Sent', 'Illuminate\\Notifications\\Notification', ['toMail']),
      '$user->notify(new \\App\\Sent);',
    ],
    [
      'a resource',
      'Shown::toArray',
      subclass('Shown', 'Illuminate\\Http\\Resources\\Json\\JsonResource', ['toArray']),
      '\\App\\Shown::collection([]);',
    ],
    [
      'a rule',
      'Rules\\Iban::validate',
      appClass('Rules\\Iban', ['validate']),
      "validator([], ['a' => [new \\App\\Rules\\Iban]]);",
    ],
    ['a policy', 'OrderPolicy::update', { ...ORDER, ...POLICY }, "$this->authorize('update', $order);"],
    ['a scope', 'Order::scopePaid', ORDER, '$user->orders()->paid();'],
    ['an accessor', 'Order::getGrossPriceAttribute', ORDER, '$order->gross_price;'],
    ['a relation', 'Order::lines', ORDER, "$query->with(['lines.product']);"],
    [
      'a bound interface',
      'Vat::rate',
      {
        ...appClass('Rated', ['function rate();'], { keyword: 'interface' }),
        ...appClass('Vat', ['rate'], { header: 'implements Rated' }),
        ...provider('$this->app->bind(Rated::class, Vat::class);'),
      },
      'app(\\App\\Rated::class)->rate();',
    ],
    [
      'a facade',
      'Tax::rate',
      {
        ...subclass('Taxes', 'Illuminate\\Support\\Facades\\Facade', [
          "static function getFacadeAccessor() { return 'tax'; }",
        ]),
        ...provider("$this->app->singleton('tax', fn () => new Tax);"),
      },
      '\\App\\Taxes::rate();',
    ],
    [
      'a command',
      'Prune::handle',
      subclass('Prune', 'Illuminate\\Console\\Command', ["protected $signature = 'prune';", 'handle']),
      "\\Artisan::call('prune');",
    ],
    [
      "a library's interface",
      'Bold::draw',
      appClass('Bold', ['draw'], { header: 'implements \\Markdown\\Renderer' }),
      'convert(new \\App\\Bold);',
    ],
    [
      'a PHP interface',
      'Sum::jsonSerialize',
      appClass('Sum', ['jsonSerialize'], { header: 'implements \\JsonSerializable' }),
      'return new \\App\\Sum;',
    ],
  ])('%s', (_, method, files, body) => {
    expect(statusOf(method, shop(body), files)).toBe('indirect');
    expect(statusOf(method, shop(''), files)).toBe('none');
  });

  test.each([
    [
      "a route's name that is a view's too",
      'Tax::rate',
      view('orders/list', RATE),
      shop("route('orders.list');"),
    ],
    [
      "a template's comment or text",
      'Tax::rate',
      view('list', '{{-- $tax->rate() --}} $tax->rate()'),
      shop("view('list');"),
    ],
    ["a job's other method", 'Ship::unused', JOB, shop('\\App\\Ship::dispatch();')],
    [
      'a job on a faked queue',
      'Ship::handle',
      JOB,
      shop('\\App\\Ship::dispatch();', { before: 'Queue::fake();' }),
    ],
    [
      'another ability of a policy',
      'OrderPolicy::delete',
      { ...ORDER, ...POLICY },
      shop("$this->authorize('update', $order);"),
    ],
    [
      "another model's policy",
      'OrderPolicy::update',
      { ...ORDER, ...POLICY },
      shop("$this->authorize('update', $tax);"),
    ],
    [
      "a model's unused method",
      'Order::total',
      subclass('Order', 'Illuminate\\Database\\Eloquent\\Model', ['total']),
      shop('\\App\\Order::create([]);'),
    ],
    [
      'middleware that only has an alias',
      'Staff::handle',
      { ...MIDDLEWARE, ...wired("alias(['staff' => App\\Staff::class])") },
      shop(''),
    ],
  ])('not %s', (_, method, files, app) => {
    expect(statusOf(method, app, files)).toBe('none');
  });

  test.each([
    ['by its class', {}, '->middleware(App\\Staff::class)'],
    ['by an alias', wired("alias(['staff' => App\\Staff::class])"), "->middleware('staff:1')"],
    ['in a group', wired('web(append: [App\\Staff::class])'), ''],
    ['for every request', wired('append(App\\Staff::class)'), ''],
    [
      "from a kernel's group of aliases",
      subclass('Http\\Kernel', `${FOUNDATION}\\Http\\Kernel`, [
        "protected $middlewareGroups = ['office' => ['staff']];",
        "protected $routeMiddleware = ['staff' => \\App\\Staff::class];",
      ]),
      "->middleware('office')",
    ],
  ])('middleware %s', (_, files, route) => {
    expect(statusOf('Staff::handle', shop('', { route }), MIDDLEWARE, files)).toBe('indirect');
  });

  test("not the policy of another model, where two classes have the asked one's name", () => {
    const others = { ...appClass('Post', []), ...appClass('Resources\\Post', []) };
    expect(
      statusOf(
        'OrderPolicy::update',
        shop("$this->authorize('update', Post::class);"),
        ORDER,
        POLICY,
        others,
      ),
    ).toBe('none');
  });

  test("a hook of a package's provider", () => {
    const own = subclass('ShopServiceProvider', 'Tools\\PackageServiceProvider', ['configurePackage']);
    const test = inTests('ShopTest', 'function testIt() {}', 'extends \\Orchestra\\Testbench\\TestCase');
    expect(statusOf('ShopServiceProvider::configurePackage', own, test)).toBe('indirect');
  });

  test('a form request, for the method that takes it', () => {
    const request = subclass('Search', `${FOUNDATION}\\Http\\FormRequest`, ['rules']);
    expect(statusOf('Search::rules', shop('', { parameters: '\\App\\Search $a' }), request)).toBe('indirect');
    expect(statusOf('Search::rules', shop(''), request)).toBe('none');
  });

  test('a provider, for a test that starts the application', () => {
    const test = (parent) => inTests('ShopTest', 'function testIt() {}', `extends \\${parent}\\TestCase`);
    expect(statusOf('AppServiceProvider::boot', provider(''), test(`${FOUNDATION}\\Testing`))).toBe(
      'indirect',
    );
    expect(statusOf('AppServiceProvider::boot', provider(''), test('PHPUnit\\Framework'))).toBe('none');
  });

  test("a route's view, also if its name has slashes", () => {
    const app = laravel("Route::view('/orders', 'orders/list');");
    expect(statusOf('Tax::rate', shop(''), app, view('orders/list', RATE))).toBe('indirect');
  });

  test('a published view, for a template that uses its package', () => {
    const views = { ...view('list', '<x-mail::message />'), ...view('vendor/mail/html/header', RATE) };
    expect(statusOf('Tax::rate', shop("view('list');"), views)).toBe('indirect');
  });

  test.each([
    ['definition', 'App\\Order::factory(3);'],
    ['paid', 'App\\Order::factory()->paid()->create();'],
  ])("a factory's %s", (name, body) => {
    const factory = subclass('OrderFactory', 'Illuminate\\Database\\Eloquent\\Factories\\Factory', [
      'definition',
      'paid',
    ]);
    expect(statusOf(`OrderFactory::${name}`, ORDER, factory, pestTest(body))).toBe('direct');
    expect(statusOf(`OrderFactory::${name}`, ORDER, factory, pestTest(''))).toBe('none');
  });

  test('a request in a trait, to the URL that each class gives it', () => {
    const trait = inTests('Lists', 'function testIt() { $this->get($this->url()); }', '', 'trait');
    const user = inTests('ShopTest', "use Lists; function url() { return '/orders'; }");
    expect(
      statusOf('Http\\OrderController::index', laravel("Route::get('/orders', @index);"), trait, user),
    ).toBe('direct');
  });

  test("a route's closure", () => {
    expect(
      statusOf('Tax::rate', shop(''), laravel("Route::get('/orders', fn (App\\Tax $a) => $a->rate());")),
    ).toBe('indirect');
  });

  test.each([
    ['direct', "visit('/orders/1');"],
    ['direct', '$this->get(App\\Order::first()->url());'],
    ['none', "$this->getJson('/orders/1')->assertUnauthorized();"],
    ['none', "session()->get('orders/1');"],
  ])('a controller as %s for %s', (status, body) => {
    const order = subclass('Order', 'Illuminate\\Database\\Eloquent\\Model', [
      "function url() { return url('/orders/' . $this->id); }",
    ]);
    expect(
      statusOf(
        'Http\\OrderController::show',
        laravel("Route::get('/orders/{id}', @show);"),
        order,
        pestTest(body),
      ),
    ).toBe(status);
  });

  test('a controller whose URL is known only by its end', () => {
    const app = laravel("Route::get('/orders/{id}/edit', @edit);");
    expect(
      statusOf('Http\\OrderController::edit', app, pestTest('$this->get($thing->url() . "/edit");')),
    ).toBe('indirect');
  });
});

describe('Symfony runs', () => {
  const shop = (body) => ({
    'config/routes.yaml': 'orders:\n  path: /orders\n  controller: App\\Orders::index\n',
    ...appClass('Orders', [`function index() { ${body} }`]),
    ...appClass('Tax', ['getRate']),
    ...inTests(
      'ShopTest',
      "function testIt() { static::createClient()->request('GET', '/orders'); }",
      'extends \\Symfony\\Bundle\\FrameworkBundle\\Test\\WebTestCase',
    ),
  });
  const RENDER = "$this->render('orders/list.html.twig');";
  const list = (text) => ({ 'templates/orders/list.html.twig': text });
  const subscriber = (type) =>
    appClass('Thank', [`function onPaid(${type} $event) {}`], {
      header: 'implements \\Symfony\\Component\\EventDispatcher\\EventSubscriberInterface',
    });

  test.each([
    ['a getter that a template reads', 'Tax::getRate', list('{{ order.tax.rate }}'), RENDER],
    [
      'a parent template',
      'Tax::getRate',
      {
        ...list("{% extends '@Shop/base.twig' %}"),
        'templates/bundles/ShopBundle/base.twig': '{% if tax.rate %}',
      },
      RENDER,
    ],
    [
      'a filter',
      'Twig\\Money::format',
      {
        ...list('{{ 1|money }}'),
        'src/Twig/Filters.php': php("new TwigFilter('money', [Money::class, 'format']);"),
        ...appClass('Twig\\Money', ['format']),
      },
      RENDER,
    ],
    [
      'a subscriber',
      'Thank::onPaid',
      { ...appClass('Paid', []), ...subscriber('Paid') },
      '$this->events->dispatch(new Paid);',
    ],
    [
      'a form type',
      'OrderType::buildForm',
      subclass('OrderType', 'Symfony\\Component\\Form\\AbstractType', ['buildForm']),
      '$this->createForm(OrderType::class);',
    ],
    [
      'a voter',
      'Staff::voteOnAttribute',
      subclass('Staff', 'Symfony\\Component\\Security\\Core\\Authorization\\Voter\\Voter', [
        'voteOnAttribute',
      ]),
      "$this->denyAccessUnlessGranted('edit');",
    ],
  ])('%s', (_, method, files, body) => {
    expect(statusOf(method, shop(body), files)).toBe('indirect');
    expect(statusOf(method, shop(''), files)).toBe('none');
  });

  test("a subscriber of the kernel's events, for any request", () => {
    expect(
      statusOf(
        'Thank::onPaid',
        shop(''),
        subscriber('\\Symfony\\Component\\HttpKernel\\Event\\RequestEvent'),
      ),
    ).toBe('indirect');
  });

  test('a service that the container finds by its interface', () => {
    const service = appClass('Plain', ['normalize'], {
      header: 'implements \\Symfony\\Component\\Serializer\\Normalizer\\NormalizerInterface',
    });
    expect(statusOf('Plain::normalize', shop(''), service, { 'config/services.yaml': '' })).toBe('indirect');
    expect(statusOf('Plain::normalize', shop(''), service)).toBe('none');
  });
});
