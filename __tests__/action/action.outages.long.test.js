import { refuse } from '../support/github/refusal.js';
import { CUT_OFF } from '../support/github/stand-in.js';
import { marked, pest, pestFile, times } from '../support/php-source.js';
import { checkout, githubWith, openPull, runAction } from '../support/runner.js';

const MANY = {
  ...marked('Cart'),
  'tests/ManyTest.php': pestFile(times(120, (n) => pest(`t${n}`, '@lonely'))),
};
const TAKES_EFFECT = {
  'at once': (proceed) => proceed(),
  never: () => undefined,
  'a second later': (proceed, clock) => clock.after(1000, proceed),
};

describe.each(Object.keys(TAKES_EFFECT))(
  'a write that gets a 502 and takes effect %s duplicates and loses nothing',
  (when) => {
    /** Each of `writes` fails once. */
    async function run(writes, files, inputs) {
      const github = await githubWith({});
      for (const write of writes) {
        github.intercept(new RegExp(`^${write}$`), (proceed) => {
          TAKES_EFFECT[when](proceed, github.clock);
          refuse(502, 'Bad Gateway')();
        });
      }
      const event = openPull(github, files);
      const step = await runAction(github, event, inputs);
      // A late write that the action did not wait for would show as a duplicate.
      await github.clock.sleep(1000);
      expect(github.failures).toEqual(writes.map((write) => `502 ${write}`));
      return { github, event, ...step };
    }

    test('check run', async () => {
      const { github } = await run(['POST /check-runs', 'PATCH /check-runs/1'], MANY, {});
      expect(github.checks).toHaveLength(1);
      expect(github.checks[0].annotations).toHaveLength(122);
    });

    test('commit', async () => {
      const writes = ['POST /git/trees', 'POST /git/commits', 'PATCH /git/refs/heads/topic'];
      const { github, event, code, outputs } = await run(writes, marked('Cart'), {
        mode: 'pair',
        strict: true,
      });
      expect(code).toBe(0);
      expect(github.repository.log('topic', event.head)).toMatchObject([{ sha: outputs['commit-sha'] }]);
    });

    test('pull request', async () => {
      const inputs = { mode: 'pair', deliver: 'pull-request' };
      const { github, code, outputs } = await run(['POST /git/refs', 'POST /pulls'], marked('Cart'), inputs);
      expect(code).toBe(0);
      expect(github.pulls).toHaveLength(2);
      expect(outputs['pull-request-number']).toBe('2');
    });

    test('review', async () => {
      const inputs = { mode: 'pair', deliver: 'suggest' };
      const { github, code } = await run(['POST /pulls/1/reviews'], marked('Cart'), inputs);
      expect(code).toBe(0);
      expect(github.pulls[0].reviews).toHaveLength(1);
    });
  },
);

test.each([
  [429, () => ({ 'retry-after': '100' })],
  // The limit lasts 100 s on the stand-in's clock. The rest allows for a slow machine.
  [
    403,
    () => ({
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 170),
    }),
  ],
])('a rate limit with status %d is waited out', async (status, headers) => {
  const github = await githubWith({});
  github.intercept(
    /POST .check-runs/,
    (proceed) =>
      github.clock.elapsed < 100_000 ? refuse(status, 'API rate limit exceeded', headers())() : proceed(),
    Infinity,
  );
  const { annotations, log } = await runAction(github, openPull(github, marked('Cart')));
  expect(github.failures).toEqual([`${status} POST /check-runs`]);
  expect(github.checks).toHaveLength(1);
  expect(annotations).toEqual([]);
  expect(log).toContain('Waiting');
});

test('an answer that breaks off is a failure, not a tree without a base', async () => {
  const github = await githubWith({ 'keep.txt': 'keep' });
  github.intercept(/POST .git.trees/, (proceed) => proceed() && CUT_OFF);
  const event = openPull(github, Object.assign({}, ...times(51, (n) => marked(`C${n}`))));
  const { code } = await runAction(github, event, { mode: 'pair' });
  expect(github.failures).toEqual(['cut off POST /git/trees']);
  expect(code).toBe(0);
  expect(github.repository.git('diff', '--name-status', event.head, 'topic').match(/^\w/gm)).toEqual(
    times(102, () => 'M'),
  );
});

test('a long rate limit is not waited for, nor taken for a missing permission', async () => {
  const github = await githubWith({});
  github.intercept(/./, refuse(403, 'API rate limit exceeded', { 'retry-after': '3000' }), Infinity);
  const { code, log, annotations } = await runAction(github, openPull(github, marked('Cart')), {
    mode: 'pair',
  });
  expect(code).toBe(1);
  expect(annotations).toHaveLength(2);
  expect(log).toContain('rate limit');
  expect(log).not.toContain(': write');
  expect(github.clock.elapsed).toBe(0);
});

test.each([
  { inputs: { strict: false }, code: 0 },
  { inputs: { strict: true }, code: 1 },
  { inputs: { mode: 'pair' }, code: 1 },
])('with the API down and no git credentials, $inputs still gives its verdict', async ({ inputs, code }) => {
  const github = await githubWith({});
  github.intercept(/./, refuse(503, 'Service Unavailable'), Infinity);
  const event = openPull(github, marked('Cart'));
  const step = await runAction(
    github,
    event,
    inputs,
    checkout(github, event.sha, { access: 'no-credentials' }),
  );
  expect(step.code).toBe(code);
  expect(step.annotations).toHaveLength(2);
  expect(step.log).toContain('Service Unavailable');
  expect(github.requests.length).toBeLessThan(10);
});

test('if annotations stop part way, the check run is complete and the log adds none', async () => {
  const github = await githubWith({});
  github.intercept(/PATCH/, refuse(500, 'Server Error'), Infinity);
  const { annotations, summary, check } = await runAction(github, openPull(github, MANY));
  expect(check.status).toBe('completed');
  expect(annotations).toEqual([]);
  expect(summary).toContain('Only 50 of 122');
});
