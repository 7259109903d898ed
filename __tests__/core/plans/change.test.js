// The action compares two commits' fixes by these descriptions, to push only what both need.
import { run } from '../../../src/core/run.js';
import { fileSetOf, requestOf } from '../../support/core.js';
import { cart, linking, testedBy } from '../../support/pest-cart.js';
import { marked, method } from '../../support/php-source.js';

function groupsOf(files, args) {
  const groups = [];
  const wants = (group) => !groups.push(group);
  expect(run(fileSetOf(files), requestOf(args.split(' ')), { wants }).files).toEqual([]);
  return groups;
}

const ON_METHOD = { file: 'src/Cart.php', on: 'App\\Cart::add' };
const ON_TEST = { file: 'tests/CartTest.php', on: 'Tests\\CartTest::adds' };

test("a link's missing side and its tag are one group", () => {
  expect(groupsOf(cart([method('add')], [linking('adds', 'add')]), 'sync')).toEqual([
    [
      { ...ON_METHOD, reason: 'added', role: 'tested-by', now: ON_TEST.on },
      { ...ON_METHOD, reason: 'added', role: 'see', now: ON_TEST.on },
    ],
  ]);
});

test('a repair has the old name and the new', () => {
  expect(groupsOf(cart([testedBy('add', 'adds')], [linking('adds', 'put')]), 'sync')).toEqual([
    [{ ...ON_TEST, reason: 'repaired', role: 'links', was: 'App\\Cart::put', now: ON_METHOD.on }],
  ]);
});

test('a dead link and the tag that repeats it are one group, and another dead link is the next', () => {
  const tag = '/** @see \\Tests\\CartTest::adds */\n';
  const files = cart([tag + testedBy('add', 'adds', 'sums')], []);
  const pruned = (role, name) => ({ ...ON_METHOD, reason: 'pruned', role, was: `Tests\\CartTest::${name}` });
  expect(groupsOf(files, 'sync --prune --force')).toEqual([
    [pruned('see', 'adds'), pruned('tested-by', 'adds')],
    [pruned('tested-by', 'sums')],
  ]);
});

test('both ends of a placeholder are one group', () => {
  expect(groupsOf(marked('Cart'), 'pair')).toMatchObject([
    [
      { reason: 'paired', was: '@cart', now: 'Tests\\CartTest::runs' },
      { reason: 'paired', was: '@cart', now: 'App\\Cart::run' },
    ],
  ]);
});

test('a link that can take nothing more makes no empty group', () => {
  expect(groupsOf(cart([testedBy('add', 'a */ b')], [linking('a */ b', 'add')]), 'sync')).toEqual([]);
});
