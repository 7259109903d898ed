// The ways in which a Laravel application brings in its routes, and what follows if some cannot be read.
import { bytesOf } from '../../../support/core.js';
import { laravel, pestTest, reachedIn, routeFile } from '../../../support/application.js';

const INDEX = "Route::get('orders', [OrderController::class, 'index']);";
const SHOW = "Route::get('orders/{order}', @show);";
const get = (url) => `$this->get('${url}');`;
const reach = (routes, body, more) => reachedIn({ ...laravel(routes), ...more, ...pestTest(body) });

describe('routes are found', () => {
  test.each([
    ['by a bare name', "require 'shop.php';", 'routes/shop.php'],
    ['by a loop', "foreach (glob(__DIR__.'/parts/*.php') as $file) require $file;", 'routes/parts/shop.php'],
    [
      'by a loop of groups',
      "foreach (glob(base_path('routes/parts/*.php')) as $file) Route::middleware('web')->group($file);",
      'routes/parts/shop.php',
    ],
  ])('%s', (_, routes, file) => {
    expect(reach(routes, get('/orders'), { [file]: routeFile(INDEX) })).toBe('index');
  });

  test('but not in a folder below that of a loop', () => {
    const routes = "foreach (glob(__DIR__.'/parts/*') as $file) require $file;";
    expect(reach(routes, get('/orders'), { 'routes/parts/old/shop.php': routeFile(INDEX) })).toBe('');
  });

  test.each(["app('router')", "resolve('router')", "app()->make('router')"])('on %s', (router) => {
    expect(reach(`${router}->get('orders', @index);`, get('/orders'))).toBe('index');
  });

  test("in the project's macro, with the prefix of its call", () => {
    const routes = `Route::macro('listing', function ($path) { Route::get($path, @index); });
      Route::prefix('shop')->group(function () { Route::listing('orders'); });`;
    expect(reach(routes, get('/shop/orders'))).toBe('index');
  });

  test.each([
    ['/orders/neu', 'create'],
    ['/orders/1/bearbeiten', 'edit'],
    ['/orders/1/edit', ''],
  ])('with translated verbs: %s', (url, method) => {
    const routes = `Route::resourceVerbs(['create' => 'neu', 'edit' => 'bearbeiten']);
      Route::resource('orders', OrderController::class);`;
    expect(reach(routes, get(url))).toBe(method);
  });
});

describe('a later route does not take the request of an earlier one', () => {
  test.each([
    ['a percent-encoded path', bytesOf("Route::get('orders/größte', @search);"), '/orders/gr%C3%B6%C3%9Fte'],
    ['a format', "Route::get('orders/{order}.{format}', @search);", '/orders/first.json'],
  ])('%s', (_, earlier, url) => {
    expect(reach(`${earlier} ${SHOW}`, get(url))).toBe('search');
  });

  test('an encoded slash stays in its parameter', () => {
    expect(reach(`Route::get('orders/a/b', @search); ${SHOW}`, get('/orders/a%2Fb'))).toBe('show');
  });

  test.each([
    ['a header', "$this->withHeader('Host', 'staff.example')->get('/orders');"],
    ['a server variable', "$this->withServerVariables(['HTTP_HOST' => 'staff.example'])->get('/orders');"],
  ])('a host that is given in %s', (_, body) => {
    expect(reach(`Route::domain('staff.example')->get('orders', @search); ${INDEX}`, body)).toBe('search');
  });

  test('a domain that is not known may be that of the request', () => {
    const routes = `Route::domain(config('app.staff'))->get('orders', @search); ${INDEX}`;
    expect(reach(routes, get('/orders'))).toBe('');
  });
});

describe.each([
  ["a package's macro", "Route::prefix('orders')->group(function () { Route::exports(); });"],
  ['a file whose name is computed', "Route::prefix('orders')->group(function () { require $file; });"],
  ['a path that is computed', "Route::get('orders/'.config('shop.path'), @search);"],
])('%s', (_, unread) => {
  test('may take a word before a parameter does', () => {
    expect(reach(`${unread} ${SHOW}`, get('/orders/latest'))).toBe('');
  });

  test('does not take a number', () => {
    expect(reach(`${unread} ${SHOW}`, get('/orders/7'))).toBe('show');
  });

  test('takes nothing from an earlier route', () => {
    expect(reach(`${SHOW} ${unread}`, get('/orders/latest'))).toBe('show');
  });

  test('takes nothing outside its prefix', () => {
    const routes = `${unread} Route::get('old-orders/{order}', @show);`;
    expect(reach(routes, get('/old-orders/latest'))).toBe('show');
  });
});
