// An edit to a docblock loses none of its author's words.
import {
  cart,
  CART,
  composer,
  COVERS,
  docblock,
  LINKS,
  MODEL,
  pestTest,
  shop,
  TAG,
  TEST,
  TESTED_BY,
  unitTest,
} from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';
import { runOnCommits } from '../../support/history.js';

const [TO_NONE, PRUNE] = ['convert --to=none --force', 'sync --prune --force'];
const WHY = 'A double click once charged twice.';
const MARK = '/** @see @add */';

describe.each([
  ['indented', `     ${WHY}`],
  ['not indented', WHY],
  ['in lower case', 'for the double click'],
])('words below a tag, %s,', (_, words) => {
  const described = docblock('@see Cart::add()', words);

  test.each(['\n', '\r\n'])('keep it from convert --to=none, with the line end %j', (eol) => {
    const files = shop(unitTest(described.replace('()', '() ')).replaceAll('\n', eol));
    expect(runCore(files, TO_NONE)).toMatchObject({ code: 0, files });
  });

  test('stay with it beside the call that convert writes', () => {
    expect(runCore(shop(pestTest(described)), 'convert --to=attributes --no-see')).toMatchObject({
      code: 0,
      files: { [CART]: cart(TESTED_BY), [TEST]: pestTest(described, COVERS) },
    });
  });

  test('stay with it if its method is inherited from a framework', () => {
    const save = (text) => text.replace('::add', '::save');
    const files = shop(pestTest(save(described)), { [CART]: cart('', MODEL) });
    expect(runCore(files, 'convert --to=attributes').files[TEST]).toBe(
      pestTest(save(described), save(COVERS)),
    );
  });

  test("keep a method's tag when its attribute goes", () => {
    const note = docblock('@see \\Tests\\CartTest::adds an item', words);
    const files = { [CART]: cart(`${note}\n${TESTED_BY}`), [TEST]: pestTest('', COVERS) };
    expect(runCore(files, 'convert --to=comments').files).toEqual({
      [CART]: cart(note),
      [TEST]: pestTest(TAG),
    });
  });

  test('decide which of two equal tags is pruned', () => {
    const files = shop(
      pestTest(docblock('@see Cart::add() (indirectly)', '@see Cart::add() (indirectly)', words)),
    );
    expect(runCore(files, PRUNE).files[TEST]).toBe(
      pestTest(docblock('@see Cart::add() (indirectly)', words)),
    );
  });

  test('outlive a dead tag, apart from the tag above', () => {
    const files = shop(pestTest(docblock('@see Cart::add()', '@see Cart::clear()', words)));
    expect(runCore(files, PRUNE).files[TEST]).toBe(pestTest(docblock('@see Cart::add()', '', words)));
  });

  test('stay below the link that their placeholder becomes', () => {
    const files = shop(pestTest(docblock('@see @add', words, '@see Cart::total()')), { [CART]: cart(MARK) });
    expect(runCore(files, 'pair').files[TEST]).toBe(
      pestTest(docblock('@see Cart::add()', words, '@see Cart::total()')),
    );
  });
});

test('a tag with words below it follows a method that may be inherited through a rename', async () => {
  const note = (name) => docblock(`@see \\App\\Cart::${name}`, WHY);
  const before = { [CART]: cart('', MODEL), [TEST]: unitTest(note('add')), ...composer() };
  const renamed = { ...before, [CART]: before[CART].replace('add(', 'put(') };
  expect((await runOnCommits([before, renamed], 'sync')).files[TEST]).toBe(unitTest(note('put')));
});

test.each(['@group slow', 'phpcs:disable Generic.Files', ''])('"%s" below a tag is no description', (row) => {
  const files = shop(pestTest(docblock('Pens.', '', '@see Cart::add()', row, '@group pens')));
  expect(runCore(files, TO_NONE).files[TEST]).toBe(
    pestTest(docblock('Pens.', '', ...(row ? [row] : []), '@group pens')),
  );
});

test("a dead tag goes with the description that begins on its line, and leaves PHP_CodeSniffer's line", () => {
  const rest = ['phpcs:ignore Generic.Files', '@group slow'];
  const files = shop(pestTest(docblock('@see Cart::clear() which had', 'two lines', ...rest)));
  expect(runCore(files, PRUNE).files[TEST]).toBe(pestTest(docblock(...rest)));
});

describe("a placeholder's description", () => {
  test.each([
    ['/** @see @add Rounds down. */', '/** Rounds down. */'],
    [docblock('@see @add Rounds', 'down.'), docblock('Rounds', 'down.')],
    [docblock('Adds.', '@see @add Rounds down.'), docblock('Adds.', '', 'Rounds down.')],
    [docblock('@see @add', 'rounds down', '@return int'), docblock('rounds down', '@return int')],
  ])('stays on a method as plain text: %j', (before, after) => {
    const files = shop(pestTest(MARK), { [CART]: cart(before) });
    expect(runCore(files, 'pair').files).toEqual(shop(pestTest(TAG), { [CART]: cart(after) }));
    expect(runCore(files, TO_NONE).files).toEqual(shop(pestTest(), { [CART]: cart(after) }));
  });

  test('stays if its link is there already', () => {
    const files = shop(pestTest(docblock('@see Cart::add()', `@see @add ${WHY}`)), { [CART]: cart(MARK) });
    expect(runCore(files, 'pair').files[TEST]).toBe(pestTest(docblock('@see Cart::add()', '', WHY)));
  });

  const both = { [CART]: cart(MARK).replace('    public function total', `    ${MARK}\n$&`) };
  test.each([
    [
      ['@see @add (indirectly) by pen'],
      ['@see Cart::add() (indirectly) by pen', '@see Cart::total() (indirectly) by pen'],
    ],
    [
      ['@see @add by', 'pen'],
      ['@see Cart::add() by', 'pen', '@see Cart::total()'],
    ],
  ])('is copied to a second link only if it is whole: %j', (before, after) => {
    expect(runCore(shop(pestTest(docblock(...before)), both), 'pair').files[TEST]).toBe(
      pestTest(docblock(...after)),
    );
  });

  const group = (above, inside = '') =>
    `<?php\n\nuse App\\Cart;\n\n${above}describe('carts', function () {\n${inside}    it('adds', fn () => new Cart);\n});\n`;
  test.each([
    ['/** @see @add by pen */\n', group('', '    /** @see Cart::add() by pen */\n')],
    [`${docblock('@see @add By', 'pen.')}\n`, group(`${docblock('By', 'pen.')}\n`, `    ${TAG}\n`)],
  ])('on a describe() goes to its tests if it is whole, and else stays: %j', (before, after) => {
    expect(runCore(shop(group(before), { [CART]: cart(MARK) }), 'pair').files[TEST]).toBe(after);
  });

  test('on a describe() stays if its tests have the link already', () => {
    const files = shop(group('/** @see @add By pen. */\n', `    ${TAG}\n`), { [CART]: cart(MARK) });
    expect(runCore(files, 'pair').files[TEST]).toBe(group('/** By pen. */\n', `    ${TAG}\n`));
  });
});

test('the description of a tag whose test gets a name that no tag can hold stays', () => {
  const files = {
    [CART]: cart(`${docblock('@see \\Tests\\CartTest::adds an item', WHY)}\n${TESTED_BY}`),
    [TEST]: pestTest('', LINKS).replace('adds an item', 'adds a 12" item'),
  };
  expect(runCore(files, 'sync').files[CART]).toBe(
    cart(`${docblock(WHY)}\n${TESTED_BY.replace('an item', 'a 12" item')}`),
  );
});
