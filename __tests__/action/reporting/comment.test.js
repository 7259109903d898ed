import { refuse } from '../../support/github/refusal.js';
import { linked, marked, method, pest, pestFile, phpClass, times } from '../../support/php-source.js';
import {
  branchEvent,
  checkoutFor,
  githubWith,
  openPull,
  pullEvent,
  runAction,
  TOKENS,
} from '../../support/runner.js';

const bill = (...names) => ({
  'src/Bill.php': phpClass(
    'Bill',
    names.map((name) => method(name)),
  ),
});
const CREATE = /^POST \/issues\/1\/comments/;
const DONE = /^<!-- testlink comment \w+ -->\n✅ `TestLink \(validate\)`: nothing is left to do\.$/;

/** A pull request with these files, and a way to run the action on it as it is by then. */
async function pullWith(files, { base = {}, apiPath, ...options } = {}) {
  const github = await githubWith(base, apiPath);
  let event = openPull(github, files, options);
  let workspace = checkoutFor(github, event, { depth: 2 });
  return {
    github,
    event,
    comments: github.comments,
    run: (inputs, variables) => runAction(github, event, { comment: true, ...inputs }, workspace, variables),
    push(more) {
      github.repository.push('topic', more);
      event = pullEvent(github, github.pulls[0]);
      workspace = checkoutFor(github, event, { depth: 2 });
    },
  };
}
const writesOf = ({ deliveries }) => deliveries.map(({ method: verb }) => verb);

test('one comment is made, left alone, edited, shrunk to a line and used again', async () => {
  const { github, event, comments, run, push } = await pullWith(bill('run'));
  await run({ comment: false });
  expect(github.requests.filter(({ path }) => path.includes('/comments'))).toEqual([]);

  expect((await run()).code).toBe(0);
  await run();
  expect(comments[0].body).toContain(
    `[\`Bill::run\`](${github.serverUrl}/acme/shop/blob/${event.head}/src/Bill.php#L9)`,
  );
  expect(comments[0].body).toContain(`${github.serverUrl}/acme/shop/actions/runs/7`);
  expect(writesOf(github)).toEqual(['POST']);

  push(linked('Bill'));
  await run();
  expect(comments[0].body).toMatch(DONE);

  push(bill('pay'));
  await run();
  expect(comments).toMatchObject([
    { body: expect.stringMatching(/No test found[^]*Bill::pay[^]*orphan-link/) },
  ]);
  expect(writesOf(github)).toEqual(['POST', 'PATCH', 'PATCH']);
});

const LONELY = { 'tests/OldTest.php': pestFile([pest('waits', '@lonely')]) };
const COPIED_LINK = {
  'tests/BillTest.php': pestFile([
    "/** @see \\App\\Bill::run() */\nit('pays', fn () => (new App\\Bill)->pay());\n",
  ]),
};
const NOTES = { 'notes.txt': 'Words' };

test.each([
  ['every changed method has a test', linked('Cart'), {}, {}],
  ['the fix was pushed', marked('Cart'), {}, { mode: 'fix', strict: true }],
  ['a warning is in a file that it does not change', linked('Cart'), LONELY, {}],
  ["a fix is the base branch's to make", NOTES, marked('Cart'), { mode: 'fix' }],
])('no comment is made if %s', async (_, files, base, inputs) => {
  const { comments, run } = await pullWith(files, { base });
  expect((await run(inputs)).code).toBe(0);
  expect(comments).toEqual([]);
});

test.each([
  ['a warning in a changed file', LONELY, {}, {}, 'orphan-placeholder'],
  ['an old warning that fails the step', NOTES, LONELY, { strict: true }, 'orphan-placeholder'],
  [
    'a new link that its test does not reach',
    COPIED_LINK,
    bill('run', 'pay'),
    { style: 'comments' },
    'unreached-link',
  ],
  [
    'a new warning elsewhere, with only-new',
    { 'src/Cart.php': phpClass('Cart', [method('run')]) },
    linked('Cart'),
    { 'only-new': true },
    'one-sided-link',
  ],
  ['a link that it broke elsewhere', { 'src/Cart.php': null }, linked('Cart'), {}, 'orphan-link'],
  ['suggestions to apply', marked('Cart'), {}, { mode: 'fix', deliver: 'suggest' }, '2 suggestions to apply'],
  [
    'a method with no test, at the fix commit',
    { ...marked('Cart'), ...bill('pay') },
    {},
    { mode: 'fix' },
    'Bill::pay',
  ],
])('a comment is made for %s', async (_, files, base, inputs, text) => {
  const { github, comments, run } = await pullWith(files, { base });
  await run(inputs);
  expect(comments).toMatchObject([{ body: expect.stringContaining(text) }]);
  expect(comments[0].body).toContain(`at ${github.repository.tip('topic').slice(0, 7)}`);
});

test.each([
  ['the workflow', TOKENS.write, ''],
  ['an App, on Enterprise Server', TOKENS.app, '/api/v3'],
  ['a PAT', TOKENS.pat, ''],
])('the comment of %s is found on a later page, behind copies of its mark', async (_, token, apiPath) => {
  const { comments, run, push } = await pullWith(bill('run'), { apiPath });
  await run({ token });
  const [{ body, author: own }] = comments;
  const others = [
    ...['a-reader', 'github-actions', 'other[bot]', null].map((author) => ({ author, body })),
    { author: own, body: `It says:\n${body}` },
    ...times(100, () => ({ author: 'a-reader', body: 'Nice' })),
  ].map((comment, id) => ({ ...comment, id, pull: 1 }));
  comments.unshift(...structuredClone(others));
  push(linked('Bill'));
  await run({ token });
  expect(comments).toEqual([...others, expect.objectContaining({ body: expect.stringMatching(DONE) })]);
});

test('each workflow, job and step has its own', async () => {
  const { comments, run } = await pullWith(bill('run'));
  await run();
  await run({}, { GITHUB_JOB: 'other' });
  await run({}, { GITHUB_WORKFLOW: 'Other' });
  await run({ path: 'src' });
  await run({}, { GITHUB_RUN_ID: '8' });
  expect(comments.map(({ body }) => /runs\/(\d)/.exec(body)[1])).toEqual(['8', '7', '7', '7']);
});

describe('after a 502 there is one comment', () => {
  const badGateway = refuse(502, 'Bad Gateway');

  test('if the first request took effect, and it is not sent again', async () => {
    const { github, comments, run } = await pullWith(bill('run'));
    github.intercept(CREATE, (proceed) => badGateway(proceed()));
    await run();
    expect(comments).toHaveLength(1);
    expect(writesOf(github)).toEqual(['POST']);
  });

  test('if it was lost', async () => {
    const { github, comments, run } = await pullWith(bill('run'));
    github.intercept(CREATE, badGateway);
    await run();
    expect(comments).toHaveLength(1);
  });

  test('if it lands only with the second', async () => {
    const { github, comments, run } = await pullWith(bill('run'));
    let land;
    github.intercept(CREATE, (proceed) => badGateway((land = proceed)));
    github.intercept(CREATE, (proceed) => land() && proceed());
    await run();
    expect(comments).toHaveLength(1);
  });
});

test.each([
  ['the token may not comment', { token: TOKENS.withoutPulls }, undefined, 'pull-requests: write'],
  ['the comments cannot be listed', {}, /^GET \/issues/, 'The next run tries again'],
])('the step passes with a warning if %s', async (_, inputs, failing, advice) => {
  const { github, comments, run } = await pullWith(bill('run'));
  if (failing) github.intercept(failing, refuse(502, 'Bad Gateway'), Infinity);
  expect(await run(inputs)).toMatchObject({ code: 0, summary: expect.stringContaining(advice) });
  expect(comments).toEqual([]);
});

test('a fork, a closed pull request and a push get none, whatever the token', async () => {
  const { github, event, run } = await pullWith(bill('run'), { isFork: true });
  expect(await run()).toMatchObject({ code: 0, summary: expect.stringContaining('gets no comment') });
  const closed = openPull(github, bill('run'));
  closed.payload.pull_request.state = 'closed';
  await runAction(github, closed, { comment: true });
  const push = branchEvent(github, 'push', 'topic', { before: event.payload.pull_request.base.sha });
  expect((await runAction(github, push, { comment: true })).title).toMatch(/^No test found/);
  expect(github.deliveries).toEqual([]);
});

test('a run on an older commit does not bring back what is done', async () => {
  const { github, event, comments, run, push } = await pullWith(bill('run'));
  const old = checkoutFor(github, event, { depth: 2 });
  await run();
  push(linked('Bill'));
  await run();
  await runAction(github, event, { comment: true }, old);
  expect(comments).toMatchObject([{ body: expect.stringMatching(DONE) }]);
});

test('a run that cannot read the base calls no method changed, and nothing done', async () => {
  const { github, event, comments, run } = await pullWith(bill('run'));
  await run();
  const before = structuredClone(comments);
  github.intercept(
    new RegExp(`^GET /git/\\w+/${event.payload.pull_request.base.sha}`),
    refuse(404, 'Not Found'),
    Infinity,
  );
  const workspace = checkoutFor(github, event, { access: 'no-credentials' });
  const { summary } = await runAction(github, event, { comment: true }, workspace);
  expect(summary).toMatch(/^## ✅[^]*The base could not be read/);
  expect(comments).toEqual(before);
});

test('a long comment is cut to fit', async () => {
  const { comments, run } = await pullWith(bill(...times(600, (index) => `größe${index}`)));
  await run();
  expect(comments[0].body).toMatch(/600 changed methods[^]*Cut to fit GitHub's size limit: \d+ more methods/);
});
