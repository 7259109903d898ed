import { composer, COVERS, pestTest, shop, TAG } from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';

test.each([
  ['validate', 'PHPUnit attribute links'],
  ['validate', 'Pest method chain links'],
  ['sync', '#[TestedBy] added'],
])('%s has a zero for "%s" only in the attributes style', (command, row) => {
  expect(runCore(shop(pestTest(TAG)), command).out).not.toContain(row);
  expect(runCore(shop(pestTest(TAG), composer()), command).out).toContain(row);
});

test('the comments style counts the calls that are left', () => {
  expect(runCore(shop(pestTest('', COVERS)), 'validate').out).toContain('Pest method chain links: 1');
});
