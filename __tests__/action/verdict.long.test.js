// A writing mode passes only if what will be merged passes.
import { linked, marked, method, pest, pestFile, phpClass, times } from '../support/php-source.js';
import { write } from '../support/project.js';
import {
  branchEvent,
  checkout,
  checkoutFor,
  enqueue,
  githubWith,
  openPull,
  pullEvent,
  runAction,
  TOKENS,
} from '../support/runner.js';

const STRICT = { mode: 'pair', strict: true };
const { 'src/Cart.php': CART, 'tests/CartTest.php': CART_TEST } = marked('Cart');
const UPDATE = 'update the branch from its base';

/** Two methods far enough apart for git to merge an edit to each. */
const shop = (first, last) => ({
  'src/Shop.php': phpClass('Shop', [
    method('open', first),
    ...times(3, (n) => method(`m${n}`)),
    method('close', last),
  ]),
});
const testOf = (name, id) => ({ [`tests/${name}Test.php`]: pestFile([pest('runs', id)]) });

function pushTo(github, files) {
  github.repository.push('topic', files, { from: 'main' });
  return branchEvent(github, 'push', 'topic');
}

function queued(github, name, files) {
  openPull(github, files);
  return enqueue(github, github.pulls[0])[name];
}

const QUEUE = 'make the fix on the pull request, not in the merge queue';

describe.each([
  {
    situation: 'a merge group',
    waitingFor: QUEUE,
    start: (github) => queued(github, 'merge_group', marked('Cart')),
  },
  {
    situation: "a merge queue's push",
    waitingFor: QUEUE,
    start: (github) => queued(github, 'push', marked('Cart')),
  },
  {
    situation: 'a pull request whose rules send the fix to a side pull request',
    waitingFor: 'merge #2',
    isProtected: true,
    start: (github) => openPull(github, marked('Cart')),
  },
  {
    situation: 'a push whose rules send the fix to a side pull request',
    waitingFor: 'merge #1',
    isProtected: true,
    start: (github) => pushTo(github, marked('Cart')),
  },
  {
    situation: 'deliver: pull-request on a pull request',
    waitingFor: 'merge #2',
    inputs: { deliver: 'pull-request' },
    start: (github) => openPull(github, marked('Cart')),
  },
  {
    situation: 'deliver: suggest',
    waitingFor: '2 suggestions to apply',
    inputs: { deliver: 'suggest' },
    start: (github) => openPull(github, marked('Cart')),
  },
  {
    situation: 'deliver: suggest with an end outside the diff',
    waitingFor: 'apply the patch in the job summary',
    inputs: { deliver: 'suggest' },
    base: { 'src/Cart.php': CART },
    start: (github) => openPull(github, { 'tests/CartTest.php': CART_TEST }),
  },
  {
    situation: 'a re-run after the branch has moved',
    waitingFor: 'the branch has moved on from this commit',
    start(github) {
      const event = openPull(github, marked('Cart'));
      github.repository.push('topic', { 'notes.txt': 'text' });
      return event;
    },
  },
])('$situation', ({ waitingFor, start, inputs, base = {}, isProtected }) => {
  async function run(strict) {
    const github = await githubWith(base);
    if (isProtected) github.protectedBranches = ['topic'];
    const event = start(github);
    const tip = github.repository.tip('topic');
    const step = await runAction(github, event, { mode: 'pair', strict, ...inputs });
    expect(github.repository.tip('topic')).toBe(tip);
    expect(step.check.head_sha).toBe(event.head ?? event.sha);
    expect(step.check.annotations).toHaveLength(2);
    expect(step.check.title).toBe(step.title);
    return step;
  }

  test('fails under strict, and says what waits', async () => {
    const step = await run(true);
    expect(step).toMatchObject({ code: 1, title: `Not fixed yet: ${waitingFor}` });
    expect(step.error).toContain(waitingFor);
    expect(step.summary).toMatch(/Still in what will be merged[^]*unresolved-placeholder/);
  });

  test('passes without strict, and still says what waits', async () => {
    expect(await run(false)).toMatchObject({ code: 0, title: `Passed, with a fix waiting: ${waitingFor}` });
  });
});

describe.each([
  {
    halves: 'in two files',
    base: {},
    head: { 'src/Cart.php': CART },
    later: { 'tests/CartTest.php': CART_TEST },
    isPushed: false,
  },
  {
    halves: 'in a file that both changed, and whose other placeholder the fix pairs',
    base: shop([], []),
    head: { ...shop(['@open'], []), ...testOf('Open', '@open'), ...testOf('Close', '@close') },
    later: shop([], ['@close']),
    isPushed: true,
  },
])(
  'a placeholder with one half in the base and one in the head, $halves',
  ({ base, head, later, isPushed }) => {
    async function run(strict, access) {
      const github = await githubWith(base);
      const event = openPull(github, head, { baseFiles: later });
      const step = await runAction(
        github,
        event,
        { mode: 'pair', strict },
        checkout(github, event.sha, { access }),
      );
      expect(github.repository.log('topic', event.head)).toHaveLength(Number(isPushed));
      return { github, ...step };
    }

    test.each(['git', 'no-credentials', 'no-git'])('fails under strict (%s)', async (access) => {
      expect(await run(true, access)).toMatchObject({ code: 1, title: `Not fixed yet: ${UPDATE}` });
    });

    test('passes without strict, and is not called paired', async () => {
      const { code, title } = await run(false, 'git');
      expect(code).toBe(0);
      expect(title).toBe(`Passed, with a fix waiting: ${UPDATE}`);
    });

    test('passes under strict once the branch is updated', async () => {
      const github = await githubWith(base);
      const { repository, pulls } = github;
      openPull(github, head, { baseFiles: later });
      repository.setTip('topic', repository.merge('topic', 'main'));
      expect((await runAction(github, pullEvent(github, pulls[0]), STRICT)).code).toBe(0);
      expect((await runAction(github, pullEvent(github, pulls[0]), { strict: true })).code).toBe(0);
    });
  },
);

test('a fix that lands in a file which the base changed too passes, as the real merge then does', async () => {
  const github = await githubWith(shop([], []));
  const baseFiles = { ...shop([], ["'Tests\\CloseTest', 'runs'"]), ...testOf('Close', 'App\\Shop::close') };
  const event = openPull(github, { ...shop(['@open'], []), ...testOf('Open', '@open') }, { baseFiles });
  expect(await runAction(github, event, STRICT)).toMatchObject({
    code: 0,
    title: '1 placeholder paired in 2 files',
  });
  expect((await runAction(github, pullEvent(github, github.pulls[0]), { strict: true })).code).toBe(0);
});

test("a fix that conflicts with the base does not hide the base's placeholder in that file", async () => {
  const cart = (imports, first, last) => ({
    'tests/CartTest.php': pestFile(
      [imports, pest('opens', ...first), ...times(3, (n) => pest(`t${n}`)), pest('closes', ...last)].filter(
        Boolean,
      ),
    ),
  });
  const github = await githubWith({ ...cart('', [], []), ...shop([], []) });
  // The fix puts its import where the base has put another.
  const baseFiles = { ...cart('use App\\Other;\n', [], ['@close']), ...shop([], ['@close']) };
  const event = openPull(
    github,
    { ...cart('', ['@open'], []), 'src/Open.php': phpClass('Open', [method('run', ['@open'])]) },
    { baseFiles },
  );
  const { code, title } = await runAction(github, event, STRICT);
  expect(github.deliveries).toEqual([]);
  expect({ code, title }).toEqual({ code: 1, title: `Not fixed yet: ${UPDATE}` });
});

test('a placeholder that the base uses too is not paired without that use', async () => {
  const github = await githubWith({});
  const event = openPull(github, marked('Cart'), { baseFiles: testOf('More', '@cart') });
  expect(await runAction(github, event, STRICT)).toMatchObject({
    code: 1,
    title: `Not fixed yet: ${UPDATE}`,
  });
  expect(github.deliveries).toEqual([]);
});

test('an error that the fix would remove fails the merge queue without strict too', async () => {
  const github = await githubWith({});
  const event = queued(github, 'merge_group', {
    'tests/OldTest.php': pestFile([pest('old', 'App\\Gone::run')]),
  });
  const { code, title, check } = await runAction(github, event, { mode: 'fix', prune: true, force: true });
  expect({ code, title }).toEqual({ code: 1, title: `Not fixed yet: ${QUEUE}` });
  expect(check.annotations).toMatchObject([{ title: 'orphan-link', annotation_level: 'failure' }]);
});

test.each(['auto', 'commit', 'pull-request'])(
  "deliver: %s sends nothing to a merge queue's branch",
  async (deliver) => {
    const github = await githubWith({});
    await runAction(github, queued(github, 'push', marked('Cart')), { mode: 'pair', deliver });
    expect(github.deliveries).toEqual([]);
  },
);

test.each(['merge_group', 'push'])(
  "with only-new, a merge queue's %s passes over the base's placeholder",
  async (name) => {
    const github = await githubWith(marked('Bill'));
    const event = queued(github, name, linked('Cart'));
    expect((await runAction(github, event, { ...STRICT, 'only-new': true })).code).toBe(0);
  },
);

test('once the side pull request is merged, the pull request and its merge group pass', async () => {
  const github = await githubWith({});
  const { repository, pulls } = github;
  github.protectedBranches = ['topic'];
  const event = openPull(github, marked('Cart'));
  await runAction(github, event, STRICT);
  expect(await runAction(github, event, STRICT)).toMatchObject({ code: 1, title: 'Not fixed yet: merge #2' });
  expect((await runAction(github, pullEvent(github, pulls[1]), STRICT)).code).toBe(0);

  repository.setTip('topic', repository.merge('topic', pulls[1].branch));
  Object.assign(pulls[1], { state: 'closed', mergedAt: '2026-01-01T00:00:00Z' });
  const passed = { code: 0, title: 'Nothing to change' };
  expect(await runAction(github, pullEvent(github, pulls[0]), STRICT)).toMatchObject(passed);
  expect(await runAction(github, enqueue(github, pulls[0]).merge_group, STRICT)).toMatchObject(passed);
});

test('a push to a branch passes under strict once the fix has landed', async () => {
  const github = await githubWith({});
  const { code, check } = await runAction(github, pushTo(github, marked('Cart')), STRICT);
  expect(code).toBe(0);
  expect(check.head_sha).toBe(github.repository.tip('topic'));
});

test.each(['schedule', 'push', 'workflow_dispatch'])(
  'a %s on the default branch passes under strict with its pull request',
  async (name) => {
    const github = await githubWith(marked('Cart'));
    expect(await runAction(github, branchEvent(github, name), STRICT)).toMatchObject({
      code: 0,
      title: 'Passed, with a fix waiting: merge #1',
    });
  },
);

test.each([{ deliver: 'none' }, { 'dry-run': true }])('%j judges the fixed checkout', async (inputs) => {
  const github = await githubWith({});
  expect(
    (await runAction(github, queued(github, 'merge_group', marked('Cart')), { ...STRICT, ...inputs })).code,
  ).toBe(0);
  expect(github.deliveries).toEqual([]);
});

test('a fork whose fix cannot be delivered is not called paired, also with an error left', async () => {
  const github = await githubWith({});
  const event = openPull(github, { ...marked('Cart'), ...testOf('Lonely', '@lonely') }, { isFork: true });
  const { code, title } = await runAction(github, event, { ...STRICT, token: TOKENS.readOnly });
  expect(code).toBe(1);
  expect(title).not.toContain('paired');
});

test.each([
  ['a pull request', (github, files) => openPull(github, files)],
  ['a push', pushTo],
])(
  'on %s, a placeholder that an earlier step removed from the checkout alone still fails',
  async (_, start) => {
    const github = await githubWith({});
    const event = start(github, { ...linked('Cart'), ...testOf('Lonely', '@lonely') });
    const workspace = write(checkoutFor(github, event, { depth: 2 }), { 'tests/LonelyTest.php': null });
    const { code, error } = await runAction(github, event, STRICT, workspace);
    expect(code).toBe(1);
    expect(error).toContain('An earlier step');
    expect(error).not.toContain('base');
  },
);
