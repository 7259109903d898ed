import fs from 'node:fs';
import { join } from 'node:path';
import { runCore } from '../../support/core.js';
import { Refusal } from '../../support/github/refusal.js';
import { linked, marked, method, phpClass, times } from '../../support/php-source.js';
import { COMPOSER, demoFiles, git, gitBytes, project, snapshot, write } from '../../support/project.js';
import {
  branchEvent,
  checkout,
  githubWith,
  openPull,
  pullEvent,
  runAction,
  TOKENS,
} from '../../support/runner.js';

const PAIR = { mode: 'pair' };

/** The files as the core leaves them without the action, as bytes. */
function fixedLocally(files, commands = ['pair']) {
  const bytes = snapshot(project(files), 'latin1');
  return commands.reduce((fixed, command) => runCore(fixed, command).files, bytes);
}

function expectBranchToHold({ repository }, branch, files, prefix = '') {
  for (const [path, text] of Object.entries(files)) expect(repository.text(branch, prefix + path)).toBe(text);
}

test('mode: pair pushes one commit with only the link edits, and the next run pushes nothing', async () => {
  const github = await githubWith({});
  const { repository } = github;
  const event = openPull(github, demoFiles());
  const { code, outputs, summary, workspace } = await runAction(github, event, { ...PAIR, strict: true });

  const tip = repository.tip('topic');
  expect(code).toBe(0);
  expect(repository.git('show', '-s', '--format=%P %B', tip)).toBe(
    `${event.head} Pair test link placeholders`,
  );
  expectBranchToHold(github, 'topic', fixedLocally(demoFiles()));
  expect(snapshot(workspace, 'latin1')).toEqual(fixedLocally(demoFiles()));
  expect(outputs).toMatchObject({ 'commit-sha': tip, 'changed-files': '5', placeholders: '0', links: '5' });
  expect(github.checks).toMatchObject([
    { head_sha: tip, conclusion: 'success', annotations: [{ title: 'untested-method' }] },
  ]);
  expect(summary).toContain('wait for approval');
  expect(git(workspace, 'rev-parse', 'HEAD')).toBe(event.sha);
  expect(git(workspace, 'stash', 'list')).toBe('');

  const again = await runAction(github, pullEvent(github, github.pulls[0]), PAIR);
  expect(again.code).toBe(0);
  expect(again.outputs['commit-sha']).toBe('');
  expect(repository.tip('topic')).toBe(tip);
});

test('mode: fix is pair and sync as one commit, pushed with push-token', async () => {
  const github = await githubWith({});
  const event = openPull(github, demoFiles());
  const { summary } = await runAction(github, event, {
    mode: 'fix',
    'push-token': TOKENS.pat,
    'commit-message': 'Link',
  });
  expect(github.repository.git('log', '--format=%B', `${event.head}..topic`)).toBe('Link');
  expectBranchToHold(github, 'topic', fixedLocally(demoFiles(), ['pair', 'sync']));
  expect(new Set(github.writes.map(({ path, token }) => `${path.split('/')[1]} ${token}`))).toEqual(
    new Set([`git ${TOKENS.pat}`, `check-runs ${TOKENS.write}`]),
  );
  expect(summary).not.toContain('wait for approval');
});

test('an orphan fails the step, and is annotated where it stands on the fix commit', async () => {
  const github = await githubWith({});
  const cart =
    '<?php\nnamespace App;\nclass Cart\n{\n' + method('run', ['@cart']) + method('pay', ['@lonely']) + '}\n';
  const { code } = await runAction(
    github,
    openPull(github, { ...marked('Cart'), 'src/Cart.php': cart }),
    PAIR,
  );
  const [{ head_sha: sha, annotations }] = github.checks;
  const line =
    github.repository
      .text('topic', 'src/Cart.php')
      .split('\n')
      .findIndex((text) => text.includes('@lonely')) + 1;
  expect(code).toBe(1);
  expect(sha).toBe(github.repository.tip('topic'));
  expect(line).toBe(10);
  expect(annotations).toMatchObject([{ start_line: 10, annotation_level: 'failure' }]);
});

describe.each([
  ['git', ''],
  ['no-credentials', ''],
  ['no-git', ''],
  ['git', 'apps/api/'],
  ['no-git', 'apps/api/'],
])('a merge checkout (%s, in "%s") whose base changed the same file', (access, prefix) => {
  const cart = (top, marks) => phpClass('Cart', [top, method('a'), method('b'), method('run', marks)]);
  const at = (files) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [prefix + path, text]));
  const head = { 'composer.json': COMPOSER, ...marked('Cart'), 'src/Cart.php': cart('', ['@cart']) };

  test("is annotated at the head's lines, and the commit holds nothing from the base", async () => {
    const github = await githubWith(at({ 'composer.json': COMPOSER, 'src/Cart.php': cart('', []) }));
    github.mostTreeEntries = 3;
    const event = openPull(github, at(head), {
      baseFiles: at({ 'src/Cart.php': cart(method('fromBase'), []), ...marked('Bill') }),
    });
    const run = (inputs) =>
      runAction(
        github,
        event,
        { 'working-directory': prefix, ...inputs },
        checkout(github, event.sha, { access }),
      );

    await run({});
    expect(github.checks[0].annotations).toMatchObject([
      { path: `${prefix}src/Cart.php`, start_line: 18 },
      { path: `${prefix}tests/CartTest.php` },
    ]);
    const { code, workspace } = await run(PAIR);
    expect(code).toBe(0);
    expect(github.repository.changedPaths(event.head, 'topic')).toEqual([
      `${prefix}src/Cart.php`,
      `${prefix}tests/CartTest.php`,
    ]);
    expectBranchToHold(github, 'topic', fixedLocally(head), prefix);
    expect(fs.readFileSync(join(workspace, prefix, 'src/Cart.php'), 'utf8')).toMatch(/fromBase[^]*'runs'/);
  });
});

test("an earlier step's edits are not committed, and a CRLF checkout changes no line ends", async () => {
  const github = await githubWith({});
  const event = openPull(github, marked('Cart'));
  const workspace = checkout(github, event.sha, { config: '[core]\nautocrlf = true' });
  fs.appendFileSync(join(workspace, 'src/Cart.php'), '// built\r\n');
  write(workspace, marked('Extra'));
  await runAction(github, event, PAIR, workspace);
  expect(github.repository.changedPaths(event.head, 'topic')).toEqual(['src/Cart.php', 'tests/CartTest.php']);
  expectBranchToHold(github, 'topic', fixedLocally(marked('Cart')));
  expect(fs.readFileSync(join(workspace, 'src/Cart.php'), 'utf8')).toMatch(/'runs'\)\]\r\n[^]*built/);
});

test('Latin-1, a BOM and an executable keep their bytes and mode', async () => {
  const github = await githubWith({});
  const { 'src/Cart.php': cart, 'tests/CartTest.php': tests } = marked('Cart');
  const files = {
    'src/Cart.php': Buffer.from(`${cart}// café\n`, 'latin1'),
    'tests/CartTest.php': `\uFEFF${tests}// 日本\n`,
  };
  await runAction(
    github,
    openPull(github, { ...files, 'src/Cart.php': { content: files['src/Cart.php'], mode: '100755' } }),
    PAIR,
  );
  expectBranchToHold(github, 'topic', fixedLocally(files));
  expect(github.repository.git('ls-tree', '-r', '--format=%(objectmode)', 'topic', 'src', 'tests')).toBe(
    '100755\n100644',
  );
});

test.each([
  ['moved on', /POST .git.commits/, (repository) => repository.push('topic', { 'a.txt': 'a' })],
  ['moved on at the last moment', /PATCH/, (repository) => repository.push('topic', { 'a.txt': 'a' })],
  ['was rewound', /POST .git.commits/, (repository) => repository.setTip('topic', repository.tip('main'))],
  ['was deleted', /POST .git.commits/, (repository) => repository.setTip('topic', undefined)],
  ['was deleted at the last moment', /PATCH/, (repository) => repository.setTip('topic', undefined)],
])('a branch that %s during the run is left as it is', async (_, moment, change) => {
  const github = await githubWith({});
  let tip = 'unchanged';
  github.intercept(moment, (proceed) => {
    change(github.repository);
    tip = github.repository.tip('topic');
    return proceed();
  });
  const { code, summary, outputs } = await runAction(github, openPull(github, marked('Cart')), PAIR);
  expect(code).toBe(0);
  expect(github.repository.tip('topic')).toBe(tip);
  expect(outputs['commit-sha']).toBe('');
  expect(github.pulls).toHaveLength(1);
  expect(summary).toContain('A newer run takes over');
});

test.each([
  ['a fork with a read-only token', true, TOKENS.readOnly, "Nothing is pushed to a fork's"],
  ['a fork with a token that could write', true, TOKENS.write, "Nothing is pushed to a fork's"],
  ['Dependabot', false, TOKENS.readOnly, 'contents: write'],
])('for %s the step fails, and the summary has a patch that applies', async (_, isFork, token, message) => {
  const github = await githubWith({});
  if (isFork) github.repository.push('topic', { 'ours.txt': 'a branch of the same name' }, { from: 'main' });
  const event = openPull(github, marked('Cart'), { isFork });
  const refs = github.repository.git('show-ref');
  const { code, summary, annotations, commands } = await runAction(github, event, { ...PAIR, token });

  expect(code).toBe(1);
  expect(github.repository.git('show-ref')).toBe(refs);
  expect(commands.at(-1).message).toContain(message);
  expect([...annotations, ...github.checks.flatMap((check) => check.annotations)]).toHaveLength(2);
  expect(summary).toContain('```sh\ntestlink pair\n```');
  const clone = checkout(github, event.head);
  gitBytes(clone, ['apply'], { input: /```diff\n([^]*?)```/.exec(summary)[1] });
  expect(snapshot(clone, 'latin1')).toEqual(fixedLocally(marked('Cart')));
});

test('a fork with nothing to fix passes', async () => {
  const github = await githubWith({});
  expect(
    (
      await runAction(github, openPull(github, linked('Cart'), { isFork: true }), {
        ...PAIR,
        token: TOKENS.readOnly,
      })
    ).code,
  ).toBe(0);
});

test.each(['Repository rule violations found', 'Required status check "ci" is expected.'])(
  'a commit refused with %j becomes a pull request into that branch',
  async (refusal) => {
    const github = await githubWith({});
    github.refusalByRules = refusal;
    github.protectedBranches = ['topic'];
    const event = openPull(github, marked('Cart'));
    expect(await runAction(github, event, { ...PAIR, deliver: 'commit' })).toMatchObject({
      code: 1,
      log: expect.stringContaining('Branch rules refused'),
    });

    const { code, outputs } = await runAction(github, event, PAIR);
    expect(code).toBe(0);
    expect(outputs['pull-request-number']).toBe('2');
    expect(github.repository.tip('topic')).toBe(event.head);
    expect(github.pulls[1]).toMatchObject({ branch: 'testlink/pair/topic', base: 'topic', state: 'open' });
    expectBranchToHold(github, 'testlink/pair/topic', fixedLocally(marked('Cart')));

    github.repository.push('topic', linked('Cart'));
    await runAction(github, pullEvent(github, github.pulls[0]), PAIR);
    expect(github.pulls[1].state).toBe('closed');
  },
);

test.each([
  [{ 'dry-run': true }, ''],
  [{ deliver: 'none' }, 'M src/Cart.php\n M tests/CartTest.php'],
])('%j delivers nothing', async (inputs, status) => {
  const github = await githubWith({});
  const { code, workspace, summary } = await runAction(github, openPull(github, marked('Cart')), {
    ...PAIR,
    ...inputs,
  });
  expect(code).toBe(0);
  expect(git(workspace, 'status', '--porcelain')).toBe(status);
  expect(github.writes.map(({ path }) => path)).toEqual(['/check-runs']);
  expect(summary).toContain('```diff');
});

test('strict in a writing mode fails on what validate still finds', async () => {
  const github = await githubWith({});
  const event = openPull(github, {
    ...marked('Cart'),
    ...linked('Bill'),
    'src/Bill.php': phpClass('Bill', [method('run')]),
  });
  const run = (strict) => runAction(github, event, { ...PAIR, deliver: 'none', strict });
  expect((await run(false)).code).toBe(0);
  expect((await run(true)).code).toBe(1);
});

test('a fix to 1,000 files takes fewer than 50 requests', async () => {
  const github = await githubWith({});
  const event = openPull(github, Object.assign({}, ...times(500, (n) => marked(`C${n}`))));
  const { code } = await runAction(
    github,
    event,
    PAIR,
    checkout(github, event.sha, { access: 'no-credentials' }),
  );
  expect(code).toBe(0);
  expect(github.repository.changedPaths(event.head, 'topic')).toHaveLength(1000);
  expect(github.requests.length).toBeLessThan(50);
});

test('a second step of the job builds on the commit of the first', async () => {
  const github = await githubWith({});
  const event = openPull(github, demoFiles());
  const { workspace, exported } = await runAction(github, event, PAIR);
  await runAction(github, event, { mode: 'sync' }, workspace, exported);
  expect(github.repository.git('rev-list', '--count', `${event.head}..topic`)).toBe('2');
  expectBranchToHold(github, 'topic', fixedLocally(demoFiles(), ['pair', 'sync']));
});

test.each(['git', 'no-git'])(
  'a project in another checkout (%s) is not taken for this repository',
  async (access) => {
    const github = await githubWith({});
    const event = openPull(github, marked('Cart'));
    const workspace = checkout(github, event.sha, { access });
    const other = write(join(workspace, 'lib'), { 'composer.json': COMPOSER, ...marked('Bill') });
    if (access === 'git') {
      git(other, 'init', '-q');
      git(other, 'remote', 'add', 'origin', `${github.serverUrl}/acme/lib.git`);
    }
    const { code } = await runAction(github, event, { ...PAIR, 'working-directory': 'lib' }, workspace);
    expect(code).toBe(1);
    expect(github.repository.tip('topic')).toBe(event.head);
  },
);

test('a branch that is older than the project has nothing to fix, and does not fail', async () => {
  const github = await githubWith({});
  const files = Object.entries({ 'composer.json': COMPOSER, ...marked('Bill') });
  const baseFiles = Object.fromEntries(files.map(([path, text]) => [`api/${path}`, text]));
  const event = openPull(github, { 'README.md': 'Hello' }, { baseFiles });
  const { code, summary } = await runAction(github, event, { ...PAIR, 'working-directory': 'api' });
  expect(code).toBe(0);
  expect(github.repository.tip('topic')).toBe(event.head);
  expect(summary).toContain('This change has no PHP file');
});

test("a placeholder that only the base has is not the branch's to fix", async () => {
  const github = await githubWith({});
  const event = openPull(github, linked('Cart'), { baseFiles: marked('Bill') });
  const { code, summary } = await runAction(github, event, PAIR);
  expect(code).toBe(0);
  expect(github.deliveries).toEqual([]);
  expect(summary).toContain('Only the checked-out files needed the fix');
});

test('an archive that lacks the tests has no orphans, and prunes nothing on GitHub', async () => {
  const github = await githubWith(linked('Cart'));
  const event = branchEvent(github, 'schedule');
  const workspace = write(checkout(github, event.sha, { access: 'no-git' }), { 'tests/CartTest.php': null });
  expect(await runAction(github, event, {}, workspace)).toMatchObject({
    code: 0,
    summary: expect.stringContaining('export-ignore'),
  });
  await runAction(github, event, { mode: 'sync', prune: true, force: true, 'see-tags': false }, workspace);
  expect(github.repository.branches()).toEqual(['main']);
  expect(github.pulls).toEqual([]);
});

describe('other events', () => {
  test.each(['push', 'workflow_dispatch'])(
    '%s on a branch commits, and on the default branch opens a pull request',
    async (name) => {
      const github = await githubWith(marked('Cart'));
      const { repository } = github;
      const [main, topic] = [repository.tip('main'), repository.push('fix/#1-é', {}, { from: 'main' })];
      await runAction(github, branchEvent(github, name, 'fix/#1-é'), PAIR);
      expect(repository.git('rev-parse', 'fix/#1-é^')).toBe(topic);
      await runAction(github, branchEvent(github, name), PAIR);
      expect(repository.tip('main')).toBe(main);
      expect(github.pulls).toMatchObject([{ branch: 'testlink/pair/main', base: 'main' }]);
    },
  );

  test.each([
    ['merge_group', 'refs/heads/gh-readonly-queue/main/pr-1'],
    ['push', 'refs/tags/v1.0.0'],
  ])('%s on %s is checked, and nothing is delivered', async (name, ref) => {
    const github = await githubWith(marked('Cart'));
    const event = { ...branchEvent(github, name), ref };
    expect((await runAction(github, event, PAIR)).code).toBe(0);
    expect((await runAction(github, event, { strict: true })).code).toBe(1);
    expect(github.writes.map(({ path, params }) => ({ path, commit: params.head_sha }))).toEqual(
      times(2, () => ({ path: '/check-runs', commit: event.sha })),
    );
  });

  test('Enterprise Server has its API under a path', async () => {
    const github = await githubWith({}, '/api/v3');
    const { summary } = await runAction(github, openPull(github, marked('Cart')), PAIR);
    expect(summary).toContain(`${github.serverUrl}/acme/shop/commit/${github.repository.tip('topic')}`);
    expect(summary).not.toContain('github.com');
  });
});

test('an error that quotes a token does not print it', async () => {
  const github = await githubWith({});
  github.intercept(
    /POST/,
    () => {
      throw new Refusal(400, `Bad header: token ${TOKENS.write}`);
    },
    Infinity,
  );
  expect(await runAction(github, openPull(github, marked('Cart')), PAIR)).toMatchObject({
    code: 1,
    log: expect.stringContaining('token ***'),
  });
});
