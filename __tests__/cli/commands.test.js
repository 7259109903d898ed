import fs from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.js';
import { linked, marked, method, pest, pestFile, phpClass } from '../support/php-source.js';
import {
  commitAll,
  demoFiles,
  git,
  gitBytes,
  posixTest,
  project,
  ROOT,
  scratch,
  snapshot,
  testlink,
  write,
} from '../support/project.js';

describe('on the demo', () => {
  test('validate lists each placeholder with its places, and fails only under --strict', () => {
    const root = project(demoFiles());
    const { code, out } = testlink(root, 'validate');
    expect(code).toBe(0);
    expect(out).toContain('⚠ @checkout  (2 production, 1 test)');
    expect(out).toContain('src/Cart/Cart.php:15');
    expect(out).not.toContain('\x1b');
    expect(testlink(root, 'validate --strict').code).toBe(1);
  });

  test('a dry run writes nothing, and its diff is what the real run does', () => {
    const [dry, real] = [project(demoFiles()), project(demoFiles())];
    const { out } = testlink(dry, 'pair --dry-run -v');
    expect(snapshot(dry)).toEqual(demoFiles());
    gitBytes(dry, ['apply'], { input: out });
    expect(testlink(real, 'pair --dry-run --no-dry-run').out).toContain(
      '✓ Pairing complete. Modified 5 files with 5 links.',
    );
    expect(snapshot(dry)).toEqual(snapshot(real));
  });

  test('pair, sync, then a strict pass and a report', async () => {
    const root = project(demoFiles());
    await runCli(root, 'pair');
    expect((await runCli(root, 'sync')).out).toMatch(/@see tags added: +6/);
    expect((await runCli(root, 'validate --strict')).out).toContain('✓ All links are valid!');
    const { out } = await runCli(root, 'report --linked-only');
    expect(out).toContain(
      'Shop\\Cart\\Cart\n  ├── add()\n  │   ├── CartTest::adding > multiplies by the quantity (covers)',
    );
    expect(out).toContain('4 of 6 public methods linked to a test (66%)');
    expect(out).not.toContain('remove()');
    expect((await runCli(root, 'report --linked-only -v')).out).toContain(
      'remove() (no linked test)  src/Cart/Cart.php:',
    );
  });

  test('fix writes what pair and then sync write', async () => {
    const [atOnce, inSteps] = [project(demoFiles()), project(demoFiles())];
    expect(testlink(atOnce, 'fix --strict')).toMatchObject({ code: 0, err: '' });
    await runCli(inSteps, 'pair');
    await runCli(inSteps, 'sync');
    expect(snapshot(atOnce)).toEqual(snapshot(inSteps));
    expect(snapshot(atOnce)).not.toEqual(demoFiles());
  });
});

test("the JSON has the PHP tool's keys", async () => {
  const root = project({
    'src/Cart.php': phpClass('Cart', [
      `    /** @see \\Tests\\Gone::x */\n${method('add', ["'Tests\\CartTest', 'test_adds'", '@a'])}`,
    ]),
    'tests/CartTest.php':
      "<?php namespace Tests; use App\\Cart;\nclass CartTest {\n/** @see Cart::add */\n#[Links(Cart::class, 'add')] function test_adds() {} }",
    'tests/FlowTest.php': pestFile([pest('buys', 'App\\Cart::add', 'App\\Cart::add')]),
  });
  const [add, adds, buys] = ['App\\Cart::add', 'Tests\\CartTest::test_adds', 'Tests\\FlowTest::buys'];
  const orphan = { reference: '\\Tests\\Gone::x', file: 'src/Cart.php', line: 9 };
  const short = { reference: 'Cart::add', file: 'tests/CartTest.php', line: 3 };
  const { findings, ...keys } = (await runCli(root, 'validate --json')).json;
  expect(keys).toEqual({
    valid: false,
    totalLinks: 2,
    unresolvedPlaceholders: [{ id: '@a', productionCount: 1, testCount: 0 }],
    attributeLinks: { [adds]: [add] },
    runtimeLinks: { [buys]: [add] },
    duplicates: [{ test: buys, method: add }],
    seeTags: {
      production: 1,
      test: 1,
      total: 2,
      orphans: [{ ...orphan, context: 'production', method: add }],
    },
    fqcnIssues: {
      total: 1,
      fixable: 1,
      issues: [{ ...short, resolved: `\\${add}`, context: 'test', method: adds, fixable: true, error: null }],
    },
  });
  expect(Object.keys(findings[0])).toEqual(['rule', 'level', 'file', 'line', 'column', 'message']);

  const report = await runCli(root, 'report --json');
  expect(report.code).toBe(0);
  expect(report.json).toMatchObject({
    links: { [add]: [adds, buys] },
    seeTags: { production: { [add]: [orphan] }, test: { [adds]: [short] } },
    summary: { total_methods: 1, total_tests: 2, see_tags_total: 2 },
  });
});

test('a dry run exits as the real one, and its findings are at the lines on disk', async () => {
  const root = project({
    'src/Cart.php': phpClass('Cart', [method('add', ['@a']), method('pay', ['@lonely'])]),
    'tests/CartTest.php': pestFile([pest('one', '@a'), pest('two', '@a')]),
  });
  const failsAt = (line) => ({ code: 1, json: { findings: [{ level: 'error', line }] } });
  expect(await runCli(root, 'pair --json --dry-run')).toMatchObject(failsAt(14));
  expect(await runCli(root, 'pair --json')).toMatchObject(failsAt(15));
});

describe('which files count', () => {
  const placeholders = async (cwd, args = '') =>
    (await runCli(cwd, `validate --json ${args}`)).json.unresolvedPlaceholders.map(({ id }) => id.slice(1));
  const holding = (...paths) =>
    Object.fromEntries(
      paths.map((path, n) => [
        path,
        phpClass(`C${n}`, [method('run', [`@${path.replace(/\W.*/s, '') || 'dot'}`])]),
      ]),
    );

  test('all but dependencies, Blade, what git ignores and what is excluded', async () => {
    const root = project({
      ...holding(
        'any/where é.php',
        '.dot/a.php',
        'vendor/a.php',
        'deep/node_modules/a.php',
        'view.blade.php',
        'built/a.php',
        'nested/skip.php',
        'back/keep.gen.php',
        'old/x/a.php',
        'stub/a.stub.php',
      ),
      '.gitignore': 'built/\n*.gen.php\n',
      'nested/.gitignore': '/skip.php\n',
      'back/.gitignore': '!keep.gen.php\n',
    });
    expect(await placeholders(root, '--exclude old --exclude=*.stub.php')).toEqual(['dot', 'any', 'back']);
  });

  test('a tracked file counts even if a rule would ignore it', async () => {
    const root = project(holding('built/a.php'));
    git(root, 'init', '-q');
    commitAll(root);
    write(root, { '.gitignore': 'built/\n', 'built/new.php': phpClass('N', [method('run', ['@new'])]) });
    expect(await placeholders(root)).toEqual(['built']);
  });

  test('the root is found from below, or from --path', async () => {
    const repository = write(
      scratch(),
      Object.fromEntries(Object.entries(demoFiles()).map(([path, text]) => [`api/${path}`, text])),
    );
    git(repository, 'init', '-q');
    expect(await placeholders(join(repository, 'api/tests/Unit'))).toEqual(['checkout', 'tax', 'add']);
    gitBytes(repository, ['apply', '--check'], {
      input: (await runCli(join(repository, 'api'), 'pair --dry-run -v')).out,
    });
    expect(
      (await runCli(repository, 'pair --json --path api/tests/Unit/InvoiceTest.php')).json.changedFiles,
    ).toEqual(['src/Billing/Invoice.php', 'tests/Unit/InvoiceTest.php']);
  });

  test('--path selects links by either end', async () => {
    const root = project({
      ...linked('Cart'),
      ...linked('Bill'),
      'src/Cart.php': phpClass('Cart', [method('run')]),
      'src/Bill.php': phpClass('Bill', [method('run')]),
    });
    expect((await runCli(root, 'sync --json --path=tests/BillTest.php')).json).toMatchObject({
      changedFiles: ['src/Bill.php'],
      findings: [],
    });
  });
});

describe('bad input gives the place and the next step, and changes nothing', () => {
  test.each([
    ['pear', {}, 'Unknown command: pear. Did you mean pair?'],
    ['pair --dryrun', {}, 'Unknown option: --dryrun. Did you mean --dry-run?'],
    ['pair --strict', {}, 'Unknown option: --strict'],
    ['pair --path', {}, '--path needs a value'],
    ['pair --dry-run=false', {}, '--dry-run takes no value'],
    ['pair @add', {}, 'write --placeholder=@add'],
    ['fix @add', {}, 'write --placeholder=@add'],
    ['fix --prune', {}, 'needs --force'],
    ['pair src', {}, 'write --path=src'],
    ['pair --path=nowhere', {}, 'The path nowhere does not exist'],
    ['pair --path=..', {}, 'outside the project'],
    ['pair --placeholder=cart', {}, 'Invalid placeholder format: cart'],
    ['pair --placeholder=@carts', {}, 'nowhere in the project. Did you mean @cart?'],
    ['sync --prune', {}, 'needs --force'],
    ['impact', {}, 'Add --base'],
    ['validate --only-new', {}, 'Add --base'],
    ['pair', { 'composer.json': '{\n  "autoload": {\n}' }, 'composer.json:3:2 is not valid JSON'],
    ['pair', { 'composer.json': '{\n"autoload": {"psr-4": "src"}}' }, 'composer.json:2 is not valid'],
    ['pair', { 'tests/composer.json': '{,}' }, 'tests/composer.json:1:2 is not valid JSON'],
  ])('%s %j', async (args, files, message) => {
    const root = project({ ...marked('Cart'), ...files });
    const before = snapshot(root);
    const { code, err, json } = await runCli(root, `${args.replace(' ', ' --json ')} --json`);
    expect(code).toBe(1);
    expect(err).toContain(message);
    expect(json.error).toContain(message);
    expect(err).not.toMatch(/^\s+at /m);
    expect(snapshot(root)).toEqual(before);
  });

  test('a broken manifest with no links below it is passed over', async () => {
    expect(
      (await runCli(project({ ...linked('Cart'), 'stubs/composer.json': '{{ name }}' }), 'validate --strict'))
        .code,
    ).toBe(0);
  });

  test('UTF-16 is named as the cause', async () => {
    const root = project({
      'src/Cart.php': Buffer.from(`\uFEFF${marked('Cart')['src/Cart.php']}`, 'utf16le'),
    });
    expect(await runCli(root, 'pair')).toMatchObject({ code: 1, out: expect.stringContaining('UTF-16') });
  });

  let tools;

  /** Root may do anything, so it hands the run to an ordinary user. */
  function asOrdinaryUser(root, args) {
    if (process.getuid() !== 0) return testlink(root, args);
    if (!tools) {
      tools = scratch();
      fs.cpSync(join(ROOT, 'dist/cli'), tools, { recursive: true });
      fs.copyFileSync(process.execPath, join(tools, 'node'));
    }
    for (const folder of [root, tools]) fs.chmodSync(folder, 0o755);
    for (const path of fs.readdirSync(root, { recursive: true }))
      fs.chownSync(join(root, path), 65534, 65534);
    return testlink(root, args, {
      uid: 65534,
      gid: 65534,
      cli: join(tools, 'index.js'),
      node: join(tools, 'node'),
    });
  }

  posixTest.each([
    [
      'tests/CartTest.php',
      0o444,
      'tests/CartTest.php cannot be written: permission denied. No file was changed.',
    ],
    ['tests', 0o555, 'tests/CartTest.php cannot be written: permission denied. No file was changed.'],
    ['tests/CartTest.php', 0o000, 'This file cannot be read: permission denied'],
    ['tests', 0o000, 'tests cannot be read: permission denied'],
  ])('%s with mode %d', (path, mode, message) => {
    const root = project(marked('Cart'));
    const before = snapshot(root);
    fs.chmodSync(join(root, path), mode);
    const { code, out, err } = asOrdinaryUser(root, 'pair');
    fs.chmodSync(join(root, path), 0o755);
    expect(code).toBe(1);
    expect(out + err).toContain(message);
    expect(snapshot(root)).toEqual(before);
  });
});

posixTest('a written file keeps its mode, and a symlink is not followed', async () => {
  const root = project(marked('Cart'));
  fs.chmodSync(join(root, 'src/Cart.php'), 0o775);
  fs.symlinkSync('Cart.php', join(root, 'src/Alias.php'));
  expect((await runCli(root, 'pair --json')).json.changedFiles).toEqual([
    'src/Cart.php',
    'tests/CartTest.php',
  ]);
  expect(fs.statSync(join(root, 'src/Cart.php')).mode & 0o777).toBe(0o775);
});

test('help has examples, and the version is the package’s', async () => {
  const { version } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(testlink(ROOT, '-V')).toMatchObject({ code: 0, out: `testlink ${version}\n` });
  expect((await runCli(ROOT, '')).out).toContain('Usage: testlink <command>');
  expect((await runCli(ROOT, 'sync -h')).out).toMatch(/--prune[^]*Examples:\n {2}testlink sync/);
});
