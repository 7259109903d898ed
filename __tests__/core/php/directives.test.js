// Other tools' comments keep their effect. The layouts for PHPStan and PHP_CodeSniffer were tried with those tools.
import {
  cart,
  CART,
  COVERS,
  docblock,
  pestTest,
  shop,
  TAG,
  TEST,
  TESTED_BY,
  unitTest,
} from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';

const SEE = '@see Cart::add()';
const IGNORE = '@phpstan-ignore missingType.return';
const PHPCS = 'phpcs:ignore Generic.Files.LineLength';
const discovered = (test, others) => runCore(shop(test, others), 'discover').files[TEST];

describe('a new tag', () => {
  test.each([
    [`/** ${IGNORE} */`, [SEE, '', IGNORE]],
    ['/** @phpstan-ignore-next-line */', [SEE, '', '@phpstan-ignore-next-line']],
    [`/** ${IGNORE}\n */`, [SEE, '', IGNORE]],
    [docblock('Pens.', IGNORE), ['Pens.', '', SEE, '', IGNORE]],
    [
      docblock('@group a', '', `${IGNORE} (as it`, 'is old)', ''),
      ['@group a', '', SEE, '', `${IGNORE} (as it`, 'is old)', ''],
    ],
    [docblock('@mago-expect lint:a', IGNORE), [SEE, '', '@mago-expect lint:a', IGNORE]],
    [docblock(`@since 2 ${IGNORE}`), [SEE, '', `@since 2 ${IGNORE}`]],
    [
      docblock('@see https://example.com', PHPCS, '@group a'),
      ['@see https://example.com', SEE, PHPCS, '@group a'],
    ],
    [
      docblock('@phpstan-ignore-next-line', '@return Nope'),
      ['@phpstan-ignore-next-line', '@return Nope', '', SEE],
    ],
  ])('does not come between a directive and what it is about: %j', (before, after) => {
    expect(discovered(pestTest(before))).toBe(pestTest(docblock(...after)));
  });

  test('goes above the directive of the first tag, where the habit is to put it first', () => {
    const habit = { [CART]: cart(docblock('@see https://example.com', '@return int')) };
    expect(discovered(unitTest(docblock('Pens.', '', PHPCS, '@return void')), habit)).toBe(
      unitTest(docblock('Pens.', '', SEE, PHPCS, '@return void')),
    );
  });

  test.each(['@psalm-suppress MixedArgument', '@noinspection PhpUnused', '@codeCoverageIgnore'])(
    'shares the docblock of %s',
    (row) => expect(discovered(unitTest(`/** ${row} */`))).toBe(unitTest(docblock(row, '', SEE))),
  );

  test("makes no second docblock that would hide Psalm's", () => {
    const row = '@psalm-suppress MixedArgument';
    expect(discovered(pestTest(`/** ${row} */\n`))).toBe(pestTest(`${docblock(row, '', SEE)}\n`));
  });

  test.each(['phpcs:disable Generic.Files', `Old ${IGNORE}`])(
    "gives %s no full stop in Symfony's style",
    (row) => {
      expect(discovered(unitTest(`/** ${row} */`), { 'pint.json': '{"preset": "symfony"}' })).toContain(
        `* ${row}\n`,
      );
    },
  );

  test.each([
    `/* ${IGNORE} */`,
    `/*\n * ${IGNORE}\n */`,
    `// It is old. ${IGNORE}`,
    `#  @${PHPCS}`,
    `/* ${PHPCS} */`,
    '// @codingStandardsIgnoreLine',
    '// @phan-suppress-next-line PhanUndeclaredFunction',
    `// @mago-expect lint:a\n// ${IGNORE}`,
  ])('goes above %j', (comment) =>
    expect(discovered(pestTest(comment))).toBe(pestTest(`${TAG}\n${comment}`)),
  );

  test.each(['// Pens.', '// phpcs:ignoreFile', `uses(A::class); /* ${IGNORE} */`])('goes below %j', (line) =>
    expect(discovered(pestTest(line))).toBe(pestTest(`${line}\n${TAG}`)),
  );
});

describe('a new attribute', () => {
  const synced = (code) =>
    runCore({ [CART]: code, [TEST]: pestTest('', COVERS) }, 'sync --no-see').files[CART];

  test.each([`// ${IGNORE}`, '/* @phpstan-ignore-next-line */', `/** ${IGNORE} */`])(
    'goes below %s, as PHPStan reports a method at its first attribute',
    (comment) => expect(synced(cart(comment))).toBe(cart(`${comment}\n${TESTED_BY}`)),
  );

  test.each([
    [`// ${PHPCS}`, `${TESTED_BY}\n// ${PHPCS}`],
    [`#[Pure]\n// ${IGNORE}`, `#[Pure]\n${TESTED_BY}\n// ${IGNORE}`],
    [docblock('@return int', PHPCS), `${docblock('@return int', PHPCS)}\n${TESTED_BY}`],
  ])('leaves the signature its directive, and the method its docblock: %j', (before, after) =>
    expect(synced(cart(before))).toBe(cart(after)),
  );

  test.each([
    ['after the signature', '', (code) => code.replace('add($item)', `$& // ${IGNORE}`)],
    ['above a method of one line', `// ${IGNORE}`, (code) => code.replace(/\n {4}\{\s+(.*)\s+\}/, ' { $1 }')],
  ])('joins the line of a directive %s', (_, above, edit) => {
    expect(synced(edit(cart(above)))).toContain(`\n    ${TESTED_BY} public function add(`);
  });
});

test('a new Pest call leaves a directive after the semicolon on its line', () => {
  const withComment = (chain) => pestTest('', chain).replace(/;\n$/, `; // ${IGNORE}\n`);
  const files = { [CART]: cart(TESTED_BY), [TEST]: withComment('\n    ->with(rows())') };
  expect(runCore(files, 'sync').files[TEST]).toBe(withComment(`\n    ->with(rows())${COVERS}`));
});
