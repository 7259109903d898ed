// A sparse checkout is a blob:none clone, where git fetches on its own whatever it is asked about.
import fs from 'node:fs';
import { join } from 'node:path';
import { linked, marked, times } from '../../support/php-source.js';
import { git, scratch } from '../../support/project.js';
import { branchEvent, checkout, githubWith, openPull, runAction } from '../../support/runner.js';

const AMOUNT = 60;

/** Most of the project is outside the checkout, and behind it lie ten more commits. */
async function largeProject() {
  const github = await githubWith(linked('Bill'));
  const modules = times(AMOUNT, (n) => [`modules/M${n}.php`, `<?php\nclass M${n} {}\n`]);
  for (let n = 0; n < 10; n++) github.repository.push('main', { 'notes.txt': `Note ${n}` });
  github.repository.push('main', Object.fromEntries(modules));
  return github;
}

async function runSparse(github, event, inputs, { sha = event.sha, ...options } = {}) {
  const workspace = checkout(github, sha, { sparse: ['src', 'tests'], ...options });
  const objects = () => git(workspace, 'cat-file', '--batch-all-objects', '--batch-check').split('\n');
  expect(objects().filter((line) => line.includes(' blob ')).length).toBeLessThan(10);
  const trace = join(scratch(), 'trace');
  const step = await runAction(github, event, inputs, workspace, { GIT_TRACE: trace });
  return {
    ...step,
    fetches: fs.readFileSync(trace, 'utf8').match(/built-in: git fetch /g)?.length ?? 0,
    commits: objects()
      .flatMap((line) => /^(\w+) commit/.exec(line)?.[1] ?? [])
      .sort(),
  };
}

function expectFewRequests(github, fetches) {
  expect(fetches).toBeGreaterThan(0);
  expect(fetches).toBeLessThanOrEqual(5);
  expect(github.requests.length).toBeLessThan(15);
}

test("a pull request's fix takes a handful of fetches, and only the merge's parents and their merge base", async () => {
  const github = await largeProject();
  const start = github.repository.tip('main');
  const event = openPull(github, marked('Cart'), { baseFiles: linked('Tax') });
  const { code, fetches, commits } = await runSparse(github, event, { mode: 'pair', strict: true });
  expect(code).toBe(0);
  expect(github.repository.changedPaths(event.head, 'topic')).toEqual(['src/Cart.php', 'tests/CartTest.php']);
  expectFewRequests(github, fetches);
  expect(commits).toEqual([event.sha, event.head, github.repository.tip('main'), start].sort());
});

test("a checkout of the pull request's head brings only the merge base", async () => {
  const github = await largeProject();
  const base = github.repository.tip('main');
  const event = openPull(github, marked('Cart'), { baseFiles: linked('Tax') });
  const { code, fetches, commits } = await runSparse(github, event, { strict: true }, { sha: event.head });
  expect(code).toBe(1);
  expectFewRequests(github, fetches);
  expect(commits).toEqual([event.head, base].sort());
});

test('a push brings only the commit before it', async () => {
  const github = await largeProject();
  const before = github.repository.tip('main');
  github.repository.push('main', { 'notes.txt': 'In between' });
  github.repository.push('main', marked('Cart'));
  const event = branchEvent(github, 'push', 'main', { before });
  const { outputs, fetches, commits } = await runSparse(
    github,
    event,
    { 'only-new': true },
    { branch: 'main' },
  );
  expect(outputs.warnings).toBe('2');
  expectFewRequests(github, fetches);
  expect(commits).toEqual([event.sha, before].sort());
});

test('a placeholder outside the sparse checkout is still in what will be merged', async () => {
  const github = await largeProject();
  const { 'src/Cart.php': cart } = marked('Cart');
  const event = openPull(github, { 'modules/Cart.php': cart });
  const { code, error } = await runSparse(github, event, { mode: 'pair', strict: true });
  expect(code).toBe(1);
  expect(error).not.toContain('base');
});
