import { Refusal } from '../support/github/refusal.js';
import { CUT_OFF } from '../support/github/stand-in.js';
import { marked, pest, pestFile, times } from '../support/php-source.js';
import { checkout, githubWith, openPull, runAction } from '../support/runner.js';

const MANY = {
  ...marked('Cart'),
  'tests/ManyTest.php': pestFile(times(120, (n) => pest(`t${n}`, '@lonely'))),
};
const refuse = (status, message, headers) => () => {
  throw new Refusal(status, message, headers);
};
const FAILURES = {
  after: (proceed) => refuse(502, 'Bad Gateway')(proceed()),
  before: refuse(502, 'Bad Gateway'),
  'a second before': (proceed) => refuse(502, 'Bad Gateway')(setTimeout(proceed, 1000)),
};

describe.each(Object.keys(FAILURES))('a 502 %s a write takes effect duplicates and loses nothing', (when) => {
  async function run(patterns, files, inputs) {
    const github = await githubWith({});
    for (const pattern of patterns) github.intercept(pattern, FAILURES[when]);
    const event = openPull(github, files);
    return { github, event, ...(await runAction(github, event, inputs)) };
  }

  test('check run', async () => {
    const { github } = await run([/POST .check-runs/, /PATCH .check-runs/], MANY, {});
    expect(github.checks.map(({ annotations }) => annotations.length)).toEqual([122]);
  });

  test('commit', async () => {
    const { github, event, code, outputs } = await run(
      [/POST .git.trees/, /POST .git.commits/, /PATCH .git.refs/],
      marked('Cart'),
      { mode: 'pair' },
    );
    expect([code, github.repository.git('rev-list', `${event.head}..topic`)]).toEqual([
      0,
      outputs['commit-sha'],
    ]);
    expect(outputs['commit-sha']).toHaveLength(40);
  });

  test('pull request', async () => {
    const { github, code, outputs } = await run([/POST .git.refs/, /POST .pulls$/], marked('Cart'), {
      mode: 'pair',
      deliver: 'pull-request',
    });
    expect([code, github.pulls.length, outputs['pull-request-number']]).toEqual([0, 2, '2']);
  });

  test('review', async () => {
    const { github, code } = await run([/POST .*reviews/], marked('Cart'), {
      mode: 'pair',
      deliver: 'suggest',
    });
    expect([code, github.pulls[0].reviews.length]).toEqual([0, 1]);
  });
});

test.each([
  [429, () => ({ 'retry-after': '1' })],
  [403, () => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000)) })],
])('a rate limit with status %d is waited out', async (status, headers) => {
  const github = await githubWith({});
  github.intercept(/POST .check-runs/, () => refuse(status, 'API rate limit exceeded', headers())());
  const { annotations, log } = await runAction(github, openPull(github, marked('Cart')));
  expect([github.checks.length, annotations, log]).toEqual([1, [], expect.stringContaining('Waiting')]);
});

test('an answer that breaks off is a failure, not a tree without a base', async () => {
  const github = await githubWith({ 'keep.txt': 'keep' });
  github.intercept(/POST .git.trees/, (proceed) => proceed() && CUT_OFF);
  const event = openPull(github, Object.assign({}, ...times(51, (n) => marked(`C${n}`))));
  const { code } = await runAction(github, event, { mode: 'pair' });
  expect([code, github.repository.git('diff', '--name-status', event.head, 'topic').match(/^\w/gm)]).toEqual([
    0,
    times(102, () => 'M'),
  ]);
});

test('a long rate limit is not waited for, nor taken for a missing permission', async () => {
  const github = await githubWith({});
  github.intercept(/./, refuse(403, 'API rate limit exceeded', { 'retry-after': '3000' }), Infinity);
  const { code, log, annotations } = await runAction(github, openPull(github, marked('Cart')), {
    mode: 'pair',
  });
  expect([code, annotations.length, log]).toEqual([1, 2, expect.stringContaining('rate limit')]);
  expect(log).not.toContain(': write');
});

test('with the API down and no git credentials, the check still gives its verdict', async () => {
  const github = await githubWith({});
  github.intercept(/./, refuse(503, 'Service Unavailable'), Infinity);
  const event = openPull(github, marked('Cart'));
  const run = (strict) =>
    runAction(github, event, { strict }, checkout(github, event.sha, { access: 'no-credentials' }));
  const runs = await Promise.all([run(false), run(true)]);
  expect(runs.map(({ code, annotations }) => [code, annotations.length])).toEqual([
    [0, 2],
    [1, 2],
  ]);
  expect(github.requests.length).toBeLessThan(20);
});

test('if annotations stop part way, the check run is complete and the log adds none', async () => {
  const github = await githubWith({});
  github.intercept(/PATCH/, refuse(500, 'Server Error'), Infinity);
  const { annotations, summary } = await runAction(github, openPull(github, MANY));
  expect([github.checks[0].status, annotations, summary]).toEqual([
    'completed',
    [],
    expect.stringContaining('Only 50 of 122'),
  ]);
});
