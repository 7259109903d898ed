// The input `discover` in the mode `fix`.
import { Refusal } from '../../support/github/refusal.js';
import { marked, method, pestFile, phpClass } from '../../support/php-source.js';
import { COMPOSER, git } from '../../support/project.js';
import {
  branchEvent,
  checkoutFor,
  enqueue,
  githubWith,
  openPull,
  pullEvent,
  runAction,
  runBundle,
  TOKENS,
} from '../../support/runner.js';

const FIX = { mode: 'fix', discover: true, strict: true };
const TEST = 'tests/GateTest.php';
const gate = (...names) => ({
  'src/Gate.php': phpClass(
    'Gate',
    names.map((name) => method(name)),
  ),
});
const calling = (...names) => ({
  [TEST]: pestFile(names.map((name) => `test('${name}s', fn () => (new App\\Gate)->${name}());\n`)),
});
const GATE = { ...gate('open', 'lock', 'ring'), ...calling('open') };
const linkedOn = ({ repository }, branch) => repository.text(branch, TEST).match(/(?<=::)\w+(?=['(])/g) ?? [];
const messageOn = ({ repository }, branch) => repository.git('log', '-1', '--format=%B', branch);

function push(github, branch, files) {
  const before = github.repository.tip(branch);
  github.repository.push(branch, files);
  return branchEvent(github, 'push', branch, { before });
}

describe('on a pull request', () => {
  test('one commit pairs, links the new test and says why, and the next run changes nothing', async () => {
    const github = await githubWith(GATE);
    const event = openPull(github, { ...calling('open', 'lock'), ...marked('Fence') });
    const { code, title, summary } = await runBundle(github, event, FIX);
    expect(code).toBe(0);
    expect(github.repository.git('rev-list', '--count', `${event.head}..topic`).trim()).toBe('1');
    expect(linkedOn(github, 'topic')).toEqual(['lock']);
    expect(title).toMatch(/^1 placeholder paired, 1 link discovered, /);
    expect(summary).toMatch(/composer require[^]*GateTest::locks.*Gate::lock.*named and called/);
    expect(messageOn(github, 'topic')).toMatch(
      /^Pair and sync test links, and link new tests\n\n- GateTest::locks -> Gate::lock \(named and called\)\n/,
    );
    expect((await runAction(github, pullEvent(github, github.pulls[0]), FIX)).outputs).toMatchObject({
      valid: 'true',
      'changed-files': '0',
    });
  });

  test.each(['git', 'no-credentials', 'no-git'])(
    'a link that somebody removed stays away, many commits later (%s)',
    async (access) => {
      const github = await githubWith(GATE);
      await runAction(github, openPull(github, calling('open', 'lock')), FIX);
      github.repository.push('topic', { ...GATE, ...calling('open', 'lock') });
      for (let n = 0; n < 7; n++) github.repository.push('topic', { 'notes.txt': `${n}` });
      github.repository.push('topic', calling('open', 'lock', 'ring'));
      const event = pullEvent(github, github.pulls[0]);
      const { code, summary } = await runAction(github, event, FIX, checkoutFor(github, event, { access }));
      expect(code).toBe(0);
      expect(linkedOn(github, 'topic')).toEqual(['ring']);
      expect(summary).toContain('Not linked: `GateTest::locks`, as somebody removed an earlier link.');
    },
  );

  test('the oldest commit of a shallow clone is not taken for the one that added the test', async () => {
    const github = await githubWith(GATE);
    await runAction(github, openPull(github, calling('open', 'lock')), FIX);
    github.repository.push('topic', { ...GATE, ...calling('open', 'lock') });
    for (let n = 0; n < 4; n++) github.repository.push('topic', { 'notes.txt': `${n}` });
    const event = pullEvent(github, github.pulls[0]);
    const workspace = checkoutFor(github, event);
    git(workspace, 'fetch', '-q', '--depth=6', 'origin', event.sha);
    await runAction(github, event, FIX, workspace);
    expect(linkedOn(github, 'topic')).toEqual([]);
  });

  test('nothing is linked if the history cannot be read', async () => {
    const github = await githubWith(GATE);
    const event = openPull(github, calling('open', 'lock'));
    github.intercept(
      /^GET \S*\/commits(\?|$)/,
      () => {
        throw new Refusal(404, 'Not Found');
      },
      Infinity,
    );
    const workspace = checkoutFor(github, event, { access: 'no-credentials' });
    const { code, summary } = await runAction(github, event, FIX, workspace);
    expect([code, github.repository.tip('topic')]).toEqual([0, event.head]);
    expect(summary).toMatch(/Not linked: `GateTest::locks`, as the history/);
  });

  test.each([
    ['is met by the new link', {}, 0],
    ['is not met by a link that a fork has yet to take', { isFork: true }, 1],
  ])('require-links %s', async (_, from, expected) => {
    const github = await githubWith({ ...gate('open'), ...calling('open') });
    const event = openPull(github, { ...gate('open', 'lock'), ...calling('open', 'lock') }, from);
    expect((await runAction(github, event, { ...FIX, 'require-links': true })).code).toBe(expected);
  });

  test.each([
    ['passes if links are all of the fix', {}, 0],
    ['still fails for the rest of a fix', marked('Fence'), 1],
  ])('a fork gets a patch, and %s', async (_, files, expected) => {
    const github = await githubWith(GATE);
    const event = openPull(github, { ...calling('open', 'lock'), ...files }, { isFork: true });
    const { code, summary } = await runAction(github, event, {
      ...FIX,
      strict: false,
      token: TOKENS.readOnly,
    });
    expect([code, github.deliveries]).toEqual([expected, []]);
    expect(summary).toMatch(/testlink fix --discover --base=origin\/main\n[^]*^\+.*::lock'/m);
  });

  test('the links can be suggested', async () => {
    const github = await githubWith(GATE);
    await runAction(github, openPull(github, calling('open', 'lock')), {
      ...FIX,
      deliver: 'suggest',
      style: 'comments',
    });
    expect(github.pulls[0].reviews.flatMap(({ comments }) => comments)).toMatchObject([
      { path: TEST, body: expect.stringContaining('Gate::lock()') },
    ]);
  });

  test("the message lists only the links that the commit has, and GitHub does not act on a test's name", async () => {
    const github = await githubWith(GATE);
    const name = 'locks, fixes #12 for @ann [skip ci]';
    const files = { 'tests/Unit/GateTest.php': calling('lock')[TEST].replace('locks', name) };
    await runAction(github, openPull(github, files, { baseFiles: { [TEST]: null } }), FIX);
    expect(messageOn(github, 'topic').match(/^- .*/gm)).toEqual([
      '- GateTest::locks, fixes # 12 for @ ann [ skip ci] -> Gate::lock (named and called)',
    ]);
  });

  test('a call that would fail in Pest is not pushed', async () => {
    const composer = JSON.stringify({ ...JSON.parse(COMPOSER), 'require-dev': { 'pestphp/pest': '*' } });
    const github = await githubWith({ ...GATE, 'composer.json': composer });
    const event = openPull(github, calling('open', 'lock'));
    const { code, summary } = await runAction(github, event, FIX);
    expect([code, github.deliveries]).toEqual([0, []]);
    expect(summary).toMatch(/Not linked: `GateTest::locks`.*composer require --dev testflowlabs\/testlink/);
    await runAction(github, event, { ...FIX, style: 'comments' });
    expect(linkedOn(github, 'topic')).toEqual(['lock']);
  });

  test('a merge queue looks for none', async () => {
    const github = await githubWith(GATE);
    openPull(github, calling('open', 'lock'));
    const { outputs } = await runAction(github, enqueue(github, github.pulls[0]).merge_group, FIX);
    expect(outputs).toMatchObject({ valid: 'true', 'changed-files': '0' });
  });

  test('a discover step and then a fix step still work', async () => {
    const github = await githubWith(GATE);
    const event = openPull(github, { ...calling('open', 'lock'), ...marked('Fence') });
    const { workspace, exported } = await runAction(github, event, { mode: 'discover' });
    expect((await runAction(github, event, { mode: 'fix', strict: true }, workspace, exported)).code).toBe(0);
    expect(linkedOn(github, 'topic')).toEqual(['lock']);
    expect(github.repository.text('topic', 'src/Fence.php')).not.toContain('@fence');
  });
});

describe('on a branch', () => {
  test('a push gets a commit for its tests, but a first push has no base', async () => {
    const github = await githubWith(GATE);
    github.repository.push('topic', calling('open', 'lock'), { from: 'main' });
    const first = await runAction(
      github,
      branchEvent(github, 'push', 'topic', { before: '0'.repeat(40) }),
      FIX,
    );
    expect([first.code, github.deliveries]).toEqual([0, []]);
    expect(first.summary).toContain('No new test was linked, as there is no base');
    await runAction(github, push(github, 'topic', calling('open', 'lock', 'ring')), FIX);
    expect(linkedOn(github, 'topic')).toEqual(['ring']);
  });

  test("the default branch's pull request gathers the links of each push, until it is closed", async () => {
    const github = await githubWith(GATE);
    await runAction(github, push(github, 'main', calling('open', 'lock')), FIX);
    await runAction(github, push(github, 'main', calling('open', 'lock', 'ring')), FIX);
    await runAction(github, branchEvent(github, 'schedule'), FIX);
    expect(github.pulls).toMatchObject([
      {
        state: 'open',
        title: 'Link new tests to their methods',
        body: expect.stringContaining('2 links discovered'),
      },
    ]);
    expect(linkedOn(github, 'testlink/fix/main')).toEqual(['lock', 'ring']);

    github.pulls[0].state = 'closed';
    await runAction(github, push(github, 'main', { 'notes.txt': 'A note' }), FIX);
    expect(github.pulls).toHaveLength(1);
  });
});
