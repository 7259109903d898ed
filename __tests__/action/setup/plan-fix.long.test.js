// A branch that is behind its base gets only the fix that its merge needs, and none that would conflict.
import fs from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../../support/github/refusal.js';
import { linked, marked, method, pest, pestFile, phpClass, times } from '../../support/php-source.js';
import { git } from '../../support/project.js';
import { checkout, githubWith, openPull, pullEvent, runAction, TOKENS } from '../../support/runner.js';

const FIX = { mode: 'fix', strict: true };
const UPDATE = 'update the branch from its base';
const UNRELATED = { 'src/Other.php': phpClass('Other', []) };

/** Only the test has the link. */
const oneSided = (name) => ({ ...linked(name), [`src/${name}.php`]: phpClass(name, [method('run')]) });
// Main has since linked one by hand, with no @see, and deleted the other's test.
const BEFORE = { ...oneSided('Bill'), ...oneSided('Tax') };
const CLEANED = { ...linked('Bill'), 'tests/TaxTest.php': null };

describe('a branch that began before the links were cleaned up', () => {
  test.each([false, true])('passes, and gets no commit, for an unrelated file (fork: %s)', async (isFork) => {
    const github = await githubWith(BEFORE);
    const event = openPull(github, UNRELATED, { baseFiles: CLEANED, isFork });
    expect(await runAction(github, event, FIX)).toMatchObject({ code: 0, title: 'Nothing to change' });
    expect(github.deliveries).toEqual([]);
  });

  test.each(['merge', 'head'])('gets only its own fix, once, on a checkout of the %s', async (what) => {
    const github = await githubWith({
      ...BEFORE,
      'tests/OldTest.php': pestFile([pest('old', 'App\\Gone::run')]),
    });
    const event = openPull(github, marked('Cart'), { baseFiles: { ...CLEANED, 'tests/OldTest.php': null } });
    const workspace = checkout(github, what === 'head' ? event.head : event.sha);
    expect((await runAction(github, event, FIX, workspace)).code).toBe(0);
    expect(github.repository.changedPaths(event.head, 'topic')).toEqual(Object.keys(marked('Cart')));
    expect(fs.readFileSync(join(workspace, 'src/Cart.php'), 'utf8')).toBe(
      github.repository.text('topic', 'src/Cart.php'),
    );
    expect(await runAction(github, pullEvent(github, github.pulls[0]), FIX)).toMatchObject({
      code: 0,
      title: 'Nothing to change',
    });
  });

  test('is offered only that fix from a fork, and is told to update before it runs the command', async () => {
    const github = await githubWith(BEFORE);
    const event = openPull(github, marked('Cart'), { baseFiles: CLEANED, isFork: true });
    const { code, summary } = await runAction(github, event, { ...FIX, token: TOKENS.readOnly });
    expect(code).toBe(1);
    expect(summary.match(/(?<=^\+\+\+ b\/).*/gm)).toEqual(Object.keys(marked('Cart')));
    expect(summary).toMatch(/Update the branch from its base[^]*testlink fix/);
  });
});

test('a missing @see is added to a file that the pull request or its fix edits, and to no other', async () => {
  const { 'src/Cart.php': cart, 'tests/CartTest.php': cartTest } = marked('Cart');
  const github = await githubWith({ ...linked('Bill'), ...linked('Tax'), 'src/Cart.php': cart });
  const event = openPull(github, { ...linked('Bill', 'return 1;'), 'tests/CartTest.php': cartTest });
  await runAction(github, event, FIX);
  const hasTag = (name) => github.repository.text('topic', `src/${name}.php`).includes('@see');
  expect(['Bill', 'Cart', 'Tax'].filter(hasTag)).toEqual(['Bill', 'Cart']);
});

test('a missing @see is not pushed, nor the head edited, for a fix that only the base needs', async () => {
  const github = await githubWith(linked('Bill'));
  const baseFiles = { 'tests/PayTest.php': pestFile([pest('pays', 'App\\Bill::run')]) };
  const event = openPull(github, UNRELATED, { baseFiles });
  const { workspace } = await runAction(github, event, FIX, checkout(github, event.head));
  expect(git(workspace, 'status', '--porcelain')).toBe('');
  expect(github.deliveries).toEqual([]);
});

describe('a fix that would conflict with the base is not pushed', () => {
  const cart = (run = method('run'), last = 'pay') =>
    phpClass('Cart', [run, ...times(2, (n) => method(`m${n}`)), method(last)]);
  const CART = { 'src/Cart.php': cart() };
  const TYPED = { 'src/Cart.php': cart(method('run').replace('run()', 'run(): void')) };
  const NEW_TEST = { 'tests/CartTest.php': pestFile([pest('runs', 'App\\Cart::run')]) };

  test.each([
    { when: 'the base has changed the signature below it', baseFiles: TYPED },
    { when: 'the base has done so since the event', later: TYPED },
    {
      when: 'the pull request moves the file that the base has changed',
      files: { 'src/Cart.php': null, 'src/Moved/Cart.php': cart() },
      baseFiles: TYPED,
    },
    {
      when: 'both have added the same file, as after a squash merge',
      start: {},
      files: CART,
      baseFiles: CART,
    },
    {
      when: 'the base has added a test, which ends alike, after the one that it links',
      start: { ...CART, 'tests/CartTest.php': pestFile([pest('runs')]) },
      files: {
        'src/Cart.php': cart(method('run', ["'Tests\\CartTest', 'runs'"])),
        'tests/CartTest.php': pestFile([pest('runs')]),
      },
      baseFiles: { 'tests/CartTest.php': pestFile([pest('runs'), pest('pays')]) },
    },
  ])('$when', async ({ start = CART, files, baseFiles, later }) => {
    const github = await githubWith(start);
    const event = openPull(github, { ...NEW_TEST, ...files }, { baseFiles });
    if (later) github.repository.push('main', later);
    const { code, title, summary } = await runAction(github, event, FIX);
    expect(github.deliveries).toEqual([]);
    expect({ code, title }).toEqual({ code: 1, title: `Not fixed yet: ${UPDATE}` });
    expect(summary).toMatch(
      /must be updated from its base first, or the fix will conflict in `.*Cart\w*.php`/,
    );
    expect(summary).not.toContain('```diff');
  });

  test('which fails nothing without strict, and ends once the branch is updated', async () => {
    const github = await githubWith(CART);
    const { repository, pulls } = github;
    const event = openPull(github, NEW_TEST, { baseFiles: TYPED });
    expect(await runAction(github, event, { mode: 'fix' })).toMatchObject({
      code: 0,
      title: `Passed, with a fix waiting: ${UPDATE}`,
    });
    repository.setTip('topic', repository.merge('topic', 'main'));
    // An edit further down is no conflict.
    repository.push('main', { 'src/Cart.php': TYPED['src/Cart.php'].replace('pay', 'buy') });
    expect((await runAction(github, pullEvent(github, pulls[0]), FIX)).code).toBe(0);
    expect(repository.text(repository.merge('main', 'topic'), 'src/Cart.php')).toMatch(
      /TestedBy\([^]*void[^]*buy/,
    );
  });

  test("and a fork's is not offered as a patch", async () => {
    const github = await githubWith(CART);
    const event = openPull(github, NEW_TEST, { baseFiles: TYPED, isFork: true });
    const { code, summary } = await runAction(github, event, { mode: 'fix' });
    expect({ code, hasPatch: summary.includes('```diff') }).toEqual({ code: 1, hasPatch: false });
  });

  test('but suggestions are made if only the imports would conflict', async () => {
    const tests = (imports, ...more) => ({
      'tests/CartTest.php': pestFile([imports, ...times(3, (n) => pest(`t${n}`)), ...more]),
    });
    const github = await githubWith(tests('use App\\Bill;\n'));
    const files = { ...marked('Cart'), ...tests('use App\\Bill;\n', pest('runs', '@cart')) };
    const event = openPull(github, files, { baseFiles: tests('use App\\Bill;\nuse App\\Tax;\n') });
    const { title } = await runAction(github, event, { mode: 'pair', deliver: 'suggest' });
    expect(title).toContain('2 suggestions to apply');
  });

  test('nor is one that cannot be checked', async () => {
    const github = await githubWith(CART);
    const event = openPull(github, NEW_TEST, { baseFiles: TYPED });
    github.intercept(/GET .compare/, refuse(404, 'Not Found'));
    expect((await runAction(github, event, FIX)).error).toContain('could not be checked for conflicts');
    expect(github.deliveries).toEqual([]);
  });
});
