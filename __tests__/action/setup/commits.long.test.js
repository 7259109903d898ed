import { linked, method, pest, pestFile, phpClass } from '../../support/php-source.js';
import { branchEvent, checkout, githubWith, openPull, runAction } from '../../support/runner.js';

const OLD = pestFile([pest('old', 'App\\Gone::run')]);
const BASE = {
  ...linked('Cart'),
  ...linked('Bill'),
  ...linked('Tax'),
  'src/Legacy.php': phpClass('Legacy', [method('old')]),
  'tests/OldTest.php': OLD,
};
const CHANGE = {
  ...linked('Cart', 'return 1;'),
  'src/Fresh.php': phpClass('Fresh', [method('go')]),
  'src/Bill.php': null,
  'tests/OldTest.php': null,
  'tests/Moved/OlderTest.php': OLD.replace('\n', '\n\n\n'),
};
const BOTH = { 'only-new': true, 'require-links': true };

function expectOnlyTheChange(github, { code, outputs, summary }) {
  const annotations = github.checks
    .at(-1)
    .annotations.map(({ title, path, start_line: line }) => `${title} ${path}:${line}`);
  expect(annotations).toEqual(['unlinked-method src/Fresh.php:9', 'orphan-link tests/BillTest.php:5']);
  expect(code).toBe(1);
  expect(outputs.errors).toBe('2');
  expect(outputs['affected-tests']).toBe(
    '["tests/BillTest.php","tests/CartTest.php","tests/Moved/OlderTest.php"]',
  );
  expect(summary).toMatch(
    /No test found for \|[^]*Fresh::go[^]*Left out: 1 finding[^]*Cart::run.*CartTest::runs/,
  );
}

test.each([
  ['the merge', 'git'],
  ['the merge', 'no-credentials'],
  ['the merge', 'no-git'],
  ['the head', 'git'],
])('a pull request is compared with its base, on a depth-1 checkout of %s (%s)', async (what, access) => {
  const github = await githubWith(BASE);
  const event = openPull(github, CHANGE, { baseFiles: linked('Tax', 'return 2;') });
  expectOnlyTheChange(
    github,
    await runAction(
      github,
      event,
      BOTH,
      checkout(github, what === 'the head' ? event.head : event.sha, { access }),
    ),
  );
});

test.each([
  ['push', (before) => ({ before })],
  ['merge_group', (before) => ({ merge_group: { base_sha: before } })],
])('a %s is compared with the commit before', async (name, payload) => {
  const github = await githubWith(BASE);
  const before = github.repository.tip('main');
  github.repository.push('main', CHANGE);
  expectOnlyTheChange(
    github,
    await runAction(github, branchEvent(github, name, 'main', payload(before)), BOTH),
  );
});

test('old findings alone pass', async () => {
  const github = await githubWith(BASE);
  const { code, outputs } = await runAction(github, openPull(github, { 'notes.txt': 'text' }), {
    ...BOTH,
    strict: true,
  });
  expect(code).toBe(0);
  expect(outputs['affected-tests']).toBe('[]');
  expect(github.checks[0].annotations).toEqual([]);
});

test.each(['0'.repeat(40), 'f'.repeat(40)])(
  'with %s before it, a push says so and counts everything as changed',
  async (before) => {
    const github = await githubWith(BASE);
    const { code, outputs, summary } = await runAction(
      github,
      branchEvent(github, 'push', 'main', { before }),
      BOTH,
    );
    expect(code).toBe(1);
    expect(outputs.errors).toBe('2');
    expect(JSON.parse(outputs['affected-tests'])).toHaveLength(4);
    expect(summary).toContain('everything counts as changed');
  },
);
