import { successorsBetween } from '../../support/past.js';
import { classFile, method } from '../../support/php-source.js';
import { CART, TEST } from '../../support/sketch.js';

describe('a rewritten method is known by', () => {
  const successorWith = (before, after) => {
    const cart = (lead, name, body) => ({
      [CART]: classFile('App\\Cart', `${lead}\n${method(name, [], body)}`),
    });
    return successorsBetween(cart(before, 'add', 'return 1;'), cart(after, 'put', 'f();'))['Cart::add'];
  };
  const TAG = '/** @see \\Tests\\CartTest::testAdds */';
  const attribute = (args) => `#[TestedBy(${args})]`;

  test('its tag, if it has no other marker', () => expect(successorWith(TAG, TAG)).toBe('maybe Cart::put'));

  test('its attribute, and not by a tag beside that', () => {
    expect(successorWith(TAG + attribute("'T', 'a'"), TAG + attribute("'T', 'b'"))).toBe('deleted');
  });

  test('no marker that cannot be read', () => {
    expect(successorWith(attribute('self::ONE'), attribute('self::TWO'))).toBe('deleted');
  });
});

describe('a short Pest test that is renamed', () => {
  const successorWith = (rest) => {
    const file = (name) => ({ [TEST]: `<?php test('${name}'${rest});` });
    return successorsBetween(file('adds'), file('puts'))['CartTest::adds'];
  };

  test('is known by its code', () => expect(successorWith(', fn () => check(1)')).toBe('CartTest::puts'));

  test.each(['', ', function () {}'])('is not known by having none: %j', (rest) => {
    expect(successorWith(rest)).toBe('deleted');
  });
});
