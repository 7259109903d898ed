// Pruning removes a link only if its target is proved to be gone.
import { installed, lockOf, psr4 } from '../../support/composer.js';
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

const PRUNE = 'sync --prune --force --no-see';

/** What validate says, and whether `path` still has `text` after pruning. */
const outcome = (files, path, text) => ({
  verdicts: runCore(files, 'validate').verdicts,
  isKept: runCore(files, PRUNE).files[path].includes(text),
});
const FOUND = { verdicts: [expect.stringMatching(/one-sided-link/)], isKept: true };
const UNCHECKED = { verdicts: ['notice unverified-link'], isKept: true };
const PRUNED = { verdicts: ['error orphan-link'], isKept: false };

describe('a class in a class map', () => {
  const linkInto = (classmap, files) =>
    outcome(
      {
        'composer.json': JSON.stringify({ autoload: { classmap } }),
        'tests/MailTest.php': pestFile([pest('sends', 'Mailer::send')]),
        ...files,
      },
      'tests/MailTest.php',
      '::send',
    );
  const MAILER = classFile('Mailer', method('send'));

  test.each(['lib/Mailer.inc', 'lib/mail/all.class.inc', 'lib/mailer.inc.php'])('is found in %s', (path) => {
    expect(linkInto(['lib/'], { [path]: MAILER })).toEqual(FOUND);
  });

  test('is found in a named file of any extension', () => {
    expect(linkInto(['mail.module'], { 'mail.module': MAILER })).toEqual({ verdicts: [], isKept: true });
  });

  test('is gone if no file has it, or if it lacks the method', () => {
    expect(linkInto(['lib/'], { 'lib/Other.inc': classFile('Other') })).toEqual(PRUNED);
    expect(linkInto(['lib/'], { 'lib/Mailer.inc': classFile('Mailer') })).toEqual(PRUNED);
  });

  test('is not missed because of an .inc file that is no PHP', () => {
    expect(linkInto(['lib/'], { 'lib/Mailer.php': MAILER, 'lib/header.inc': '<h1>{ "</h1>' })).toEqual(FOUND);
  });
});

const linkToTest = (files, name = 'testExpires') =>
  outcome(
    { 'src/Cache.php': phpClass('Cache', [method('get', [`'Tests\\CacheTest', '${name}'`])]), ...files },
    'src/Cache.php',
    name,
  );

describe('a test that its class does not declare', () => {
  const extending = (parent, body = '') => ({
    'tests/CacheTest.php': classFile('Tests\\CacheTest', body, `extends \\${parent}`),
  });

  test.each([
    'PHPUnit\\Framework\\TestCase',
    'Illuminate\\Foundation\\Testing\\TestCase',
    'Orchestra\\Testbench\\TestCase',
    'Symfony\\Bundle\\FrameworkBundle\\Test\\WebTestCase',
    'Drupal\\KernelTests\\KernelTestBase',
    'Mockery\\Adapter\\Phpunit\\MockeryTestCase',
  ])('is gone under %s', (parent) => expect(linkToTest(extending(parent))).toEqual(PRUNED));

  test.each([
    'Cache\\IntegrationTests\\SimpleCacheTest',
    'League\\Flysystem\\AdapterTestUtilities\\FilesystemAdapterTestCase',
    'Symfony\\Component\\Mailer\\Test\\TransportFactoryTestCase',
    'Symfony\\Contracts\\HttpClient\\Test\\HttpClientTestCase',
    'Drupal\\Tests\\rest\\Functional\\EntityResource\\EntityResourceTestBase',
    'PHPUnitExtras\\Suite',
    // It lies in a framework's namespace, and is a shared suite all the same.
    'Symfony\\UX\\Map\\Test\\RendererTestCase',
  ])('may be inherited from %s', (parent) => expect(linkToTest(extending(parent))).toEqual(UNCHECKED));

  test("may be inherited through the project's own base class", () => {
    const base = {
      'tests/Base.php': classFile('Tests\\Base', '', 'extends \\Acme\\Suite', 'abstract class'),
    };
    expect(linkToTest({ ...extending('Tests\\Base'), ...base })).toEqual(UNCHECKED);
  });

  test("may come from a package's trait, but not from Laravel's", () => {
    const using = (trait) => extending('PHPUnit\\Framework\\TestCase', `use \\${trait};`);
    expect(linkToTest(using('Acme\\CacheTests'))).toEqual(UNCHECKED);
    expect(linkToTest(using('Illuminate\\Foundation\\Testing\\RefreshDatabase'))).toEqual(PRUNED);
  });

  test("may come from a package's trait on the base class", () => {
    const base = classFile(
      'Tests\\Base',
      'use \\Acme\\AssertsHtml;',
      'extends \\PHPUnit\\Framework\\TestCase',
    );
    expect(linkToTest({ ...extending('Tests\\Base'), 'tests/Base.php': base })).toEqual(UNCHECKED);
  });

  test('is looked for in the package once that is installed', () => {
    const files = {
      ...extending('Acme\\Suite'),
      ...lockOf({ name: 'acme/suite', autoload: psr4({ 'Acme\\': 'src/' }) }),
    };
    const having = (name) =>
      installed(files, { 'acme/suite/src/Suite.php': testClass('Acme\\Suite', testMethod(name)) });
    expect(linkToTest(having('testExpires'))).toEqual({ verdicts: [], isKept: true });
    expect(linkToTest(having('testOther'))).toEqual(PRUNED);
  });
});

describe("a trait's test, named through a Pest file", () => {
  const binding = (own, shared = '') => ({
    'tests/Expiry.php': classFile('Tests\\Expiry', testMethod('testExpires'), '', 'trait'),
    'tests/CacheTest.php': pestFile([own, pest('stores')]),
    'tests/Pest.php': pestFile([shared]),
  });

  test.each([
    ['uses(Tests\\Expiry::class);', ''],
    ['use Tests\\Expiry as E; uses(PHPUnit\\Framework\\TestCase::class, E::class)->group("a");', ''],
    ['pest()->use(Tests\\Expiry::class);', ''],
    ['', 'uses(Tests\\Expiry::class)->in(__DIR__);'],
    ['', "uses(Tests\\Expiry::class)->in('.');"],
    [
      '',
      "pest()->extend(PHPUnit\\Framework\\TestCase::class)->use(Tests\\Expiry::class)->in('Unit', 'Cache*.php');",
    ],
  ])('is found by %s%s', (own, shared) => expect(linkToTest(binding(own, shared))).toEqual(FOUND));

  test('is gone if the trait is bound to another folder, or lacks it', () => {
    expect(linkToTest(binding('', "uses(Tests\\Expiry::class)->in('Feature');"))).toEqual(PRUNED);
    expect(linkToTest(binding('uses(Tests\\Expiry::class);'), 'testEvicts')).toEqual(PRUNED);
  });

  test('may be in a trait that is not installed, unless its name is a sentence', () => {
    const files = binding('uses(Acme\\CacheTests::class);');
    expect(linkToTest(files)).toEqual(UNCHECKED);
    expect(linkToTest(files, 'evicts old keys')).toEqual(PRUNED);
  });
});

describe('a name that was never imported', () => {
  const forms = (...methods) => ({
    ...Object.fromEntries(
      methods.map((name, n) => [`src/Area${n}/Form.php`, classFile(`App\\Area${n}\\Form`, method(name))]),
    ),
    'tests/FormTest.php': "<?php test('submits')->links(Form::class.'::submit');",
  });

  test('is kept where several classes fit, and the message lists those', () => {
    const files = forms('submit', 'cancel', 'submit');
    const { code, json } = runCore(files, PRUNE);
    expect(code).toBe(1);
    expect(json.changedFiles).toEqual([]);
    expect(json.findings).toMatchObject([
      { message: expect.stringMatching(/App\\Area0\\Form.*App\\Area2\\Form/) },
    ]);
    expect(json.findings[0].message).not.toContain('Area1');
  });

  test('is kept in an attribute of a namespaced test', () => {
    const files = {
      ...forms('submit', 'submit'),
      'tests/FormTest.php': testClass(
        'Tests\\FormTest',
        testMethod('testSubmits', ["Form::class, 'submit'"]),
      ),
    };
    expect(runCore(files, PRUNE)).toMatchObject({ files, verdicts: ['error orphan-link'] });
  });

  test('is imported where one class fits', () => {
    expect(runCore(forms('cancel', 'submit'), PRUNE).files['tests/FormTest.php']).toContain(
      'use App\\Area1\\Form;',
    );
  });

  test('is pruned where none fits', () => {
    expect(outcome(forms('cancel', 'cancel'), 'tests/FormTest.php', '::submit')).toEqual(PRUNED);
  });
});
