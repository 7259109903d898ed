import { runOnCommits } from '../../support/history.js';
import { CART, code, filesOf, TEST } from '../../support/sketch.js';

const CartTest = { testAdds: 'links Cart::add' };
const COMMITTED = filesOf({ Cart: { add: code() }, CartTest });
const TODAY = filesOf({ Basket: { add: code() }, CartTest });

const testAfter = async (options) =>
  (await runOnCommits([COMMITTED], 'sync --prune --force', { today: TODAY, ...options })).files[TEST];

test('a link follows a rename that is not committed yet', async () => {
  expect(await testAfter()).toContain("Basket::class, 'add'");
});

test('a file that a sparse checkout leaves out is not deleted, so its link does not pass to a copy', async () => {
  expect(await testAfter({ hidden: [CART] })).toBe(TODAY[TEST]);
});

test('an uncommitted rename is followed in a file that could have been out of sight, but is not', async () => {
  const today = filesOf({ Cart: { put: code() }, CartTest });
  expect(await testAfter({ today, hidden: [CART] })).toContain("Cart::class, 'put'");
});
