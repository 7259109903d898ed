import { refuse } from '../support/github/refusal.js';
import { marked } from '../support/php-source.js';
import { branchEvent, githubWith, openPull, runAction, TOKENS } from '../support/runner.js';

const NOTE = 'wait for approval';
const BY_WORKFLOW = { author: 'github-actions[bot]', isSigned: true, startsRuns: false, hasNote: true };
const BY_APP = { author: 'acme-links[bot]', isSigned: true, startsRuns: true, hasNote: false };
const BY_PERSON = { author: 'A Maintainer', isSigned: false, startsRuns: true, hasNote: false };

function factsOf({ repository, signedCommits, pushRuns }, { summary, outputs }) {
  const { sha, author } = repository.commit(outputs['commit-sha']);
  return {
    author,
    isSigned: signedCommits.has(sha),
    startsRuns: pushRuns.length > 0,
    hasNote: summary.includes(NOTE),
  };
}

async function onDefaultBranch(inputs, prepare) {
  const github = await githubWith(marked('Cart'));
  prepare?.(github);
  return { github, step: await runAction(github, branchEvent(github, 'push'), { mode: 'pair', ...inputs }) };
}

describe("the note about approving runs is only for the workflow's own token", () => {
  test.each([
    ['no push-token', { deliver: 'commit' }, BY_WORKFLOW],
    ["the workflow's token as push-token", { deliver: 'commit', 'push-token': TOKENS.write }, BY_WORKFLOW],
    ["an App's token as push-token", { deliver: 'commit', 'push-token': TOKENS.app }, BY_APP],
    ["an App's token as token", { deliver: 'commit', token: TOKENS.app }, BY_APP],
    ['a classic PAT as token', { deliver: 'commit', token: TOKENS.pat }, BY_PERSON],
    [
      'a fine-grained PAT as push-token',
      { deliver: 'commit', 'push-token': TOKENS.fineGrainedPat },
      BY_PERSON,
    ],
    ['a pull request, with no push-token', {}, BY_WORKFLOW],
    ["a pull request, with an App's token", { 'push-token': TOKENS.app }, BY_APP],
  ])('%s', async (_, inputs, facts) => {
    const { github, step } = await onDefaultBranch(inputs);
    expect(factsOf(github, step)).toEqual(facts);
  });

  test('and only when something was pushed', async () => {
    const { github } = await onDefaultBranch({});
    const { summary } = await runAction(github, branchEvent(github, 'push'), { mode: 'pair' });
    expect(summary).toContain('The same fix is already');
    expect(summary).not.toContain(NOTE);
  });
});

test("an App's commit lands on a branch that requires signatures", async () => {
  const inputs = { deliver: 'commit', 'push-token': TOKENS.app };
  const { github, step } = await onDefaultBranch(inputs, (github) => github.signedBranches.push('main'));
  expect(step.outputs['commit-sha']).toBe(github.repository.tip('main'));
});

test('both tokens are masked before anything else is printed', async () => {
  const { step } = await onDefaultBranch({ 'push-token': TOKENS.app });
  expect(step.log.split(/\r?\n/, 2)).toEqual([`::add-mask::${TOKENS.write}`, `::add-mask::${TOKENS.app}`]);
});

test('an empty push-token masks nothing', async () => {
  expect((await onDefaultBranch({})).step.masks).toEqual([TOKENS.write]);
});

test('an error that quotes push-token does not put it into the check run, which no mask reaches', async () => {
  const github = await githubWith({});
  github.intercept(/POST .git.trees/, refuse(400, `Bad header: token ${TOKENS.app}`));
  const { check } = await runAction(github, openPull(github, marked('Cart')), {
    mode: 'pair',
    'push-token': TOKENS.app,
  });
  expect(check.summary).toContain('Bad header: token ***');
});
