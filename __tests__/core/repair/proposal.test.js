import { runCore } from '../../support/core.js';
import { cart, linking, testedBy } from '../../support/pest-cart.js';
import { pestFile } from '../../support/php-source.js';
import { filesOf, TEST } from '../../support/sketch.js';

test('a repair keeps the child class that the link names, in the case that it is declared in', () => {
  const files = filesOf({
    Base: { put: 'CartTest::testAdds' },
    Cart: { extends: 'Base' },
    CartTest: { testAdds: 'CART::add' },
  });
  expect(runCore(files, 'sync --no-see').files[TEST]).toMatch(/\bCart::class, 'put'/);
});

test('a repair names the new class where the old one has another method of that name', () => {
  const files = filesOf({
    Cart: { add_one: [] },
    Order: { add_one: 'CartTest::testAdds' },
    CartTest: { testAdds: 'Cart::addOne' },
  });
  expect(runCore(files, 'sync --no-see').files[TEST].match(/\w+::class, '\w+'/g)).toEqual([
    "Order::class, 'add_one'",
  ]);
});

test('no link is repaired to a test that shares its name with another', () => {
  const files = cart([testedBy('add', 'adds')], [linking('puts', 'add'), linking('puts')]);
  expect(runCore(files, 'sync').files).toEqual(files);
});

test('neither end is repaired if one of them cannot be named', () => {
  const filesWith = (...others) =>
    filesOf({
      Basket: { add: 'CartTest::adds' },
      'tests/BasketTest.php': pestFile([linking('adds', 'add'), ...others]),
    });
  expect(runCore(filesWith(), 'sync').json.changedFiles).toHaveLength(2);
  expect(runCore(filesWith(linking('adds')), 'sync').json.changedFiles).toEqual([]);
});
