import { laravel, pestTest, reachedIn } from '../../support/application.js';

const SHOP = laravel(
  "Route::resource('orders', OrderController::class); Route::post('login', PayController::class);",
);
const GET = "$this->get('/orders');";
const reach = (body, options) => reachedIn({ ...SHOP, ...pestTest(body, options) });
const helper = (code) => ({ lead: `function prepare() { ${code} }` });

describe('before its own request, a test', () => {
  test.each([
    ['signs in through a helper', "test()->post('/login');", 'index'],
    ['has a helper fill in the login form', "test()->visit('/login'); test()->press('Go');", 'index'],
    ['has a helper fetch a token', "test()->get('/oauth/authorize'); test()->post('/oauth/token');", 'index'],
    ['has a helper place an order', "test()->post('/orders');", ''],
    ['has a helper sign in and place an order', "test()->post('/login'); test()->post('/orders');", ''],
  ])('%s', (_, code, method) => {
    expect(reach(`prepare(); ${GET}`, helper(code))).toBe(method);
  });

  test('signs in by itself, which may be what it is about', () => {
    expect(reach(`$this->post('/login'); ${GET}`)).toBe('');
  });
});

test('a request of its own before a helper signs in still counts', () => {
  expect(reach(`$this->post('/orders'); prepare(); ${GET}`, helper("test()->post('/login');"))).toBe('');
});

test.each([
  ['guests cannot delete an order', ''],
  ["an unverified user can't delete an order", ''],
  ['deleting requires authentication', ''],
  ['guests can delete their order', 'destroy'],
  ['a paid order cannot be deleted', 'destroy'],
])('a test named "%s" that does not look at the answer', (name, method) => {
  expect(reach("$this->delete('/orders/1');", { name: name.replace("'", "\\'") })).toBe(method);
});

test('a page that is opened to submit its form is not what the test is about', () => {
  const OPEN = "$this->visit('/orders/1/edit');";
  expect(reach(OPEN)).toBe('edit');
  expect(reach(`${OPEN} $this->submitForm('Save', []);`)).toBe('');
  expect(reach(`${OPEN} $this->waitFor('@total');`)).toBe('');
});
