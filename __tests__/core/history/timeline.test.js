import { fateAfter, pastOf } from '../../support/past.js';
import { classFile, method } from '../../support/php-source.js';
import { code, each } from '../../support/sketch.js';

const CartTest = { testAdds: 'Cart::add' };
const inFile = (path, className, name) => ({
  [path]: classFile(`App\\${className}`, method(name, [], code())),
});

test('a class in a file of another name is followed while it is there, or while nothing is committed', async () => {
  const [old, renamed, moved] = each(
    { CartTest },
    inFile('src/all.php', 'Cart', 'add'),
    inFile('src/all.php', 'Cart', 'put'),
    inFile('src/all.php', 'Basket', 'put'),
  );
  expect(await fateAfter(old, renamed)).toEqual(['Cart::put']);
  expect((await pastOf([old], { today: moved })).fates).toEqual({ 'Cart::add': ['Basket::put'] });
});

test('a method is followed on from a file that does not have the name of its class', async () => {
  const later = ['put', 'append'].map((name) => inFile('src/all.php', 'Basket', name));
  expect(await fateAfter(...each({ CartTest }, { Cart: { add: code() } }, ...later))).toEqual([
    'Basket::append',
  ]);
});

test.each([
  ['is rewritten', { Cart: { put: 'return 1;' } }],
  ['moves with its class to another file', inFile('src/Old/Cart.php', 'Cart', 'put')],
])('a renamed method is still itself after it %s', async (_, last) => {
  const commits = each({ CartTest }, { Cart: { add: code() } }, { Cart: { put: code() } }, last);
  expect(await fateAfter(...commits)).toEqual(['Cart::put']);
});

test('a commit that leaves a method as it is need not be read in full', async () => {
  const commits = each(
    { CartTest },
    { Cart: { add: code() } },
    { Cart: { put: code() } },
    { Cart: { put: code(), total: [] }, Other: {} },
  );
  expect((await pastOf(commits)).read.join()).not.toContain('class Other');
});

test('a method is not taken for its namesake in another class of its file', async () => {
  const file = (name) => ({
    'src/Cart.php': `<?php namespace App; class Other { function add() { ${code()} } } class Cart { function ${name}() { ${code()} } }`,
  });
  expect(await fateAfter(...each({ CartTest }, file('add'), file('put')))).toEqual(['Cart::put']);
});

test('the changes to a class and to its parent are taken in the order of their commits', async () => {
  const [own, inherited] = [code(), code({ edited: 20 })];
  const commits = each(
    { CartTest },
    { Cart: { extends: 'Base', add: own }, Base: { add: inherited } },
    { Cart: { extends: 'Base', put: own }, Base: { add: inherited } },
    { Cart: { extends: 'Base', put: own }, Base: { append: inherited } },
  );
  expect(await fateAfter(...commits)).toEqual(['Cart::put', 'Base::append']);
});
