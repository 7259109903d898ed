// Which links are worth a look into the history, which costs git calls.
import { Project } from '../../../src/core/project/project.js';
import { writtenLabel } from '../../../src/core/links/reference.js';
import { analyse } from '../../../src/core/repair/analysis.js';
import { fileSetOf } from '../../support/core.js';
import { pest, pestFile } from '../../support/php-source.js';
import { filesOf, shorten, TEST } from '../../support/sketch.js';

const doubtedIn = (sketch) =>
  analyse(Project.open(fileSetOf(filesOf(sketch)), { exclude: [] }))
    .broken.map((reference) => shorten(writtenLabel(reference)))
    .sort();

const LINKED = { Cart: { add: 'CartTest::testAdds' }, CartTest: { testAdds: 'Cart::add' } };
const ONE_SIDED = { Cart: { add: [] }, CartTest: { testAdds: 'Cart::add' } };
const DEAD = { OrderTest: { testPlaces: 'Order::place' } };

test.each([
  ['a two-way link', LINKED, []],
  ['a one-sided link', ONE_SIDED, []],
  ['a two-way link, and a dead one elsewhere', { ...LINKED, ...DEAD }, ['Order::place']],
  ['a one-sided link, and a dead one elsewhere', { ...ONE_SIDED, ...DEAD }, ['Cart::add', 'Order::place']],
  [
    'a two-way link beside a dead one',
    { ...LINKED, CartTest: { testAdds: ['Cart::add', 'Cart::put'] } },
    ['Cart::add', 'Cart::put'],
  ],
  [
    'one-sided links that meet',
    { Cart: { add: 'CartTest::testSums' }, CartTest: { testAdds: 'Cart::add', testSums: [] } },
    ['Cart::add', 'CartTest::testSums'],
  ],
  ['a class name in another case', { ...ONE_SIDED, CartTest: { testAdds: 'CART::add' } }, ['CART::add']],
  [
    'the full name of a Pest test',
    { Cart: { add: 'CartTest::adds one' }, [TEST]: pestFile([pest('adds one')]) },
    [],
  ],
  [
    'a name that only loosely fits a Pest test',
    { Cart: { add: 'CartTest::Adds one!' }, [TEST]: pestFile([pest('adds one')]) },
    ['CartTest::Adds one!'],
  ],
])('%s', (_, sketch, doubted) => {
  expect(doubtedIn(sketch)).toEqual(doubted);
});
