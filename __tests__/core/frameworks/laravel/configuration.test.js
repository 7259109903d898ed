import { appClass, laravel, pestTest, php, reachedIn } from '../../../support/application.js';

const shop = (settings, others) => ({
  ...laravel("Route::prefix(config('shop.routes.prefix'))->group(fn () => Route::get('orders', @index));"),
  'config/shop.php': php(`return ['routes' => [${settings}]];`),
  ...pestTest("$this->get('/store/orders');"),
  ...others,
});
const FROM_ENVIRONMENT = "'prefix' => env('SHOP_PREFIX', 'store')";

test.each([
  ["'prefix' => 'store'", 'index'],
  [FROM_ENVIRONMENT, 'index'],
  ["'prefix' => 'shop'", ''],
  ['', ''],
])('a prefix from config() with [%s]', (settings, method) => {
  expect(reachedIn(shop(settings))).toBe(method);
});

test("env()'s default does not hold if the tests set the variable", () => {
  expect(reachedIn(shop(FROM_ENVIRONMENT, { '.env.testing': 'SHOP_PREFIX=other\n' }))).toBe('');
  const xml = '<phpunit><php><env name="SHOP_PREFIX" value="other"/></php></phpunit>';
  expect(reachedIn(shop(FROM_ENVIRONMENT, { 'phpunit.dist.xml': xml }))).toBe('');
});

test('a route behind a switch that is off is read, as a test may turn it on', () => {
  const routes = laravel("if (config('shop.routes.open')) Route::get('store/orders', @index);");
  expect(reachedIn(shop("'open' => false", routes))).toBe('index');
});

describe('routes are found', () => {
  const ORDERS = { ...laravel("Route::get('orders', @index);"), ...pestTest("$this->get('/orders');") };

  test('beside an IDE helper that declares the facade', () => {
    const stub = php(
      'namespace Illuminate\\Support\\Facades { class Route { public static function get($a, $b) {} } }',
    );
    expect(reachedIn({ ...ORDERS, '_ide_helper.php': stub })).toBe('index');
  });

  test('from a provider of any name', () => {
    const provider = appClass(
      'Providers\\Routing',
      ["public function boot() { $this->loadRoutesFrom(base_path('routes/web.php')); }"],
      { header: 'extends \\Illuminate\\Support\\ServiceProvider' },
    );
    expect(reachedIn({ ...ORDERS, ...provider, 'bootstrap/app.php': php('') })).toBe('index');
  });
});
