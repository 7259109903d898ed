// Tests that call one method, and show that they are about something else.
import { appClass, laravel, linkedIn, pestTest } from '../../../support/application.js';

const OVEN = appClass('Oven', ['heat', 'isWarm', 'clearWarmLight', 'private function calibrate() {}']);
const CHECK = 'expect((new App\\Oven)->heat())->toBe(20);';
const linked = (name, body, more) =>
  linkedIn({ ...OVEN, ...pestTest(body, { file: 'OvenTest', name, ...more }) });

test('the only method that is checked gets the link', () => {
  expect(linked('is cool at first', CHECK)).toEqual(['Oven::heat']);
});

test.each([
  ['its name begins with that of another method', 'calibrates itself', CHECK],
  ['it is about making the object', 'initializes cool', CHECK],
  [
    'it calls something by reflection',
    'is cool at first',
    `(new ReflectionClass('x'))->getMethod('y')->invoke(); ${CHECK}`,
  ],
  [
    'another call has more of its words',
    'the warm light goes out',
    '$oven = new App\\Oven; $oven->clearWarmLight(); expect($oven->isWarm())->toBeFalse();',
  ],
])('but not if %s', (_, name, body) => {
  expect(linked(name, body)).toEqual([]);
});

test.each([
  ["visit('/orders')->assertSee('a');", ['OrderController::index']],
  ["visit('/orders')->press('Save');", []],
])('a browser test that does %s', (body, expected) => {
  expect(linkedIn({ ...laravel("Route::get('/orders', @index);"), ...pestTest(body) })).toEqual(expected);
});

test("a test with a controller's name is about it, although middleware has that name too", () => {
  const files = { ...laravel("Route::get('/orders', @index);"), ...appClass('Middleware\\Order', []) };
  expect(linkedIn({ ...files, ...pestTest("$this->get('/orders');") })).toEqual(['OrderController::index']);
});
