// The built bundle as a process, on actions/checkout's defaults. The other files run the source.
import { marked } from '../support/php-source.js';
import { branchEvent, checkoutFor, githubWith, openPull, runBundle, TOKENS } from '../support/runner.js';

const run = (github, event, inputs) => runBundle(github, event, inputs, checkoutFor(github, event));

test('pushes a commit', async () => {
  const github = await githubWith({});
  const event = openPull(github, marked('Cart'));
  const { code, outputs, check } = await run(github, event, { mode: 'fix', strict: true });
  expect(code).toBe(0);
  expect(github.repository.commit('topic')).toMatchObject({
    sha: outputs['commit-sha'],
    parents: [event.head],
  });
  expect(github.repository.text('topic', 'src/Cart.php')).toContain("#[TestedBy('Tests\\CartTest', 'runs')]");
  expect(check.head_sha).toBe(outputs['commit-sha']);
});

test('opens a pull request, and masks both tokens', async () => {
  const github = await githubWith(marked('Cart'));
  const { code, outputs, masks } = await run(github, branchEvent(github, 'schedule'), {
    mode: 'pair',
    'push-token': TOKENS.app,
  });
  expect(code).toBe(0);
  expect(github.pulls).toMatchObject([{ branch: 'testlink/pair/main', base: 'main', state: 'open' }]);
  expect(outputs['pull-request-number']).toBe('1');
  expect(masks).toEqual([TOKENS.write, TOKENS.app]);
});

test('posts suggestions', async () => {
  const github = await githubWith({});
  const step = await run(github, openPull(github, marked('Cart')), {
    mode: 'pair',
    deliver: 'suggest',
    strict: true,
  });
  expect(step).toMatchObject({ code: 1, title: 'Not fixed yet: 2 suggestions to apply' });
  expect(github.pulls[0].reviews).toMatchObject([
    { comments: [{ path: 'src/Cart.php' }, { path: 'tests/CartTest.php' }] },
  ]);
});

test('fails a check', async () => {
  const github = await githubWith({});
  const event = openPull(github, marked('Cart'));
  const { code, check, error } = await run(github, event, { strict: true });
  expect(code).toBe(1);
  expect(error).toContain('Failed with 2 warnings, under strict');
  expect(check).toMatchObject({ head_sha: event.head, annotations: [{ start_line: 9 }, { start_line: 5 }] });
});

test('fails on a bad input, with the tokens masked already', async () => {
  const github = await githubWith(marked('Cart'));
  const { code, error, masks } = await run(github, branchEvent(github, 'push'), {
    mode: 'check',
    'push-token': TOKENS.pat,
  });
  expect(code).toBe(1);
  expect(error).toContain('Use one of: validate');
  expect(masks).toEqual([TOKENS.write, TOKENS.pat]);
  expect(github.requests).toEqual([]);
});
