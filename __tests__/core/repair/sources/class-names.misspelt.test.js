import { cart, CART, composer, pestTest, shop, TEST, unitTest } from '../../../support/comment-links.js';
import { runCore } from '../../../support/core.js';
import { runOnCommits } from '../../../support/history.js';

const tagged = (target) => pestTest(`/** @see ${target}() */`);
const own = (name) => ({ [`src/${name}.php`]: cart().replace('Cart', name) });

describe.each([
  ['Pest', pestTest],
  ['PHPUnit', unitTest],
])('on a %s test', (_, testWith) => {
  test.each(['Crat', 'Car', 'Carts', 'Kart', 'catr'])(
    '%s::add() is an error, and is never pruned',
    (name) => {
      const files = shop(testWith(`/** @see ${name}::add() */`));
      const outcome = runCore(files, 'sync --prune --force');
      expect(outcome).toMatchObject({ code: 1, verdicts: ['error orphan-link'], files });
      expect(outcome.findings[0].message).toMatch(
        new RegExp(`no class \\W?${name}\\W+Did you mean \\W?App\\\\Cart`),
      );
    },
  );
});

test.each([
  ['is two slips away', 'Kurt::add', {}],
  ['has a method that ours lacks', 'Crat::clear', {}],
  ['is only like test code', 'Fakes::add', { 'tests/Fake.php': '<?php class Fake { function add() {} }' }],
  ["is PHP's", 'DateTime::add', own('DateTimes')],
  ["is one of Laravel's aliases", 'Cache::add', own('Caches')],
  ['another file imports', 'Card::add', { 'src/pay.php': '<?php use Stripe\\Card;' }],
  ['the project declares elsewhere', 'Card::add', { 'src/Card.php': '<?php namespace App; class Card {}' }],
  [
    'a dependency declares',
    'Card::add',
    {
      'vendor/composer/autoload_classmap.php':
        "<?php return array(\n'Card' => $vendorDir . '/a/Card.php',\n);",
      'vendor/a/Card.php': '<?php class Card { function add() {} }',
    },
  ],
])('a class that %s is no misspelling', (_, target, others) => {
  const files = shop(unitTest(`/** @see ${target}() */`), others);
  expect(runCore(files, 'validate --strict').code).toBe(0);
});

test('a misspelt tag fails nothing in the attributes style', () => {
  expect(runCore(shop(tagged('Crat::add'), composer()), 'validate --strict').rules).toEqual([]);
});

test('a class that was renamed by one letter is still followed', async () => {
  const before = shop(tagged('Cart::add'));
  const after = { ...before, ...own('Card'), [TEST]: before[TEST].replace(/Cart(?=[;)])/g, 'Card') };
  delete after[CART];
  expect((await runOnCommits([before, after], 'sync')).files[TEST]).toBe(
    before[TEST].replaceAll('Cart', 'Card'),
  );
});
