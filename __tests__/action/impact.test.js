import { linked, method, pestFile, phpClass, times } from '../support/php-source.js';
import { branchEvent, checkout, githubWith, openPull, runAction } from '../support/runner.js';
import { COMPOSER } from '../support/project.js';

const BASE = {
  ...linked('Cart'),
  'composer.lock': '{}',
  'config/shop.yaml': 'tax: 20',
  'templates/cart.twig': 'Cart',
  'templates/old.twig': 'Old',
};
const CHANGE = {
  ...linked('Cart', 'return 1;'),
  'composer.lock': '{ }',
  'templates/new.twig': 'New',
  'templates/old.twig': null,
  'README.md': 'Words',
  'vendor/acme/data.txt': 'Theirs',
};
const OUTPUTS = {
  'affected-tests': '["tests/CartTest.php"]',
  'files-without-tests': '["composer.lock","templates/new.twig","templates/old.twig"]',
};

test.each([
  ['sha', 'git', 'validate'],
  ['sha', 'git', 'fix'],
  ['sha', 'no-git', 'validate'],
  ['head', 'git', 'validate'],
  ['head', 'no-credentials', 'validate'],
])(
  "a pull request's files without tests are named, but not those that its base changed (%s, %s, %s)",
  async (commit, access, command) => {
    const github = await githubWith(BASE);
    const event = openPull(github, CHANGE, { baseFiles: { 'config/shop.yaml': 'tax: 25' } });
    const { code, outputs, summary } = await runAction(
      github,
      event,
      { command },
      checkout(github, event[commit], { access }),
    );
    expect(outputs).toMatchObject(OUTPUTS);
    expect(summary).toMatch(/no test was found[^]*composer\.lock[^]*new\.twig[^]*old\.twig/i);
    expect(code).toBe(0);
  },
);

test('a push names the files of the package alone, from its root', async () => {
  const inPackage = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`shop/${path}`, text]));
  const github = await githubWith(inPackage({ ...BASE, 'composer.json': COMPOSER }));
  const before = github.repository.tip('main');
  github.repository.push('main', { ...inPackage(CHANGE), 'blog/page.twig': 'Page' });
  const event = branchEvent(github, 'push', 'main', { before });
  expect((await runAction(github, event, { 'working-directory': 'shop' })).outputs).toMatchObject(OUTPUTS);
});

test('the summary says why each test is listed, has the nearest first, and folds the rest', async () => {
  const calling = (code) => pestFile([`it('works', fn () => ${code});\n`]);
  const github = await githubWith({
    'src/Tax.php': phpClass('Tax', [method('rate')]),
    'src/Bill.php': phpClass('Bill', [method('gross', [], 'return (new Tax)->rate();')]),
    'tests/ATest.php': calling('(new App\\Bill)->gross()'),
    'tests/BTest.php': calling('(new App\\Tax)->rate()'),
  });
  const event = openPull(github, {
    'src/Tax.php': phpClass('Tax', [method('rate', [], 'return 20;')]),
    ...Object.fromEntries(times(9, (index) => [`tests/New${index}Test.php`, calling('1')])),
  });
  const { outputs, summary } = await runAction(github, event, {});
  expect(summary).toMatch(
    /New8Test.*edited[^]*BTest.*calls .*Tax::rate[^]*<details>.*\s*.*Show 1 more[^]*ATest.*through .*Bill::gross[^]*<\/details>/,
  );
  expect(outputs['files-without-tests']).toBe('[]');
});
