import { cart, CART, docblock, pestTest, shop, TAG, TEST } from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';

const TO_NONE = 'convert --to=none --force';
const FILES = shop(pestTest(docblock('@see Cart::total()', '@see Cart::add()', 'It once charged twice.')), {
  [CART]: cart('/** @see \\Tests\\CartTest */'),
});

test('convert --to=none lists the tags that it kept, at their new lines', () => {
  const [, kept] = runCore(FILES, TO_NONE).out.split('Kept');
  expect(kept).toMatch(/@see Cart::add on Tests\\CartTest::adds an item.*tests\/CartTest.php:6/);
  expect(kept).toMatch(/@see \\Tests\\CartTest on App\\Cart::add/);
  expect(kept).not.toContain('total');
});

test('a dry run gives no line that the file does not have yet', () => {
  const [, kept] = runCore(FILES, `${TO_NONE} --dry-run`).out.split('Would keep');
  expect(kept).toContain(TEST);
  expect(kept).not.toContain(`${TEST}:`);
});

test('there is no such list if nothing stays, or for another style', () => {
  expect(runCore(shop(pestTest(TAG)), TO_NONE).out).not.toContain('Kept');
  expect(runCore(FILES, 'convert --to=comments').out).not.toContain('Kept');
});
