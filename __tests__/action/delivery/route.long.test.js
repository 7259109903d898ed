// A change with no PHP file gets no commit for what the base had already.
import { linked, marked } from '../../support/php-source.js';
import { branchEvent, checkout, githubWith, openPull, runAction, TOKENS } from '../../support/runner.js';

const BRANCH = 'dependabot/composer/acme/money-2.0.0';

async function bump() {
  const github = await githubWith(marked('Bill'));
  const options = { branch: BRANCH, author: 'dependabot[bot]', baseFiles: linked('Tax') };
  return { github, event: openPull(github, { 'composer.lock': '{}' }, options) };
}

test.each([
  { inputs: {}, code: 0, title: 'Passed, with a fix waiting: fix the base branch' },
  { inputs: { token: TOKENS.readOnly }, code: 0, title: 'Passed, with a fix waiting: fix the base branch' },
  {
    inputs: { deliver: 'commit', 'push-token': TOKENS.app },
    code: 0,
    title: 'Passed, with a fix waiting: fix the base branch',
  },
  { inputs: { strict: true }, code: 1, title: 'Not fixed yet: fix the base branch' },
  {
    inputs: { strict: true, 'only-new': true },
    code: 0,
    title: 'Passed, with a fix waiting: fix the base branch',
  },
])("Dependabot's pull request is left to Dependabot with $inputs", async ({ inputs, code, title }) => {
  const { github, event } = await bump();
  const step = await runAction(github, event, { mode: 'fix', ...inputs });
  expect(step).toMatchObject({ code, title });
  expect(step.summary.includes('only-new: true')).toBe(!inputs['only-new']);
  expect(github.deliveries).toEqual([]);
  expect(github.isRebasedByDependabot(BRANCH)).toBe(true);
});

test.each([
  { what: 'the merge', access: 'no-credentials' },
  { what: 'the merge', access: 'no-git' },
  { what: 'the head', access: 'git' },
])('so it is on a checkout of $what ($access)', async ({ what, access }) => {
  const { github, event } = await bump();
  const workspace = checkout(github, what === 'the head' ? event.head : event.sha, { access });
  expect((await runAction(github, event, { mode: 'fix' }, workspace)).code).toBe(0);
  expect(github.deliveries).toEqual([]);
});

test("so is the push to Dependabot's branch", async () => {
  const { github } = await bump();
  expect((await runAction(github, branchEvent(github, 'push', BRANCH), { mode: 'fix' })).code).toBe(0);
  expect(github.deliveries).toEqual([]);
});

test('a pull request that changes a PHP file does get the fix, whoever opened it', async () => {
  const github = await githubWith(marked('Bill'));
  const event = openPull(github, linked('Cart'), { branch: BRANCH, author: 'dependabot[bot]' });
  expect((await runAction(github, event, { mode: 'pair', strict: true })).code).toBe(0);
  expect(github.repository.text(BRANCH, 'src/Bill.php')).not.toContain('@bill');
  expect(github.isRebasedByDependabot(BRANCH)).toBe(false);
});
