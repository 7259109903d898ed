import {
  appClass,
  discovered,
  inTests,
  laravel,
  linkedIn,
  methodsOf,
  pestTest,
  php,
  reachedIn,
} from '../../../support/application.js';
import { runCore } from '../../../support/core.js';
import { times } from '../../../support/php-source.js';

const SHOP = laravel(
  "Route::get('orders/find', @search); Route::resource('orders', OrderController::class); Route::put('orders', @update); Route::get('login', @create)->name('login');",
);
const reach = (body, options) => reachedIn({ ...SHOP, ...pestTest(body, options) });
const reaches = (_, body, method) => expect(reach(body)).toBe(method);
const GET = "$this->get('/orders')";

describe('a link by a request', () => {
  const files = { ...SHOP, ...pestTest('$this->getJson("/orders/{$order->id}?full=1")->assertOk();') };

  test('shows the route as its evidence', () => {
    expect(discovered(files).links).toMatchObject([
      {
        method: 'App\\Http\\OrderController::show',
        evidence: 'route',
        reason: 'requests GET /orders/{order}',
      },
    ]);
  });

  test('has the kind "links", and is valid', () => {
    const written = runCore(files, 'discover').files;
    expect(written['tests/Feature/OrderTest.php']).toMatch(/->links\(.*show/);
    expect(runCore(written, 'validate --strict')).toMatchObject({ code: 0, rules: [] });
  });
});

describe('ways to send a request', () => {
  test.each([
    ['an inline Pest function', "get('/orders');", 'index'],
    ["Pest's test()", "test()->postJson('orders');", 'store'],
    ['json()', "$this->json('put', '/orders/1');", 'update'],
    ['a named argument', "$this->delete(uri: '/orders/1');", 'destroy'],
    [
      'after actingAs() and withHeaders()',
      "actingAs($user)->withHeaders([])->from('/orders/1')->post('/orders');",
      'store',
    ],
    ['url()', "$this->get(url('orders'));", 'index'],
    ['a signed route', "$this->get(URL::temporarySignedRoute('orders.edit', 5));", 'edit'],
    ['action()', "$this->get(action([App\\Http\\OrderController::class, 'edit'], 1));", 'edit'],
    ['a route with more after it', "$this->get(route('orders.show', 1).'/edit');", 'edit'],
    ['sprintf()', "$this->get(sprintf('/%2$s/%1$d/edit', $id, 'orders'));", 'edit'],
    ['implode()', "$this->get(implode('/', ['orders', $id, 'edit']));", 'edit'],
    ['a variable that is added to', "$url = '/orders'; $url .= '/find'; $this->get($url);", 'search'],
    ['inside a closure', `$this->travelTo(now(), fn () => ${GET});`, 'index'],
    ["a cache's get()", "Cache::get('/orders'); $this->post('/orders'); cache()->get('orders');", 'store'],
    ["an HTTP client's get()", "Http::get('https://shop.example/orders');", ''],
    ['get() on an unknown object', "$client->get('/orders');", ''],
    ['which may still be a second request', `${GET}; $client->post('/orders');`, ''],
  ])('%s', reaches);

  test.each([
    [
      'a request after an unknown method of the test, with a URL that is not known',
      `${GET}; $this->signIn()->post($order->url());`,
      '',
    ],
    ['a spoofed verb', "$this->post('/orders', ['_method' => 'PUT']);", 'update'],
    [
      'a URL that a switch may have changed',
      "$url = '/orders'; switch (rand()) { case 1: $url = '/orders/1'; break; } $this->get($url);",
      '',
    ],
  ])('%s', reaches);

  test('an abstract method gets no link', () => {
    const base = appClass('Http\\OrderController', ['abstract public function index();'], {
      keyword: 'abstract class',
    });
    expect(reachedIn({ ...SHOP, ...base, ...pestTest(`${GET};`) })).toBe('');
  });

  test("a model's own URL", () => {
    const model = appClass('Order', [
      "public function getUrl(string $tail = ''): string { return url('/orders/'.$this->id.$tail); }",
    ]);
    expect(
      reachedIn({ ...SHOP, ...model, ...pestTest("$this->get((new App\\Order)->getUrl('/edit'));") }),
    ).toBe('edit');
  });

  test.each([
    ['an id', '"/orders/$value/edit"', 'edit'],
    ['a word that may be another route', '"/orders/$value"', ''],
    ['the whole URL', '$value', ''],
  ])('a value of a dataset as %s', (_, url, method) => {
    const file = php(`test('works', function ($value) { $this->get(${url}); })->with(['find', '1']);`);
    expect(reachedIn({ ...SHOP, 'tests/OrderTest.php': file })).toBe(method);
  });
});

describe('helpers', () => {
  const CASE = 'extends \\Illuminate\\Foundation\\Testing\\TestCase';
  const inClass = (members, body, header = CASE) =>
    inTests('OrderTest', `${members}\n    public function testWorks() { ${body} }`, header);

  test.each([
    ['a constant', "const URL = '/orders';", '$this->get(self::URL);', 'index'],
    ['a property', "private string $url = '/orders';", '$this->post($this->url);', 'store'],
    [
      'a property from setUp()',
      "function setUp(): void { $this->url = '/orders'; }",
      '$this->post($this->url);',
      'store',
    ],
    [
      'a default',
      "function send($verb = 'POST') { $this->json($verb, '/orders'); }",
      '$this->send();',
      'store',
    ],
    [
      'a named argument',
      "function send($url = '/', $verb = 'GET') { $this->json($verb, $url); }",
      "$this->send(verb: 'POST', url: '/orders');",
      'store',
    ],
    [
      'a method named by a variable',
      "function send($verb) { $this->{$verb.'Json'}('/orders'); }",
      "$this->send('post');",
      'store',
    ],
    [
      'a branch that the argument decides',
      'function url($id = null) { return $id === null ? \'/orders\' : "/orders/$id"; }',
      '$this->get($this->url());',
      'index',
    ],
    [
      'a branch that nothing decides',
      "function url() { if (rand()) return '/orders'; return '/orders/1'; }",
      '$this->get($this->url());',
      '',
    ],
    [
      'a request in setUp() only sets the scene',
      "function setUp(): void { $this->post('/orders'); }",
      `${GET};`,
      'index',
    ],
    [
      'a request in a helper counts',
      "function order() { $this->post('/orders'); }",
      `$this->order(); ${GET};`,
      '',
    ],
    ["the test's own get()", 'function get($key) { return $key; }', `${GET};`, ''],
    [
      'helpers in a circle',
      `function a() { $this->b(); } function b() { $this->a(); ${GET}; }`,
      '$this->a();',
      'index',
    ],
    [
      'a constant in a circle costs only itself',
      'const A = self::A;',
      "$this->get('/orders/'.self::A.'/edit');",
      'edit',
    ],
    [
      'a helper that calls itself twice',
      `function a() { $this->a(); $this->a(); ${GET}; }`,
      '$this->a();',
      'index',
    ],
    ['constants in a circle', 'const A = self::B; const B = self::A;', '$this->get(self::A);', ''],
  ])('%s', (_, members, body, method) => {
    expect(reachedIn({ ...SHOP, ...inClass(members, body) })).toBe(method);
  });

  test.each([
    [
      'a helper that calls itself with another URL',
      "function visit($url, $more) { $this->get($url); if ($more) $this->visit('/orders/1', false); }",
      "$this->visit('/orders', true);",
      '',
    ],
    [
      'a helper that cannot be parsed may send anything',
      "function order() { $this->post('/orders' 1); }",
      `$this->order(); ${GET};`,
      '',
    ],
  ])('%s', (_, members, body, method) => {
    expect(reachedIn({ ...SHOP, ...inClass(members, body) })).toBe(method);
  });

  test("those of a parent and of a trait use the child's constant", () => {
    const files = {
      ...inTests(
        'Sends',
        'function sendAs($user, $url) { return $this->actingAs($user)->postJson($url); }',
        '',
        'trait',
      ),
      ...inTests(
        'Base',
        "use Sends; const PATH = 'x'; function add() { $this->sendAs(user(), '/'.static::PATH); }",
        CASE,
        'abstract class',
      ),
      ...inClass("const PATH = 'orders';", '$this->add();', 'extends Base'),
    };
    expect(reachedIn({ ...SHOP, ...files })).toBe('store');
  });

  test('a function of Pest.php is followed, unless two files declare one of that name', () => {
    const helper = php("function order() { return test()->post('/orders'); }");
    const files = { ...SHOP, 'tests/Pest.php': helper, ...pestTest('order();') };
    expect([files, { ...files, 'tests/Helpers.php': helper }].map(reachedIn)).toEqual(['store', '']);
  });

  test('beforeEach() counts only in its own describe block', () => {
    const hook = (url) => `beforeEach(function () { $this->url = '${url}'; });`;
    expect(
      reach('$this->get($this->url);', {
        lead: `${hook('/orders')}\ndescribe('one', function () { ${hook('/orders/1')} });`,
      }),
    ).toBe('index');
  });

  test('helpers that would be called a billion times end, and give no link', () => {
    const helpers = times(30, (n) => `function h${n}() { $this->h${n + 1}(); $this->h${n + 1}(); }`);
    expect(discovered({ ...SHOP, ...inClass(helpers.join('\n'), `${GET}; $this->h0();`) })).toMatchObject({
      links: [],
      summary: { testsUnparsed: 1 },
    });
  });

  test('a chain of helpers that is too deep to follow ends', () => {
    const helpers = times(50, (n) => `function h${n}() { $this->h${n + 1}(); }`).join('\n');
    expect(
      discovered({ ...SHOP, ...inClass(`${helpers} function h50() { ${GET}; }`, '$this->h0();') }).links,
    ).toEqual([]);
  });

  test('a string that doubles forty times does not fill the memory', () => {
    expect(reach(`$text = 'ab'; ${'$text .= $text; '.repeat(40)} ${GET};`)).toBe('index');
  });
});

describe('which tests are about their request', () => {
  test.each([
    ['two requests to one method', "$this->get('/orders/1'); $this->get('/orders/2');", 'show'],
    ['a second request that cannot be read', `${GET}; $this->get(somewhere());`, ''],
    ["a second request to a package's route", `$this->post('/two-factor'); ${GET};`, ''],
    ['a loop over two routes', "foreach (['/orders', '/orders/1'] as $url) $this->get($url);", ''],
    ['a 403', `${GET}->assertForbidden();`, 'index'],
    ['assertUnauthorized()', `${GET}->assertUnauthorized();`, ''],
    ['assertMethodNotAllowed()', `${GET}->assertMethodNotAllowed();`, ''],
    ['assertStatus(401)', `${GET}->assertStatus(401);`, ''],
    ['an expectation of 401', `expect(${GET}->status())->toBe(401);`, ''],
    ['a redirect to the login', `${GET}->assertRedirect('/login');`, ''],
    ["a redirect to the login's route", `${GET}->assertRedirect(route('login'));`, ''],
    ['assertRedirectToRoute()', `${GET}->assertRedirectToRoute('login');`, ''],
    ['a redirect elsewhere', `${GET}->assertRedirect('/login-help');`, 'index'],
    ['a 401 and then an answer', `${GET}->assertUnauthorized(); ${GET}->assertOk();`, 'index'],
    ['the login itself sends a user back', "$this->get('/login')->assertRedirect('/login');", 'create'],
  ])('%s', reaches);

  test.each([
    [
      'a redirect to the page that verifies an address',
      `${GET}->assertRedirect(route('verification.notice'));`,
      '',
    ],
  ])('%s', reaches);

  test.each([
    ['a model that is missing', 'return $order;', ''],
    ['the method', 'return Order::findOrFail($order);', 'show'],
  ])('a 404 from %s', (_, body, method) => {
    const controller = appClass('Http\\OrderController', [`public function show($order) { ${body} }`]);
    const file = pestTest("$this->get('/orders/1')->assertNotFound();");
    expect(reachedIn({ ...SHOP, ...controller, ...file })).toBe(method);
  });

  test('requests to two methods are candidates', () => {
    const { links, candidates } = discovered({
      ...SHOP,
      ...pestTest(`$this->post('/orders'); ${GET}; ${GET};`),
    });
    expect(links).toEqual([]);
    expect(methodsOf(candidates).sort()).toEqual(['OrderController::index', 'OrderController::store']);
  });

  test.each([
    ['Feature/OrdersTest', 'index'],
    ['Orders/ListTest', 'index'],
    ['Feature/SecurityHeadersTest', ''],
    ['Http/IndexControllerTest', ''],
    ['Middleware/OrderLimitTest', ''],
  ])('a test in %s reaches "%s"', (file, method) => {
    expect(reach(`${GET};`, { file })).toBe(method);
  });

  test('a test that is named after a middleware is not about the route', () => {
    const files = { ...SHOP, ...appClass('Middleware\\LimitOrders', ['handle']) };
    expect(linkedIn({ ...files, ...pestTest(`${GET};`, { file: 'LimitOrdersTest' }) })).toEqual([]);
  });

  test("a folder that only names the controller's whole API is no shared noun", () => {
    const files = {
      ...laravel("Route::get('ping', App\\Subsonic\\PingController::class);"),
      ...appClass('Subsonic\\PingController', ['__invoke']),
      ...appClass('Subsonic\\SongController', ['__invoke']),
    };
    expect(
      linkedIn({ ...files, ...pestTest("$this->get('/ping?token=1');", { file: 'Subsonic/AuthTest' }) }),
    ).toEqual([]);
  });

  test("a middleware's test that makes its own route is about the middleware", () => {
    const body =
      "Route::get('/try', fn () => 1)->middleware(App\\Middleware\\Limit::class); $this->get('/try');";
    const files = {
      ...SHOP,
      ...appClass('Middleware\\Limit', ['handle']),
      ...pestTest(body, { file: 'LimitTest' }),
    };
    expect(linkedIn(files)).toEqual(['Limit::handle']);
  });

  test("a class's only method is not what a request tests", () => {
    const file = pestTest("$this->get('/elsewhere')->assertSee((new App\\Badge)->draw());", {
      file: 'BadgeTest',
    });
    expect(linkedIn({ ...SHOP, ...appClass('Badge', ['draw']), ...file })).toEqual([]);
  });

  const MODEL = appClass(
    'Models\\Order',
    ['public function user() { return $this->belongsTo(User::class); }', 'purge'],
    { header: 'extends \\Illuminate\\Database\\Eloquent\\Model' },
  );

  test("a model's unit test is not about the request that it sends", () => {
    const file = pestTest("$this->delete('/orders/1');", {
      file: 'Unit/Models/OrderTest',
      name: 'purge removes its lines',
    });
    expect(linkedIn({ ...SHOP, ...MODEL, ...file })).toEqual([]);
  });

  test('a test under Http is about the request, whatever class its folder mirrors', () => {
    const file = pestTest("$this->delete('/orders/1');", { file: 'Http/Models/OrderTest' });
    expect(reachedIn({ ...SHOP, ...MODEL, ...file })).toBe('destroy');
  });

  test("a folder that holds the controller too is not only the model's", () => {
    const files = {
      ...laravel("Route::get('orders', App\\Shop\\Web\\OrderController::class);"),
      ...appClass('Shop\\Web\\OrderController', ['__invoke']),
      ...appClass('Shop\\Order', ['purge', 'ship']),
    };
    expect(reachedIn({ ...files, ...pestTest(`${GET};`, { file: 'Shop/OrderTest' }) })).toBe('__invoke');
  });

  test.each([
    ['/orders/1', ['OrderController::destroy']],
    ['/elsewhere', []],
  ])('a relation that is read for a request to %s is not what it tests', (url, methods) => {
    const body = `$order = App\\Models\\Order::factory()->create(); $this->actingAs($order->user)->delete('${url}');`;
    expect(linkedIn({ ...SHOP, ...MODEL, ...pestTest(body, { name: 'user removes an order' }) })).toEqual(
      methods,
    );
  });
});

describe('commands', () => {
  const COMMAND = { header: 'extends \\Illuminate\\Console\\Command' };
  const command = (name, signature, members = ['handle']) =>
    appClass(`Console\\${name}`, [`protected $signature = '${signature}';`, ...members], COMMAND);
  const COMMANDS = { ...command('Prune', 'shop:prune\n {--days=}'), ...command('Seed', 'shop:seed') };
  const PRUNE = "$this->artisan('shop:prune');";

  test.each([
    ['by its name, with options', "$this->artisan('shop:prune --days=1');", ['Prune::handle']],
    ['by its class', 'artisan(App\\Console\\Prune::class);', ['Prune::handle']],
    ['by the facade', "Artisan::call('shop:prune');", ['Prune::handle']],
    ["after one of the framework's own", `$this->artisan('migrate'); ${PRUNE}`, ['Prune::handle']],
    ['after another of the project', `$this->artisan('shop:seed'); ${PRUNE}`, []],
    ['before a request', `${PRUNE} $this->get('/orders');`, []],
    ['by a name that only begins alike', "$this->artisan('shop:prune-all');", []],
  ])('one that is run %s', (_, body, methods) => {
    expect(linkedIn({ ...COMMANDS, ...pestTest(body) })).toEqual(methods);
  });

  test.each([['before one whose name cannot be read', `${PRUNE} $this->artisan(name());`, []]])(
    'one that is run %s',
    (_, body, methods) => {
      expect(linkedIn({ ...COMMANDS, ...pestTest(body) })).toEqual(methods);
    },
  );

  test('the link covers the method, and names the command', () => {
    const { json, files } = runCore({ ...COMMANDS, ...pestTest(PRUNE) }, 'discover');
    expect(json.links).toMatchObject([{ evidence: 'command', reason: 'runs the command shop:prune' }]);
    expect(files['tests/Feature/OrderTest.php']).toContain('->linksAndCovers(');
  });

  test("a request that prepares a command's own test does not cost its link", () => {
    const file = pestTest(`$this->get('/elsewhere'); ${PRUNE}`, { file: 'PruneTest' });
    expect(linkedIn({ ...COMMANDS, ...file })).toEqual(['Prune::handle']);
  });

  test("outside an application with routes, a test's get() of a key is no request", () => {
    expect(linkedIn({ ...COMMANDS, ...pestTest(`$this->get('clock'); ${PRUNE}`) })).toEqual([
      'Prune::handle',
    ]);
  });

  test("a call on a class that only begins the file's name does not cost the link", () => {
    const file = pestTest(`${PRUNE} (new App\\Order)->total();`, { file: 'OrderCleanupTest' });
    expect(linkedIn({ ...COMMANDS, ...appClass('Order', ['total', 'ship']), ...file })).toEqual([
      'Prune::handle',
    ]);
  });

  test('a name that two commands have gives no link', () => {
    expect(linkedIn({ ...COMMANDS, ...command('Other', 'shop:prune'), ...pestTest(PRUNE) })).toEqual([]);
  });

  test("an inherited handle() is not the command's own", () => {
    const child = appClass('Console\\RushCommand', ["protected $signature = 'shop:rush';"], {
      header: 'extends Prune',
    });
    expect(linkedIn({ ...COMMANDS, ...child, ...pestTest("$this->artisan('shop:rush');") })).toEqual([]);
  });

  test('a command that prepares the class under test gets no link', () => {
    const files = { ...COMMANDS, ...appClass('Order', ['total', 'ship']) };
    expect(linkedIn({ ...files, ...pestTest(`${PRUNE} (new App\\Order)->total();`) })).toEqual([]);
  });

  const CONSOLE = 'Symfony\\Component\\Console';
  const lead = `use ${CONSOLE}\\Application;\nuse ${CONSOLE}\\Tester\\{ApplicationTester, CommandTester};`;
  const symfony = (members, attribute = '') =>
    appClass('Console\\Prune', [...members, 'protected function execute() {}'], {
      header: `extends \\${CONSOLE}\\Command\\Command`,
      lead: attribute,
    });
  const NAMED = symfony([], `#[\\${CONSOLE}\\Attribute\\AsCommand(name: 'shop:prune|prune')]`);
  const FIND = "$command = (new Application)->find('shop:prune');";
  const RUN = `${FIND} (new CommandTester($command))->execute([]);`;

  test.each([
    ['#[AsCommand]', NAMED],
    ['$defaultName', symfony(["protected static $defaultName = 'shop:prune';"])],
    ['setName()', symfony(["protected function configure() { $this->setName('shop:prune'); }"])],
    [
      'setName() later in a chain',
      symfony(["protected function configure() { $this->setHelp('')->setName('shop:prune'); }"]),
    ],
  ])("Symfony's are named by %s", (_, files) => {
    expect(linkedIn({ ...files, ...pestTest(RUN, { lead }) })).toEqual(['Prune::execute']);
  });

  test.each([
    ['find() runs nothing', FIND, ''],
    ['a tester that is only made runs nothing', `${FIND} new CommandTester($command);`, ''],
    [
      'a tester runs an object',
      '(new CommandTester(new App\\Console\\Prune))->setInputs([])->execute([]);',
      'execute',
    ],
    [
      "an application's tester runs an alias",
      "(new ApplicationTester($app))->run(['command' => 'prune']);",
      'execute',
    ],
  ])('%s', (_, body, method) => {
    expect(reachedIn({ ...NAMED, ...pestTest(body, { lead }) })).toBe(method);
  });
});

describe('Livewire', () => {
  const FORM = appClass('Livewire\\Checkout', ['mount', 'render', 'pay', 'cancel'], {
    header: 'extends \\Livewire\\Component',
  });
  const using = (body, name) => ({
    ...FORM,
    ...pestTest(body, { file: 'CheckoutTest', name, lead: 'use App\\Livewire\\Checkout;' }),
  });

  test.each([
    ['the only action', "->set('card', 1)->call('pay')->assertOk()", 'pay'],
    ['one action twice', "->call('pay')->call('pay')", 'pay'],
    ['two actions', "->call('pay')->call('cancel')", ''],
    ['an action and an event', "->call('pay')->dispatch('paid')", ''],
    ['an action that cannot be read', "->call('pay')->call($action)", ''],
    ['an action of Livewire itself', "->call('$refresh')", ''],
    ['no action', "->assertSee('Pay')", ''],
  ])('%s', (_, chain, method) => {
    expect(reachedIn(using(`Livewire::test(Checkout::class)${chain};`))).toBe(method);
  });

  test.each(['Livewire::actingAs($user)->test(Checkout::class)', 'livewire(Checkout::class)'])(
    '%s starts a test',
    (start) => {
      expect(discovered(using(`$form = ${start}; $form->call('pay');`)).links).toMatchObject([
        { method: 'App\\Livewire\\Checkout::pay', evidence: 'only-action-called' },
      ]);
    },
  );

  test('an action that prepares a call on the component gets no link', () => {
    expect(reachedIn(using("livewire(Checkout::class)->call('pay')->instance()->cancel();"))).toBe('');
  });
});
