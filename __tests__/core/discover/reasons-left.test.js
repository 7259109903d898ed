// What `discover` says of the tests that it could not link.
import { appClass, discovered, inTests, laravel, pestTest } from '../../support/application.js';
import { runCore } from '../../support/core.js';

const SHOP = {
  ...laravel("Route::get('orders', @index); Route::post('orders', @store);"),
  ...appClass('Oven', ['heat', 'clean']),
  ...appClass('Tray', ['load', 'empty']),
};
const GET = "$this->get('/orders')";
const HEAT = '(new App\\Oven)->heat();';
const LEFT = {
  'say coversNothing': inTests('QuietTest', '/** @coversNothing */ public function testIt() {}'),
  'are skipped or still to do': pestTest(HEAT, { file: 'LaterTest', chain: '->skip()' }),
  'are in no class or suite that runs': inTests(
    'OvenTestCase',
    'public function testHeat() { (new \\App\\Oven)->heat(); }',
  ),
  'expect middleware to answer their request': pestTest(`${GET}->assertUnauthorized();`),
  'send a request or a form whose method is not certain': pestTest("$this->get('/x');", { file: 'XTest' }),
  'send a request, but are not named after its route': pestTest(`${GET};`, { file: 'HeadersTest' }),
  'send requests to several methods': pestTest(`${GET}; $this->post('/orders');`, { file: 'FlowTest' }),
  "call none of the project's methods by name": pestTest('new App\\Oven;', { file: 'EmptyTest' }),
  'call several classes, and are named after none': pestTest(`${HEAT} (new App\\Tray)->load();`, {
    file: 'KitchenTest',
  }),
  'do not show which of their calls they are about': pestTest(`${HEAT} (new App\\Oven)->clean();`, {
    file: 'OvenTest',
  }),
};

test.each(Object.entries(LEFT))('tests that %s', (reason, files) => {
  expect(discovered({ ...SHOP, ...files }).reasonsLeft).toEqual([{ reason, tests: 1 }]);
});

test('tests that send requests in a project without routes', () => {
  expect(discovered({ ...appClass('Oven', ['heat']), ...pestTest(`${GET};`) }).reasonsLeft).toEqual([
    { reason: 'send requests, but no routes were found', tests: 1 },
  ]);
});

test('the largest reason comes first, and the console shows five of them', () => {
  const second = pestTest('', { file: 'ZeroTest' });
  const { json, out } = runCore(Object.assign({}, SHOP, ...Object.values(LEFT), second), 'discover');
  expect(json.summary.testsLeft).toBe(11);
  expect(json.reasonsLeft.map(({ tests }) => tests)).toEqual([2, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
  expect(out).toMatch(/Why Tests Were Left[^\w]+2 call none of the project's methods by name\n/);
  expect(json.reasonsLeft.filter(({ reason }) => out.includes(reason))).toEqual(json.reasonsLeft.slice(0, 5));
});

test('there is no reason to give if every test gets a link', () => {
  const { json, out } = runCore({ ...SHOP, ...pestTest(`${GET};`) }, 'discover');
  expect(json).toMatchObject({ reasonsLeft: [], summary: { testsLinked: 1 } });
  expect(out).not.toContain('Why Tests Were Left');
});
