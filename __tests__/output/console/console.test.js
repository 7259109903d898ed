// The console says only what is true.
import { COMMANDS } from '../../../src/cli/commands.js';
import { bytesOf, runCore } from '../../support/core.js';
import { linked, marked, method, pest, pestFile, phpClass, times } from '../../support/php-source.js';

const linkTo = (target) => ({ 'tests/OtherTest.php': pestFile([pest('other', target)]) });

describe('"All links are valid!"', () => {
  const VALID = 'All links are valid!';
  const UNIMPORTED = {
    ...linked('Cart'),
    'tests/CartTest.php': "<?php test('runs')->links(Cart::class.'::run');",
  };

  test('is said when there are links, and nothing is left to do', () => {
    expect(runCore(linked('Cart'), 'validate').out).toContain(VALID);
    expect(runCore(UNIMPORTED, 'validate --fix').out).toContain(VALID);
  });

  test.each([
    ['no links', { 'src/Cart.php': phpClass('Cart', [method('run')]) }, 'No links yet'],
    ['an unchecked link', { ...linked('Cart'), ...linkTo('Acme\\Kit::run') }, '1 link could not be checked'],
    ['a placeholder', { ...linked('Cart'), ...marked('Bill') }, 'testlink pair'],
    ['a one-sided link', { ...linked('Cart'), ...linkTo('App\\Cart::run') }, 'Passed with 1'],
    ['a stale name', UNIMPORTED, 'Passed with 1'],
  ])('is not said with %s', (_, files, instead) => {
    const { code, out } = runCore(files, 'validate');
    expect(code).toBe(0);
    expect(out).toContain(instead);
    expect(out).not.toContain(VALID);
  });

  test('is not said of a repair that was not written', () => {
    const { out } = runCore(UNIMPORTED, 'validate --fix --dry-run');
    expect(out).toContain('without --dry-run');
    expect(out).not.toContain(VALID);
  });

  test('is not said when old findings were left out', () => {
    const files = { ...linked('Cart'), ...linkTo('App\\Gone::run') };
    const { out } = runCore(files, 'validate --only-new', { base: files });
    expect(out).toContain('No new errors.');
    expect(out).not.toContain(VALID);
  });
});

// Decoded twice, "ß«" and "Ã©" would each become one other letter.
describe.each(['mißt »Maß«', 'reads Ã© as typed', '合計を出す'])(
  'the name %s is printed as typed',
  (name) => {
    const project = (marks, ...targets) => ({
      'src/Cart.php': bytesOf(phpClass('Cart', [method('run', marks)])),
      'tests/CartTest.php': bytesOf(pestFile([pest(name, ...targets)])),
    });
    const named = (test) => [`'Tests\\CartTest', '${test}'`];

    test.each([
      ['a one-sided link', 'validate', project(named(name))],
      ['a dead link', 'validate', { ...project(named(name)), 'tests/CartTest.php': null }],
      ['a suggestion', 'validate', project(named(`${name}s!x`))],
      ['a placeholder', 'validate', project(['@a'], '@a')],
      ['a pairing', 'pair', project(['@a'], '@a')],
      ['a new marker', 'sync --dry-run', project([], 'App\\Cart::run')],
      ['a rename', 'sync', project(named('old'), 'App\\Cart::run')],
      ['the list of links', 'validate -v', project(named(name), 'App\\Cart::run')],
      ['the report', 'report', project(named(name), 'App\\Cart::run')],
      ['the impact', 'impact', project(named(name), 'App\\Cart::run')],
    ])('in %s', (_, args, files) => {
      const { out } = runCore(files, args, args === 'impact' ? { base: {} } : {});
      expect(out).toContain(name);
      expect(out.replaceAll(name, '')).not.toMatch(/[\x80-\xd6\xd8-\u07ff]/);
    });

    test('in the JSON', () => {
      const { json } = runCore(project([], 'App\\Cart::run'), 'validate');
      expect(json.runtimeLinks).toEqual({ [`Tests\\CartTest::${name}`]: ['App\\Cart::run'] });
      expect(runCore(project(named(name)), 'validate').json.findings[0].message).toContain(name);
    });
  },
);

test.each(['sync', 'fix'])(
  'after a rename, %s --dry-run gives the lines that the files have now',
  (command) => {
    // The first method gains lines in an early pass, which moves the renamed link below it.
    const files = {
      'src/Cart.php': phpClass('Cart', [
        method('add'),
        method('pay', ["'Tests\\PayTest', 'old name'"]),
        method('ship', ["'Tests\\GoneTest', 'ships'"]),
      ]),
      'tests/AddTest.php': pestFile(times(3, (n) => pest(`adds ${n}`, 'App\\Cart::add'))),
      'tests/PayTest.php': pestFile([pest('new name', 'App\\Cart::pay')]),
    };
    const { out, json } = runCore(files, `${command} --dry-run`);
    const lines = files['src/Cart.php'].split('\n');
    const shown = Array.from(out.matchAll(/Cart::pay +src\/Cart\.php:(\d+)/g), ([, line]) => lines[line - 1]);
    expect(shown.length).toBeGreaterThan(0);
    for (const line of shown) expect(line).toMatch(/old name|function pay/);
    expect(json.findings.map(({ line }) => lines[line - 1])).toEqual([expect.stringContaining('GoneTest')]);
  },
);

test('one of a thing is singular', () => {
  expect(runCore(marked('Cart'), 'pair').out).toMatch(
    /1 production × 1 test = 1 link\n[^]*2 files with 1 link\./,
  );
  expect(runCore(linkTo('App\\Gone::run'), 'validate').out).toContain('Validation failed: 1 error.');
});

test('a project with no links is told to run only commands that exist', () => {
  const named = Array.from(runCore({}, 'validate').out.matchAll(/"testlink (\w+)/g), ([, name]) => name);
  expect(named).toContain('pair');
  expect(named.filter((name) => !(name in COMMANDS))).toEqual([]);
});
