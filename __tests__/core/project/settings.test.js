import { bytesOf, runCore } from '../../support/core.js';
import { linked, marked, pest, pestFile } from '../../support/php-source.js';
import { COMPOSER } from '../../support/project.js';

const settings = (testlink, rest = {}) => ({
  'composer.json': JSON.stringify({ ...JSON.parse(COMPOSER), ...rest, extra: { testlink } }, null, 4),
});
const ONE_SIDED = { ...linked('Kettle'), 'tests/KettleTest.php': pestFile([pest('runs')]) };
const PINT = { 'require-dev': { 'laravel/pint': '*' } };

test.each([
  [{}, 'sync', 'linksAndCovers'],
  [{ 'link-only': true }, 'sync', 'links'],
  [{ 'link-only': true }, 'fix', 'links'],
  [{ 'link-only': true }, 'sync --no-link-only', 'linksAndCovers'],
  [{ 'link-only': false }, 'sync --link-only', 'links'],
])('with %j, %s writes %s()', (given, args, call) => {
  expect(runCore({ ...ONE_SIDED, ...settings(given) }, args).files['tests/KettleTest.php']).toContain(
    `->${call}(`,
  );
});

test.each([
  { given: { 'see-tags': false }, args: 'sync', hasTag: false },
  { given: { 'see-tags': false }, args: 'sync --see', hasTag: true },
  { given: { 'see-tags': true }, args: 'sync --no-see', hasTag: false },
  { given: { 'see-tags': 'auto' }, args: 'sync', hasTag: true },
  { given: { 'see-tags': 'auto' }, args: 'sync', rest: PINT, hasTag: false },
  { given: { 'see-tags': true }, args: 'sync', rest: PINT, hasTag: true },
])('with $given and $rest, $args writes a tag: $hasTag', ({ given, args, rest, hasTag }) => {
  const { files } = runCore({ ...ONE_SIDED, ...settings(given, rest) }, args);
  expect(files['src/Kettle.php'].includes('@see')).toBe(hasTag);
});

test('excludes from the settings and from flags add up', () => {
  const files = {
    ...marked('Kettle'),
    ...marked('Pot'),
    ...marked('Pan'),
    ...settings({ exclude: ['**/Kettle*'] }),
  };
  const waiting = (args) => runCore(files, args).json.unresolvedPlaceholders.map(({ id }) => id);
  expect(waiting('validate')).toEqual(['@pan', '@pot']);
  expect(waiting('validate --exclude=**/Pot*')).toEqual(['@pan']);
});

test.each([
  ['src\\Öfen', 'src/Öfen'],
  ['.\\src\\Öfen\\', 'src/Öfen'],
  ['src\\*\\*.php', 'src/Öfen'],
  ['src/\\[old\\]', 'src/[old]'],
  ['src/Öfen', 'src/Öfen'.normalize('NFD')],
  ['src/Öfen'.normalize('NFD'), 'src/Öfen'],
])('--exclude=%s leaves out %s', (glob, folder) => {
  const files = { [`${folder}/Oven.php`]: marked('Oven')['src/Oven.php'], ...marked('Pan') };
  const { unresolvedPlaceholders } = runCore(files, `validate --exclude=${glob}`).json;
  expect(unresolvedPlaceholders.map(({ id }) => id)).toEqual(['@pan']);
});

test.each([
  ['little-endian', '\uFEFF', false],
  ['big-endian', '\uFEFF', true],
  ['little-endian with no mark', '', false],
  ['big-endian with no mark', '', true],
])('a phpunit.xml in UTF-16, %s, says which files are tests', (_, mark, isSwapped) => {
  const suite = '<testsuite><directory>src/Prüfung</directory></testsuite>';
  const xml = Buffer.from(
    `${mark}<?xml version="1.0" encoding="UTF-16"?>\r\n<phpunit>${suite}</phpunit>`,
    'utf16le',
  );
  const files = {
    'phpunit.xml': (isSwapped ? xml.swap16() : xml).toString('latin1'),
    'src/Pan.php': marked('Pan')['src/Pan.php'],
    'src/Prüfung/PanTest.php': marked('Pan')['tests/PanTest.php'],
  };
  expect(runCore(files, 'pair').json).toMatchObject({ valid: true, changedFiles: { length: 2 } });
});

test('only the root composer.json counts', () => {
  const nested = { 'packages/tea/composer.json': JSON.stringify({ extra: { testlink: { typo: 1 } } }) };
  expect(runCore({ ...linked('Kettle'), ...nested }, 'validate').json).toMatchObject({
    valid: true,
    totalLinks: 1,
  });
});

test.each([
  [{ excludes: [] }, /unknown setting "excludes".*Did you mean "?exclude\b/],
  [{ linkOnly: true }, /unknown setting "linkOnly".*Did you mean "?link-only/],
  [{ 'no-see': true }, /unknown setting "no-see".*Did you mean "?see-tags/],
  [{ colour: true }, /unknown setting "colour".*exclude, see-tags, link-only/],
  [{ exclude: 'src/Old' }, /"extra.testlink.exclude".*a list of globs/],
  [{ exclude: [1] }, /"extra.testlink.exclude".*a list of globs/],
  [{ 'see-tags': 'false' }, /"extra.testlink.see-tags".*true, false or "auto"/],
  [{ 'link-only': 1 }, /"extra.testlink.link-only".*true or false/],
  [true, /"extra.testlink", which must be an object/],
  [['exclude'], /"extra.testlink", which must be an object/],
])('%j is an error that says what is right', (given, message) => {
  expect(() => runCore(settings(given), 'validate')).toThrow(message);
});

test('an error gives the line of the setting, not that of a namesake elsewhere', () => {
  const files = settings({ exclude: 'src/Old' }, { archive: { exclude: ['docs'] } });
  const line = files['composer.json'].split('\n').findIndex((text) => text.includes('src/Old')) + 1;
  expect(() => runCore(files, 'validate')).toThrow(`composer.json:${line} `);
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
  ['NFD', 'NFD'],
])('a link in %s finds its Pest file in %s', (link, file) => {
  const files = {
    'src/Pan.php': linked('Pan')['src/Pan.php'].replace('PanTest', bytesOf('CaféTest'.normalize(link))),
    ['tests/CaféTest.php'.normalize(file)]: linked('Pan')['tests/PanTest.php'],
  };
  expect(runCore(files, 'sync --prune --force --no-see').json).toMatchObject({
    findings: [],
    changedFiles: [],
  });
});
