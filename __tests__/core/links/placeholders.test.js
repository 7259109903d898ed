import { runCore } from '../../support/core.js';
import { method, pest, pestFile, phpClass, testClass, testMethod } from '../../support/php-source.js';

const OVEN = { 'src/Oven.php': phpClass('Oven', [method('heat', ['@heat'])]) };
const block = (name, tests, chain = '') =>
  `describe('${name}', function () {\n${tests.join('')}})${chain};\n`;
const withPest = (...tests) => ({ ...OVEN, 'tests/OvenTest.php': pestFile(tests) });
const withClass = (attribute, members) => ({
  ...OVEN,
  'tests/OvenTest.php': testClass('Tests\\OvenTest', members.join('\n')).replace(
    /^class/m,
    `#[\\TestFlowLabs\\TestingAttributes\\${attribute}]\nclass`,
  ),
});

/** Pairs, expects a clean project without the placeholder, and gives the names of the linked tests. */
function paired(before) {
  const { files, code } = runCore(before, 'pair');
  expect(code).toBe(0);
  expect(Object.values(files).join()).not.toContain('@heat');
  expect(runCore(files, 'validate --strict').verdicts).toEqual([]);
  const tests = runCore(files, 'report').json.links['App\\Oven::heat'];
  return { tests: tests.map((name) => name.split('::')[1]), text: files['tests/OvenTest.php'] };
}

test('a placeholder on describe() stands for each test inside, however deep, and for no other', () => {
  const inner = block('when cold', [pest('waits')]);
  const { tests, text } = paired(
    withPest(block('heat', [pest('warms'), inner], "->links('@heat')->group('slow')"), pest('cools')),
  );
  expect(tests).toEqual(['heat > warms', 'heat > when cold > waits']);
  expect(text.match(/->links\(Oven::class\.'::heat'\)/g)).toHaveLength(2);
  expect(text).toContain("\n})->group('slow');");
});

test('a placeholder on a test class stands for its tests, and not for its other methods', () => {
  const { tests, text } = paired(
    withClass("LinksAndCovers('@heat')", [
      method('setUp'),
      testMethod('testWarms'),
      `    #[\\PHPUnit\\Framework\\Attributes\\Test]\n${method('waits')}`,
      method('temperatures'),
    ]),
  );
  expect(tests).toEqual(['testWarms', 'waits']);
  expect(text.match(/LinksAndCovers\(Oven::class, 'heat'\)/g)).toHaveLength(2);
});

test.each([
  ['the same placeholder', '@heat'],
  ['the link already', 'App\\Oven::heat'],
])('a test inside that has %s gets one link', (_, target) => {
  const { text } = paired(withPest(block('heat', [pest('warms', target)], "->links('@heat')")));
  expect(text.match(/::heat/g)).toHaveLength(1);
});

test('until it is paired, it is a warning that counts the tests inside', () => {
  const { json, verdicts } = runCore(
    withPest(block('heat', [pest('warms'), pest('waits')], "->links('@heat')")),
    'validate',
  );
  expect(json.unresolvedPlaceholders).toEqual([{ id: '@heat', productionCount: 1, testCount: 2 }]);
  expect(new Set(verdicts)).toEqual(new Set(['warning unresolved-placeholder']));
});

test.each([
  ['block', withPest(block('heat', [], "->links('@heat')"))],
  ['class', withClass("Links('@heat')", [method('setUp')])],
])('on a %s without tests it is not paired, and nothing is removed', (_, files) => {
  expect(runCore(files, 'pair')).toMatchObject({ code: 1, json: { changedFiles: [] } });
});
