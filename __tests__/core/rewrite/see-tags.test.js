import { manifest } from '../../support/composer.js';
import { runCore } from '../../support/core.js';
import {
  classFile,
  method,
  pest,
  pestFile,
  phpClass,
  testClass,
  testMethod,
} from '../../support/php-source.js';

describe("a test's name that another reader of docblocks would act on", () => {
  const ROUTE = '    /**\n     * @Route("/prints")\n     */\n';
  const synced = (name) =>
    runCore(
      {
        'src/Shop.php': phpClass('Shop', [ROUTE + method('prints')]),
        'tests/ShopTest.php': pestFile([pest(name, 'App\\Shop::prints')]),
      },
      'sync',
    ).files;

  test.each([
    'frames a 12" print',
    'takes "A4" and 5" paper',
    'greets @admin',
    'shows {@inheritDoc}',
    'ignores (@deprecated) sizes',
    'mails sales@internal.example',
    'skips x@codeCoverageIgnore',
    'globs prints/*/large',
  ])('gets an attribute and no tag: %s', (name) => {
    const files = synced(name);
    expect(files['src/Shop.php']).toContain(`${ROUTE}    #[TestedBy('Tests\\ShopTest', '${name}')]`);
    expect(files['src/Shop.php']).not.toContain('@see');
    expect(runCore(files, 'sync').json).toMatchObject({ changedFiles: [], findings: [] });
  });

  test.each(['takes "A4" paper', 'mails ann@example.com', 'costs 2 * 3 (net)'])(
    'is not seen in: %s',
    (name) => {
      expect(synced(name)['src/Shop.php']).toContain(`* @see \\Tests\\ShopTest::${name}\n`);
    },
  );

  test('gets no tag if it is the describe() that has the lone quote', () => {
    const files = {
      'src/Shop.php': phpClass('Shop', [ROUTE + method('prints')]),
      'tests/ShopTest.php': pestFile([
        `describe('12" prints', function () { ${pest('are framed', 'App\\Shop::prints')} });`,
      ]),
    };
    const after = runCore(files, 'sync').files['src/Shop.php'];
    expect(after).toContain(`'12" prints > are framed'`);
    expect(after).not.toContain('@see');
  });

  test('is not written into a tag that follows a rename', () => {
    const files = {
      ...synced('frames a print'),
      'tests/ShopTest.php': pestFile([pest('frames a 12" print', 'App\\Shop::prints')]),
    };
    const after = runCore(files, 'sync --prune --force');
    expect(after.files['src/Shop.php']).toContain(
      `${ROUTE}    #[TestedBy('Tests\\ShopTest', 'frames a 12" print')]`,
    );
    expect(after.files['src/Shop.php']).not.toContain('@see');
    expect(after.rules).toEqual([]);
  });
});

describe('a dead @see', () => {
  const OTHERS = {
    'src/Oven.php': phpClass('Oven', [method('heat')]),
    'tests/OvenTest.php': testClass('Tests\\OvenTest'),
  };
  const onMethod = (target, others = OTHERS) => ({
    ...others,
    'src/Baker.php': phpClass('Baker', [`    /** @see ${target} */\n${method('bake')}`]),
  });

  test.each([
    '\\App\\Oven::cool()',
    'Oven::cool() for why',
    '\\App\\Mixer::stir()',
    '\\App\\Mixer',
    '\\App\\Contest::enter()',
    '\\App\\Testing\\Probe::read()',
  ])('from production code to %s is a notice, is listed, and is pruned', (target) => {
    const files = onMethod(target);
    const { code, verdicts, json } = runCore(files, 'validate --strict');
    expect({ code, verdicts }).toEqual({ code: 0, verdicts: ['notice orphan-link'] });
    expect(json.seeTags.orphans).toMatchObject([{ file: 'src/Baker.php', context: 'production' }]);
    expect(runCore(files, 'sync')).toMatchObject({ code: 0, files });
    expect(runCore(files, 'sync --prune --force').files['src/Baker.php']).toBe(
      phpClass('Baker', [method('bake')]),
    );
  });

  test.each([
    '\\Tests\\OvenTest::testCools',
    '\\Tests\\MixerTest::testStirs',
    '\\Tests\\MixerTest',
    '\\Tests\\Support\\Dough::rise()',
    '\\App\\MixerTest::testStirs',
  ])('from production code to %s is an error', (target) =>
    expect(runCore(onMethod(target), 'validate')).toMatchObject({ code: 1, verdicts: ['error orphan-link'] }),
  );

  test.each(['\\App\\Oven::cool', '\\App\\Mixer::stir', '\\Tests\\OvenTest::testCools'])(
    'from a test to %s is an error',
    (target) => {
      const files = {
        ...OTHERS,
        'tests/BakerTest.php': testClass(
          'Tests\\BakerTest',
          `/** @see ${target} */\n${testMethod('testBakes')}`,
        ),
      };
      expect(runCore(files, 'validate')).toMatchObject({ code: 1, verdicts: ['error orphan-link'] });
    },
  );

  test('to a class under autoload-dev is an error, whatever its name', () => {
    const others = { 'composer.json': manifest({ 'App\\': 'src/' }, { 'Spec\\': 'spec/' }) };
    expect(runCore(onMethod('\\Spec\\OvenSpec::it_heats', others), 'validate').verdicts).toEqual([
      'error orphan-link',
    ]);
  });

  test('to a production class that is named like a test is a notice', () => {
    const others = { 'src/TasteTest.php': classFile('App\\TasteTest', method('score')) };
    expect(runCore(onMethod('\\App\\TasteTest::rank()', others), 'validate').verdicts).toEqual([
      'notice orphan-link',
    ]);
  });

  test('is not seen in a live one between production members, which is no link either', () => {
    const files = onMethod('\\App\\Oven::heat()');
    expect(runCore(files, 'validate --strict').json).toMatchObject({ totalLinks: 0, findings: [] });
    expect(runCore(files, 'sync --prune --force').files).toEqual(files);
  });
});
