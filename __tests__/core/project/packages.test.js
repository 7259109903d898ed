import { composer, pestTest, shop, TAG } from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';

const PACKAGE = 'testflowlabs/test-attributes';

test.each([
  ['old/Cart.inc', []],
  ['old/cart.blade.php', [`composer remove ${PACKAGE}`]],
])('convert keeps a package only for an excluded file that may have markers: %s', (path, commands) => {
  const settings = composer({ style: 'comments', exclude: ['old'] }, { require: { [PACKAGE]: '*' } });
  const files = shop(pestTest(TAG), { ...settings, [path]: '<?php' });
  expect(runCore(files, 'convert --to=comments').json.commands).toEqual(commands);
});
