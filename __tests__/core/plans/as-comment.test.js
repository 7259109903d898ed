import { linksIn } from '../../support/codebase.js';
import {
  cart,
  CART,
  COVERS,
  docblock,
  INDIRECT_TAG,
  pestTest,
  shop,
  TAG,
  TEST,
  TESTED_BY,
  unitTest,
} from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';
import { classFile } from '../../support/php-source.js';

const CONVERT = 'convert --to=comments';
const converted = (above, test, others) =>
  runCore(shop(test, { [CART]: cart(above), ...others }), CONVERT).files;

test.each([
  ['sync', TAG],
  ['sync --link-only', INDIRECT_TAG],
  [CONVERT, TAG],
])('%s moves a #[TestedBy] to its test, as %s', (args, tag) => {
  expect(runCore(shop(pestTest(), { [CART]: cart(TESTED_BY) }), args).files).toEqual(shop(pestTest(tag)));
});

test('sync reports the tag as added, and the attribute as repaired', () => {
  const { out } = runCore(shop(pestTest(), { [CART]: cart(TESTED_BY) }), 'sync');
  expect(out).toMatch(/tags added: +1\n[^]*Markers repaired: +1\n/);
});

test("sync removes a #[TestedBy] that repeats the test's tag, and leaves the tag's kind", () => {
  expect(runCore(shop(pestTest(INDIRECT_TAG), { [CART]: cart(TESTED_BY) }), 'sync').files).toEqual(
    shop(pestTest(INDIRECT_TAG)),
  );
});

test.each([
  ['both of its attributes', shop(pestTest('', COVERS), { [CART]: cart(TESTED_BY) })],
  ['only its call', shop(pestTest('', COVERS))],
  [
    'only a tag on its method',
    shop(pestTest(), { [CART]: cart('/** @see \\Tests\\CartTest::adds an item */') }),
  ],
])('sync leaves a link with %s to convert', (_, files) => {
  expect(runCore(files, 'sync').files).toEqual(files);
});

test("convert takes only the link's own markers", () => {
  const other = '/** @see Cart::total() */';
  const files = converted(TESTED_BY, pestTest(other, COVERS));
  expect(files[TEST]).toBe(pestTest(docblock('@see Cart::total()', '@see Cart::add()')));
});

test("a method's tag with a description stays", () => {
  const note = '/** @see \\Tests\\CartTest::testAdd for the rounding */';
  expect(converted(note, unitTest(TAG))[CART]).toBe(cart(note));
});

test('a link through a child class keeps that class', () => {
  const child = { 'src/Basket.php': classFile('App\\Basket', '', 'extends Cart') };
  const files = converted(TESTED_BY, pestTest('', "->linksAndCovers(\\App\\Basket::class.'::add')"), child);
  expect(files[TEST]).toMatch(/@see [\w\\]*Basket::add\(\)/);
  expect(runCore(files, 'convert --to=attributes').files[TEST]).toMatch(/Basket::class\.'::add'/);
});

describe('a link stays as it is', () => {
  test('if the test names the whole class', () => {
    const files = shop(pestTest('', '->links(Cart::class)'), { [CART]: cart(TESTED_BY) });
    expect(runCore(files, CONVERT).files).toEqual(files);
  });

  test('if it is on a method that PHPUnit does not run, where a tag would be no link', () => {
    const test = unitTest("#[LinksAndCovers(Cart::class, 'add')]").replace('testAdd', 'fill');
    const files = shop(test, { [CART]: cart("#[TestedBy('Tests\\CartTest', 'fill')]") });
    expect(runCore(files, CONVERT).files).toEqual(files);
    expect(linksIn(files, 'attributes')).toHaveLength(1);
  });
});

test('two plain tags that name each other leave the one on the test', () => {
  const files = converted('/** @see \\Tests\\CartTest::testAdd */', unitTest(TAG));
  expect(files).toEqual(shop(unitTest(TAG)));
});

test("a method's plain tag moves to a test that has none, and stays plain", () => {
  const files = converted('/** @see \\Tests\\CartTest::testAdd */', unitTest());
  expect(files[CART]).toBe(cart());
  expect(linksIn(files)).toEqual(['Tests\\CartTest::testAdd see App\\Cart::add']);
});

test("a method's tag with a description gives its test no tag", () => {
  const note = '/** @see \\Tests\\CartTest::testAdd for the rounding */';
  expect(converted(note, unitTest())).toEqual(shop(unitTest(), { [CART]: cart(note) }));
});
