import { run } from '../../../src/core/run.js';
import { fileSetOf, requestOf, runCore } from '../../support/core.js';
import { method, pestFile, phpClass } from '../../support/php-source.js';
import { COMPOSER } from '../../support/project.js';

const CART = {
  'composer.json': JSON.stringify({ ...JSON.parse(COMPOSER), extra: { testlink: { style: 'comments' } } }),
  'src/Cart.php': phpClass('Cart', [method('add'), method('clear'), method('fill', [], '$this->add();')]),
};
const TAG = '/** @see \\App\\Cart::add() */\n';
const calling = (name, tag = TAG, description = name) =>
  `${tag}it('${description}', fn () => (new App\\Cart)->${name}());\n`;
const withTests = (...tests) => ({ ...CART, 'tests/CartTest.php': pestFile([calling('add'), ...tests]) });

test.each([
  ['a new test with a copied tag', [], [calling('clear')], [6]],
  ['a tag copied to an old test', [calling('clear', '')], [calling('clear')], [6]],
  ['a test that now calls another method', [calling('fill')], [calling('clear', TAG, 'fill')], [6]],
  ['a new test that reaches the method through another', [], [calling('fill')], []],
  ['an old link beside a new test', [calling('clear')], [calling('clear'), calling('fill')], []],
])('%s', (_, before, after, lines) => {
  const { code, findings } = runCore(withTests(...after), 'validate --strict', {
    base: withTests(...before),
  });
  expect(findings).toMatchObject(lines.map((line) => ({ rule: 'unreached-link', level: 'notice', line })));
  expect(code).toBe(0);
});

test('with no base, or one that cannot be read, no test counts as new', () => {
  for (const base of [undefined, { missing: 'gone' }])
    expect(run(fileSetOf(withTests(calling('clear'))), requestOf(['validate']), { base }).findings).toEqual(
      [],
    );
});
