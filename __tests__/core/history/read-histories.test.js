import { HistoryUnavailable } from '../../../src/core/history/history.js';
import { InputError } from '../../../src/core/input-error.js';
import { lockOf, psr4 } from '../../support/composer.js';
import { pastOf, repeated } from '../../support/past.js';
import { pest, pestFile } from '../../support/php-source.js';
import { code, each, MODEL, TEST } from '../../support/sketch.js';

const CartTest = { testAdds: 'Cart::add' };
const [OLD, RENAMED] = each({ CartTest }, { Cart: { add: code() } }, { Cart: { put: code() } });
const FOLLOWED = { 'Cart::add': ['Cart::put'] };
const failing = (error) => () => Promise.reject(error);
const NEVER_ASKED = { committedFiles: failing(new Error('The history was asked.')) };

describe('the history is not asked', () => {
  test('if no link is broken', async () => {
    const healthy = { Cart: { add: 'CartTest::testAdds' }, CartTest };
    expect((await pastOf([healthy], NEVER_ASKED)).fates).toEqual({});
  });

  test('if the base shows the rename', async () => {
    expect((await pastOf([RENAMED], { ...NEVER_ASKED, base: OLD })).fates).toEqual(FOLLOWED);
  });

  test("about a link to a dependency's class", async () => {
    const lock = lockOf({ name: 'acme/mail', autoload: psr4({ 'Acme\\': 'src/' }) });
    const project = { ...lock, [TEST]: pestFile([pest('sends', 'Acme\\Mailer::send')]) };
    expect((await pastOf([project], NEVER_ASKED)).fates).toEqual({});
  });
});

test('a class of the project has a history, though a dependency shares its namespace', async () => {
  const lock = lockOf({ name: 'acme/core', autoload: psr4({ 'App\\': 'src/' }) });
  const model = (name) => ({ Cart: { extends: MODEL, [name]: code() } });
  expect((await pastOf(each({ ...lock, CartTest }, model('add'), model('put')))).fates).toEqual(FOLLOWED);
});

describe('older commits are read', () => {
  const AGO = repeated(60, RENAMED);

  test('only if the recent ones leave a link open', async () => {
    expect(await pastOf([...repeated(60, OLD), RENAMED])).toMatchObject({ fates: FOLLOWED, limits: [50] });
    expect(await pastOf([OLD, ...AGO])).toMatchObject({ fates: FOLLOWED, limits: [50, 5000] });
  });

  test('only if there are any', async () => {
    expect(await pastOf([RENAMED])).toMatchObject({
      fates: { 'Cart::add': ['never declared'] },
      limits: [50],
    });
  });

  test('for a method whose class was renamed later', async () => {
    const { fates } = await pastOf([OLD, ...AGO, { CartTest, Basket: { put: code() } }]);
    expect(fates).toEqual({ 'Cart::add': ['Basket::put'] });
  });

  test('for a method that was last seen before a syntax error', async () => {
    const broken = { CartTest, 'src/Cart.php': "<?php class Cart { '" };
    expect((await pastOf([...repeated(60, OLD), broken, RENAMED])).limits).toEqual([50, 5000]);
  });

  test('for a whole class, unless the recent ones show its fate', async () => {
    const [old, now] = each({ CartTest: { testWorks: 'Cart' } }, { Cart: OLD.Cart }, { Basket: OLD.Cart });
    const fates = { Cart: ['Basket'] };
    expect(await pastOf([...repeated(60, old), now])).toMatchObject({ fates, limits: [50] });
    expect(await pastOf([old, ...repeated(60, now)])).toMatchObject({ fates, limits: [50, 5000] });
  });
});

describe('a name is not said never to have been declared', () => {
  test('if the history is cut short', async () => {
    const commits = async () => ({ commits: [], isComplete: false });
    expect((await pastOf([RENAMED], { commits })).fates).toEqual({});
  });

  test.each([
    ['its file', {}],
    ['its marker', { CartTest: { testRuns: [] } }],
  ])('if %s is not committed yet', async (_, committed) => {
    expect((await pastOf([{ Cart: RENAMED.Cart, ...committed }], { today: RENAMED })).fates).toEqual({});
  });

  test('if there is no commit', async () => {
    const { fates, limits } = await pastOf([RENAMED], { committedFiles: async () => undefined });
    expect([fates, limits]).toEqual([{}, []]);
  });

  test('if its class was renamed', async () => {
    const { fates } = await pastOf([RENAMED, { CartTest, Basket: RENAMED.Cart }]);
    expect(fates).toEqual({ 'Cart::add': ['Basket::add'] });
  });
});

describe('a history that cannot be read', () => {
  test.each([HistoryUnavailable, InputError])('explains nothing, and says why (%p)', async (Kind) => {
    const { fates, missing } = await pastOf([OLD, RENAMED], { read: failing(new Kind('It is offline.')) });
    expect([fates, missing]).toEqual([{}, 'It is offline.']);
  });

  test('hides no fault of ours', async () => {
    await expect(pastOf([OLD, RENAMED], { read: failing(new TypeError('A bug.')) })).rejects.toThrow(
      'A bug.',
    );
  });
});

test('each old text is read once, the links share their reads, and other commits are not read', async () => {
  const other = (name) => ({ Other: { [name]: [] } });
  const commits = each(
    { CartTest: { testAdds: ['Cart::add', 'Order::place'] } },
    {},
    { Cart: { add: code() }, Order: { place: 'return 1;' } },
    { Cart: { put: code() }, Order: { send: 'return 1;' } },
  );
  const last = commits.at(-1);
  const { read, fates } = await pastOf([...commits, { ...last, ...other('a') }, { ...last, ...other('b') }]);
  expect(fates).toEqual({ ...FOLLOWED, 'Order::place': ['Order::send'] });
  expect(read.map((texts) => texts.map((text) => /function (\w+)/.exec(text)[1]).sort())).toEqual([
    ['testAdds'],
    ['add', 'place', 'put', 'send'],
  ]);
});
