import { cart, CART, pestTest, shop, TAG } from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';

/** A test that never runs does not satisfy require-links. */
function rulesWith(args) {
  const base = shop(pestTest(TAG, `->skip(${args})->group('a')`));
  const changed = { ...base, [CART]: cart().replace('= $item', '= trim($item)') };
  return runCore(changed, 'validate --require-links', { base }).rules;
}

test.each([
  "'Windows' === PHP_OS_FAMILY, 'No symlinks'",
  "'8.3' > PHP_VERSION",
  "'a'.$suffix !== getenv('A')",
  "'a' and slow()",
  '"$driver" ?: false',
  "true === getenv('CI')",
  'true && slow()',
  'false',
  "slow(), 'Slow'",
  "fn () => 'a'",
  "conditionOrMessage: 'a' === $b",
  "message: 'Slow', conditionOrMessage: slow()",
])('a test with skip(%s) may run', (args) => expect(rulesWith(args)).toEqual([]));

test.each([
  '',
  "'Broken'",
  "'Broken' /* for now */,",
  "'See '.Issues::URL.$issue->id()",
  "$issue.' is open'",
  "TRUE, 'Broken'",
  "message: 'Broken'",
  "conditionOrMessage: 'Broken'",
])('a test with skip(%s) never runs', (args) => expect(rulesWith(args)).toEqual(['unlinked-method']));
