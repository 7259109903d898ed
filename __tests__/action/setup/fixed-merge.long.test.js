// A fix is held back only if git says that it would conflict with the base, or the merge would be broken.
import fs from 'node:fs';
import { join } from 'node:path';
import { marked, method, pest, pestFile, phpClass, times } from '../../support/php-source.js';
import { BASE_ENV, git, posixTest, scratch, write } from '../../support/project.js';
import { branchEvent, checkout, githubWith, openPull, pullEvent, runAction } from '../../support/runner.js';

const FIX = { mode: 'fix', strict: true };
const WAITING = { code: 1, title: 'Not fixed yet: update the branch from its base' };
const IMPORT = 'use TestFlowLabs\\TestingAttributes\\TestedBy;\n';

const cart = (...methods) =>
  phpClass('Cart', [method('run'), ...times(3, (n) => method(`m${n}`)), ...methods]);
const withImports = (imports, text = cart()) => text.replace(IMPORT, imports);
const uses = (...names) => names.map((name) => `use ${name};\n`).join('');
const edited = (text) => text.replace('m2()', 'm2(): void');
const CART = { 'src/Cart.php': cart() };
const NEW_TEST = { 'tests/CartTest.php': pestFile([pest('runs', 'App\\Cart::run')]) };
const MOVED = { 'src/Cart.php': null, 'src/Moved/Cart.php': cart() };
const LINKING = { 'src/Cart.php': cart(method('pay', ["'Tests\\CartTest', 'pays'"])) };
const SOME_IMPORTS = uses('A\\One', 'B\\Two', 'C\\Three');

/** `base` lands on main before the event, and `later` after it. */
async function pull({ start = CART, head, base, later }) {
  const github = await githubWith(start);
  const event = openPull(github, { ...(head ?? NEW_TEST) }, { baseFiles: base });
  if (later) github.repository.push('main', later);
  return { github, event, repository: github.repository };
}

/** Git's own word, in the whole repository. A push names no base, so a copy of the branch always gets the fix. */
async function mergesOnceFixed(github, { head }) {
  github.repository.setTip('copy', head);
  await runAction(github, branchEvent(github, 'push', 'copy'), FIX);
  expect(github.repository.tip('copy')).not.toBe(head);
  return github.repository.isMergeable('main', 'copy');
}

async function expectPushed({ github, event, repository }, ...rest) {
  const { code, outputs } = await runAction(github, event, FIX, ...rest);
  expect({ code, commit: outputs['commit-sha'] }).toEqual({ code: 0, commit: repository.tip('topic') });
  expect(repository.isMergeable('main', 'topic')).toBe(true);
  expect((await runAction(github, pullEvent(github, github.pulls[0]), { strict: true })).code).toBe(0);
}

async function expectHeld({ github, event }, reason, ...rest) {
  const step = await runAction(github, event, FIX, ...rest);
  expect(github.deliveries).toEqual([]);
  expect(step).toMatchObject({ ...WAITING, summary: expect.stringMatching(reason) });
  return step;
}

const manyTests = times(12, (n) => pest(`runs the cart in way ${n}`, 'App\\Cart::run'));
const lastLine = (ending) => `<?php\n\n${pest('pays').replace('});\n', `});\n${ending}`)}`;
const CONFLICTS = {
  'our lines take a moved class below the likeness of a rename': {
    head: { ...MOVED, 'tests/CartTest.php': pestFile(manyTests) },
    base: { 'src/Cart.php': edited(cart()) },
  },
  "the base edits a moved class's old path after the event": {
    head: { ...MOVED, ...NEW_TEST },
    later: { 'src/Cart.php': cart().replace('run()', 'run(): void') },
  },
  'the base adds a final newline, and we edit the line before the last': {
    start: { ...CART, 'tests/CartTest.php': lastLine('// End') },
    head: LINKING,
    base: { 'tests/CartTest.php': lastLine('// End\n') },
  },
};

test.each(Object.entries(CONFLICTS))('git conflicts, and nothing is pushed, if %s', async (_, sides) => {
  const state = await pull(sides);
  expect(state.repository.isMergeable('main', 'topic')).toBe(true);
  await expectHeld(state, /the fix will conflict in `.*Cart\w*\.php`/);
  expect(await mergesOnceFixed(state.github, state.event)).toBe(false);
});

const pestWith = (imports, ...tests) => ({
  'tests/CartTest.php': pestFile([imports, pest('opens'), ...tests, pest('closes'), pest('ends')]),
});
const lastUses = (files, code) => ({
  'tests/CartTest.php': files['tests/CartTest.php'].replace(/expect\(1\)(?![^]*expect)/, `expect(${code})`),
});
const UNLINKED = pestWith(uses('B\\Two', 'C\\Three', 'D\\Four'), pest('pays'));
const OLD_LINK = pestWith(
  uses('App\\Bill', 'App\\Cart'),
  pest('pays').replace('});', "})->links(Bill::class.'::pay');"),
);
const bill = (...methods) => ({ 'src/Bill.php': phpClass('Bill', [method('other'), ...methods]) });
const PAY = method('pay', ["'Tests\\CartTest', 'pays'"], 'return $this->total() - $this->discount();');

test.each(
  Object.entries({
    'adds our import on another line after the event': {
      start: { 'src/Cart.php': withImports(SOME_IMPORTS) },
      later: { 'src/Cart.php': withImports(IMPORT + SOME_IMPORTS) },
    },
    'imports another class under that name': {
      start: { 'src/Cart.php': withImports(SOME_IMPORTS) },
      later: { 'src/Cart.php': withImports(uses('A\\Testedby') + SOME_IMPORTS) },
    },
    'moves the file and adds our import': {
      start: { 'src/Cart.php': withImports(SOME_IMPORTS) },
      later: { ...MOVED, 'src/Moved/Cart.php': withImports(IMPORT + SOME_IMPORTS) },
    },
    'removes the import that our attribute needs': { later: { 'src/Cart.php': withImports('') } },
    'removed that import before the event': { base: { 'src/Cart.php': withImports('') } },
    'uses the name that we import for another class': {
      start: { ...CART, ...UNLINKED },
      head: LINKING,
      later: lastUses(UNLINKED, 'new Cart'),
    },
    'uses the import that we remove': {
      start: { ...CART, ...bill(PAY), ...OLD_LINK },
      head: { ...bill(), 'src/Cart.php': cart(PAY) },
      later: lastUses(OLD_LINK, 'new Bill'),
    },
    'deletes the test that we link to': {
      start: { ...CART, ...NEW_TEST },
      head: { 'src/Other.php': phpClass('Other', []) },
      later: { 'tests/CartTest.php': null },
    },
    'uses the placeholder that we pair': {
      start: {},
      head: marked('Cart'),
      later: { 'tests/MoreTest.php': pestFile([pest('runs', '@cart')]) },
    },
  }),
)('git merges, but nothing is pushed, if the base %s', async (_, sides) => {
  const state = await pull(sides);
  await expectHeld(state, /the merged fix will break a link or an import in `.*\.php`/);
  expect(await mergesOnceFixed(state.github, state.event)).toBe(true);
});

test('nothing is pushed if the base has removed the import that a comment link needs', async () => {
  const composer = JSON.stringify({
    autoload: { 'psr-4': { 'App\\': 'src/' } },
    extra: { testlink: { style: 'comments' } },
  });
  const tests = (imports, tag = '') => ({
    'tests/CartTest.php': pestFile([uses(...imports), pest('opens'), tag + pest('pays')]),
  });
  const state = await pull({
    start: { 'composer.json': composer, ...CART, ...tests(['App\\Cart', 'B\\Two']) },
    head: {
      'src/Cart.php': cart(`    /** @see @pay */\n${method('pay')}`),
      ...tests(['App\\Cart', 'B\\Two'], '/** @see @pay */\n'),
    },
    later: tests(['B\\Two']),
  });
  await expectHeld(state, /will break a link or an import in `tests\/CartTest.php`/);
});

const total = (statement) => method('total', [], statement);
const paying = (namespace, name) => pestFile([pest(name, `${namespace}\\Cart::pay`)]);
const CLEAN = {
  'the pull request appends a method, and the base edits the last statement of the one above': {
    start: { 'src/Cart.php': cart(total('return 1;')) },
    head: {
      'src/Cart.php': cart(total('return 1;'), method('pay', [], 'return 3;')),
      'tests/CartTest.php': pestFile([pest('pays', 'App\\Cart::pay')]),
    },
    base: { 'src/Cart.php': cart(total('return 2;')) },
  },
  'the base adds a Pest test just below the one that we link': {
    start: { ...CART, ...pestWith(uses('App\\Cart'), pest('pays')) },
    head: LINKING,
    base: pestWith(uses('App\\Cart'), pest('pays'), pest('refunds')),
  },
  "the base has moved the class's file": { base: { ...MOVED, 'src/Moved/Cart.php': edited(cart()) } },
  'the base has moved the class to another namespace, and the pull request renames its test': {
    start: { ...LINKING, 'tests/CartTest.php': paying('App', 'pays') },
    head: { 'tests/CartTest.php': paying('App', 'pays in full') },
    base: {
      'src/Cart.php': null,
      'src/Shop/Cart.php': LINKING['src/Cart.php'].replace('App', 'App\\Shop'),
      'tests/CartTest.php': paying('App\\Shop', 'pays'),
    },
  },
  "the base moves the class's file after the event": { later: MOVED },
  'the base adds the same import on the same line': {
    start: { 'src/Cart.php': withImports(SOME_IMPORTS) },
    later: { 'src/Cart.php': withImports(SOME_IMPORTS + IMPORT) },
  },
  'the base adds a copy of a file, and edits the class': {
    start: { ...CART, 'cache/.gitkeep': '' },
    base: { 'logs/.gitkeep': '', 'src/Cart.php': edited(cart()) },
  },
  'the base adds another import, and both edit a file that is not PHP': {
    start: { 'src/Cart.php': withImports(SOME_IMPORTS), 'a "b"\n.txt': '1\n2\n3\n' },
    head: { ...NEW_TEST, 'a "b"\n.txt': 'é\n2\n3\n' },
    later: { 'src/Cart.php': withImports(uses('A\\First') + SOME_IMPORTS), 'a "b"\n.txt': '1\n2\nthree\n' },
  },
};

describe.each(['git', 'no-credentials'])('in a checkout of one commit (%s), the fix is pushed', (access) => {
  posixTest.each(Object.entries(CLEAN))('if %s', async (_, sides) => {
    const state = await pull(sides);
    await expectPushed(state, checkout(state.github, state.event.sha, { access }));
  });
});

describe('with two merge bases', () => {
  /** Each side edits `run` or `m2`, merges the other, and edits that line again. Either base alone gives a conflict. */
  async function crissCross(commitsBetween = 0) {
    const github = await githubWith(CART);
    const { repository } = github;
    const typed = (first, last) => ({
      'src/Cart.php': cart().replace('m0()', `m0()${first}`).replace('m2()', `m2()${last}`),
    });
    const ours = repository.push('topic', typed(': int', ''), { from: 'main' });
    const theirs = repository.push('main', typed('', ': int'));
    repository.setTip('main', repository.merge(theirs, ours));
    for (let n = 0; n < commitsBetween; n++) repository.push('topic', { 'notes.txt': `${n}` });
    repository.setTip('topic', repository.merge('topic', theirs));
    repository.push('main', typed(': int', ': bool'));
    repository.push('topic', { ...typed(': string', ': int'), ...NEW_TEST });
    expect(repository.git('merge-base', '--all', 'main', 'topic').split('\n')).toHaveLength(2);
    return {
      github,
      repository,
      event: pullEvent(github, github.addPull({ branch: 'topic', base: 'main' })),
    };
  }

  test.each([0, 100])('the fix is pushed from a shallow checkout (%i commits between)', async (amount) => {
    const state = await crissCross(amount);
    await expectPushed(state, checkout(state.github, state.event.sha));
  });

  test('a full clone finds them without the API, and gets no new object', async () => {
    const state = await crissCross();
    const workspace = scratch();
    git(workspace, 'clone', '-q', state.repository.folder, '.');
    git(workspace, 'checkout', '-q', state.event.sha);
    const objects = git(workspace, 'count-objects');
    expect((await runAction(state.github, state.event, FIX, workspace)).code).toBe(0);
    expect(state.github.requests.filter(({ path }) => path.startsWith('/compare'))).toEqual([]);
    expect(git(workspace, 'count-objects')).toBe(objects);
  });
});

test('an earlier merge of the base into the branch is not taken for a second merge base', async () => {
  const { github, repository } = await pull({});
  const start = repository.tip('main');
  repository.push('main', { 'src/Cart.php': edited(cart()) });
  repository.setTip('topic', repository.merge('topic', 'main'));
  repository.push('main', { 'notes.txt': 'text' });
  const event = pullEvent(github, github.pulls[0]);
  await expectPushed(
    { github, event, repository },
    checkout(github, event.sha, { access: 'no-credentials' }),
  );
  expect(github.requests.map(({ path }) => path)).not.toContain(`/git/commits/${start}`);
});

describe("the verdict after a push is on the merge with the base's latest commit", () => {
  const later = { 'tests/OldTest.php': pestFile([pest('old', 'App\\Gone::run')]) };

  test.each([
    { isOnlyNew: false, code: 1 },
    { isOnlyNew: true, code: 0 },
  ])(
    'whose own broken link does not hold the fix back (only-new: $isOnlyNew)',
    async ({ isOnlyNew, code }) => {
      const { github, event, repository } = await pull({ later });
      const step = await runAction(github, event, { ...FIX, 'only-new': isOnlyNew });
      expect(step).toMatchObject({ code, outputs: { 'commit-sha': repository.tip('topic') } });
    },
  );
});

test("the checkout's merge drivers and the user's settings have no say", async () => {
  const start = { ...CART, '.gitattributes': '*.php merge=union\n' };
  const conflicting = await pull({
    start,
    later: { 'src/Cart.php': cart().replace('run()', 'run(): void') },
  });
  await expectHeld(conflicting, /the fix will conflict/);

  const home = write(scratch(), { config: '[merge]\nrenames = false\n', 'git/attributes': '* -merge\n' });
  const later = { ...MOVED, 'src/Moved/Cart.php': edited(cart()) };
  const variables = { GIT_CONFIG_GLOBAL: join(home, 'config'), XDG_CONFIG_HOME: home };
  await expectPushed(await pull({ later }), undefined, variables);
});

test('a fix that ends a conflict is pushed, whatever the base has done to other files', async () => {
  const state = await pull({ start: {}, head: marked('Cart') });
  const { github, event, repository } = state;
  await mergesOnceFixed(github, event);
  const fixed = Object.keys(marked('Cart')).map((path) => [path, repository.text('copy', path)]);
  repository.push('main', { ...Object.fromEntries(fixed), ...bill() });
  expect(repository.isMergeable('main', 'topic')).toBe(false);
  await expectPushed(state);
});

describe.each(['no git', 'git 2.34'])('with %s', (kind) => {
  function machine({ github, event }) {
    const PATH = scratch();
    const script = `#!/bin/sh\ncase "$*" in\n*--version*) echo git version 2.34.1;;\n*merge-tree*) exit 129;;\n*) PATH='${BASE_ENV.PATH}' exec git "$@";;\nesac\n`;
    if (kind !== 'no git') fs.writeFileSync(join(PATH, 'git'), script, { mode: 0o755 });
    return [checkout(github, event.sha, { access: kind === 'no git' ? 'no-git' : 'git' }), { PATH }];
  }

  posixTest.each(
    Object.entries({
      'has changed the file anywhere': { base: { 'src/Cart.php': edited(cart()) } },
      'moves the file after the event': { later: MOVED },
      'changes a file that the pull request moves': {
        head: { ...MOVED, ...NEW_TEST },
        later: { 'src/Cart.php': edited(cart()) },
      },
    }),
  )('a fix is held back if the base %s', async (_, sides) => {
    const state = await pull(sides);
    const { log } = await expectHeld(state, /Git could not try the merge.*Cart\.php/, ...machine(state));
    expect(log).toMatch(kind === 'no git' ? /merge with the base: git is not installed/ : /2\.34, and 2\.39/);
  });

  posixTest('two steps push their fixes to files that the base has left alone', async () => {
    const state = await pull({
      head: { ...NEW_TEST, ...marked('Bill') },
      base: { 'src/Tax.php': '<?php\n' },
    });
    const { github, event, repository } = state;
    const [workspace, variables] = machine(state);
    const { exported } = await runAction(github, event, { mode: 'pair' }, workspace, variables);
    expect((await runAction(github, event, FIX, workspace, { ...variables, ...exported })).code).toBe(0);
    expect(repository.log('topic', event.head)).toHaveLength(2);
  });
});

describe('a pull request that conflicts is told so', () => {
  const OURS = { ...NEW_TEST, 'notes.txt': 'ours' };

  test('if the base has moved since the event', async () => {
    const state = await pull({ head: OURS, later: { 'notes.txt': 'theirs' } });
    await expectHeld(state, /The pull request conflicts with its base in `notes.txt`/);
  });

  test.each(['head', 'earlier merge'])('on pull_request_target, with a checkout of the %s', async (what) => {
    const { github, event: earlier, repository } = await pull({ base: { 'notes.txt': 'theirs' } });
    const head = repository.push('topic', OURS);
    const event = { ...branchEvent(github, 'pull_request_target'), payload: earlier.payload };
    event.payload.pull_request.head.sha = head;
    const { error, summary } = await runAction(
      github,
      event,
      FIX,
      checkout(github, what === 'head' ? head : earlier.sha),
    );
    expect(error).toContain('the pull request conflicts with its base. Merge or rebase');
    expect(error + summary).not.toMatch(/again/);
    expect(github.deliveries).toEqual([]);
  });

  test('if an earlier step has pushed the conflict', async () => {
    const { github, event } = await pull({ base: { 'notes.txt': 'theirs' } });
    const pushed = github.repository.push('topic', OURS);
    const { error } = await runAction(github, event, FIX, checkout(github, pushed, { depth: 2 }));
    expect(error).toContain('conflicts with its base');
    expect(github.deliveries).toEqual([]);
  });
});

test('a checkout that an earlier step has edited gets the fix where git can merge it', async () => {
  const { github, event } = await pull({ start: {}, head: marked('Cart') });
  const { 'src/Cart.php': source, 'tests/CartTest.php': tests } = marked('Cart');
  const edits = { 'src/Cart.php': `${source}// End\n`, 'tests/CartTest.php': tests.replace('})', '} )') };
  const { workspace } = await runAction(github, event, FIX, write(checkout(github, event.head), edits));
  const read = (path) => fs.readFileSync(join(workspace, path), 'utf8');
  expect(read('src/Cart.php')).toBe(`${github.repository.text('topic', 'src/Cart.php')}// End\n`);
  expect(read('tests/CartTest.php')).toBe(edits['tests/CartTest.php']);
});
