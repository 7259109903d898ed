import { formatterOf } from '../../../src/core/project/formatter.js';
import { manifest } from '../../support/composer.js';
import { runCore } from '../../support/core.js';
import { classFile, linked, marked, method, pest, pestFile, phpClass } from '../../support/php-source.js';

const requiring = (...names) => ({
  'composer.json': manifest(
    { 'App\\': 'src/' },
    { 'Tests\\': 'tests/' },
    { 'require-dev': Object.fromEntries(names.map((name) => [name, '*'])) },
  ),
});
const pint = (config) => ({
  ...requiring('laravel/pint'),
  ...(config && { 'pint.json': JSON.stringify(config) }),
});
const fixer = (rules, name = '.php-cs-fixer.dist.php') => ({
  [name]: `<?php\n\nreturn (new PhpCsFixer\\Config())->setRules([\n    ${rules},\n]);\n`,
});
const SYMFONY = fixer("'@Symfony' => true");
const LAMP = 'src/Lamp.php';
const TESTS = 'tests/LampTest.php';
const NOTE = /No @see tags are written/g;

const lampTest = (lead = '', attribute = "#[LinksAndCovers(\\App\\Lamp::class, 'run')]") =>
  classFile('Tests\\LampTest', `${lead}    ${attribute}\n${method('testRuns')}`, 'extends TestCase');
const ONE_SIDED = { [LAMP]: phpClass('Lamp', [method('run')]), [TESTS]: lampTest() };

describe('@see tags', () => {
  const rule = (value) => ({ rules: { fully_qualified_strict_types: value } });
  const IMPORTING = "'fully_qualified_strict_types' => ['import_symbols' => true]";

  test.each([
    ['Pint without pint.json', pint()],
    ['Pint with other rules', pint({ preset: 'laravel', rules: { single_quote: false } })],
    ['Pint with a broken pint.json', { ...pint(), 'pint.json': '{' }],
    ['a preset to which the rule is added', pint({ preset: 'per', ...rule({ import_symbols: true }) })],
    ['a pint.json, though Composer does not install Pint', { 'pint.json': '{}' }],
    ['PHP-CS-Fixer set to import', fixer(IMPORTING)],
    ['@PhpCsFixer', fixer("'@PhpCsFixer' => true")],
  ])('are left out under %s, and that is said once', (_, config) => {
    const { files, out } = runCore({ ...ONE_SIDED, ...marked('Fan'), ...config }, 'fix');
    expect(files[LAMP]).toContain("#[TestedBy('Tests\\LampTest', 'testRuns')]");
    expect(Object.values(files).join()).not.toContain('@see');
    expect(out.match(NOTE)).toHaveLength(1);
  });

  test.each([
    ['no formatter', {}],
    ['Pint with the rule off', pint(rule(false))],
    ['Pint without imports', pint(rule({ import_symbols: false }))],
    ['Pint kept to other tags', pint(rule({ import_symbols: true, phpdoc_tags: ['param'] }))],
    ['Pint with another preset', pint({ preset: 'psr12' })],
    [
      'Pint with the rule off in a parent',
      { ...pint({ extend: 'a.json' }), 'a.json': JSON.stringify(rule(false)) },
    ],
    ["Symfony's style", SYMFONY],
    ['PHP-CS-Fixer with the rule in a comment', fixer(`// ${IMPORTING}\n    '@PER-CS' => true`)],
  ])('are written under %s', (_, config) => {
    const { files, out } = runCore({ ...ONE_SIDED, ...config }, 'sync');
    expect(files[LAMP]).toContain('@see \\Tests\\LampTest::testRuns');
    expect(out).not.toMatch(NOTE);
  });

  test('--see asks for them under Pint, and with either flag nothing is said', () => {
    const [on, off] = ['--see', '--no-see'].map((flag) =>
      runCore({ ...ONE_SIDED, ...pint() }, `sync ${flag}`),
    );
    expect(on.files[LAMP]).toContain('@see \\Tests\\LampTest::testRuns');
    expect(on.out + off.out).not.toMatch(NOTE);
  });

  test('one that Pint has shortened is no finding there, and is not undone', () => {
    const body = `    /** @see LampTest::testRuns */\n${method('run', ["'Tests\\LampTest', 'testRuns'"])}`;
    const files = {
      [LAMP]: phpClass('Lamp', [body]).replace('TestedBy;\n', '$&use Tests\\LampTest;\n'),
      [TESTS]: lampTest('    /** @see Lamp::run */\n').replace('use ', 'use App\\Lamp;\nuse '),
    };
    expect(runCore(files, 'validate').rules).toContain('short-see');
    for (const args of ['validate --fix', 'sync', 'sync --see --prune --force'])
      expect(runCore({ ...files, ...pint() }, args).json).toMatchObject({ findings: [], changedFiles: [] });
  });

  const doc = (...lines) =>
    `    /**\n${lines.map((line) => `     *${line && ` ${line}`}\n`).join('')}     */\n`;
  const SEE = '@see \\Tests\\LampTest::testRuns';
  const [RETURN, OTHER] = ['@return void', '@see https://example.com'];

  test.each([
    ['last and apart, with no habit', [], [], [RETURN, '', SEE]],
    ['first, as in the file', [OTHER, '', RETURN], [], [SEE, '', RETURN]],
    ['without a gap, as in the project', [], [RETURN, OTHER], [RETURN, SEE]],
    ['as in the file, not the project', [RETURN, '', OTHER], [OTHER, RETURN], [RETURN, '', SEE]],
  ])('a new one goes %s', (_, inFile, inProject, expected) => {
    const files = {
      ...ONE_SIDED,
      [LAMP]: phpClass('Lamp', [doc(RETURN) + method('run'), doc(...inFile) + method('dim')]),
      'src/Fan.php': phpClass('Fan', [doc(...inProject) + method('a'), doc(...inProject) + method('b')]),
    };
    expect(runCore(files, 'sync').files[LAMP]).toContain(doc(...expected));
  });

  test("Symfony's style gets a full stop when a one-line docblock grows", () => {
    const files = { ...ONE_SIDED, [LAMP]: phpClass('Lamp', [`    /** Lights up */\n${method('run')}`]) };
    expect(runCore({ ...files, ...SYMFONY }, 'sync').files[LAMP]).toContain(doc('Lights up.', '', SEE));
    expect(runCore(files, 'sync').files[LAMP]).toContain(doc('Lights up', '', SEE));
  });
});

/** The Pest file, once its placeholder is paired. `lead` comes before its test. */
const pairedPest = (lead, others = {}) =>
  runCore({ ...marked('Lamp'), [TESTS]: pestFile([lead, pest('runs', '@lamp')]), ...others }, 'pair').files[
    TESTS
  ];

describe('spaces around the dot', () => {
  const SPACED = { 'src/Fan.php': phpClass('Fan', [method('name', [], "return 'a' . 'b';")]) };

  test.each([
    ['nothing to go by', '', {}, '.'],
    ['the file', "$a = 'x' . 'y';\n", {}, ' . '],
    ['the project', '', SPACED, ' . '],
    ['the file before the project', "$a = 'x'.'y';\n", SPACED, '.'],
    ['the project, as numbers and strings show nothing', "$a = [1.5, 'x.y', ...$b];\n", SPACED, ' . '],
    ['Pint before the project', '', { ...SPACED, ...pint() }, '.'],
    ["Pint's preset", '', pint({ preset: 'per' }), ' . '],
    ["Pint's rule", '', pint({ rules: { concat_space: { spacing: 'one' } } }), ' . '],
    ['@PER-CS', '', fixer("'@PER-CS' => true", '.php-cs-fixer.php'), ' . '],
    ['@Symfony', '', { ...SPACED, ...SYMFONY }, '.'],
    ['a rule over @Symfony', '', fixer("'@Symfony' => true, 'concat_space' => ['spacing' => 'one']"), ' . '],
    [
      'the local configuration, which PHP-CS-Fixer prefers to the shared one',
      '',
      { ...SYMFONY, ...fixer("'@PER-CS' => true", '.php-cs-fixer.php') },
      ' . ',
    ],
  ])('follow %s', (_, lead, others, dot) => {
    expect(pairedPest(lead, others)).toContain(`->links(Lamp::class${dot}'::run')`);
  });
});

describe('imports', () => {
  const FUNCTION = 'use function Acme\\glow;\n';
  const TIGHT = { 'tests/FanTest.php': pestFile([`use App\\Fan;\n${FUNCTION}`, pest('spins')]) };

  test('an empty line parts classes from functions, unless the project has none', () => {
    expect(pairedPest(FUNCTION)).toContain(`use App\\Lamp;\n\n${FUNCTION}`);
    expect(pairedPest(FUNCTION, TIGHT)).toContain(`use App\\Lamp;\n${FUNCTION}`);
  });

  test('constants stay first under Pint, and last otherwise', () => {
    const constant = 'use const Acme\\WATTS;\n';
    expect(pairedPest(constant, pint())).toContain(`${constant}\nuse App\\Lamp;\n`);
    expect(pairedPest(constant)).toContain(`use App\\Lamp;\n\n${constant}`);
  });

  test('a file without a namespace gets no leading backslash where the formatter would remove it', () => {
    const namesake = 'use Acme\\Lamp;\n\nnew Lamp();\n';
    expect(pairedPest(namesake)).toContain('->links(\\App\\Lamp::class');
    expect(pairedPest(namesake, pint())).toContain('->links(App\\Lamp::class');
    expect(pairedPest(namesake, SYMFONY)).toContain('->links(App\\Lamp::class');
  });

  test("Symfony's style gets no import of a class that the file spells in full", () => {
    const text = pairedPest('new App\\Lamp();\n', SYMFONY);
    expect(text).toContain('->links(App\\Lamp::class');
    expect(text).not.toContain('use ');
    expect(pairedPest('new App\\LampShade();\n', SYMFONY)).toContain('use App\\Lamp;');
  });

  test('a Pest file is named by a string, even where its name is imported', () => {
    const files = marked('Lamp');
    files[LAMP] = files[LAMP].replace('TestedBy;\n', '$&use Tests\\LampTest;\n');
    expect(runCore(files, 'pair').files[LAMP]).toContain("#[TestedBy('Tests\\LampTest', 'runs')]");
  });
});

describe("a formatter's rules", () => {
  const read = (files) => formatterOf({ paths: [], read: (path) => files[path], hides: () => false });
  const php = (code) => ({ '.php-cs-fixer.php': `<?php ${code}` });
  const NAMES = "'fully_qualified_strict_types'";
  const ignoring = (tags) =>
    fixer(`'@Symfony' => true, 'phpdoc_to_comment' => ['ignored_tags' => [${tags}]]`);

  test.each([
    [fixer(`${NAMES} => ['phpdoc_tags' => ['see'], 'import_symbols' => true]`), { importsTags: true }],
    [fixer(`${NAMES} => ['phpdoc_tags' => ['var'], 'import_symbols' => true]`), { shortensTags: false }],
    [fixer(`${NAMES} => array("import_symbols" => TRUE)`), { importsTags: true }],
    [fixer(`${NAMES} => [/* 'import_symbols' => true */]`), { importsTags: false, shortensTags: true }],
    [fixer(`${NAMES} => $options`), { importsTags: false, shortensTags: true }],
    [fixer(`'header' => "${NAMES} => true" /* ${NAMES} => true */`), { shortensNames: false }],
    [php(`$rules[${NAMES}] = ['import_symbols' => true];`), { importsTags: true }],
    [php("return make(['rules' => [...$base, '@Symfony' => true]]);"), { isSymfonyStyle: true }],
    [fixer("'@Symfony' => true, '@PER-CS' => true"), { spacesAroundDot: true }],
    [fixer("'@PER-CS' => true, '@Symfony' => true"), { spacesAroundDot: false }],
    [fixer("'@Symfony' => false"), { isSymfonyStyle: false, shortensNames: false }],
    [fixer("'@PER-CS1.0' => true, '@PER-CS:risky' => true"), { spacesAroundDot: undefined }],
    [SYMFONY, { demotesDocblocks: true }],
    [fixer("'@PhpCsFixer' => true"), { demotesDocblocks: true }],
    [fixer("'@PER-CS' => true"), { demotesDocblocks: false }],
    [ignoring("'see'"), { demotesDocblocks: false }],
    [ignoring("'uses'"), { demotesDocblocks: true }],
    [ignoring("'See', 'uses'"), { demotesDocblocks: false }],
    [pint(), { demotesDocblocks: false }],
    [pint({ preset: 'symfony' }), { demotesDocblocks: true }],
    [
      {
        ...pint({ extend: 'a.json', rules: { ordered_imports: { case_sensitive: true } } }),
        'a.json': JSON.stringify({ rules: { ordered_imports: { sort_algorithm: 'length' } } }),
      },
      { sortsImportsByLength: true },
    ],
  ])('in %j mean %j', (files, expected) => {
    expect(read(files)).toMatchObject({ ...expected, fault: undefined });
  });

  test.each([
    [{ 'pint.json': '{\n  "preset": "per",\n}' }, 'pint.json', 3],
    [{ 'pint.json': '"per"' }, 'pint.json', 1],
    [{ 'pint.json': '{"extend": "a.json"}', 'a.json': '\n{' }, 'a.json', 2],
    [fixer("'@Symfony' => 'open"), '.php-cs-fixer.dist.php', 4],
  ])('in %j get a notice, which fails nothing', (config, file, line) => {
    expect(runCore({ ...linked('Lamp'), ...config }, 'validate --strict').json).toMatchObject({
      valid: true,
      findings: [{ rule: 'unreadable-config', file, line }],
    });
  });
});

describe('imports sorted by length', () => {
  const uses = (...names) => names.map((name) => `use ${name};\n`).join('');
  const ordered = (options) => pint({ rules: { ordered_imports: options } });
  const BY_LENGTH = ordered({ sort_algorithm: 'length' });
  const HABIT = { 'tests/FanTest.php': pestFile([uses('Zed\\A', 'App\\Turbine'), pest('spins')]) };

  test.each([
    ['as in the file', {}, ['Zed\\A', 'App\\Lamp', 'Acme\\Turbine']],
    ['as in the project', HABIT, ['App\\Lamp', 'Acme\\Turbine']],
    ['as the formatter has it', BY_LENGTH, ['App\\Lamp', 'Acme\\Turbine']],
    ['but not against the formatter', { ...HABIT, ...pint() }, ['Acme\\Turbine', 'App\\Lamp']],
    ['then by name', BY_LENGTH, ['App\\Bulb', 'App\\Lamp', 'App\\Wick']],
    ['with their aliases', BY_LENGTH, ['App\\Lamp', 'Zed\\A as Turbine']],
    ['among functions', BY_LENGTH, ['App\\Lamp', 'function glow', 'Acme\\Parts\\Turbine']],
    [
      'among classes, if the kinds stand apart',
      BY_LENGTH,
      ['App\\Lamp', 'Acme\\Parts\\Turbine', 'function glow'],
    ],
    ['or by name among functions', ordered({}), ['function Acme\\glow', 'App\\Lamp', 'Zed\\A']],
  ])('%s', (_, others, names) => {
    const before = uses(...names.filter((name) => name !== 'App\\Lamp'));
    expect(pairedPest(before, others)).toContain(uses(...names));
  });
});

describe('Pest chains', () => {
  const HEAD = "test('runs', function () {\n    expect(1)->toBe(1);\n})";
  const LINK = "->links(Lamp::class.'::run')";
  const fileWith = (chain) => pestFile(['use App\\Lamp;\n', `${HEAD}${chain};\n`]);

  test('no line break goes before a call that opens a block', () => {
    const dataset = '->with([\n    1,\n    2,\n])';
    const files = {
      [LAMP]: phpClass('Lamp', [method('run', ['@lamp']), method('dim', ['@lamp'])]),
      [TESTS]: fileWith(`->links('@lamp')${dataset}`),
    };
    expect(runCore(files, 'pair').files[TESTS]).toBe(
      fileWith(`${LINK}->links(Lamp::class.'::dim')${dataset}`),
    );
  });

  test('the call after a pruned one stays on its line', () => {
    const files = {
      ...linked('Lamp'),
      [TESTS]: fileWith(`${LINK}\n    ->links(Lamp::class.'::gone')->group('slow')`),
    };
    expect(runCore(files, 'sync --prune --force --no-see').files[TESTS]).toBe(
      fileWith(`${LINK}\n    ->group('slow')`),
    );
  });
});

describe('missing-package', () => {
  const PEST = requiring('pestphp/pest');

  test('is one notice with the command, however many calls there are, and passes a strict check', () => {
    const { code, verdicts, out } = runCore(
      { ...linked('Lamp'), ...linked('Fan'), ...PEST },
      'validate --strict',
    );
    expect({ code, verdicts }).toEqual({ code: 0, verdicts: ['notice missing-package'] });
    expect(out).toContain('composer require --dev testflowlabs/testlink');
    expect(out).toContain('PHP 8.3');
  });

  test.each([
    ['pair', marked('Lamp')],
    ['sync', { ...linked('Lamp'), [TESTS]: pestFile([pest('runs')]) }],
    ['sync --dry-run', { ...linked('Lamp'), [TESTS]: pestFile([pest('runs')]) }],
  ])('%s gives the command when it writes the first call', (args, files) => {
    expect(runCore({ ...files, ...PEST }, args).out).toContain(
      'composer require --dev testflowlabs/testlink',
    );
  });

  test.each([
    ['the package is required', { ...linked('Lamp'), ...requiring('pestphp/pest', 'testflowlabs/testlink') }],
    ['Pest is not required', linked('Lamp')],
    ['only attributes are used', { ...ONE_SIDED, ...PEST }],
  ])('is not reported if %s', (_, files) => {
    expect(runCore(files, 'validate').rules).not.toContain('missing-package');
  });
});
