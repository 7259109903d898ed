// What the runner is given is not always what will be merged.
import fs from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../../support/github/refusal.js';
import { linked, marked, method, pest, pestFile, phpClass } from '../../support/php-source.js';
import { write } from '../../support/project.js';
import { checkout, enqueue, githubWith, openPull, pullEvent, runAction } from '../../support/runner.js';

const STRICT = { strict: true };
const BROKEN = { 'tests/OldTest.php': pestFile([pest('old', 'App\\Gone::run')]) };
const MENDED = { 'tests/OldTest.php': pestFile([pest('old')]) };
const UNDECIDED = { code: 1, title: 'No verdict yet: run the job again' };

describe('given the merge of the previous head', () => {
  async function staleEvent(previous, current) {
    const github = await githubWith(linked('Bill'));
    const { sha } = openPull(github, previous, { baseFiles: linked('Tax') });
    github.repository.push('topic', current);
    return { github, event: { ...pullEvent(github, github.pulls[0]), sha } };
  }

  test.each([
    { head: 'broken', previous: MENDED, current: BROKEN, access: 'git', code: 1 },
    { head: 'broken', previous: MENDED, current: BROKEN, access: 'no-git', code: 1 },
    { head: 'mended', previous: BROKEN, current: MENDED, access: 'git', code: 0 },
  ])('a $head head is judged by its own merge ($access)', async ({ previous, current, access, code }) => {
    const { github, event } = await staleEvent(previous, current);
    const step = await runAction(github, event, STRICT, checkout(github, event.sha, { access, depth: 2 }));
    expect(step).toMatchObject({ code, outputs: { errors: String(code) }, check: { head_sha: event.head } });
    expect(step.summary).toContain('merge is stale');
  });

  test('the real head gets its fix, also if GitHub takes a moment to merge it', async () => {
    const { github, event } = await staleEvent(MENDED, marked('Cart'));
    github.intercept(/GET .git.ref.pull/, () => ({ object: { sha: event.sha } }));
    expect((await runAction(github, event, { mode: 'fix', ...STRICT })).code).toBe(0);
    expect(github.repository.changedPaths(event.head, 'topic')).toEqual(Object.keys(marked('Cart')));
  });

  test.each([
    ['GitHub has no other', (github, { sha }) => (github.pulls[0].mergeSha = sha)],
    [
      'the current one cannot be read',
      (github) => github.intercept(/GET .git.trees/, refuse(404, 'Not Found')),
    ],
  ])('the step fails, with no check run, if %s', async (_, prepare) => {
    const { github, event } = await staleEvent(MENDED, BROKEN);
    prepare(github, event);
    const { error } = await runAction(
      github,
      event,
      {},
      checkout(github, event.sha, { access: 'no-credentials' }),
    );
    expect(error).toMatch(/merge is stale.*Run the job again/);
    expect(github.writes).toEqual([]);
  });

  test('it is noticed too if the workflow has checked it out by its ref', async () => {
    const { github, event } = await staleEvent(MENDED, BROKEN);
    const current = { ...event, sha: github.pulls[0].mergeSha };
    expect((await runAction(github, current, {}, checkout(github, event.sha))).code).toBe(1);
  });

  test('a checkout of the head gets no fix from the head alone', async () => {
    const { github, event } = await staleEvent(MENDED, marked('Cart'));
    github.pulls[0].mergeSha = event.sha;
    const { error } = await runAction(github, event, { mode: 'fix' }, checkout(github, event.head));
    expect(error).toMatch(/no merge of it with the base yet\. Run the job again/);
    expect(github.deliveries).toEqual([]);
  });
});

test.each(['merge_group', 'push'])(
  "with only-new, a merge queue's %s counts the broken link of the entry ahead",
  async (name) => {
    const github = await githubWith(marked('Bill'));
    openPull(github, BROKEN, { branch: 'first' });
    openPull(github, linked('Cart'));
    const ahead = enqueue(github, github.pulls[0]).merge_group.sha;
    const event = enqueue(github, github.pulls[1], ahead)[name];
    const run = () => runAction(github, event, { 'only-new': true });
    expect(await run()).toMatchObject({ code: 1, outputs: { errors: '1', warnings: '0' } });
    github.repository.setTip('main', ahead);
    expect((await run()).code).toBe(0);
  },
);

test('a merge group that is run again after its merge still has its own findings', async () => {
  const github = await githubWith({});
  openPull(github, BROKEN);
  const { merge_group: event } = enqueue(github, github.pulls[0]);
  github.repository.setTip('main', event.sha);
  expect((await runAction(github, event, { 'only-new': true })).code).toBe(1);
});

describe('on an archive without the tests', () => {
  async function run(files, inputs, prepare) {
    const github = await githubWith(linked('Bill'));
    const event = openPull(github, files, { baseFiles: linked('Tax') });
    const workspace = checkout(github, event.sha, { access: 'no-git' });
    fs.rmSync(join(workspace, 'tests'), { recursive: true });
    prepare?.(github, workspace);
    return { github, event, ...(await runAction(github, event, inputs, workspace)) };
  }

  test('a finding in a test fails, and no file is asked for twice', async () => {
    const { github, code, check } = await run(
      { 'tests/OldTest.php': pestFile([pest('old', '@old')]) },
      STRICT,
    );
    expect(code).toBe(1);
    expect(check.annotations).toMatchObject([{ path: 'tests/OldTest.php', title: 'orphan-placeholder' }]);
    const blobs = github.requests.map(({ path }) => path).filter((path) => path.includes('blobs'));
    expect(blobs).toEqual([...new Set(blobs)]);
  });

  test('the whole fix is pushed, and the files that are there are fixed', async () => {
    const { github, event, code, workspace } = await run(marked('Cart'), { mode: 'fix', ...STRICT });
    expect(code).toBe(0);
    expect(github.repository.changedPaths(event.head, 'topic')).toEqual(Object.keys(marked('Cart')));
    expect(fs.readFileSync(join(workspace, 'src/Cart.php'), 'utf8')).not.toContain('@cart');
    expect(fs.existsSync(join(workspace, 'tests'))).toBe(false);
  });

  test('an outage is no pass under strict', async () => {
    const step = await run(BROKEN, STRICT, (github, workspace) => {
      write(workspace, { 'src/Bill.php': phpClass('Bill', []), 'src/Tax.php': null });
      github.intercept(/GET .git.trees/, refuse(503, 'Service Unavailable'), Infinity);
    });
    expect(step).toMatchObject({ ...UNDECIDED, error: expect.stringContaining('may lack files') });
  });
});

describe('when an outage hides the base and the history', () => {
  const model = (...methods) => ({
    'src/Cart.php': phpClass('Cart', methods, 'extends \\Illuminate\\Database\\Eloquent\\Model'),
  });
  const START = { ...linked('Cart'), ...model(method('run', ["'Tests\\CartTest', 'runs'"])) };

  async function run(files, inputs, hidden = /^GET .(?:git.trees|commits)/) {
    const github = await githubWith(START);
    const event = openPull(github, files);
    if (hidden) github.intercept(hidden, refuse(503, 'Service Unavailable'), Infinity);
    return runAction(github, event, inputs, checkout(github, event.sha, { access: 'no-credentials' }));
  }

  test("a model's deleted method fails a strict run, which passes otherwise with a warning", async () => {
    expect(await run(model(), STRICT, null)).toMatchObject({ code: 1, outputs: { errors: '1' } });
    expect(await run(model(), STRICT)).toMatchObject({
      ...UNDECIDED,
      error: expect.stringMatching(/history.*Service Unavailable\. Run the job again/),
    });
    expect(await run(model(), {})).toMatchObject({
      code: 0,
      summary: expect.stringMatching(/⚠️ Only the history/),
    });
  });

  test('a pull request whose links do not depend on the history passes', async () => {
    expect((await run(linked('Bill'), STRICT)).code).toBe(0);
  });
});

describe('when only the history is hidden', () => {
  async function run(start, inputs) {
    const github = await githubWith(start);
    const event = openPull(github, linked('Bill'));
    github.intercept(/^GET .commits$/, refuse(404, 'Not Found'));
    const workspace = checkout(github, event.sha, { access: 'no-credentials' });
    return { github, ...(await runAction(github, event, inputs, workspace)) };
  }

  test('an old broken link that only-new leaves out fails nothing', async () => {
    expect((await run(BROKEN, { ...STRICT, 'only-new': true })).code).toBe(0);
  });

  test('no commit prunes a link that may only have been renamed', async () => {
    const { github, code, title } = await run(BROKEN, { mode: 'fix', prune: true, force: true });
    expect({ code, title }).toEqual({ code: 1, title: 'Not fixed yet: run the job again' });
    expect(github.deliveries).toEqual([]);
  });
});
