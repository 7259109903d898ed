// Each refusal names its cause and its cure, and no other's.
import { refuse } from '../../support/github/refusal.js';
import { linked, marked } from '../../support/php-source.js';
import { branchEvent, enqueue, githubWith, openPull, runAction, TOKENS } from '../../support/runner.js';

const BRANCH = 'testlink/pair/main';
const schedule = (github, inputs) =>
  runAction(github, branchEvent(github, 'schedule'), { mode: 'pair', ...inputs });

const CURES = {
  newPushToken: /input push-token: it has expired[^]*Replace it/,
  newToken: /input token: it has expired[^]*Replace it/,
  jobPermissions: /The job needs contents: write, pull-requests: write/,
  tokenPermissions: /Its App or PAT needs contents: write/,
  otherBranch: /do not let the token create testlink\/pair\/main[^]*set the input branch/,
  setting: /Allow GitHub Actions to create and approve pull requests/,
  signature: /commits are unsigned[^]*App's token/,
  bypass: /may bypass them/,
  again: /Run the job again/,
};
const curesIn = (message) => Object.keys(CURES).filter((name) => CURES[name].test(message));

test.each([
  {
    cause: 'an expired push-token',
    inputs: { 'push-token': TOKENS.expired },
    status: 401,
    cure: 'newPushToken',
  },
  { cause: 'an expired token', inputs: { token: TOKENS.expired }, status: 401, cure: 'newToken' },
  {
    cause: 'a push-token that may only read',
    inputs: { 'push-token': TOKENS.readOnlyApp },
    status: 403,
    cure: 'tokenPermissions',
  },
  {
    cause: 'a job without pull-requests: write',
    inputs: { token: TOKENS.withoutPulls },
    status: 403,
    cure: 'jobPermissions',
  },
  {
    cause: 'a branch that may not be created',
    settings: { protectedBranches: [BRANCH] },
    status: 422,
    cure: 'otherBranch',
  },
  {
    cause: 'a repository where workflows may not open pull requests',
    settings: { mayOpenPullRequests: false },
    status: 403,
    cure: 'setting',
  },
  {
    cause: "a PAT's commit on a branch that requires signatures",
    inputs: { 'push-token': TOKENS.pat, deliver: 'commit' },
    settings: { signedBranches: ['main'] },
    status: 422,
    cure: 'signature',
  },
])('$cause fails the step, and leaves no branch behind', async ({ inputs, settings, status, cure }) => {
  const github = Object.assign(await githubWith(marked('Cart')), settings);
  const { code, title, error, summary } = await schedule(github, inputs);
  expect(github.failures[0]).toMatch(new RegExp(`^${status} `));
  expect({ code, title }).toEqual({ code: 1, title: 'The fix could not be delivered' });
  expect(curesIn(error)).toEqual([cure]);
  expect(summary).toContain('```diff');
  expect(github.repository.branches()).toEqual(['main']);
  expect(github.pulls).toEqual([]);
});

test('an expired push-token is named for a commit too, and the check run is still made', async () => {
  const github = await githubWith({});
  const event = openPull(github, marked('Cart'));
  const { error, check } = await runAction(github, event, { mode: 'pair', 'push-token': TOKENS.expired });
  expect(curesIn(error)).toEqual(['newPushToken']);
  expect(check).toMatchObject({ head_sha: event.head, conclusion: 'failure' });
});

test('a pull request that is refused for any other reason leaves no branch either', async () => {
  const github = await githubWith(marked('Cart'));
  github.intercept(/POST .pulls$/, refuse(422, 'Validation Failed'));
  expect((await schedule(github)).error).toContain('Validation Failed');
  expect(github.repository.branches()).toEqual(['main']);
});

test.each([
  ['the setting is turned on', (github) => void (github.mayOpenPullRequests = true)],
  ['push-token is set', () => ({ 'push-token': TOKENS.app })],
])('where workflows may not open pull requests, one is opened once %s', async (_, cure) => {
  const github = await githubWith(marked('Cart'));
  github.mayOpenPullRequests = false;
  expect((await schedule(github)).code).toBe(1);
  expect((await schedule(github, cure(github))).code).toBe(0);
  expect(github.pulls).toMatchObject([{ branch: BRANCH, state: 'open' }]);
});

test('a PAT as token delivers the fix, and is named as the reason for no check run', async () => {
  const github = await githubWith({});
  const event = openPull(github, marked('Cart'));
  const { code, summary, outputs } = await runAction(github, event, { mode: 'pair', token: TOKENS.pat });
  expect(github.failures).toEqual(['403 POST /check-runs']);
  expect(code).toBe(0);
  expect(outputs['commit-sha']).toBe(github.repository.tip('topic'));
  expect(summary).toMatch(/`token` is a PAT.*give the PAT as `push-token`/);
  expect(summary).not.toContain('checks: write');
});

describe('our pull request in the merge queue', () => {
  async function queuedFix() {
    const github = await githubWith(marked('Cart'));
    await schedule(github);
    enqueue(github, github.pulls[0]);
    return { github, tip: github.repository.tip(BRANCH) };
  }

  test('cannot take a newer fix, which is no failure', async () => {
    const { github, tip } = await queuedFix();
    github.repository.push('main', marked('Bill'));
    const { code, title, summary, outputs } = await schedule(github, { strict: true });
    expect(github.failures).toEqual([`422 PATCH /git/refs/heads/${BRANCH}`]);
    expect(code).toBe(0);
    expect(title).toContain('the pull request is in the merge queue');
    expect(summary).not.toContain('Branch rules');
    expect(github.repository.tip(BRANCH)).toBe(tip);
    expect(outputs['pull-request-number']).toBe('1');
  });

  test('is no failure either when nothing is left to fix', async () => {
    const { github } = await queuedFix();
    github.repository.push('main', linked('Cart'));
    expect((await schedule(github, { strict: true })).code).toBe(0);
  });
});

test("a person's pull request in the merge queue gets no side pull request, and strict fails", async () => {
  const github = await githubWith({});
  const event = openPull(github, marked('Cart'));
  enqueue(github, github.pulls[0]);
  expect(await runAction(github, event, { mode: 'pair', strict: true })).toMatchObject({
    code: 1,
    title: 'Not fixed yet: the pull request is in the merge queue',
  });
  expect(github.pulls).toHaveLength(1);
});

test.each([
  { token: 'write', existing: [], labels: undefined, isAdvised: true },
  { token: 'write', existing: ['links'], labels: ['links'], isAdvised: false },
  { token: 'withIssues', existing: [], labels: ['links'], isAdvised: false },
])(
  'only a new label needs issues: write (token $token, labels $existing)',
  async ({ token, existing, labels, isAdvised }) => {
    const github = await githubWith(marked('Cart'));
    github.labels = [...existing];
    const { code, summary } = await schedule(github, { token: TOKENS[token], labels: 'links' });
    expect(code).toBe(0);
    expect(github.pulls[0].labels).toEqual(labels);
    expect({ isAdvised: summary.includes('issues: write') }).toEqual({ isAdvised });
  },
);

describe('a refusal that passes', () => {
  const NOT_FAST_FORWARD = refuse(422, 'Update is not a fast forward');

  async function pushDespite(pattern, refusal, times) {
    const github = await githubWith({});
    const event = openPull(github, marked('Cart'));
    github.intercept(pattern, refusal, times);
    const step = await runAction(github, event, { mode: 'pair', strict: true, 'push-token': TOKENS.app });
    return { ...step, commits: github.repository.log('topic', event.head).length };
  }

  test.each([
    ["a new token's 401", /POST .git.trees/, refuse(401, 'Bad credentials')],
    ['"not a fast forward" of a branch that has not moved', /PATCH .git.refs/, NOT_FAST_FORWARD],
  ])('is tried again: %s', async (_, pattern, refusal) => {
    expect(await pushDespite(pattern, refusal, 2)).toMatchObject({ code: 0, commits: 1 });
  });

  test('and one that stays is not blamed on a push', async () => {
    const { error, summary } = await pushDespite(/PATCH .git.refs/, NOT_FAST_FORWARD, Infinity);
    expect(curesIn(error)).toEqual(['again']);
    expect(summary).not.toContain('moved');
  });

  test('is waited for only once if the token has expired', async () => {
    const github = await githubWith(marked('Cart'));
    await schedule(github, { token: TOKENS.expired });
    expect(github.failures.length).toBeGreaterThan(4);
    expect(github.clock.elapsed).toBe(6000);
  });
});

test.each(['testlink', `${BRANCH}/old`])('a branch %s is named as what blocks ours', async (blocker) => {
  const github = await githubWith(marked('Cart'));
  github.repository.setTip(blocker, github.repository.tip('main'));
  const { error } = await schedule(github);
  expect(error).toContain(`while there is a branch ${blocker},`);
  expect(error).not.toMatch(/rules/i);
});

test('rules that keep our branch from being replaced or deleted are named as that', async () => {
  const github = await githubWith(marked('Cart'));
  github.appendOnlyBranches = [BRANCH];
  await schedule(github);
  github.repository.push('main', marked('Bill'));
  const { error } = await schedule(github);
  expect(error).toContain(
    `force-push ${BRANCH}: Repository rule violations found. Cannot force-push to this branch. Exempt testlink/**`,
  );
  expect(error).not.toContain('deliver: pull-request');

  github.repository.push('main', { ...linked('Cart'), ...linked('Bill') });
  const { code, log } = await schedule(github);
  expect({ code, state: github.pulls[0].state }).toEqual({ code: 0, state: 'closed' });
  expect(log).toMatch(
    /pull request was closed[^]*was not deleted\. Branch rules do not let the token delete/,
  );
  expect(log).not.toContain('Could not close');
});
