// Which files are test code, and what a Pest file's class is called.
import { linksIn } from '../../support/codebase.js';
import { manifest } from '../../support/composer.js';
import { runCore } from '../../support/core.js';
import { classFile, method, pest, pestFile, testClass, testMethod } from '../../support/php-source.js';

const suite = (body, name = 'phpunit.xml') => ({
  [name]: `<?xml version="1.0"?>\n<phpunit><testsuites><testsuite name="All">${body}</testsuite></testsuites><source><include><directory suffix=".php">src</directory></include></source></phpunit>`,
});
const composer = (main, dev, rest) => ({ 'composer.json': manifest(main, dev, rest) });
const APP = { 'App\\': 'src/' };
const MAGENTO = composer({ 'Acme\\Gift\\': '' });

const plain = (name) => classFile(`App\\${name}`, method('run', ['@probe']));
const real = (name) => testClass(`App\\${name}`, method('testRuns', ['@probe']));

/** `#[TestedBy]` is in its place only on production code. */
function sideOf(path, text, others) {
  const { rules } = runCore({ ...others, [path]: text }, 'validate');
  return { 'unreadable-link': 'test', 'orphan-placeholder': 'production' }[rules.join()];
}

test.each([
  ['src/Tax/RateTest.php', 'in a suite over src', real, suite('<directory>src</directory>')],
  [
    'src/Tax/RateTest.php',
    'in phpunit.xml.dist',
    real,
    suite('<directory>./src/</directory>', 'phpunit.xml.dist'),
  ],
  [
    'src/Tax/RateTest.php',
    'in phpunit.dist.xml',
    real,
    suite('<directory>\n  src/*\n</directory>', 'phpunit.dist.xml'),
  ],
  [
    'src/Tax/RateSpec.php',
    'with a suffix of its own',
    real,
    suite('<directory suffix="Spec.php">src</directory>'),
  ],
  ['src/Smoke.php', 'named as a file', real, suite('<file>src/Smoke.php</file>')],
  [
    'api/src/RateTest.php',
    "in a package's own suite",
    real,
    suite('<directory>src</directory>', 'api/phpunit.xml'),
  ],
  ['spec/Rate.php', 'under autoload-dev', plain, composer(APP, { 'Spec\\': ['features/', 'spec/'] })],
  [
    'src/Dev/Rate.php',
    'under autoload-dev inside autoload',
    plain,
    composer(APP, { 'App\\Dev\\': 'src/Dev' }),
  ],
  [
    'modules/tax/checks/Rate.php',
    'under a wildcard',
    plain,
    composer(APP, undefined, { 'autoload-dev': { classmap: ['modules/*/checks/'] } }),
  ],
  ['src/Tax/Tests/RateTest.php', 'as in a Symfony component', real, {}],
  [
    'src/Tax/Tests/Fixtures/Rate.php',
    'beside such tests',
    plain,
    { 'src/Tax/Tests/ATest.php': testClass('App\\Tax\\Tests\\ATest') },
  ],
  ['Test/Unit/RateTest.php', 'as in a Magento module', real, MAGENTO],
  [
    'Test/Unit/Stub/Rate.php',
    'beside such tests',
    plain,
    { ...MAGENTO, 'Test/Unit/ATest.php': testClass('Acme\\Gift\\Test\\Unit\\ATest') },
  ],
  ['web/modules/tax/tests/src/Traits/Rate.php', 'as in a Drupal module', plain, composer()],
  ['tests/Rate.php', 'in a package that maps its root', plain, MAGENTO],
])('%s is test code: %s', (path, _, source, others) => {
  expect(sideOf(path, source(/(\w+)\.php/.exec(path)[1]), others)).toBe('test');
});

test.each([
  ['src/Tax/Rate.php', 'beside tests', plain, suite('<directory>src</directory>')],
  ['src/Lab/UrineTest.php', 'a model in a suite over src', plain, suite('<directory>src</directory>')],
  [
    'src/Old/RateTest.php',
    'excluded from the suite',
    real,
    suite('<directory>src</directory><exclude>src/Old</exclude>'),
  ],
  [
    'src/RateTest.php',
    'in a suite that is commented out',
    real,
    suite('<!-- <directory>src</directory> -->'),
  ],
  [
    'src/RateTest.php',
    'in a suite that phpunit.xml replaces',
    real,
    { ...suite('<directory>tests</directory>'), ...suite('<directory>src</directory>', 'phpunit.xml.dist') },
  ],
  ['src/Test/FakeBank.php', 'a shipped fake', plain, {}],
  [
    'src/Test/FakeBank.php',
    'beside a shipped base class',
    plain,
    {
      'src/Test/BankTestCase.php': classFile(
        'App\\Test\\BankTestCase',
        testMethod('testPays'),
        'extends TestCase',
        'abstract class',
      ),
    },
  ],
  [
    'src/Test/FakeBank.php',
    'beside a class whose comment shows a test',
    plain,
    {
      'src/Test/Asserts.php': classFile(
        'App\\Test\\Asserts',
        `/** Use it so: class PayTest extends TestCase { use Asserts; } */\n${method('assertPaid')}`,
        '',
        'trait',
      ),
    },
  ],
  ['src/Twig/Test/Odd.php', "a Twig test, which is no one's unit test", plain, {}],
  ['src/Testing/FakeBank.php', 'in a folder that only begins alike', plain, {}],
  [
    'modules/tax/src/Rate.php',
    'beside a wildcard',
    plain,
    composer(APP, undefined, { 'autoload-dev': { classmap: ['modules/*/checks/'] } }),
  ],
  ['src/Rate.php', 'in a folder that both sections map', plain, composer(APP, { 'App\\Tests\\': 'src/' })],
])('%s is production code: %s', (path, _, source, others) => {
  expect(sideOf(path, source(/(\w+)\.php/.exec(path)[1]), others)).toBe('production');
});

test('a broken phpunit.xml is named with its line', () => {
  const files = { 'phpunit.xml': '<phpunit>\n<testsuites>\n</phpunit>', 'src/Rate.php': plain('Rate') };
  expect(() => runCore(files, 'validate')).toThrow(/^phpunit\.xml:\d+:\d+ is not valid XML/);
});

describe("a Pest file's class", () => {
  const module = (main, dev) => ({ 'Modules/Tax/composer.json': manifest(main, dev) });

  test.each([
    [
      'Modules\\Tax\\Tests\\Unit\\RateTest',
      'Modules/Tax/tests/Unit/RateTest.php',
      module({ 'Modules\\Tax\\': 'app/', 'Modules\\Tax\\Tests\\': 'tests/' }),
    ],
    [
      'Modules\\Tax\\Tests\\RateTest',
      'Modules/Tax/tests/RateTest.php',
      module({ 'Modules\\Tax\\': 'app/' }, { 'Modules\\Tax\\Tests\\': 'tests/' }),
    ],
    [
      'Tax\\Tests\\RateTest',
      'modules/tax/tests/RateTest.php',
      composer({ ...APP, 'Tax\\Tests\\': 'modules/tax/tests/' }),
    ],
    ['Tests\\RateTest', 'Modules/Tax/tests/RateTest.php', module({ 'Modules\\Tax\\': 'app/' })],
    ['App\\Tax\\RateTest', 'src/Tax/RateTest.php', suite('<directory>src</directory>')],
  ])('is %s for %s', (name, path, others) => {
    const files = {
      ...others,
      'src/Rate.php': classFile('App\\Rate', method('of', ['@rate'])),
      [path]: pestFile([pest('is flat', '@rate')]),
    };
    const fixed = runCore(files, 'fix').files;
    expect(fixed['src/Rate.php']).toContain(`#[TestedBy('${name}', 'is flat')]`);
    expect(runCore(fixed, 'validate').json).toMatchObject({ totalLinks: 1, findings: [] });
    expect(runCore({ ...fixed, [path]: null }, 'validate').verdicts).toEqual(['error orphan-link']);
  });
});

test.each([
  ['Test', 'orphan-placeholder'],
  ['\\PHPUnit\\Framework\\TestCase', 'unreadable-link'],
])('a shipped folder is test code only if it has a real test: a class that extends %s', (parent, rule) => {
  const files = {
    'src/Test/Test.php': classFile('App\\Test\\Test'),
    'src/Test/BloodTest.php': classFile('App\\Test\\BloodTest', method('testSample'), `extends ${parent}`),
    'src/Test/Sample.php': classFile('App\\Test\\Sample', method('take', ['@take'])),
  };
  expect(runCore(files, 'validate').rules).toEqual([rule]);
});

test.each([
  ['has a prefix for its tests', { 'Modules\\Blog\\Tests\\': 'tests/' }],
  ['has none', undefined],
])("a module's Pest file pairs beside the root's of the same path, where the module %s", (_, dev) => {
  const { files, rules } = runCore(
    {
      'src/Post.php': classFile('App\\Post', method('show', ['@show'])),
      'tests/Unit/PostTest.php': pestFile([pest('works', '@show')]),
      'Modules/Blog/composer.json': manifest({ 'Modules\\Blog\\': 'app/' }, dev),
      'Modules/Blog/app/Post.php': classFile('Modules\\Blog\\Post', method('publish', ['@publish'])),
      'Modules/Blog/tests/Unit/PostTest.php': pestFile([pest('works', '@publish')]),
    },
    'pair',
  );
  expect(rules).toEqual([]);
  expect(runCore(files, 'validate --strict').json).toMatchObject({ totalLinks: 2, findings: [] });
  expect(linksIn(files)).toHaveLength(2);
});
