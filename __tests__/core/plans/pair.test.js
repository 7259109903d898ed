import { plainText } from '../../../src/core/message.js';
import { run } from '../../../src/core/run.js';
import { linksIn } from '../../support/codebase.js';
import { cart, CART, docblock, pestTest, shop, TAG, TEST } from '../../support/comment-links.js';
import { fileSetOf, requestOf, runCore } from '../../support/core.js';
import { marked, pestFile } from '../../support/php-source.js';

describe('--placeholder', () => {
  const FILES = { ...marked('Cart'), ...marked('Bill') };
  function complaintOf(args, files = FILES) {
    const { missingPlaceholder } = run(fileSetOf(files), requestOf(`pair ${args}`.trim().split(' ')));
    return missingPlaceholder && plainText(missingPlaceholder);
  }

  test('pairs that one alone', () => {
    expect(runCore(FILES, 'pair --placeholder=@bill').json.changedFiles).toEqual([
      'src/Bill.php',
      'tests/BillTest.php',
    ]);
    expect(complaintOf('--placeholder=@bill')).toBeUndefined();
  });

  test('is not missed where none was asked for', () => {
    expect(complaintOf('', {})).toBeUndefined();
  });

  test('suggests the one that was misspelt', () => {
    expect(complaintOf('--placeholder=@carts')).toMatch(/nowhere in the project\. Did you mean @cart\?/);
  });

  test('names the path that lacks it, and does not suggest the same one', () => {
    expect(complaintOf('--placeholder=@cart --path=src/Bill.php')).toMatch(/nowhere under src\/Bill\.php\.$/);
  });

  test('is not called missing if one of the files that cannot be read has it', () => {
    const broken = { ...marked('Cart'), ...marked('Bill') };
    for (const path of Object.keys(broken)) broken[path] += '{';
    expect(complaintOf('--placeholder=@cart', broken)).toBeUndefined();
    expect(complaintOf('--placeholder=@order', broken)).toContain('nowhere');
  });
});

describe('in the comments style', () => {
  const paired = (test, above = '/** @see @add */') =>
    runCore(shop(test, { [CART]: cart(above) }), 'pair').files;

  test.each([
    ['', 'covers'],
    [' (indirectly)', 'links'],
  ])('the tag @add%s becomes a link that %s, and the method keeps nothing', (words, kind) => {
    const files = paired(pestTest(`/** @see @add${words} */`));
    expect(linksIn(files)).toEqual([`Tests\\CartTest::adds an item ${kind} App\\Cart::add`]);
    expect(files[CART]).toBe(cart());
  });

  test('a call with @@ keeps its kind', () => {
    const files = paired(pestTest('', "->links('@@add')"), "#[TestedBy('@@add')]");
    expect(linksIn(files)).toEqual(['Tests\\CartTest::adds an item links App\\Cart::add']);
  });

  describe('the description of a placeholder on describe()', () => {
    const WHY = 'for the rounding';
    const group = (doc, ...tests) =>
      pestFile([`use App\\Cart;\n\n${doc}\ndescribe('add', function () {\n${tests.join('')}});\n`]);
    const inner = (name, doc = '') => `${doc && `    ${doc}\n`}    it('${name}', fn () => 1);\n`;
    const linesWithIt = (text) =>
      text.match(/.*for the rounding/g).map((line) => line.includes('Cart::add()'));

    test('goes to each test', () => {
      const text = paired(group(`/** @see @add ${WHY} */`, inner('a'), inner('b')))[TEST];
      expect(linesWithIt(text)).toEqual([true, true]);
    });

    test('goes to the one test that lacks the link, whatever else that names', () => {
      const tests = [inner('a', TAG), inner('b', '/** @see Cart::total() */')];
      expect(linesWithIt(paired(group(`/** @see @add ${WHY} */`, ...tests))[TEST])).toEqual([true]);
    });

    test('stays as text if every test has the link already', () => {
      const tests = [inner('a', docblock('@see Cart::total()', '@see Cart::add()'))];
      expect(linesWithIt(paired(group(`/** @see @add ${WHY} */`, ...tests))[TEST])).toEqual([false]);
    });

    test('stays as text if it goes on below', () => {
      const text = paired(group(docblock(`@see @add ${WHY}`, '     of halves'), inner('a')))[TEST];
      expect(linesWithIt(text)).toEqual([false]);
    });
  });
});
