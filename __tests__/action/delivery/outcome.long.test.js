// What the job summary says of each way in which a delivery ends: its notes, what waits, and whether it has a patch.
import { refuse } from '../../support/github/refusal.js';
import { linked, marked, method, pest, pestFile, phpClass } from '../../support/php-source.js';
import { branchEvent, enqueue, githubWith, openPull, runAction, TOKENS } from '../../support/runner.js';

const BRANCH = 'testlink/pair/main';
// An App's push needs no note about approving runs.
const PAIR = { mode: 'pair', 'push-token': TOKENS.app };
const schedule = (github, inputs) =>
  runAction(github, branchEvent(github, 'schedule'), { ...PAIR, ...inputs });

function expectTold({ summary, title }, { notes, waitsFor, hasPatch = false }) {
  expect({
    notes: summary.match(/^(?:✅|ℹ️|⚠️|❌) .*/gm) ?? [],
    waitsFor: /fix waiting: (.*)/.exec(title)?.[1],
    hasPatch: summary.includes('```diff'),
  }).toEqual({ notes: notes.map((note) => expect.stringMatching(note)), waitsFor, hasPatch });
}

describe('a commit', () => {
  async function runOnPull(prepare, inputs) {
    const github = await githubWith({});
    const event = openPull(github, marked('Cart'));
    prepare?.(github);
    return { github, step: await runAction(github, event, { ...PAIR, ...inputs }) };
  }

  test('that lands is linked', async () => {
    const { github, step } = await runOnPull();
    const sha = github.repository.tip('topic');
    const link = `\\[Commit ${sha.slice(0, 7)}\\]\\(${github.serverUrl}/acme/shop/commit/${sha}\\)`;
    expectTold(step, {
      notes: [new RegExp(`^✅ Pushed one commit to .topic., changing 2 files\\..* ${link}$`)],
    });
  });

  test('on a branch that has moved is left to a newer run', async () => {
    const { step } = await runOnPull(({ repository }) => repository.push('topic', { 'a.txt': 'a' }));
    expectTold(step, {
      notes: [/^ℹ️ .topic. has moved/],
      waitsFor: 'the branch has moved on from this commit',
      hasPatch: true,
    });
  });

  test('that branch rules refuse takes a pull request', async () => {
    const { step } = await runOnPull((github) => github.protectedBranches.push('topic'));
    expectTold(step, {
      notes: [/^ℹ️ Branch rules refuse a commit on .topic./, /^✅ Opened a pull request into .topic./],
      waitsFor: 'merge #2',
    });
  });

  test('takes none if only a commit was asked for', async () => {
    const { step } = await runOnPull((github) => github.protectedBranches.push('topic'), {
      deliver: 'commit',
    });
    expectTold(step, { notes: [/^❌ Branch rules refused the fix.*deliver: pull-request/], hasPatch: true });
  });

  test('that the token may not make names the one permission that it needs', async () => {
    const { step } = await runOnPull(undefined, { 'push-token': TOKENS.readOnlyApp });
    expectTold(step, { notes: [/^❌ .*needs .contents: write. for/], hasPatch: true });
  });

  test('in the merge queue is no failure', async () => {
    const { step } = await runOnPull((github) => enqueue(github, github.pulls[0]));
    expectTold(step, {
      notes: [/^ℹ️ .*in the merge queue/],
      waitsFor: 'the pull request is in the merge queue',
      hasPatch: true,
    });
  });

  test("whose author cannot be read is taken for the workflow's only without push-token", async () => {
    const hidesAuthor = (github) =>
      github.intercept(/PATCH .git.refs/, (proceed) => {
        github.intercept(/GET .*commits/, refuse(400, 'Bad Request'));
        return proceed();
      });
    expect((await runOnPull(hidesAuthor)).step.summary).not.toContain('approval');
    const { step } = await runOnPull(hidesAuthor, { 'push-token': '' });
    expectTold(step, { notes: [/^✅ Pushed/, /^ℹ️ .*wait for approval/] });
  });
});

describe('a pull request', () => {
  const WAITS = { waitsFor: 'merge #1' };

  test('is opened, left alone, updated and closed', async () => {
    const github = await githubWith(marked('Cart'));
    const link = `\\[Pull request 1\\]\\(${github.serverUrl}/acme/shop/pull/1\\)`;
    const note = (words) => [new RegExp(`^✅ ${words}.* ${link}$`)];
    expectTold(await schedule(github), { notes: note('Opened a pull request into .main.'), ...WAITS });
    expectTold(await schedule(github), { notes: note('The same fix is already in the pull'), ...WAITS });
    github.repository.push('main', marked('Bill'));
    expectTold(await schedule(github), { notes: note('Updated the pull request'), ...WAITS });
    github.repository.push('main', { ...linked('Cart'), ...linked('Bill') });
    expectTold(await schedule(github), { notes: note('Nothing is left to fix') });
    expectTold(await schedule(github), { notes: [] });
  });

  test("has the message's first line as its title, cut to what GitHub takes", async () => {
    const github = await githubWith(marked('Cart'));
    await schedule(github, { 'commit-message': `${'a'.repeat(300)}\n\nThe body.` });
    await schedule(github, { 'commit-message': 'Link tests\n\nThe body.', branch: 'links' });
    expect(github.pulls.map(({ title }) => title)).toEqual(['a'.repeat(250), 'Link tests']);
  });

  test('that somebody has pushed to waits for them, if there is still a fix', async () => {
    const github = await githubWith(marked('Cart'));
    await schedule(github);
    github.repository.push(BRANCH, { 'mine.txt': 'mine' });
    const waiting = await schedule(github);
    expectTold(waiting, {
      notes: [/^⚠️ Somebody has pushed.*\[Pull request 1\]/],
      waitsFor: 'merge or close #1',
      hasPatch: true,
    });
    expect(waiting.outputs['pull-request-number']).toBe('1');
    github.repository.push('main', linked('Cart'));
    expectTold(await schedule(github), { notes: [/^ℹ️ Somebody has pushed/] });
  });

  test("is not opened from somebody else's branch", async () => {
    const github = await githubWith(marked('Cart'));
    github.repository.push(BRANCH, { 'mine.txt': 'mine' }, { from: 'main' });
    expectTold(await schedule(github), { notes: [/^❌ .*holds somebody else's commits/], hasPatch: true });
  });

  test('warns of labels that could not be added, and blames no permission for another fault', async () => {
    const github = await githubWith(marked('Cart'));
    github.intercept(/labels/, refuse(400, 'Bad Request'));
    expectTold(await schedule(github, { labels: 'links' }), {
      notes: [/^✅ Opened/, /^⚠️ Its labels could not be added: .Bad Request.\.$/],
      ...WAITS,
    });
  });

  test.each([
    ['closed', /PATCH .pulls/, [/^ℹ️ Could not close an earlier pull request.*Bad Request/]],
    ['deleted', /DELETE .git.refs/, [/^✅ Nothing is left/, /^ℹ️ .*was not deleted\. .Bad Request.\.$/]],
  ])('that is not needed and cannot be %s fails nothing', async (_, request, notes) => {
    const github = await githubWith(marked('Cart'));
    await schedule(github);
    github.repository.push('main', linked('Cart'));
    github.intercept(request, refuse(400, 'Bad Request'));
    expectTold(await schedule(github), { notes });
  });

  test.each([
    [undefined, /^❌ .*Exempt .testlink\/\*\*. from/],
    ['links', /^❌ .*Exempt .links. from/],
  ])('whose branch (%s) the rules refuse names what to exempt', async (branch, note) => {
    const github = await githubWith(marked('Cart'));
    github.protectedBranches.push(branch ?? BRANCH);
    expectTold(await schedule(github, branch && { branch }), { notes: [note], hasPatch: true });
  });

  describe('from a commit that is no longer the tip', () => {
    test.each([
      ['schedule', 1],
      ['workflow_dispatch', 1],
      ['push', 0],
      ['workflow_run', 0],
    ])('is opened on %s: %d', async (name, opened) => {
      const github = await githubWith(marked('Cart'));
      const event = branchEvent(github, name);
      github.repository.push('main', { 'a.txt': 'a' });
      await runAction(github, event, PAIR);
      expect(github.pulls).toHaveLength(opened);
    });

    test("is not opened for a pull request's head", async () => {
      const github = await githubWith({});
      const event = openPull(github, marked('Cart'));
      github.repository.push('topic', { 'a.txt': 'a' });
      const { summary } = await runAction(github, event, { ...PAIR, deliver: 'pull-request' });
      expect(summary).toMatch(/.topic. has moved/);
      expect(github.pulls).toHaveLength(1);
    });
  });
});

describe('a review', () => {
  const SUGGEST = { mode: 'pair', deliver: 'suggest' };

  test('with the whole fix needs no patch', async () => {
    const github = await githubWith({});
    const step = await runAction(github, openPull(github, marked('Cart')), SUGGEST);
    const link = `\\[Files changed\\]\\(${github.serverUrl}/acme/shop/pull/1/files\\)`;
    expectTold(step, {
      notes: [
        new RegExp(`^✅ The review has 2 suggestions \\(2 new\\)\\. Apply them as one batch\\. ${link}$`),
      ],
      waitsFor: '2 suggestions to apply',
    });
    expect(github.pulls[0].reviews[0].body).toMatch(/land together\.(?:\s*<!--.*-->)?$/);
  });

  test.each([
    ['a part', marked('Cart'), /^⚠️ The review has 2.*not the whole fix.*holds 30/, '2 suggestions to apply'],
    ['none', {}, /^⚠️ None of the fix could be suggested.*holds 30/, 'apply the patch in the job summary'],
  ])('with %s of the fix comes with the patch', async (_, others, note, waitsFor) => {
    const github = await githubWith({ 'src/Old.php': phpClass('Old', [method('run', ['@old'])]) });
    const files = { 'tests/OldTest.php': pestFile([pest('runs', '@old')]), ...others };
    expectTold(await runAction(github, openPull(github, files), SUGGEST), {
      notes: [note],
      waitsFor,
      hasPatch: true,
    });
  });

  test('is not made where there is nothing to fix', async () => {
    const github = await githubWith({});
    expectTold(await runAction(github, openPull(github, linked('Cart')), SUGGEST), { notes: [] });
    expect(github.deliveries).toEqual([]);
  });

  test('is not made on a head that has moved', async () => {
    const github = await githubWith({});
    const event = openPull(github, marked('Cart'));
    github.repository.push('topic', { 'a.txt': 'a' });
    expect((await runAction(github, event, SUGGEST)).summary).toMatch(/ℹ️ .topic. has moved/);
    expect(github.deliveries).toEqual([]);
  });

  test.each([
    ['its diff', /GET .pulls.1.files/],
    ['the review itself', /POST .pulls.1.reviews/],
  ])('names the permission where %s is forbidden', async (_, request) => {
    const github = await githubWith({});
    github.intercept(request, refuse(403, 'Resource not accessible by integration'));
    expectTold(await runAction(github, openPull(github, marked('Cart')), SUGGEST), {
      notes: [/^❌ The token may not.*job needs .pull-requests: write. under/],
      hasPatch: true,
    });
  });
});
