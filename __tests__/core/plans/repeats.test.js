import { run } from '../../../src/core/run.js';
import { linksIn } from '../../support/codebase.js';
import { cart, CART, pestTest, shop, TAG, TEST, TESTED_BY } from '../../support/comment-links.js';
import { fileSetOf, requestOf, runCore } from '../../support/core.js';
import { classFile } from '../../support/php-source.js';

const call = (name, target) => `->${name}(${target.startsWith('@') ? `'${target}'` : `'App\\${target}'`})`;
const callsIn = (files) => files[TEST].match(/(?<=->)links\w*(?=\()/g);
const MARKED = cart("#[TestedBy('@a')]\n#[TestedBy('@b')]");

function paired(calls, others) {
  const chain = calls.map((each) => call(...each.split(' '))).join('');
  return runCore({ [CART]: MARKED, [TEST]: pestTest('', chain), ...others }, 'pair').files;
}

test.each([
  [['links @a', 'links @b'], ['links']],
  [['linksAndCovers @a', 'linksAndCovers @b'], ['linksAndCovers']],
  [['links @a', 'linksAndCovers @b'], ['linksAndCovers']],
  [['linksAndCovers @a', 'links @b'], ['linksAndCovers']],
  [['links Cart::add', 'links @a'], ['links']],
  [['links Cart::add', 'linksAndCovers @a'], ['linksAndCovers']],
  [['linksAndCovers Cart::add', 'links @a'], ['linksAndCovers']],
  [['linksAndCovers Cart::add', 'linksAndCovers @a'], ['linksAndCovers']],
])('pairing %j leaves %j', (calls, left) => {
  expect(callsIn(paired(calls))).toEqual(left);
});

test('of two placeholders for one link, the first gives the place', () => {
  const text = paired(['links @b', 'links Cart::total', 'links @a'])[TEST];
  expect(text.match(/::add|::total/g)).toEqual(['::add', '::total']);
});

describe('a link through a child class', () => {
  const CHILD = { 'src/Basket.php': classFile('App\\Basket', '', 'extends Cart') };

  test('stands for a new link to the same method', () => {
    expect(callsIn(paired(['links Basket::add', 'links @a'], CHILD))).toEqual(['links']);
  });

  test('is not removed for a stronger link through the parent', () => {
    expect(callsIn(paired(['links Basket::add', 'linksAndCovers @a'], CHILD))).toEqual([
      'links',
      'linksAndCovers',
    ]);
  });

  test('is repaired, though the parent is named beside it', () => {
    const chain = `${call('links', 'Cart::add')}${call('links', 'Old\\Basket::add')}`;
    const files = { ...CHILD, [CART]: cart(TESTED_BY), [TEST]: pestTest('', chain) };
    expect(callsIn(runCore(files, 'sync').files)).toEqual(['links', 'links']);
  });
});

test('a tag with a description is paired, though its link is there already', () => {
  const doc = '/**\n * @see Cart::add()\n * @see @add for the rounding\n */';
  const files = runCore(shop(pestTest(doc), { [CART]: cart('/** @see @add */') }), 'pair').files;
  expect(files[TEST]).toContain('for the rounding');
  expect(linksIn(files)).toHaveLength(1);
});

test('a plain tag does not stand for a link', () => {
  const files = runCore({ [CART]: MARKED, [TEST]: pestTest(TAG, call('links', '@a')) }, 'pair').files;
  expect(callsIn(files)).toEqual(['links']);
});

test('a link that gives way to a stronger one is reported as pruned', () => {
  const test = pestTest('', call('links', 'Cart::add') + call('linksAndCovers', '@a'));
  const { changes } = run(fileSetOf({ [CART]: MARKED, [TEST]: test }), requestOf(['pair']));
  expect(changes.map(({ reason }) => reason).sort()).toEqual(['paired', 'paired', 'pruned']);
});
