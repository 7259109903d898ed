import {
  appClass,
  bootstrap,
  CONTROLLERS,
  discovered,
  laravel,
  linkedIn,
  pestTest,
  php,
  reachedIn,
  routeFile,
} from '../../../support/application.js';
import { manifest } from '../../../support/composer.js';
import { runCore } from '../../../support/core.js';
import { times } from '../../../support/php-source.js';

/** A request is `GET /orders/1`, or `GET orders.show` for a route's name. */
function sending(request, options) {
  const [verb, target] = request.split(' ');
  const url = /^\w+(?:\.[\w-]+)+$/.test(target) ? `route('${target}', $order)` : `"${target}"`;
  return pestTest(`$this->call('${verb}', ${url});`, options);
}
const reach = (routes, request) => reachedIn({ ...laravel(routes), ...sending(request) });
/** `method` is a list where both the right link and none will do. */
const reaches = (_, routes, request, method) => expect([method].flat()).toContain(reach(routes, request));

const INDEX = "Route::get('orders', [OrderController::class, 'index']);";
const RESOURCE = "Route::resource('orders', OrderController::class)";
const provider = (members, options) =>
  appClass('Providers\\RouteServiceProvider', members, {
    header: 'extends \\Illuminate\\Foundation\\Support\\Providers\\RouteServiceProvider',
    lead: 'use Illuminate\\Support\\Facades\\Route;',
    ...options,
  });

describe('the action of a route', () => {
  test.each([
    ['a class and a method', '@show', 'show'],
    ['an invokable class', 'PayController::class', '__invoke'],
    ['a string', "'App\\Http\\OrderController@show'", 'show'],
    ['a string with a leading backslash', "'\\App\\Http\\OrderController@show'", 'show'],
    ['an array with "uses"', "['uses' => 'App\\Http\\OrderController@show']", 'show'],
    ['a named argument', 'action: @show', 'show'],
    ['a closure', 'fn () => (new OrderController)->show()', ''],
    ["a package's controller", "[\\Laravel\\Fortify\\OrderController::class, 'show']", ''],
    ['an invokable class with a method that cannot be read', '[PayController::class, $method]', ''],
    ['a method that is not there', '@gone', ''],
    ['a method that cannot be read', '[OrderController::class, $method]', ''],
  ])('is %s', (_, action, method) => {
    expect(reach(`Route::get('orders', ${action});`, 'GET /orders')).toBe(method);
  });

  test('may be chained with uses()', () => {
    expect(reach("Route::get('orders')->uses( @show);", 'GET /orders')).toBe('show');
  });

  test('is the method of a parent, if the controller inherits it', () => {
    const child = appClass('Http\\RushOrderController', [], { header: 'extends OrderController' });
    const routes = laravel("Route::get('orders', [App\\Http\\RushOrderController::class, 'index']);");
    expect(linkedIn({ ...routes, ...child, ...sending('GET /orders') })).toEqual(['OrderController::index']);
  });
});

describe('verbs', () => {
  const BOTH = "Route::get('orders', @index)->name('orders.all'); Route::post('orders', @store);";
  test.each([
    ['the verb picks the method', BOTH, 'POST /orders', 'store'],
    ['a name gives only the URL', BOTH, 'POST orders.all', 'store'],
    ['HEAD reaches a GET route', BOTH, 'HEAD /orders', 'index'],
    ['a verb without a route reaches nothing', BOTH, 'PUT /orders', ''],
    [
      'match() takes those that it lists',
      "Route::match(['get', 'put'], 'orders', @update);",
      'PUT /orders',
      'update',
    ],
    ['match() takes no others', "Route::match(['get', 'put'], 'orders', @update);", 'POST /orders', ''],
    ['any() takes all', "Route::any('orders', @index);", 'DELETE /orders', 'index'],
    ['a verb that cannot be read reaches nothing', "Route::any('orders', @index);", 'x /orders', ''],
  ])('%s', reaches);
});

describe('groups', () => {
  const inner = "function () { Route::get('orders', @index)->name('orders'); }";
  test.each([
    ['a chained prefix', `Route::prefix('shop')->group(${inner});`, 'GET /shop/orders', 'index'],
    ['a prefix in an array', `Route::group(['prefix' => '/shop/'], ${inner});`, 'GET /shop/orders', 'index'],
    ['a prefix is required', `Route::prefix('shop')->group(${inner});`, 'GET /orders', ''],
    [
      'prefixes add up',
      `Route::prefix('a')->group(fn () => Route::prefix('b')->group(${inner}));`,
      'GET /a/b/orders',
      'index',
    ],
    [
      'a prefix ends with its group',
      `Route::prefix('a')->group(fn () => 1); ${INDEX}`,
      'GET /orders',
      'index',
    ],
    ['a null prefix is none', `Route::group(['prefix' => null], ${inner});`, 'GET /orders', 'index'],
    [
      'a prefix that cannot be read is not taken for none',
      `Route::prefix(config('p'))->group(${inner});`,
      'GET /orders',
      '',
    ],
    ['nor are attributes that cannot be read', `Route::group(config('p'), ${inner});`, 'GET /orders', ''],
    [
      "a route's own prefix comes before its group's",
      "Route::prefix('a')->group(fn () => Route::get('orders', @index)->prefix('b'));",
      'GET /b/a/orders',
      'index',
    ],
    [
      'names add up',
      `Route::name('a.')->group(fn () => Route::group(['as' => 'b.'], ${inner}));`,
      'GET a.b.orders',
      'index',
    ],
    ['"name" in an array names nothing', `Route::group(['name' => 'a.'], ${inner});`, 'GET a.orders', ''],
    [
      'a name in the array of a route',
      "Route::get('orders', ['as' => 'a.b', 'uses' => @index]);",
      'GET a.b',
      'index',
    ],
    [
      "a route without a name does not take its group's",
      "Route::name('a.b')->group(function () { Route::get('orders', @index)->name(''); Route::get('find', @search); });",
      'GET a.b',
      'index',
    ],
    ['a name that no route has', INDEX, 'GET orders.index', ''],
    [
      "a group's controller",
      "Route::controller(OrderController::class)->group(fn () => Route::get('orders', 'search'));",
      'GET /orders',
      'search',
    ],
    [
      'namespaces add up',
      "Route::namespace('App')->group(fn () => Route::namespace('Http')->group(fn () => Route::get('orders', 'OrderController@index')));",
      'GET /orders',
      'index',
    ],
    [
      'the router that a group is given',
      "Route::prefix('a')->group(fn ($router) => $router->get('orders', @index));",
      'GET /a/orders',
      'index',
    ],
    [
      "a group's pattern",
      "Route::whereNumber('id')->group(fn () => Route::get('orders/{id}', @show));",
      'GET /orders/x',
      '',
    ],
  ])('%s', reaches);

  test("a method of the group's controller may be named like a class", () => {
    const files = {
      ...laravel(
        "Route::controller(OrderController::class)->group(fn () => Route::get('orders', 'search'));",
      ),
      'src/Search.php': php('class Search { public function run() {} }'),
    };
    expect(reachedIn({ ...files, ...sending('GET /orders') })).toBe('search');
  });
});

describe('resources', () => {
  test.each([
    ['GET /orders', 'index'],
    ['GET /orders/create', 'create'],
    ['POST /orders', 'store'],
    ['GET /orders/7', 'show'],
    ['GET /orders/7/edit', 'edit'],
    ['PUT /orders/7', 'update'],
    ['PATCH orders.update', 'update'],
    ['DELETE orders.show', 'destroy'],
  ])('%s reaches %s', (request, method) => {
    expect(reach(`${RESOURCE};`, request)).toBe(method);
  });

  const NESTED = "Route::resource('shops.orders', OrderController::class)";
  const SINGLE = "Route::singleton('order', OrderController::class)";
  test.each([
    [
      'an API resource has no forms',
      "Route::apiResource('orders', OrderController::class);",
      'GET /orders/create',
      'show',
    ],
    ['only() with an array', `${RESOURCE}->only(['index']);`, 'POST /orders', ''],
    ['only() with several arguments', `${RESOURCE}->only('index', 'store');`, 'POST /orders', 'store'],
    ['except()', `${RESOURCE}->except('store');`, 'POST /orders', ''],
    [
      'options in an array',
      "Route::resource('orders', OrderController::class, ['except' => ['create']]);",
      'GET /orders/create',
      'show',
    ],
    ['names() with a list', `${RESOURCE}->names(['edit' => 'a.b']);`, 'GET a.b', 'edit'],
    ['names() with a stem', `${RESOURCE}->names('sales');`, 'GET sales.edit', 'edit'],
    ['name()', `${RESOURCE}->name('edit', 'a.b');`, 'GET a.b', 'edit'],
    [
      'the option "as"',
      "Route::resource('orders', OrderController::class, ['as' => 'a']);",
      'GET a.orders.edit',
      'edit',
    ],
    ['a pattern for its parameter', `${RESOURCE}->whereNumber('order');`, 'GET /orders/x', ''],
    [
      'a renamed parameter',
      `${RESOURCE}->parameter('orders', 'id')->whereNumber('id');`,
      'GET /orders/x',
      '',
    ],
    [
      'a path before its name',
      "Route::resource('shop/orders', OrderController::class);",
      'GET orders.edit',
      'edit',
    ],
    ['a nested one', `${NESTED};`, 'GET /shops/1/orders/2', 'show'],
    ['a shallow one, for one item', `${NESTED}->shallow();`, 'GET /orders/2', 'show'],
    ['a shallow one, for the list', `${NESTED}->shallow();`, 'GET /shops/1/orders', 'index'],
    [
      'several at once',
      "Route::apiResources(['orders' => OrderController::class]);",
      'POST /orders',
      'store',
    ],
    ['a singleton has no id', `${SINGLE};`, 'GET /order', 'show'],
    ['a singleton cannot be deleted', `${SINGLE};`, 'DELETE /order', ''],
    ['a destroyable singleton', `${SINGLE}->destroyable();`, 'DELETE /order', 'destroy'],
    ['a creatable singleton', `${SINGLE}->creatable();`, 'POST /order', 'store'],
  ])('%s', reaches);
});

describe('which route a URL takes', () => {
  const [SHOW, SEARCH] = ["Route::get('orders/{id}', @show)", "Route::get('orders/{word}', @search);"];
  const FIND = "Route::get('orders/find', @search);";

  test.each([
    ["->where('id', '[0-9]+')", '7'],
    ["->where('id', '^\\d+$')", '7'],
    ["->where(['id' => 'new|old'])", 'old'],
    ["->whereNumber('id')", '7'],
    ["->whereAlpha('id')", 'abc'],
    ["->whereAlphaNumeric('id')", 'a1'],
    ["->whereUuid('id')", '0b5e7a52-1c3d-4e5f-8a9b-0c1d2e3f4a5b'],
    ["->whereUlid('id')", '01ARZ3NDEKTSV4RRFFQ69G5FAV'],
    ["->whereIn('id', ['new', 'old'])", 'new'],
  ])('%s takes %s, and leaves the rest to the next route', (where, value) => {
    const routes = `${SHOW}${where}; ${SEARCH}`;
    expect([value, 'old-7'].map((id) => reach(routes, `GET /orders/${id}`))).toEqual(['show', 'search']);
  });

  test.each([
    ['the first that fits', `${SHOW}; ${FIND}`, 'GET /orders/find', 'show'],
    [
      'a later one with the same path replaces the earlier',
      `${SHOW}; Route::get('orders/{id}', @edit);`,
      'GET /orders/1',
      'edit',
    ],
    [
      'the name of a replaced route still gives its URL',
      `${SHOW}->name('a.b'); Route::get('orders/{id}', @edit);`,
      'GET a.b',
      'edit',
    ],
    [
      'a pattern for all routes',
      `Route::pattern('id', '\\d+'); ${SHOW}; ${SEARCH}`,
      'GET /orders/x',
      'search',
    ],
    ['a pattern that spans slashes', `${SHOW}->where('id', '.*');`, 'GET /orders/a/b', 'show'],
    ['a parameter is otherwise one segment', `${SHOW};`, 'GET /orders/a/b', ''],
    ['an optional parameter may be left out', "Route::get('orders/{id?}', @show);", 'GET /orders', 'show'],
    [
      'a route for the root alone takes it',
      "Route::get('{page?}', @index)->where('page', '.*');",
      'GET /',
      'index',
    ],
    [
      'a handle after an at sign is not any URL',
      "Route::get('@{name}', @show);",
      'GET /@{$user->name}',
      'show',
    ],
    [
      'a fallback does not hide a later route',
      "Route::prefix('orders')->group(fn () => Route::fallback( @edit)); " + FIND,
      'GET /orders/find',
      'search',
    ],
    [
      'an optional parameter before a word may not be left out',
      "Route::get('orders/{id?}/edit', @edit);",
      'GET /orders',
      '',
    ],
    ['a required one may not', `${SHOW};`, 'GET /orders', ''],
    [
      'a parameter with a binding field',
      "Route::get('orders/{order:slug}', @show);",
      'GET /orders/a',
      'show',
    ],
    ['a dot in a path is only a dot', "Route::get('orders.csv', @index);", 'GET /orders-csv', ''],
    ['a view hides a later route', `Route::view('orders/help', 'help'); ${SHOW};`, 'GET /orders/help', ''],
    ['so does a redirect', `Route::redirect('orders/old', '/'); ${SHOW};`, 'GET /orders/old', ''],
    [
      'the host, the query and a closing slash do not count',
      INDEX,
      'GET https://localhost/orders/?a=b/c#d',
      'index',
    ],
    [
      'an id that is not known fits any pattern',
      `${FIND} ${SHOW}->whereNumber('id');`,
      'GET /orders/{$order->id}',
      'show',
    ],
    [
      'but does not choose between two patterns',
      `${SHOW}->whereNumber('id'); ${SEARCH}`,
      'GET /orders/{$order->id}',
      '',
    ],
    [
      'a URL that begins with something unknown',
      "Route::get('{shop}/orders', @index);",
      'GET {$base}/orders',
      '',
    ],
    ['a URL that is too long', `${SHOW};`, `GET /orders/${'7'.repeat(500)}`, ''],
    ['a fallback is tried last', `Route::fallback( @search); ${INDEX}`, 'GET /orders', 'index'],
    [
      'a fallback gets no link',
      "Route::prefix('orders')->group(fn () => Route::fallback( @search));",
      'GET /orders/x',
      '',
    ],
    ['nor does a route that is marked as one', `${SHOW}->fallback();`, 'GET /orders/x', ''],
    [
      'nor does a route for every URL',
      "Route::get('{all}', @search)->where('all', '.*');",
      'GET /orders',
      '',
    ],
    ['a route of one parameter takes a known word', "Route::get('{slug}', @show);", 'GET /pears', 'show'],
    ['but not one that is unknown', "Route::get('{slug}', @show);", 'GET /{$order->path}', ''],
    [
      'a route for another domain is passed over',
      `Route::domain('a.example')->get('orders', @search); ${INDEX}`,
      'GET /orders',
      'index',
    ],
    [
      'two domains leave it open',
      "Route::domain('a.example')->get('orders', @search); Route::domain('b.example')->get('orders', @index);",
      'GET /orders',
      '',
    ],
  ])('%s', reaches);

  test.each([
    [
      'a later any() replaces an earlier get()',
      `${INDEX} Route::any('orders', @search);`,
      'GET /orders',
      'search',
    ],
    [
      'a later get() replaces that verb of a match()',
      `Route::match(['get', 'post'], 'orders', @store); ${INDEX}`,
      'GET /orders',
      'index',
    ],
    [
      'the first that fits, also with an id that is not known',
      "Route::get('orders/{id}/{tab}', @show); Route::get('orders/{id}/edit', @edit);",
      'GET /orders/{$order->id}/edit',
      'show',
    ],
    [
      'a pattern that cannot be read does not win a word from a later route',
      `${SHOW}->where('id', Ids::PATTERN); ${FIND}`,
      'GET /orders/find',
      '',
    ],
    [
      'a pattern with a repeated group does not win a word from a later route',
      `${SHOW}->where('id', '\\d+(,\\d+)*'); ${FIND}`,
      'GET /orders/find',
      ['search', ''],
    ],
    [
      'a page of Volt hides a later route',
      `\\Livewire\\Volt\\Volt::route('orders/new', 'orders.new'); ${SHOW};`,
      'GET /orders/new',
      '',
    ],
    [
      "a request to a domain does not take another's route",
      `Route::domain('a.example')->get('orders', @search); ${INDEX}`,
      'GET http://a.example/orders',
      ['search', ''],
    ],
    [
      "the name of a route with a domain does not lead to another's route",
      `Route::domain('a.example')->get('orders', @search)->name('a.b'); ${INDEX}`,
      'GET a.b',
      ['search', ''],
    ],
    [
      'a condition that cannot be read leaves two routes for one URL open',
      `if (config('new')) { ${INDEX} } else { Route::get('orders', @search); }`,
      'GET /orders',
      '',
    ],
  ])('%s', reaches);

  test.each([
    ['could take for ever', '(a+)+b', `${'a'.repeat(60)}!`],
    ['JavaScript cannot read', '[a-z]++', 'a'],
  ])('a pattern that %s does not hold up the other routes', (_, pattern, id) => {
    const files = laravel(`${SHOW}->where('id', '${pattern}'); ${INDEX}`);
    const other = sending(`GET /orders/${id}`, { file: 'OtherTest' });
    expect(reachedIn({ ...files, ...other, ...sending('GET /orders') })).toBe('index');
  });
});

describe('route files', () => {
  const FILE = { ...CONTROLLERS, 'routes/shop.php': routeFile(INDEX) };
  const PATH = "base_path('routes/shop.php')";
  const boot = (code) => [`public function boot() { ${code} }`];

  test.each([
    ['api:', bootstrap(`api: ${PATH}`), '/api/orders'],
    ['apiPrefix:', bootstrap(`api: ${PATH}, apiPrefix: 'v2'`), '/v2/orders'],
    ['a list of files', bootstrap(`web: [${PATH}]`), '/orders'],
    ['then:', bootstrap(`then: fn () => Route::prefix('a')->group(${PATH})`), '/a/orders'],
    ['using:', bootstrap(`using: fn () => Route::prefix('a')->group(${PATH})`), '/a/orders'],
    [
      'a require in a group',
      laravel("Route::prefix('a')->group(function () { require __DIR__.'/shop.php'; });"),
      '/a/orders',
    ],
    [
      "a provider's routes()",
      provider(boot(`$this->routes(fn () => Route::prefix('a')->group(${PATH}));`)),
      '/a/orders',
    ],
    [
      "a provider's map()",
      provider([
        'public function map() { $this->mapShop(); }',
        `function mapShop() { Route::group([], ${PATH}); }`,
      ]),
      '/orders',
    ],
    [
      'loadRoutesFrom()',
      provider(boot("$this->loadRoutesFrom(dirname(__DIR__, 2).'/routes/shop.php');")),
      '/orders',
    ],
    ['app_path()', provider(boot("require app_path('../routes/shop.php');")), '/orders'],
    ['module_path()', provider(boot("require module_path('Shop', '../../routes/shop.php');")), '/orders'],
  ])('are found through %s', (_, files, url) => {
    expect(reachedIn({ ...FILE, ...files, ...sending(`GET ${url}`) })).toBe('index');
  });

  test.each([
    ['nothing', {}],
    ['an abstract provider', provider(boot(`require ${PATH};`), { keyword: 'abstract class' })],
    ['a class that is no service provider', provider(boot(`require ${PATH};`), { header: '' })],
    ['web:, where using: takes its place', bootstrap(`using: fn () => 1, web: ${PATH}`)],
  ])('do not count if they are named by %s', (_, files) => {
    expect(reachedIn({ ...FILE, ...files, ...sending('GET /orders') })).toBe('');
  });

  test('each application of a repository has its own', () => {
    const inShop = Object.entries({
      ...laravel("Route::get('orders', @search);"),
      ...sending('GET /orders'),
    }).map(([path, text]) => [`shop/${path}`, text.replaceAll('App\\', 'Shop\\')]);
    const files = {
      ...laravel(INDEX),
      ...sending('GET /orders'),
      ...Object.fromEntries(inShop),
      'shop/composer.json': manifest({ 'Shop\\': 'src/' }, { 'ShopTests\\': 'tests/' }),
    };
    expect(
      discovered(files)
        .links.map(({ file, method }) => `${file} ${method}`)
        .sort(),
    ).toEqual([
      'shop/tests/Feature/OrderTest.php Shop\\Http\\OrderController::search',
      'tests/Feature/OrderTest.php App\\Http\\OrderController::index',
    ]);
  });

  test('a loop over a list makes a route for each item', () => {
    const routes =
      "foreach (['all' => 'index', 'find' => 'search'] as $path => $method) Route::get(\"orders/$path\", [OrderController::class, $method]);";
    expect(reach(routes, 'GET /orders/find')).toBe('search');
  });

  test('files that require each other are read once', () => {
    const files = {
      ...laravel("require __DIR__.'/shop.php';"),
      'routes/shop.php': routeFile(`require __DIR__.'/web.php'; ${INDEX}`),
    };
    expect(discovered({ ...files, ...sending('GET /orders') })).toMatchObject({
      links: [{ evidence: 'route' }],
      unreadRouteFiles: [],
    });
  });

  const beside = (text) => ({
    ...laravel(`require __DIR__.'/bad.php'; ${INDEX}`),
    'routes/bad.php': text,
    ...sending('GET /orders'),
  });
  const nestedLoops = (body) =>
    routeFile(
      `$all = [${times(100, String)}]; foreach ($all as $a) foreach ($all as $b) foreach ($all as $c) foreach ($all as $d) ${body}`,
    );

  test.each([
    ['is missing', null, /missing/],
    ['has a syntax error', php('Route::get(1 2);'), /pars/],
    ['is cut short', php('Route::group([], function () {'), /./],
  ])('one that %s costs only its own routes', (_, text, why) => {
    expect(discovered(beside(text))).toMatchObject({
      links: [{ method: 'App\\Http\\OrderController::index' }],
      unreadRouteFiles: [{ file: 'routes/bad.php', why: expect.stringMatching(why) }],
    });
  });

  test('loops that would make millions of routes end, and the earlier routes stay', () => {
    const files = {
      ...beside(nestedLoops('Route::post($d);')),
      ...laravel(`${INDEX} require __DIR__.'/bad.php';`),
    };
    expect(discovered(files)).toMatchObject({
      links: [{ method: 'App\\Http\\OrderController::index' }],
      unreadRouteFiles: [{ file: 'routes/bad.php', why: 'its loops are too long to follow' }],
    });
  });

  test('one whose loops are too long does not cost the file that requires it', () => {
    expect(reachedIn(beside(nestedLoops('$x = 1;')))).toBe('index');
  });

  test('--verbose names one that cannot be read, and the summary points there', () => {
    expect(runCore(beside(null), 'discover').out).toContain(
      '--verbose lists 1 route file that could not be read.',
    );
    expect(runCore(beside(null), 'discover --verbose').out).toContain('routes/bad.php: it is missing');
  });

  test('a missing file that has nothing to do with routes is not reported', () => {
    const files = { ...laravel("require base_path('vendor/autoload.php');"), ...sending('GET /orders') };
    expect(discovered(files).unreadRouteFiles).toEqual([]);
  });

  test('a provider that cannot be parsed is reported', () => {
    const files = { ...provider(boot('Route::get(1 2);')), ...sending('GET /orders') };
    expect(discovered(files).unreadRouteFiles).toMatchObject([
      { file: 'src/Providers/RouteServiceProvider.php' },
    ]);
  });
});
