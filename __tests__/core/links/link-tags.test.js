import { linksIn } from '../../support/codebase.js';
import {
  cart,
  CART,
  COMMENTS,
  composer,
  COVERS,
  docblock,
  INDIRECT_TAG,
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
import { classFile } from '../../support/php-source.js';

const FRAMEWORKS = [
  ['Pest', pestTest],
  ['PHPUnit', unitTest],
];
const DEAD_TAG = '/** @see Cart::clear() */';
const PRUNE = 'sync --prune --force';

const edited = (files, edit) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, path.endsWith('.php') ? edit(text) : text]),
  );
const verdictsOf = ({ findings }) => findings.map(({ level, rule }) => `${level} ${rule}`);
const discovered = (test, others) => runCore(shop(test, others), 'discover').files[TEST];
/** After a rename that updates the code, but no comment. */
const withBasket = (files) => ({
  ...COMMENTS,
  'src/Basket.php': cart().replace('Cart', 'Basket'),
  [TEST]: files[TEST].replace(/Cart(?=[;)])/g, 'Basket'),
});
const inGroup = (above, inside) => `<?php

use App\\Cart;

${above}describe('a cart', function () {
${inside}    it('adds an item', fn () => (new Cart)->add('pen'));

${inside}    it('adds another', fn () => (new Cart)->add('ink'));
});
`;

describe.each(FRAMEWORKS)('a tag on a %s test', (_, testWith) => {
  const name = `Tests\\CartTest::${testWith === pestTest ? 'adds an item' : 'testAdd'}`;
  const linked = shop(testWith(TAG));

  test('is all that discover writes, and needs no package', () => {
    const { files, json } = runCore(shop(testWith()), 'discover');
    expect(files).toEqual(linked);
    expect(json).toMatchObject({ installCommands: [], findings: [] });
  });

  test.each(['validate --strict', 'validate --fix', 'pair', 'sync', 'discover', 'fix --prune --force'])(
    'is a whole link to %s',
    (args) => {
      expect(runCore(linked, args)).toMatchObject({ code: 0, rules: [], files: linked });
    },
  );

  test('is in the report', () => {
    expect(runCore(linked, 'report').json.links).toEqual({ 'App\\Cart::add': [name] });
  });

  test('has the kind covers, or links if it ends in "(indirectly)"', () => {
    expect(linksIn(linked)).toEqual([`${name} covers App\\Cart::add`]);
    expect(linksIn(shop(testWith(INDIRECT_TAG)))).toEqual([`${name} links App\\Cart::add`]);
    expect(runCore(shop(testWith()), 'discover --link-only').files).toEqual(shop(testWith(INDIRECT_TAG)));
  });

  test('lets impact name the test when the method changes', () => {
    const changed = { ...linked, [CART]: cart().replace('= $item', '= trim($item)') };
    expect(runCore(changed, 'impact --linked-only', { base: linked }).json).toMatchObject({
      changedMethods: [{ method: 'App\\Cart::add', tests: [{ test: name }] }],
      affectedTests: [TEST],
    });
  });

  test('is an error at the test once its method is deleted, and only pruning removes it', () => {
    const files = shop(testWith(DEAD_TAG));
    const line = files[TEST].split('\n').findIndex((row) => row.includes('@see')) + 1;
    expect(runCore(files, 'sync')).toMatchObject({
      code: 1,
      files,
      json: { findings: [{ rule: 'orphan-link', level: 'error', file: TEST, line }] },
    });
    expect(runCore(files, PRUNE)).toMatchObject({ code: 0, files: shop(testWith()) });
  });

  test('is an error once its class is deleted', () => {
    expect(runCore({ ...linked, [CART]: null }, 'validate').verdicts).toEqual(['error orphan-link']);
  });

  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['tabs', (text) => text.replaceAll('    ', '\t')],
  ])('joins a docblock in a file with %s', (_, edit) => {
    const { files } = runCore(edited(shop(testWith(docblock('Pens are free.'))), edit), 'discover');
    expect(files).toEqual(edited(shop(testWith(docblock('Pens are free.', '', '@see Cart::add()'))), edit));
    expect(runCore(files, 'validate --strict').json).toMatchObject({ valid: true, totalLinks: 1 });
  });

  test.each(['()', '() (indirectly)', '() for the rounding'])(
    'follows a renamed method, and keeps "%s"',
    async (tail) => {
      const before = shop(testWith(`/** @see Cart::add${tail} */`));
      const renamed = edited(before, (text) => text.replace(/(function |->)add\(/, '$1put('));
      expect(verdictsOf(await runOnCommits([before, renamed], 'validate'))).toEqual(['error orphan-link']);
      const { findings, files } = await runOnCommits([before, renamed], 'sync');
      expect(findings).toEqual([]);
      expect(files).toEqual(edited(before, (text) => text.replace(/\badd\(/g, 'put(')));
    },
  );

  test('follows a renamed class that it names in full', async () => {
    const before = shop(testWith('/** @see \\App\\Cart::add() */'));
    const { files, findings } = await runOnCommits([before, withBasket(before)], 'sync');
    expect(files[TEST]).toBe(testWith(TAG).replace(/Cart(?=[;:)])/g, 'Basket'));
    expect(findings).toEqual([]);
  });

  test('follows a renamed class whose import was renamed with it', async () => {
    const { files, findings } = await runOnCommits([linked, withBasket(linked)], 'sync');
    expect(files[TEST]).toBe(testWith(TAG).replace(/Cart(?=[;:)])/g, 'Basket'));
    expect(findings).toEqual([]);
  });
});

describe('the style', () => {
  test('can be given for one run, whatever composer.json says', () => {
    expect(runCore(shop(pestTest(), composer()), 'discover --style=comments').files[TEST]).toBe(
      pestTest(TAG),
    );
    expect(runCore(shop(pestTest()), 'discover --style=attributes').files).toEqual(
      shop(pestTest('', COVERS), { [CART]: cart(TESTED_BY) }),
    );
  });

  test('is refused if it is neither of the two', () => {
    expect(() => runCore(shop(pestTest(), composer({ style: 'comment' })), 'validate')).toThrow(/style/);
    expect(() => runCore(shop(pestTest()), 'validate --style=none')).toThrow(/style/);
  });
});

describe('a new tag', () => {
  const bare = (above) => `<?php\n\n${above}it('adds an item', fn () => (new App\\Cart)->add('pen'));\n`;
  const pint = (rules) => ({ 'pint.json': JSON.stringify({ preset: 'laravel', rules }) });

  test('names a class in full, rather than import it', () => {
    expect(discovered(bare(''))).toBe(bare('/** @see \\App\\Cart::add() */\n'));
  });

  test('imports the class where Pint would', () => {
    expect(discovered(bare(''), pint({}))).toBe(bare(`use App\\Cart;\n\n${TAG}\n`));
  });

  test('has no leading backslash where the formatter would only take that away', () => {
    expect(discovered(bare(''), pint({ fully_qualified_strict_types: true }))).toBe(
      bare('/** @see App\\Cart::add() */\n'),
    );
  });

  test('uses the alias of an import', () => {
    const aliased = (text) => text.replace('App\\Cart;', 'App\\Cart as Bag;').replace(/Cart(?=[:)])/g, 'Bag');
    expect(discovered(aliased(pestTest()))).toBe(aliased(pestTest(TAG)));
  });

  test("stays out of a file's header", () => {
    const header = `${docblock('Copyright Acme.', '', '@see https://example.com/licence')}\n\n`;
    expect(discovered(bare(header))).toBe(bare(`${header}/** @see \\App\\Cart::add() */\n`));
  });

  test('opens up a docblock of one line', () => {
    expect(discovered(pestTest('/** Pens are free. */'))).toBe(
      pestTest(docblock('Pens are free.', '', '@see Cart::add()')),
    );
  });

  test('leaves an attribute, or a comment about the next line, next to the test', () => {
    expect(discovered(unitTest('#[Slow]'))).toBe(unitTest(`${TAG}\n#[Slow]`));
    expect(discovered(pestTest('// @phpstan-ignore-next-line'))).toBe(
      pestTest(`${TAG}\n// @phpstan-ignore-next-line`),
    );
  });

  test('is indented like its test in a describe block', () => {
    expect(discovered(inGroup('', ''))).toBe(inGroup('', `    ${TAG}\n`));
  });
});

describe('a formatter that turns docblocks into plain comments', () => {
  const symfony = (rules) => ({ 'pint.json': JSON.stringify({ preset: 'symfony', rules }) });

  test('gets one notice, which says what to set', () => {
    expect(runCore(shop(inGroup('', `    ${TAG}\n`), symfony({})), 'validate').json).toMatchObject({
      valid: true,
      findings: [
        {
          rule: 'demoted-docblock',
          level: 'notice',
          message: expect.stringContaining('{"ignored_tags": ["see"]}'),
        },
      ],
    });
  });

  test('gets none once that is set, nor for PHPUnit tests', () => {
    const cured = symfony({ phpdoc_to_comment: { ignored_tags: ['see'] } });
    expect(runCore(shop(pestTest(TAG), cured), 'validate').rules).toEqual([]);
    expect(runCore(shop(unitTest(TAG), symfony({})), 'validate').rules).toEqual([]);
  });

  test.each(['/* @see Cart::add() */', '// @see Cart::add()'])('cannot hide a link as %s', (comment) => {
    expect(runCore(shop(pestTest(comment)), 'validate').verdicts).toEqual(['warning unreadable-link']);
  });
});

describe('a tag where no test takes it is reported', () => {
  test('on a describe block', () => {
    expect(runCore(shop(inGroup(`${DEAD_TAG}\n`, '')), 'validate --strict').code).toBe(1);
  });

  test('in the first of two docblocks', () => {
    expect(
      runCore(shop(pestTest(`${DEAD_TAG}\n/** @var \\Tests\\TestCase $this */`)), 'validate --strict').code,
    ).toBe(1);
  });

  test('in a plain comment on a PHPUnit test', () => {
    expect(runCore(shop(unitTest('/* @see Cart::add() */')), 'validate').rules).toEqual(['unreadable-link']);
  });
});

describe('a placeholder', () => {
  const MARK = '/** @see @add */';

  test.each([
    ['tags', cart(MARK), pestTest(MARK), pestTest(TAG)],
    ['tags, on a PHPUnit test', cart(MARK), unitTest(MARK), unitTest(TAG)],
    [
      'tags, with "(indirectly)"',
      cart(MARK),
      pestTest('/** @see @add (indirectly) */'),
      pestTest(INDIRECT_TAG),
    ],
    ['an attribute and a tag', cart("#[TestedBy('@add')]"), pestTest(MARK), pestTest(TAG)],
    ['a tag and linksAndCovers()', cart(MARK), pestTest('', "->linksAndCovers('@add')"), pestTest(TAG)],
    ['a tag and links()', cart(MARK), pestTest('', "->links('@add')"), pestTest(INDIRECT_TAG)],
    ['attributes', cart("#[TestedBy('@add')]"), unitTest("#[Links('@add')]"), unitTest(INDIRECT_TAG)],
    [
      'attributes, with @@',
      cart("#[TestedBy('@@add')]"),
      unitTest("#[LinksAndCovers('@@add')]"),
      unitTest(TAG),
    ],
    ['tags, on a describe block', cart(MARK), inGroup(`${MARK}\n`, ''), inGroup('', `    ${TAG}\n`)],
    ['tags, on a test class', cart(MARK), unitTest().replace('class ', `${MARK}\nclass `), unitTest(TAG)],
  ])('written as %s becomes a tag, and leaves the method bare', (_, method, test, paired) => {
    const files = shop(test, { [CART]: method });
    expect(new Set(runCore(files, 'validate').rules)).toEqual(new Set(['unresolved-placeholder']));
    expect(runCore(files, 'pair')).toMatchObject({ code: 0, rules: [], files: shop(paired) });
  });

  test("leaves the rest of the method's docblock", () => {
    const files = shop(pestTest(MARK), {
      [CART]: cart(docblock('Adds one.', '', '@see @add', '', '@param string $item')),
    });
    expect(runCore(files, 'fix').files[CART]).toBe(cart(docblock('Adds one.', '', '@param string $item')));
  });

  test('on two methods gives the test two tags', () => {
    const files = shop(pestTest(MARK), {
      [CART]: cart(MARK).replace('    public function total', `    ${MARK}\n$&`),
    });
    expect(runCore(files, 'pair').files).toEqual(
      shop(pestTest(docblock('@see Cart::add()', '@see Cart::total()'))),
    );
  });

  test('with no partner stays, and the advice is in this style', () => {
    const files = shop(pestTest(MARK));
    expect(runCore(files, 'pair')).toMatchObject({
      code: 1,
      files,
      json: { findings: [{ rule: 'orphan-placeholder', message: expect.stringContaining(MARK) }] },
    });
  });

  test('keeps the words that follow it on the test', () => {
    const files = shop(pestTest('/** @see @add for the rounding */'), { [CART]: cart(MARK) });
    expect(runCore(files, 'pair').files[TEST]).toContain('for the rounding');
  });
});

describe('in a project that has attributes too', () => {
  test('a link with both of its sides is left as it is', () => {
    const files = shop(pestTest('', LINKS), { [CART]: cart(TESTED_BY) });
    expect(runCore(files, 'fix --strict')).toMatchObject({ code: 0, files });
  });

  test('a call on the test is a whole link, and its method gets no marker', () => {
    const files = shop(pestTest('', COVERS));
    expect(runCore(files, 'fix --strict')).toMatchObject({ code: 0, files });
  });

  test.each([
    ['', TAG],
    [INDIRECT_TAG, INDIRECT_TAG],
  ])('sync moves a lone attribute to the test that has "%s"', (above, tag) => {
    expect(runCore(shop(pestTest(above), { [CART]: cart(TESTED_BY) }), 'sync').files).toEqual(
      shop(pestTest(tag)),
    );
  });

  test('a tag and a call for one method are a duplicate', () => {
    expect(runCore(shop(pestTest(TAG, COVERS)), 'validate').rules).toEqual(['duplicate-link']);
  });
});

describe('on an Eloquent model, without vendor/', () => {
  const model = { [CART]: cart('', MODEL) };

  test('a tag for a method that it may inherit is a notice, and is not pruned', () => {
    const files = shop(pestTest('/** @see Cart::save() */'), model);
    expect(runCore(files, PRUNE)).toMatchObject({ code: 0, files, verdicts: ['notice unverified-link'] });
  });

  test('the history shows that a method was deleted', async () => {
    const before = shop(pestTest(TAG), model);
    const after = { ...before, [CART]: before[CART].replace(/ {4}public function add[^]*?\n\n/, '') };
    expect(verdictsOf(await runOnCommits([before, after], 'validate'))).toEqual(['error orphan-link']);
  });

  test('the history shows that a method was renamed', async () => {
    const before = shop(pestTest(INDIRECT_TAG), model);
    const after = edited(before, (text) => text.replace(/(function |->)add\(/, '$1put('));
    expect((await runOnCommits([before, after], 'sync')).files[TEST]).toContain(
      '/** @see Cart::put() (indirectly) */',
    );
  });
});

describe('a tag that is only documentation', () => {
  test.each([
    ['names a dependency', pestTest('/** @see \\Illuminate\\Support\\Str::slug() */')],
    ['is an address', pestTest('/** @see https://example.com/Cart::clear() */')],
    ['stands in a sentence', pestTest('/** Unlike {@see Cart::clear()}, it adds. */')],
    ['names other test code', pestTest('/** @see \\Tests\\Fakes::cart() */')],
    ['is inside the test', pestTest().replace('    (new', `    ${DEAD_TAG}\n$&`)],
  ])('is no link and is never pruned if it %s', (_, test) => {
    const files = shop(test, { 'tests/Fakes.php': classFile('Tests\\Fakes', 'function cart() {}') });
    expect(runCore(files, 'fix --prune --force --strict')).toMatchObject({ code: 0, files, rules: [] });
    expect(runCore(files, 'report').json.links).toEqual({});
  });

  test('may name a dependency in a plain comment', () => {
    expect(
      runCore(shop(pestTest('// @see \\Illuminate\\Support\\Str::slug()')), 'validate --strict').rules,
    ).toEqual([]);
  });
});

describe('require-links', () => {
  const base = shop(pestTest(TAG));
  const gate = (files, args = '', old = base) =>
    runCore(files, `validate --require-links${args}`, { base: old });

  test.each([
    ['deletes the file of', null],
    ['deletes', "<?php\n\nit('is green', fn () => true);\n"],
    ['takes the tag off', pestTest()],
    ['skips', pestTest(TAG, '->skip()')],
  ])("fails at the method when a change %s a method's last test", (_, test) => {
    expect(gate(shop(test))).toMatchObject({
      code: 1,
      json: {
        findings: [
          { rule: 'unlinked-method', file: CART, message: expect.stringContaining('App\\Cart::add') },
        ],
      },
    });
  });

  test('does so with only-new, and with the style given for one run', () => {
    expect(gate(shop(null), ' --only-new').rules).toEqual(['unlinked-method']);
    expect(gate(shop(null, composer()), ' --style=comments', { ...base, ...composer() }).rules).toEqual([
      'unlinked-method',
    ]);
  });

  test('does so when the class moves in the same change', () => {
    const moved = { ...COMMENTS, 'src/Shop/Cart.php': cart().replace('App;', 'App\\Shop;') };
    expect(gate(moved).json.findings).toContainEqual(
      expect.objectContaining({ rule: 'unlinked-method', message: expect.stringContaining('Cart::add') }),
    );
  });

  test.each([
    ['the test is renamed', shop(pestTest(TAG).replace('adds an item', 'takes a pen'))],
    ['the test moves to another file', shop(null, { 'tests/ShopTest.php': pestTest(TAG) })],
    ['the method goes with it', shop(null, { [CART]: null })],
  ])('passes when %s', (_, files) => {
    expect(gate(files)).toMatchObject({ code: 0, rules: [] });
  });

  test('passes while another test is left', () => {
    const other = { 'tests/ShopTest.php': pestTest(INDIRECT_TAG) };
    expect(gate(shop(null, other), '', { ...base, ...other }).rules).toEqual([]);
  });

  test('passes the change that converts a project', () => {
    expect(gate(base, '', { [CART]: cart(TESTED_BY), [TEST]: pestTest('', COVERS) }).rules).toEqual([]);
  });

  test('is the only thing that minds a deleted test', () => {
    expect(runCore(shop(null), 'validate --strict', { base }).rules).toEqual([]);
  });
});

describe('a deleted class is an error at a tag', () => {
  const unprefixed = shop("<?php\n\n/** @see App\\Cart::add() */\nit('adds an item', fn () => true);\n");

  test('with no leading backslash, by the history', async () => {
    const after = { ...COMMENTS, [TEST]: unprefixed[TEST] };
    expect(verdictsOf(await runOnCommits([unprefixed, after], 'validate'))).toEqual(['error orphan-link']);
  });

  test('with no leading backslash, by the files alone', () => {
    expect(runCore({ ...unprefixed, [CART]: null }, 'validate').verdicts).toEqual(['error orphan-link']);
  });

  test('whose import went with it', async () => {
    const after = { ...COMMENTS, [TEST]: pestTest(TAG).replace('use App\\Cart;\n\n', '') };
    expect(verdictsOf(await runOnCommits([shop(pestTest(TAG)), after], 'validate'))).toEqual([
      'error orphan-link',
    ]);
  });
});

describe('without the setting', () => {
  test('a tag on a Pest test is a link if it resolves, and nothing is added to it', () => {
    const files = shop(pestTest(TAG), composer());
    expect(runCore(files, 'report').json.links).toEqual({
      'App\\Cart::add': ['Tests\\CartTest::adds an item'],
    });
    expect(runCore(files, 'fix --strict')).toMatchObject({ code: 0, files });
  });

  test('one that does not resolve fails nothing, and is never pruned', () => {
    const files = shop(pestTest(DEAD_TAG), composer());
    expect(runCore(files, 'fix --prune --force --strict')).toMatchObject({ code: 0, files });
  });

  test('"@see @name" is no placeholder', () => {
    const files = shop(pestTest('/** @see @add */'), { ...composer(), [CART]: cart('/** @see @add */') });
    expect(runCore(files, 'fix --strict')).toMatchObject({ code: 0, files, rules: [] });
  });
});

describe('a file that cannot be read', () => {
  const cutShort = (text) => `${text}\nif (`;

  test.each([
    ['a link', { [TEST]: cutShort(pestTest(TAG)) }, ['unreadable-file']],
    ['a placeholder', { [CART]: cutShort(cart('/** @see @add */')) }, ['unreadable-file']],
    ['a tag that is only documentation', { [CART]: cutShort(cart('/** @see Cart::total() */')) }, []],
  ])('with %s', (_, files, rules) => {
    expect(runCore(shop(pestTest(), files), 'validate').rules).toEqual(rules);
  });
});
