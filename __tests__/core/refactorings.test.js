import { runCore } from '../support/core.js';
import { method, pestFile, phpClass } from '../support/php-source.js';

const PRUNE = 'sync --prune --force';
const testedBy = (name, ...tests) =>
  method(
    name,
    tests.map((test) => `'Tests\\CartTest', '${test}'`),
  );
const cart = (methods, tests) => ({
  'src/Cart.php': phpClass('Cart', methods),
  'tests/CartTest.php': pestFile(tests),
});
const linking = (name, target) => `test('${name}')${target ? `->links('App\\Cart::${target}')` : ''};`;
const within = (group, ...tests) => `describe('${group}', function () { ${tests.join(' ')} });`;

describe("a deleted test's link does not pass to a test that it loosely fits", () => {
  test.each([
    ['total < 0', 'total > 0'],
    ['total > 0', 'total >= 0'],
    ['accepts -1', 'accepts 1'],
    ['accepts 1', 'accepts -1'],
  ])('"%s" beside "%s"', (deleted, other) => {
    const files = cart([testedBy('add', deleted)], [linking(other)]);
    expect(runCore(files, PRUNE)).toMatchObject({ files, rules: ['one-sided-link'] });
  });

  test.each([
    ['rejects it', 'remove > rejects it', within('remove', linking('rejects it', 'remove'))],
    ['it adds', 'adds', linking('adds', 'remove')],
    ['rounds 1.5', 'rounds 15', linking('rounds 15', 'remove')],
  ])('"%s" beside "%s", which is linked by that name', (deleted, other, code) => {
    const files = cart([testedBy('add', deleted), testedBy('remove', other)], [code]);
    const { json, files: after } = runCore(files, `${PRUNE} --no-see`);
    expect(after).toEqual(files);
    expect(json.findings).toMatchObject([{ message: expect.stringContaining('only loosely fits') }]);
    expect(runCore(files, 'validate --strict').code).toBe(1);
  });

  test.each(['total > 0', 'Total > 0!', 'test_total_0', 'Sums > Total > 0'])(
    'but "%s" is answered where nothing speaks against it',
    (name) => {
      const { files } = runCore(cart([testedBy('add', name)], [within('sums', linking('total > 0'))]), PRUNE);
      expect(files['tests/CartTest.php']).toContain("->linksAndCovers(Cart::class.'::add')");
      expect(runCore(files, 'validate').rules).toEqual([]);
    },
  );
});

describe('a renamed describe()', () => {
  const tests = (...names) => names.map((name) => linking(name, 'add'));
  const synced = (names, code) => runCore(cart([testedBy('add', ...names)], code), 'sync').files;

  test('is followed for each of its tests, tags and all', () => {
    const before = synced(['add > one', 'add > two'], [within('add', ...tests('one', 'two'))]);
    const renamed = { ...before, 'tests/CartTest.php': pestFile([within('adding', ...tests('two', 'one'))]) };
    const { files, rules } = runCore(renamed, 'sync');
    expect(files['src/Cart.php']).toBe(before['src/Cart.php'].replaceAll('add >', 'adding >'));
    expect(rules).toEqual([]);
  });

  test('is followed for descriptions that hold " > "', () => {
    const names = ['total > 0', 'count > 0'];
    const files = synced(
      names.map((name) => `add > ${name}`),
      [within('adding', ...tests(...names))],
    );
    expect(files['src/Cart.php']).toContain("'adding > total > 0'");
    expect(runCore(files, 'validate').rules).toEqual([]);
  });

  test('is not seen in descriptions that only end alike', () => {
    const files = synced(['total > 0', 'other'], tests('count > 0'));
    expect(files['src/Cart.php']).toContain("'total > 0'");
    expect(runCore(files, 'validate').rules).toEqual(['orphan-link', 'orphan-link']);
  });

  test('is not guessed where an old name ends in two descriptions', () => {
    const files = synced(['a > total > 0'], [within('b', ...tests('total > 0', '0'))]);
    expect(runCore(files, 'validate').rules).toEqual(['orphan-link']);
  });

  test('is not guessed where two have a test of one description', () => {
    const files = synced(
      ['a > one', 'b > one'],
      [within('c', ...tests('one')), within('d', ...tests('one'))],
    );
    expect(runCore(files, 'validate').rules).toEqual(['orphan-link', 'orphan-link']);
  });
});

test("a dangling tag's description is no part of the name that is reported", () => {
  const files = cart([`/** @see \\App\\Old::total() rounded up */\n${method('add')}`], []);
  expect(runCore(files, 'validate').json.findings[0].message).toMatch(/^App\\Old::total does not exist/);
});

test('a link to a todo() says that such a test takes none', () => {
  const { json } = runCore(cart([testedBy('add', 'adds')], ["todo('adds');"]), PRUNE);
  expect(json).toMatchObject({
    changedFiles: [],
    findings: [{ message: expect.stringContaining('todo()') }],
  });
});
