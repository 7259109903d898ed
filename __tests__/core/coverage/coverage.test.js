// PHPUnit 9.6 with PCOV wrote the two reports in fixtures/coverage. Only their folder was changed.
import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../../support/cli.js';
import {
  CLI,
  commitAll,
  COMPOSER,
  git,
  NODE,
  project,
  ROOT,
  scratch,
  snapshot,
  write,
} from '../../support/project.js';
import { checkout, githubWith, openPull, runAction } from '../../support/runner.js';

// With a test that calls nothing, so that each status comes from the report.
const SHOP = { ...snapshot(join(ROOT, 'fixtures/coverage')), 'tests/CartTest.php': '<?php' };
const { 'clover.xml': CLOVER, 'cobertura.xml': COBERTURA, 'src/Cart.php': CART } = SHOP;
const FOLDER = '/home/runner/work/shop/shop';
const RAN = [
  'Basket::size',
  'Cart::add',
  'Cart::nothing',
  'Cart::sorter',
  'Discounts::discount',
  'Size::label',
];
const NONE_RAN = CLOVER.replace(/count="\d+"/g, 'count="0"');

async function executed(root, flags = '--coverage=report.xml') {
  const { json } = await runCli(root, `report --json ${flags}`);
  if (json.error) return json.error;
  return Object.keys(json.methods)
    .filter((name) => json.methods[name].status === 'executed')
    .map((name) => name.replace('App\\', ''))
    .sort();
}
const executedBy = (report, files) => executed(project({ ...SHOP, 'report.xml': report, ...files }));

test.each([
  ['Clover', CLOVER],
  ['Cobertura', COBERTURA],
  [
    'OpenClover',
    CLOVER.replace(/<file name="(.*\/(.*))"/g, '<file name="$2" path="$1"')
      .replaceAll('"App\\', '"')
      .replace(/type="method" name="(\w+)"/g, 'type="method" signature="$1(): int"'),
  ],
  ['Clover from Windows', CLOVER.replaceAll(`${FOLDER}/src/`, 'D:\\a\\R&amp;D\\src\\')],
  ['Cobertura from Windows', COBERTURA.replace(`${FOLDER}/src`, 'D:\\a\\src')],
  ['Clover with relative paths', CLOVER.replaceAll(`${FOLDER}/`, '')],
  ['Cobertura with no source', COBERTURA.replace(`${FOLDER}/src`, '')],
  [
    'Cobertura with a function of another file',
    COBERTURA.replaceAll('App\\total', 'total').replaceAll('<lines/>', '<line number="25"/>'),
  ],
  ['a byte order mark', `\uFEFF${CLOVER}`],
])('%s says which methods ran, each where it is declared', async (_, report) => {
  expect(await executedBy(report)).toEqual(RAN);
});

test('a method ran if any of the reports says so', async () => {
  const other = NONE_RAN.replace(/(name="clear".*)count="0"/, '$1count="2"');
  const root = project({ ...SHOP, 'other.xml': other });
  for (const flags of [
    '--coverage=other.xml --coverage=cobertura.xml',
    '--coverage=clover.xml --coverage=other.xml',
  ])
    expect(await executed(root, flags)).toEqual([...RAN, 'Cart::clear'].sort());
});

test('a report overrules a way through other code, unless it leaves the method out', async () => {
  const root = project({
    ...SHOP,
    'src/Cart.php': CART.replace('return 1;', 'return $this->clear() + $this->ignored();'),
    'tests/CartTest.php': "<?php it('adds', fn () => (new App\\Cart)->add());",
    'report.xml': NONE_RAN,
  });
  const { methods } = (await runCli(root, 'report --json --coverage=report.xml')).json;
  const statuses = ['add', 'clear', 'ignored'].map((name) => methods[`App\\Cart::${name}`].status);
  expect(statuses).toEqual(['direct', 'none', 'indirect']);
});

test("a monorepo's application takes its own files, though another has the same classes", async () => {
  const filesOf = (report, folder) =>
    report.match(/<file[^]*<\/file>/)[0].replaceAll(FOLDER, `/ci/${folder}`);
  const report = `<coverage>${filesOf(NONE_RAN, 'admin')}${filesOf(CLOVER, 'shop')}${filesOf(NONE_RAN, 'web')}</coverage>`;
  const root = scratch();
  git(root, 'init', '-q');
  const shop = write(join(root, 'shop'), { ...SHOP, 'composer.json': COMPOSER, 'report.xml': report });
  expect(await executed(shop)).toEqual(RAN);
});

test.each([
  ['is missing', undefined, 'cannot be read: '],
  ['is empty', '', 'is empty or cut off'],
  ['ends after a file', CLOVER.slice(0, CLOVER.lastIndexOf('<metrics')), 'is empty or cut off'],
  ['ends in a tag', COBERTURA.slice(0, 900), 'is empty or cut off'],
  ['is text', 'Lines: 80%', 'is not valid XML at line 1'],
  ['has a wrong end tag', CLOVER.replace('</class>', '</klass>'), 'is not valid XML at line 7'],
  ['is a JUnit log', '<testsuites/>', 'is neither Clover nor Cobertura'],
  ['nests without end', '<coverage>'.repeat(100), 'is neither Clover nor Cobertura'],
  ['has no methods', '<coverage><project/></coverage>', 'lists no method'],
  ['has other files', CLOVER.replaceAll('/src/', '/src/Old'), 'fits no file of this project'],
  ['has other classes', CLOVER.replaceAll('"App\\', '"Acme\\'), 'fits no file of this project'],
  [
    'defines an entity',
    CLOVER.replace('<coverage', '<!DOCTYPE coverage [<!ENTITY a "add">]><coverage').replace(
      'name="add"',
      'name="&a;"',
    ),
    'is not valid XML at line 22: Invalid character entity',
  ],
])('a report that %s is refused', async (_, report, why) => {
  const root = project({ ...SHOP, ...(report !== undefined && { 'report.xml': report }) });
  expect(await executed(root)).toContain(`The coverage report report.xml ${why}`);
});

test('a report that is larger than the memory is read', () => {
  const root = project({ ...SHOP, 'report.xml': CLOVER.replace('</coverage>', '') });
  const file = (index) =>
    `<file name="/ci/lib/GeneratedClass${index}.php"><line type="method" name="aMethodWithALongName"/></file>`;
  for (let index = 0; index < 500; index++)
    appendFileSync(join(root, 'report.xml'), file(index) + ' '.repeat(64_000));
  appendFileSync(join(root, 'report.xml'), '</coverage>');
  const args = ['--max-old-space-size=24', CLI, 'report', '--json', '--coverage=report.xml'];
  expect(JSON.parse(spawnSync(NODE, args, { cwd: root }).stdout).methods['App\\Cart::add'].status).toBe(
    'executed',
  );
});

describe.each(['clover.xml', 'cobertura.xml'])('after %s was written', (report) => {
  const root = project(SHOP);
  git(root, 'init', '-q', '-b', 'main');
  commitAll(root);
  const validate = async (cart) =>
    (
      await runCli(
        write(root, { 'src/Cart.php': cart }),
        `validate --require-tests --base=main --json --coverage=${report}`,
      )
    ).json;
  const withMethod = (code) => CART.replace(/}\n$/, `${code}\n}\n`);
  const plain = (cart) => cart.replaceAll('codeCoverageIgnore', 'note');

  test.each([
    [
      'a method was added',
      plain(withMethod('public function fresh() { return 1; }')),
      'it lacks App\\Cart::fresh',
    ],
    ['a method was renamed', CART.replace('idle', 'rest'), 'it has idle() at line'],
    [
      'a method grew',
      CART.replace('return 1;', `${'f();\n'.repeat(9)}return 1;`),
      'it has nothing() at line',
    ],
  ])('%s, so it is refused', async (_, cart, why) => {
    expect((await validate(cart)).error).toContain(`${report} is older than src/Cart.php: ${why}`);
  });

  test.each([
    ['only comments moved the lines', CART.replace('<?php', `<?php${'\n//'.repeat(9)}`), []],
    ['a method that ran was edited', CART.replace('return 1;', 'return 7;'), []],
    [
      'one that did not was edited',
      CART.replace('return 0;', 'return 7;'),
      ['report says that no test ran it'],
    ],
    [
      'an ignored method was added',
      withMethod('public function fresh() { return 1; }'),
      ['no test was found'],
    ],
    ['an empty method was added', plain(withMethod('public function fresh() {}')), ['no test was found']],
  ])('%s, and it still counts', async (_, cart, messages) => {
    const { error, findings } = await validate(cart);
    expect(error).toBeUndefined();
    expect(findings.map(({ message }) => message)).toEqual(
      messages.map((text) => expect.stringContaining(text)),
    );
  });
});

test("the action takes the report of the pull request's head, though the base has moved its lines", async () => {
  const github = await githubWith(SHOP);
  const change = { 'src/Cart.php': CART.replace('return 1;', 'return 7;') };
  const baseFiles = { 'src/Cart.php': CART.replace('<?php', `<?php${'\n//'.repeat(9)}`) };
  const event = openPull(github, change, { baseFiles });
  const run = (inputs) =>
    runAction(github, event, { 'require-tests': 'true', ...inputs }, checkout(github, event.head));
  expect(await run({ coverage: 'clover.xml\ncobertura.xml' })).toMatchObject({
    code: 0,
    outputs: { errors: '0' },
  });
  expect(await run({})).toMatchObject({ code: 1, outputs: { errors: '1' } });
  expect(await run({ coverage: 'gone.xml' })).toMatchObject({
    code: 1,
    summary: expect.stringContaining('gone.xml'),
  });
});
