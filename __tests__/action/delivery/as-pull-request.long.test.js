import { Refusal } from '../../support/github/refusal.js';
import { linked, marked, method, pest, pestFile, phpClass, times } from '../../support/php-source.js';
import { git } from '../../support/project.js';
import { branchEvent, checkout, githubWith, pullEvent, runAction } from '../../support/runner.js';

const BRANCH = 'testlink/sync/main';
const SYNC = { mode: 'sync', prune: true, force: true, 'see-tags': false };
const oneSided = (name) => ({ ...linked(name), [`src/${name}.php`]: phpClass(name, [method('run')]) });
const schedule = (github, inputs) =>
  runAction(github, branchEvent(github, 'schedule'), { ...SYNC, ...inputs });

test('a schedule keeps one pull request: opened, left alone, updated, then closed', async () => {
  const github = await githubWith({
    ...oneSided('Cart'),
    ...linked('Bill'),
    'tests/BillTest.php': pestFile([pest('runs', 'App\\Bill::oldName'), pest('old', 'App\\Gone::run')]),
  });
  const { repository, pulls } = github;
  github.labels = ['links', 'chore'];
  github.intercept(/labels/, () => {
    throw new Refusal(422, 'Could not resolve to a node');
  });
  const first = await schedule(github, { labels: 'links, chore' });
  const tip = repository.tip(BRANCH);
  expect(first.code).toBe(0);
  expect(first.outputs).toMatchObject({
    'pull-request-number': '1',
    'pull-request-url': `${github.serverUrl}/acme/shop/pull/1`,
    'commit-sha': tip,
  });
  expect(pulls).toMatchObject([
    { state: 'open', base: 'main', title: 'Sync test links', labels: ['links', 'chore'] },
  ]);
  expect(pulls[0].body).toMatch(/### Pruned[^]*Gone[^]*### Repaired[^]*oldName[^]*### Added[^]*Cart::run/);

  repository.push('main', { 'notes.txt': 'unrelated' });
  const writes = github.deliveries.length;
  expect((await schedule(github)).outputs['pull-request-number']).toBe('1');
  expect(repository.tip(BRANCH)).toBe(tip);
  expect(github.deliveries).toHaveLength(writes);

  const main = repository.push('main', oneSided('Tax'));
  await schedule(github);
  expect(pulls).toMatchObject([{ state: 'open', body: expect.stringContaining('Tax::run') }]);
  expect(repository.git('rev-parse', `${BRANCH}^`)).toBe(main);

  repository.push('main', { ...linked('Cart'), ...linked('Bill'), ...linked('Tax') });
  const last = await schedule(github);
  expect(last.code).toBe(0);
  expect(pulls).toMatchObject([{ state: 'closed' }]);
  expect(repository.branches()).toMatchObject(['main']);
  expect(last.outputs['pull-request-number']).toBe('');
});

test.each([
  ['a commit on top', (repository) => repository.push(BRANCH, { 'mine.txt': 'mine' })],
  [
    'an amended commit',
    (repository) => {
      const { message, parents } = repository.commit(BRANCH);
      const { tree } = repository.commit(repository.commitOn(BRANCH, { 'mine.txt': 'mine' }));
      const amended = repository.objects.writeCommit(tree, parents, message);
      repository.setTip(BRANCH, amended);
      return amended;
    },
  ],
])("a person's work on the branch survives: %s", async (_, work) => {
  const github = await githubWith(oneSided('Cart'));
  const { repository, pulls } = github;
  await schedule(github);
  const theirs = work(repository);

  repository.push('main', oneSided('Tax'));
  expect(await schedule(github)).toMatchObject({
    code: 0,
    summary: expect.stringMatching(/left alone[^]*```diff/),
  });
  repository.push('main', { ...linked('Cart'), ...linked('Tax') });
  await schedule(github);
  expect(repository.tip(BRANCH)).toBe(theirs);
  expect(pulls).toMatchObject([{ state: 'open' }]);

  pulls[0].state = 'closed';
  repository.push('main', oneSided('Bill'));
  expect((await schedule(github)).code).toBe(1);
  expect(repository.tip(BRANCH)).toBe(theirs);

  // Once it has been squashed into main, the branch is free again.
  pulls[0].mergedAt = '2026-01-01T00:00:00Z';
  expect((await schedule(github)).code).toBe(0);
  expect(pulls[1].state).toBe('open');
});

test("a person's push during the run survives", async () => {
  const github = await githubWith(oneSided('Cart'));
  await schedule(github);
  github.repository.push('main', oneSided('Tax'));
  let theirs;
  github.intercept(/POST .git.commits/, (proceed) => {
    theirs = github.repository.push(BRANCH, { 'mine.txt': 'mine' });
    return proceed();
  });
  expect((await schedule(github)).code).toBe(0);
  expect(github.repository.tip(BRANCH)).toBe(theirs);
});

test.each(['main', 'release', 'develop'])(
  'the input branch: %s never overwrites a branch that is not ours',
  async (branch) => {
    const github = await githubWith(oneSided('Cart'));
    github.repository.push('release', { 'a.txt': 'a' }, { from: 'main' });
    github.repository.setTip('develop', github.repository.tip('main'));
    expect((await schedule(github, { branch })).code).toBe(1);
    expect(github.deliveries).toEqual([]);
  },
);

test('a schedule that checks out another branch proposes to that branch', async () => {
  const github = await githubWith(linked('Cart'));
  const develop = github.repository.push('develop', oneSided('Tax'), { from: 'main' });
  const workspace = checkout(github, develop, { branch: 'develop' });
  // As in a container, where the checkout has another owner.
  await runAction(github, branchEvent(github, 'schedule'), SYNC, workspace, {
    GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
  });
  expect(github.pulls).toMatchObject([{ base: 'develop', branch: 'testlink/sync/develop' }]);
});

test('tests that the checkout lacks, as an archive does, are not pruned on GitHub', async () => {
  const github = await githubWith(linked('Cart'));
  const event = branchEvent(github, 'schedule');
  const workspace = checkout(github, event.sha);
  git(workspace, 'rm', '-rq', 'tests');
  await runAction(github, event, SYNC, workspace);
  expect(github.deliveries).toEqual([]);
});

test("one job neither closes nor replaces another's pull request", async () => {
  const github = await githubWith({ ...oneSided('Cart'), ...linked('Bill') });
  await schedule(github);
  const before = github.deliveries.length;
  expect((await schedule(github, { path: 'src/Bill.php' })).code).toBe(0);
  expect(await schedule(github, { prune: false })).toMatchObject({
    code: 1,
    log: expect.stringContaining('Give each job its own branch'),
  });
  expect(github.deliveries).toHaveLength(before);
});

test('a re-run on an old commit does not close the pull request', async () => {
  const github = await githubWith(linked('Cart'));
  const old = branchEvent(github, 'schedule');
  github.repository.push('main', oneSided('Tax'));
  await schedule(github);
  await runAction(github, old, SYNC);
  expect(github.pulls).toMatchObject([{ state: 'open' }]);
});

test('the auto-fix does not commit onto our own pull request', async () => {
  const github = await githubWith({ ...oneSided('Cart'), ...marked('Bill') });
  const { outputs } = await schedule(github);
  const { code } = await runAction(github, pullEvent(github, github.pulls[0]), { mode: 'pair' });
  expect(code).toBe(0);
  expect(github.repository.tip(BRANCH)).toBe(outputs['commit-sha']);
});

test('a body that could not be updated is updated by the next run', async () => {
  const github = await githubWith(oneSided('Cart'));
  await schedule(github);
  github.repository.push('main', oneSided('Tax'));
  github.intercept(/PATCH .pulls/, () => {
    throw new Refusal(400, 'Bad Request');
  });
  expect((await schedule(github)).code).toBe(1);
  expect((await schedule(github)).code).toBe(0);
  expect(github.pulls[0].body).toContain('Tax::run');
});

test('a long body is cut to the limit in bytes', async () => {
  const github = await githubWith({
    'tests/OldTest.php': pestFile(times(1500, (n) => pest(`日本語のテスト ${n}`, 'App\\Gone::run'))),
  });
  await schedule(github);
  expect(Buffer.byteLength(github.pulls[0].body)).toBeLessThanOrEqual(65_536);
  expect(github.pulls[0].body).toContain('Cut to fit');
});
