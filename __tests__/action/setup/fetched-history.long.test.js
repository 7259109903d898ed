// A default checkout has one commit, so the action has to fetch the past that explains a broken link.
import fs from 'node:fs';
import { join } from 'node:path';
import { Codebase, linksIn } from '../../support/codebase.js';
import { runCore } from '../../support/core.js';
import { Refusal } from '../../support/github/refusal.js';
import { times } from '../../support/php-source.js';
import { scratch, write } from '../../support/project.js';
import { branchEvent, checkoutFor, githubWith, openPull, runAction } from '../../support/runner.js';

const PRUNE = { mode: 'sync', prune: true, force: true, strict: true };
const FIX_BRANCH = 'testlink/sync/main';
// More than the bounds below, so that a fetch for each link or a request for each commit would break them.
const LINKS = 6;
const LATER_COMMITS = 60;

const shop = () =>
  new Codebase(
    [
      ['model', 'App\\Cart', ['add', ...times(LINKS, (n) => `total${n}`)]],
      ['pest', 'Tests\\CartTest', ['adds one', ...times(LINKS, (n) => `sums up ${n}`)]],
    ],
    [
      ['App\\Cart::add', 'Tests\\CartTest::adds one'],
      ...times(LINKS, (n) => [
        `App\\Cart::total${n}`,
        `Tests\\CartTest::sums up ${n}`,
        n % 2 ? 'links' : 'covers',
      ]),
    ],
  );

/** Deletes one method, and renames each of the others together with its test. */
function refactor(code) {
  code.delete('App\\Cart::add');
  for (let n = 0; n < LINKS; n++) {
    code.move(`App\\Cart::total${n}`, `App\\Cart::price${n}`);
    code.move(`Tests\\CartTest::sums up ${n}`, `Tests\\CartTest::costs ${n}`);
  }
  return code.takeChanges();
}

function addCommits({ repository }) {
  for (let n = 0; n < LATER_COMMITS; n++) repository.push('main', { 'notes.txt': `Note ${n}` });
}

async function runOnOneCommit(github, event, access) {
  const trace = join(write(scratch(), { trace: '' }), 'trace');
  const step = await runAction(github, event, PRUNE, checkoutFor(github, event, { access }), {
    GIT_TRACE: trace,
  });
  return { ...step, fetches: fs.readFileSync(trace, 'utf8').match(/built-in: git fetch /g)?.length ?? 0 };
}

function expectLivingLinksOn(branch, { repository }, code) {
  const paths = [...repository.files(branch).keys()];
  const files = Object.fromEntries(paths.map((path) => [path, repository.text(branch, path)]));
  expect(linksIn(files)).toEqual(code.livingLinks);
  expect(runCore(files, 'validate').rules).toEqual([]);
}

describe.each([
  ['with git', 'git'],
  ['without credentials', 'no-credentials'],
  ['without .git', 'no-git'],
])('on a depth-1 checkout %s', (_, access) => {
  test("a pull request's renames are followed and its deletion is pruned", async () => {
    const code = shop();
    const github = await githubWith(code.takeChanges());
    const step = await runOnOneCommit(github, openPull(github, refactor(code)), access);
    expect(step.code).toBe(0);
    expectLivingLinksOn('topic', github, code);
    expect(step.fetches).toBeLessThanOrEqual(3);
    expect(github.requests.length).toBeLessThan(25);
  });

  test('a schedule does the same for a break that lies many commits back', async () => {
    const code = shop();
    const github = await githubWith(code.takeChanges());
    github.repository.push('main', refactor(code));
    addCommits(github);
    const step = await runOnOneCommit(github, branchEvent(github, 'schedule'), access);
    expect(step.code).toBe(0);
    expectLivingLinksOn(FIX_BRANCH, github, code);
    expect(step.fetches).toBeLessThanOrEqual(2);
    expect(github.requests.length).toBeLessThan(access === 'git' ? 15 : 50);
  });
});

test('a healthy project fetches no history and asks the API for none', async () => {
  const github = await githubWith(shop().files);
  github.repository.push('main', { 'notes.txt': 'A note' });
  expect(await runOnOneCommit(github, branchEvent(github, 'schedule'), 'git')).toMatchObject({
    code: 0,
    fetches: 0,
  });
  expect(github.requests.filter(({ path }) => /^\/(?:commits$|git\/(?:trees|blobs))/.test(path))).toEqual([]);
});

test('a history that cannot be had fails a strict run, and the pull request warns of a possible rename', async () => {
  const code = new Codebase(
    [
      ['plain', 'App\\Cart', ['total']],
      ['pest', 'Tests\\CartTest', ['sums up']],
    ],
    [['App\\Cart::total', 'Tests\\CartTest::sums up']],
  );
  const github = await githubWith(code.takeChanges());
  code
    .move('App\\Cart::total', 'App\\Cart::price')
    .move('Tests\\CartTest::sums up', 'Tests\\CartTest::costs');
  github.repository.push('main', code.takeChanges());
  github.intercept(/^GET \/commits$/, () => {
    throw new Refusal(404, 'Not Found');
  });
  const step = await runOnOneCommit(github, branchEvent(github, 'schedule'), 'no-credentials');
  expect(step.error).toContain('Run the job again');
  expect(github.pulls).toMatchObject([{ body: expect.stringMatching(/may be one link[^]*### Pruned/) }]);
});
