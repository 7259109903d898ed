// On workflow_run and issue_comment, GITHUB_SHA is the default branch's tip, whatever was checked out.
import { linked, marked } from '../../support/php-source.js';
import { checkout, githubWith, indirectEvent, openPull, runAction } from '../../support/runner.js';

const STRICT = { mode: 'pair', strict: true };

describe.each(['workflow_run', 'issue_comment'])('%s', (name) => {
  async function start(options) {
    const github = await githubWith(linked('Bill'));
    const pull = openPull(github, marked('Cart'), options);
    return { github, pull, event: indirectEvent(github, name, github.pulls[0]) };
  }

  test.each([
    ['the branch', ({ head }) => ({ sha: head, branch: 'topic' })],
    ["the head's sha", ({ head }) => ({ sha: head })],
    ["the pull request's merge ref", ({ sha }) => ({ sha })],
  ])('with %s checked out, judges and annotates the head', async (_, choose) => {
    const { github, pull, event } = await start({ baseFiles: linked('Tax') });
    const { sha, branch } = choose(pull);
    const { code } = await runAction(github, event, { strict: true }, checkout(github, sha, { branch }));
    expect(code).toBe(1);
    expect(github.checks).toMatchObject([
      { head_sha: pull.head, annotations: [{ path: 'src/Cart.php' }, { path: 'tests/CartTest.php' }] },
    ]);
  });

  test('with the default branch checked out, judges that', async () => {
    const { github, event } = await start();
    const { code, check } = await runAction(github, event, STRICT);
    expect(code).toBe(0);
    expect(check.head_sha).toBe(github.repository.tip('main'));
    expect(github.deliveries).toEqual([]);
  });

  test('proposes the fix to the branch that is checked out, and strict fails until it is merged', async () => {
    const { github, pull, event } = await start();
    const step = await runAction(github, event, STRICT, checkout(github, pull.head, { branch: 'topic' }));
    expect(step).toMatchObject({ code: 1, title: 'Not fixed yet: merge #2', check: { head_sha: pull.head } });
    expect(github.pulls[1]).toMatchObject({ base: 'topic', branch: 'testlink/pair/topic' });
  });

  test('with deliver: commit, commits to the branch that is checked out', async () => {
    const { github, pull, event } = await start();
    const workspace = checkout(github, pull.head, { branch: 'topic' });
    const { code, check } = await runAction(github, event, { ...STRICT, deliver: 'commit' }, workspace);
    expect(code).toBe(0);
    expect(github.repository.commit('topic')).toMatchObject({ sha: check.head_sha, parents: [pull.head] });
    expect(github.repository.tip('main')).toBe(event.sha);
  });

  test.each(['auto', 'commit'])(
    'deliver: %s sends nothing once the checkout is not the tip',
    async (deliver) => {
      const { github, pull, event } = await start();
      const workspace = checkout(github, pull.head, { branch: 'topic' });
      github.repository.push('topic', { 'notes.txt': 'text' });
      expect((await runAction(github, event, { ...STRICT, deliver }, workspace)).code).toBe(1);
      expect(github.deliveries).toEqual([]);
    },
  );

  test("delivers nothing from a pull request's merge ref, and strict fails", async () => {
    const { github, pull, event } = await start();
    const step = await runAction(github, event, STRICT, checkout(github, pull.sha));
    expect(step).toMatchObject({ code: 1, title: 'Not fixed yet: no branch to take the fix' });
    expect(github.deliveries).toEqual([]);
  });

  test.each([
    { branch: 'topic', options: {} },
    { branch: 'topic', options: { branch: 'topic', origin: 'other/shop' } },
    { branch: 'main', options: { branch: 'main', origin: 'other/shop' } },
  ])(
    "takes a fork's $branch, checked out as $options, for no branch of ours",
    async ({ branch, options }) => {
      const { github, pull, event } = await start({ isFork: true, branch });
      // Only its repository tells this branch from the fork's.
      if (branch === 'topic') github.repository.setTip('topic', pull.head);
      const { code, check } = await runAction(github, event, STRICT, checkout(github, pull.head, options));
      expect(github.deliveries).toEqual([]);
      expect(code).toBe(1);
      expect(check.head_sha).toBe(pull.head);
    },
  );

  test.each([{ strict: true }, STRICT])(
    'with no .git, %j fails, and leaves the default branch alone',
    async (inputs) => {
      const { github, pull, event } = await start();
      const { code, log, error, annotations } = await runAction(
        github,
        event,
        inputs,
        checkout(github, pull.head, { access: 'no-git' }),
      );
      expect(code).toBe(1);
      expect(github.writes).toEqual([]);
      expect(annotations).toHaveLength(2);
      expect(log).toContain('no .git folder');
      expect(error).not.toContain('contents: write');
    },
  );
});

test.each([
  { name: 'workflow_run', title: 'Not fixed yet: merge #2', bases: ['main', 'topic'] },
  { name: 'issue_comment', title: 'Not fixed yet: no branch to take the fix', bases: ['main'] },
])("a bare head's fix goes to a branch only if the event names it: $name", async ({ name, title, bases }) => {
  const github = await githubWith({});
  const { head } = openPull(github, marked('Cart'));
  const event = indirectEvent(github, name, github.pulls[0]);
  expect(await runAction(github, event, STRICT, checkout(github, head))).toMatchObject({ code: 1, title });
  expect(github.pulls.map(({ base }) => base)).toEqual(bases);
});
