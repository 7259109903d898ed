import { createHash } from 'node:crypto';
import { runCli } from '../support/cli.js';
import { classFile, linked, method, pest, pestFile, phpClass, times } from '../support/php-source.js';
import { project } from '../support/project.js';

const withMethods = (name, amount) => ({
  [`src/${name}.php`]: classFile(
    `App\\${name.replaceAll('/', '\\')}`,
    times(amount, (n) => method(`m${n}`)).join(''),
  ),
});
const SHOP = {
  ...linked('Cart'),
  ...withMethods('Billing/Tax/Rate', 12),
  ...withMethods('Billing/Invoice', 3),
  ...withMethods('Stock/Bins/Bin', 9),
  ...withMethods('Stock/Bins/Shelf', 9),
  'database/Seeder.php': classFile('Seeder', method('run')),
  'tests/InvoiceTest.php': pestFile([pest('bills', 'App\\Billing\\Invoice::m0')]),
};
const report = (files, args = '') => runCli(project(files), `report ${args}`);
const rowsOf = ({ out }) => out.match(/^ {2}[█▓▒▚.]{20} .*/gm).map((row) => row.trim().replace(/ +/g, ' '));

describe('on the console', () => {
  test('each folder has a line, and the one that holds most methods is opened', async () => {
    const result = await report(SHOP);
    expect(rowsOf(result)).toEqual([
      '██.................. 1 0 14 src/Billing/',
      '.................... 0 0 18 src/Stock/Bins/',
      '████████████████████ 1 0 0 src/Cart.php',
      '.................... 0 0 1 database/Seeder.php',
      '██.................. 2 0 33 Total',
    ]);
    expect(result.out).toContain('A test was found for 2 of 35 public methods (5%).');
    expect(result.out).not.toContain('Invoice::m0');
    expect((await report(SHOP, '-v')).out).toContain(
      'InvoiceTest::bills (links)  linked  tests/InvoiceTest.php:3',
    );
  });

  test('--path goes into a folder, and few methods are listed', async () => {
    const result = await report(SHOP, '--path=src/Billing');
    expect(rowsOf(result).map((row) => row.slice(21))).toEqual([
      '1 0 2 src/Billing/Invoice.php',
      '0 0 12 src/Billing/Tax/Rate.php',
      '1 0 14 Total',
    ]);
    expect(result.out).toMatch(
      /linked +Invoice::m0 .*\n +└── InvoiceTest::bills \(links\).*\n +none +Invoice::m1 /,
    );
  });

  test("a file's methods are listed however many, and one link among them shows in the bar", async () => {
    const files = { ...withMethods('Big', 99), 'tests/BigTest.php': pestFile([pest('is', 'App\\Big::m0')]) };
    const result = await report(files);
    expect(rowsOf(result)).toEqual(['█................... 1 0 98 src/Big.php']);
    expect(result.out).toContain('Big::m98');
  });
});

test('a link of the kind "links" is no indirect test, and tests with no link come after it', async () => {
  const calls = (n) => `test('calls ${n}', fn () => (new App\\Cart)->run());\n`;
  const files = {
    ...linked('Cart', '(new Tax)->rate();'),
    'src/Tax.php': phpClass('Tax', [method('rate')]),
    'tests/MoreTest.php': pestFile(times(12, calls)),
  };
  const result = await report(files);
  expect(rowsOf(result).at(-1)).toBe('██████████▒▒▒▒▒▒▒▒▒▒ 1 0 1 0 Total');
  expect(result.out).toMatch(
    /linked +Cart::run .*\n.*runs \(links\) +linked\n(?:.*calls \d +calls Cart::run\n){2}.*└── and 10 more/,
  );
  expect(result.out).toMatch(/indirect +Tax::rate .*\n.*calls 0 .*through .*Cart::run/);
  expect((await report(files, '--format=html')).out).toContain('<li>and 3 more</li>');
});

test('the JSON has every public method with a body, unless only links are asked for', async () => {
  const files = {
    ...linked('Cart'),
    'src/Tax.php':
      '<?php namespace App;\nabstract class Tax {\nfunction __construct() {}\nabstract function a();\nprivate function b() {} }',
  };
  const { methods, ...others } = (await report(files, '--format=json')).json;
  expect(methods).toEqual({
    'App\\Cart::run': {
      file: 'src/Cart.php',
      line: 10,
      status: 'linked',
      tests: [{ test: 'Tests\\CartTest::runs', file: 'tests/CartTest.php', line: 3, reason: 'linked' }],
    },
    'App\\Tax::__construct': { file: 'src/Tax.php', line: 3, status: 'none', tests: [] },
  });
  expect((await report(files, '--json --linked-only')).json).toEqual(others);
});

describe('the HTML page', () => {
  test('has the folders, their gaps and the tests, loads nothing, and may run its own script', async () => {
    const { code, out } = await report(SHOP, '--format=html');
    expect(code).toBe(0);
    expect(out.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ')).toContain(
      'Billing/ 14 none 15 methods Invoice.php 2 none 3 methods linked Invoice::m0 src/Billing/Invoice.php:8 InvoiceTest::bills (links): linked tests/InvoiceTest.php:3 none Invoice::m1',
    );
    expect(out).not.toMatch(/\b(?:src|href)=|url\(|@import/);
    const hash = createHash('sha256').update(/<script>([^]*)<\/script>/.exec(out)[1]);
    expect(out).toContain(`script-src 'sha256-${hash.digest('base64')}'`);
  });

  test("keeps the user's text as text, and names a file that cannot be read", async () => {
    const name = '</script><img src="x"> &amp;';
    const { out } = await report(
      {
        'src/R&D/Cart.php': phpClass('Cart', [method('run')]),
        'src/Broken.php': `${phpClass('Broken', [method('run', ['@a'])])}{`,
        'tests/CartTest.php': pestFile([pest(name, 'App\\Cart::run')]),
      },
      '--format=html',
    );
    expect(out).not.toMatch(/<img|R&D|&amp;/);
    expect(out.replace(/&#(\d+);/g, (_, char) => String.fromCharCode(char))).toContain(name);
    expect(out).toContain('src/Broken.php:');
  });
});

test.each(['', '--format=html'])('a project with no methods has no share, with "%s"', async (args) => {
  const { code, out } = await report({ 'src/start.php': '<?php' }, args);
  expect(code).toBe(0);
  expect(out).toContain('0 of 0 public methods.');
});

test.each([
  ['report --format=sarif', 'Only validate has --format=sarif'],
  ['validate --format=html', 'Only report has --format=html'],
  ['report --format=html --linked-only', 'Leave out --linked-only'],
])('%s is refused', async (args, message) => {
  expect(await runCli(project(SHOP), args)).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining(message),
  });
});
