// A request that never gets to its route's method gives no link.
import { appClass, laravel, pestTest, reachedIn } from '../../support/application.js';

const GET = "$this->get('/orders')";
const RENDERS = "return view('orders');";

const reach = (body, code = RENDERS) =>
  reachedIn({
    ...laravel("Route::get('orders', @index);"),
    ...appClass('Http\\OrderController', [`public function index() { ${code} }`, 'show']),
    ...pestTest(body),
  });

test.each([
  'assertStatus(405)',
  'assertMethodNotAllowed()',
  'assertStatus(419)',
  'assertStatus(429)',
  'assertTooManyRequests()',
  'assertStatus(Symfony\\Component\\HttpFoundation\\Response::HTTP_TOO_MANY_REQUESTS)',
])('%s is the answer of middleware', (assertion) => {
  expect(reach(`${GET}->${assertion};`)).toBe('');
});

test('the requests before a 429 only use up the limit', () => {
  expect(reach(`${GET}->assertOk(); ${GET}->assertOk();`)).toBe('index');
  expect(reach(`${GET}->assertOk(); ${GET}->assertStatus(429);`)).toBe('');
});

describe.each(["assertRedirect('/plans')", 'assertStatus(302)', 'assertFound()'])('%s', (assertion) => {
  test('does not come from a method that only renders', () => {
    expect(reach(`${GET}->${assertion};`)).toBe('');
  });

  test('may come from a method that redirects', () => {
    expect(reach(`${GET}->${assertion};`, `if ($a) return redirect('/plans'); ${RENDERS}`)).toBe('index');
  });
});

test.each(['$request->validate([]);', '$this->requirePlan();', 'throw_if($a);'])(
  'a redirect may come from %s',
  (code) => {
    expect(reach(`${GET}->assertRedirect('/plans');`, `${code} ${RENDERS}`)).toBe('index');
  },
);

test.each([
  [RENDERS, ''],
  ['abort(404);', 'index'],
  ['return Order::findOrFail(1);', 'index'],
])('a 404 from a method that says %s', (code, method) => {
  expect(reach(`${GET}->assertNotFound();`, code)).toBe(method);
});

describe('a 403', () => {
  const refused = (middleware, ...members) =>
    reachedIn({
      ...laravel(`Route::get('orders', @index)${middleware};`),
      ...appClass('Http\\OrderController', [...members, 'show']),
      ...pestTest(`${GET}->assertForbidden();`),
    });
  const ADMIN = "->middleware('admin')";

  test('comes from the middleware of a route whose method refuses nobody', () => {
    expect(refused(ADMIN, 'index')).toBe('');
    expect(refused("->can('view', 'order')", 'index')).toBe('');
  });

  test("comes from the controller's middleware", () => {
    expect(refused('', 'index', "function __construct() { $this->middleware('admin'); }")).toBe('');
  });

  test.each([
    ['asks a policy', "public function index() { $this->authorize('list'); }"],
    ['takes a form request', 'public function index(ListOrdersRequest $request) {}'],
  ])('may come from a method that %s', (_, method) => {
    expect(refused(ADMIN, method)).toBe('index');
  });

  test('does not come from middleware that only asks for a login', () => {
    expect(refused("->middleware(['auth:sanctum', 'throttle:api'])", 'index')).toBe('index');
  });
});

test.each([
  ["return to_route('login');", 'index'],
  ["return to_route('home');", ''],
])('a redirect to the login, from a method that says %s', (code, method) => {
  expect(reach(`${GET}->assertRedirect('/login');`, code)).toBe(method);
});

test.each([
  ['assertOk()', '__invoke'],
  ['assertUnauthorized()', ''],
])('a controller with one method, and %s', (assertion, method) => {
  const pays = pestTest(`$this->post('/pay')->${assertion};`, { file: 'PayControllerTest' });
  expect(reachedIn({ ...laravel("Route::post('pay', PayController::class);"), ...pays })).toBe(method);
});

test("the session's get() is no request", () => {
  expect(reach("session()->get('orders');")).toBe('');
});

test.each([
  ['is checked', "->call('add')->assertSee('1')->set('note', 'a')", 'add'],
  ['only sets the scene', "->call('add')->set('note', 'a')->assertSee('a')", ''],
])('a Livewire call that %s', (_, chain, method) => {
  const cart = appClass('Livewire\\Cart', ['add', 'clear'], { header: 'extends \\Livewire\\Component' });
  const body = `Livewire\\Livewire::test(App\\Livewire\\Cart::class)${chain};`;
  expect(reachedIn({ ...cart, ...pestTest(body, { file: 'CartTest' }) })).toBe(method);
});

describe('a file that is not named after the route', () => {
  const reachFrom = (name, file = 'Feature/StaffTest') =>
    reachedIn({
      ...laravel("Route::put('admin/orders/{order}/refund', @update);"),
      ...pestTest("$this->put('/admin/orders/1/refund')->assertOk();", { file, name }),
    });

  test.each([
    ['managers can update an order', 'update'],
    ['managers see an order', ''],
    ['managers update their password', ''],
  ])('has the test "%s"', (name, method) => {
    expect(reachFrom(name)).toBe(method);
  });

  test('gives no link if it is about middleware', () => {
    expect(reachFrom('managers can update an order', 'Middleware/StaffTest')).toBe('');
  });
});

test.each(['assertPathIs', 'assertUrlIs', 'seePageIs'])(
  'a browser that ends at the login, by %s',
  (assertion) => {
    expect(reach(`$this->visit('/orders')->${assertion}('/login');`)).toBe('');
    expect(reach(`$this->visit('/orders')->${assertion}('/orders');`)).toBe('index');
  },
);
