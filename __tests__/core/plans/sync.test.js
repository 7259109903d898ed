import { cart, CART, COMMENTS, TEST, unitTest } from '../../support/comment-links.js';
import { runCore } from '../../support/core.js';
import * as pest from '../../support/pest-cart.js';
import { classFile, pestFile } from '../../support/php-source.js';

const [SEE_TEST, SEE_METHOD] = ['/** @see \\Tests\\CartTest::testAdd */', '/** @see \\App\\Cart::add */'];
const [TESTED_BY, COVERS] = [
  "#[TestedBy('Tests\\CartTest', 'testAdd')]",
  "#[LinksAndCovers(Cart::class, 'add')]",
];
const shop = (onMethod, onTest) => ({
  [CART]: cart(onMethod.join('\n')),
  [TEST]: unitTest(onTest.join('\n')),
});
const changedBy = (args, files) => runCore(files, args).json.changedFiles;

test.each([
  ['nothing', [SEE_TEST, TESTED_BY], [SEE_METHOD, COVERS], []],
  ["the method's tag", [TESTED_BY], [SEE_METHOD, COVERS], [CART]],
  ["the test's tag", [SEE_TEST, TESTED_BY], [COVERS], [TEST]],
  ["the method's attribute", [SEE_TEST], [SEE_METHOD, COVERS], [CART]],
  ["the test's attribute", [SEE_TEST, TESTED_BY], [SEE_METHOD], [TEST]],
])('a link that lacks %s gains only that', (_, onMethod, onTest, changed) => {
  const { files, json } = runCore(shop(onMethod, onTest), 'sync');
  expect(json.changedFiles).toEqual(changed);
  for (const path of [CART, TEST]) expect(files[path].match(/@see|#\[/g)).toEqual(['@see', '#[']);
});

test('a test that names the whole class gets no tag for the method', () => {
  expect(changedBy('sync', shop([SEE_TEST, TESTED_BY], ['#[LinksAndCovers(Cart::class)]']))).toEqual([]);
});

describe.each([
  ['a dead link', shop([TESTED_BY.replace('testAdd', 'testGone')], [])],
  ['a repeated link', shop([TESTED_BY, TESTED_BY], [COVERS])],
])('%s', (_, files) => {
  test('goes only with --prune', () => {
    expect(changedBy('sync --no-see', files)).toEqual([]);
    expect(changedBy('sync --no-see --prune --force', files)).toEqual([CART]);
  });
});

test.each([
  [CART, [CART]],
  [TEST, [CART]],
  ['src/Order.php', []],
])('--path=%s selects a link by either end', (path, changed) => {
  const files = { ...shop([], [COVERS]), 'src/Order.php': classFile('App\\Order') };
  expect(changedBy(`sync --no-see --path=${path}`, files)).toEqual(changed);
});

test('a tag goes if the new name of its test would end the docblock', () => {
  const tag = '    /** @see \\Tests\\CartTest::adds */\n';
  const before = pest.cart([tag + pest.testedBy('add', 'adds')], [pest.linking('adds */ one', 'add')]);
  expect(runCore(before, 'sync').files[CART]).toBe(
    pest.cart([pest.testedBy('add', 'adds */ one')], [])[CART],
  );
});

test('validate --fix neither follows a rename nor adds a side', () => {
  expect(changedBy('validate --fix', shop([TESTED_BY], [COVERS.replace('add', 'put')]))).toEqual([]);
});

test('a prune says so where both ends may only have been renamed', () => {
  const files = pest.cart([pest.testedBy('append', 'adds')], [pest.linking('appends', 'add')]);
  expect(runCore(files, 'sync --prune --force').out).toContain('may be one link');
});

test("a test's comment stays a comment, and keeps its kind, when its class is respelt", () => {
  const tagged = (name) => ({ ...COMMENTS, ...shop([], [`/** @see \\App\\${name}::add() (indirectly) */`]) });
  const { files } = runCore(tagged('CART'), 'validate --fix');
  expect(files[TEST].replace('\\App\\Cart::', 'Cart::')).toBe(
    unitTest('/** @see Cart::add() (indirectly) */'),
  );
});

test("a test's comment stays a comment when its method is renamed", () => {
  const files = { ...COMMENTS, ...shop([TESTED_BY], ['/** @see Cart::put() (indirectly) */']) };
  expect(runCore(files, 'sync').files).toEqual({
    ...COMMENTS,
    ...shop([], ['/** @see Cart::add() (indirectly) */']),
  });
});

test('new markers come in the order of their tests, whichever was read first', () => {
  const test = (name) => pestFile([pest.linking(name, 'add')]);
  const files = { [CART]: cart(), 'tests/BTest.php': test('b'), 'tests/ATest.php': test('a') };
  expect(runCore(files, 'sync --no-see').files[CART].match(/\wTest/g)).toEqual(['ATest', 'BTest']);
});
