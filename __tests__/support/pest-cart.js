// A cart and its Pest file, for tests in which the names of the tests are the point.
import { method, pestFile, phpClass } from './php-source.js';

export const cart = (methods, tests) => ({
  'src/Cart.php': phpClass('Cart', methods),
  'tests/CartTest.php': pestFile(tests),
});

/** A method that names these tests. */
export const testedBy = (name, ...tests) =>
  method(
    name,
    tests.map((test) => `'Tests\\CartTest', '${test}'`),
  );

/** A test that names the cart's method `target`, if one is given. */
export const linking = (name, target) => `test('${name}')${target ? `->links('App\\Cart::${target}')` : ''};`;

export const within = (group, ...tests) => `describe('${group}', function () { ${tests.join(' ')} });`;
