import { Source } from '../../../src/core/project/source.js';
import { plansOf } from '../../../src/core/rewrite/endpoint-plan.js';
import { verify } from '../../../src/core/rewrite/verify.js';
import { marked } from '../../support/php-source.js';

describe('the check before writing', () => {
  const text = marked('Cart')['src/Cart.php'];
  const source = (content) => new Source('src/Cart.php', 'production', true, () => content);
  const check = (from, to) => () => {
    const before = source(text);
    const [node] = before.outline.classes[0].methods;
    const next = { role: 'tested-by', className: 'T', member: 'a' };
    const plans = plansOf([{ reason: 'paired', endpoint: { node }, old: { marker: node.markers[0] }, next }]);
    verify(before, source(text.replace("'@cart'", "'T', 'a'").replace(from, to)), plans);
  };

  test('passes the intended text', () => expect(check('', '')).not.toThrow());

  test.each([
    ['another link', "'a'", "'b'", 'would not read back'],
    ['a changed body', '{\n    }', '{ exit; }', 'the code here would change'],
    ['a lost bracket', ')]', ')', 'could not be read'],
    ['what only a parser sees', 'class Cart', '$a = = 1; class Cart', 'would not parse'],
  ])('refuses %s', (_, from, to, why) => expect(check(from, to)).toThrow(why));
});
