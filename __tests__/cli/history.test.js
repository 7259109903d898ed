// What only git can tell of a broken link.
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCli } from '../support/cli.js';
import { Codebase, linksIn, repositoryOf } from '../support/codebase.js';
import { runCore } from '../support/core.js';
import { times } from '../support/php-source.js';
import { commitAll, git, gitBytes, scratch, snapshot, write } from '../support/project.js';

const PRUNE = 'sync --prune --force';

const shop = (kind = 'plain') =>
  new Codebase(
    [
      [kind, 'App\\Cart', ['add', 'total']],
      ['pest', 'Tests\\CartTest', ['adds one', 'sums up']],
    ],
    [
      ['App\\Cart::add', 'Tests\\CartTest::adds one'],
      ['App\\Cart::total', 'Tests\\CartTest::sums up', 'links'],
    ],
  );

const renameBoth = (code) =>
  code
    .move('App\\Cart::total', 'App\\Cart::price')
    .move('Tests\\CartTest::sums up', 'Tests\\CartTest::costs money');

/** Commits that change no file, made by one process. */
function addCommits(root, amount) {
  const commit = (n) =>
    `commit refs/heads/main\ncommitter test <test@example.invalid> now\ndata 0\n${n === 0 ? 'from refs/heads/main^0\n' : ''}\n`;
  gitBytes(root, ['fast-import', '--quiet', '--date-format=now'], { input: times(amount, commit).join('') });
}

async function expectLivingLinksAfter(command, root, code) {
  expect(await runCli(root, command)).toMatchObject({ code: 0, err: '' });
  const files = snapshot(root);
  expect(linksIn(files)).toEqual(code.livingLinks);
  expect(runCore(files, 'validate').json).toMatchObject({ findings: [], seeTags: { orphans: [] } });
}

const findingsIn = async (root) => (await runCli(root, 'validate --json')).json.findings;

describe('a method and its test that are renamed together', () => {
  test.each([
    ['committed', commitAll],
    ['not committed', write],
  ])('are followed by plain sync, in place, if that is %s', async (_, save) => {
    const code = shop();
    const root = repositoryOf(code.takeChanges());
    save(root, renameBoth(code).takeChanges());
    expect((await findingsIn(root)).map(({ message }) => message)).toEqual([
      'Tests\\CartTest::sums up is now Tests\\CartTest::costs money. Run testlink sync to update the link.',
      'App\\Cart::total is now App\\Cart::price. Run testlink sync to update the link.',
    ]);
    await expectLivingLinksAfter('sync', root, code);
    expect(snapshot(root)).toEqual({
      ...code.files,
      'src/Cart.php': code.files['src/Cart.php'].replaceAll('sums up', 'costs money'),
      'tests/CartTest.php': code.files['tests/CartTest.php'].replace('::total', '::price'),
    });
  });

  test('are told from two deletions that leave the same kind of orphans', async () => {
    const code = shop();
    const root = repositoryOf(code.takeChanges());
    commitAll(root, code.delete('App\\Cart::add').delete('Tests\\CartTest::sums up').takeChanges());
    const { json } = await runCli(root, `${PRUNE} --json`);
    expect(json).toMatchObject({
      changedFiles: ['src/Cart.php', 'tests/CartTest.php'],
      possibleRenames: [],
      findings: [],
    });
    expect(linksIn(snapshot(root))).toEqual([]);
  });

  test('are followed through several steps, many commits back and not yet committed', async () => {
    const code = shop('model');
    const root = repositoryOf(code.takeChanges());
    commitAll(root, renameBoth(code).takeChanges());
    commitAll(root, code.renameClass('App\\Cart', 'App\\Shop\\Basket').takeChanges());
    commitAll(root, code.move('Tests\\CartTest::costs money', 'Tests\\PriceTest::is not free').takeChanges());
    addCommits(root, 60);
    write(root, code.move('App\\Shop\\Basket::price', 'App\\Shop\\Basket::amount').takeChanges());
    await expectLivingLinksAfter(PRUNE, root, code);
  });

  test('are followed many commits back, where their class was renamed only lately', async () => {
    const code = shop();
    const root = repositoryOf(code.takeChanges());
    commitAll(root, renameBoth(code).takeChanges());
    addCommits(root, 60);
    commitAll(root, code.renameClass('App\\Cart', 'App\\Basket').takeChanges());
    await expectLivingLinksAfter(PRUNE, root, code);
  });

  test('are followed where an editor left the link with a class name that no commit has', async () => {
    const code = shop();
    const root = repositoryOf(code.takeChanges());
    renameBoth(code)
      .renameClass('App\\Cart', 'App\\Shop\\Cart', { isByEditor: true })
      .renameClass('App\\Shop\\Cart', 'App\\Shop\\Basket');
    commitAll(root, code.takeChanges());
    await expectLivingLinksAfter(PRUNE, root, code);
  });

  test('are followed where a new method has taken the old name', async () => {
    const code = new Codebase(
      [
        ['plain', 'App\\Cart', ['total']],
        ['plain', 'App\\Order', ['total']],
        ['pest', 'Tests\\CartTest', ['sums up']],
      ],
      [['App\\Cart::total', 'Tests\\CartTest::sums up', 'links']],
    );
    const root = repositoryOf(code.takeChanges());
    write(root, renameBoth(code).move('App\\Order::total', 'App\\Cart::total').takeChanges());
    await expectLivingLinksAfter(PRUNE, root, code);
  });

  test('are followed where an editor renamed the model that the method has left', async () => {
    const code = shop('model');
    const root = repositoryOf(code.takeChanges());
    code.move('App\\Cart::add', 'App\\Line::add').move('App\\Cart::total', 'App\\Sum::total');
    commitAll(root, code.renameClass('App\\Cart', 'App\\Basket', { isByEditor: true }).takeChanges());
    commitAll(root, code.move('App\\Sum::total', 'App\\Sum::price').takeChanges());
    commitAll(root, code.move('Tests\\CartTest::sums up', 'Tests\\CartTest::costs money').takeChanges());
    await expectLivingLinksAfter(PRUNE, root, code);
  });

  test('are followed by --base in a clone that has no other history', async () => {
    const code = shop();
    const origin = repositoryOf(code.takeChanges());
    git(origin, 'checkout', '-q', '-b', 'topic');
    commitAll(origin, renameBoth(code).takeChanges());
    const root = scratch();
    git(
      root,
      'clone',
      '-q',
      '--template=',
      '--depth=1',
      '--no-single-branch',
      pathToFileURL(origin).href,
      '.',
    );
    expect((await runCli(root, 'sync --json')).json.changedFiles).toEqual([]);
    await expectLivingLinksAfter('sync --base origin/main', root, code);
  });

  test('are followed where the link was already broken at the base', async () => {
    const code = shop();
    const root = repositoryOf(code.takeChanges());
    const base = commitAll(root, renameBoth(code).takeChanges());
    commitAll(root, code.move('App\\Cart::price', 'App\\Cart::amount').takeChanges());
    await expectLivingLinksAfter(`${PRUNE} --base ${base}`, root, code);
  });
});

describe('where two classes have a method of one name', () => {
  const namesakes = (...moreLinks) =>
    new Codebase(
      [
        ['plain', 'App\\Cart', ['add']],
        ['plain', 'App\\Order', ['add']],
        ['pest', 'Tests\\CartTest', ['adds']],
      ],
      [['App\\Cart::add', 'Tests\\CartTest::adds', 'links'], ...moreLinks],
    );

  test('deleting one is no move to the other, whose link keeps its kind', async () => {
    const code = namesakes(['App\\Order::add', 'Tests\\CartTest::adds', 'covers']);
    const root = repositoryOf(code.takeChanges());
    commitAll(root, code.delete('App\\Order::add').takeChanges());
    await expectLivingLinksAfter(PRUNE, root, code);
  });

  test("one that takes the other's old name does not get its link, even if an editor then renames the class", async () => {
    const code = namesakes();
    const root = repositoryOf(code.takeChanges());
    commitAll(root, code.move('App\\Cart::add', 'App\\Cart::put').takeChanges());
    commitAll(root, code.move('App\\Order::add', 'App\\Cart::add').takeChanges());
    commitAll(root, code.renameClass('App\\Cart', 'App\\Basket', { isByEditor: true }).takeChanges());
    await expectLivingLinksAfter(PRUNE, root, code);
  });
});

describe('on an Eloquent model', () => {
  test.each([
    ['method', 'App\\Cart::total', 1],
    ['class', 'App\\Cart', 2],
  ])('a %s that was once declared is gone: an error, and pruned', async (_, label, orphans) => {
    const code = shop('model');
    const root = repositoryOf(code.takeChanges());
    commitAll(root, code.delete(label).takeChanges());
    expect(await findingsIn(root)).toMatchObject(
      times(orphans, () => ({
        rule: 'orphan-link',
        level: 'error',
        message: expect.stringContaining(PRUNE),
      })),
    );
    await expectLivingLinksAfter(PRUNE, root, code);
    expect(snapshot(root)['tests/CartTest.php']).not.toContain('::total');
  });

  test('a link to a method that was never declared stays, as a notice', async () => {
    const { files } = new Codebase(
      [
        ['model', 'App\\User', ['save']],
        ['pest', 'Tests\\UserTest', ['is stored']],
      ],
      [['App\\User::save', 'Tests\\UserTest::is stored']],
    ).delete('App\\User::save');
    const root = repositoryOf(files);
    expect(await runCli(root, `${PRUNE} --json`)).toMatchObject({
      code: 0,
      json: {
        findings: [
          { rule: 'unverified-link', level: 'notice', message: expect.stringContaining('User::save') },
        ],
      },
    });
    expect(snapshot(root)).toEqual(files);
  });
});

test('git is asked for the past only when a link dangles', async () => {
  const code = shop('model');
  const root = repositoryOf(code.takeChanges());
  const questionsAboutThePast = async (command) => {
    const trace = join(write(scratch(), { trace: '' }), 'trace');
    await runCli(root, command, { env: { GIT_TRACE: trace } });
    return (
      fs.readFileSync(trace, 'utf8').match(/git (?:rev-list|log|diff-tree|ls-tree|cat-file|show)\b/g) ?? []
    );
  };
  expect(await questionsAboutThePast('validate')).toEqual([]);
  expect(await questionsAboutThePast(PRUNE)).toEqual([]);
  write(root, renameBoth(code).takeChanges());
  expect(await questionsAboutThePast('validate')).not.toEqual([]);
});

describe('with no past to ask', () => {
  const withoutCommits = (files) => {
    const root = write(scratch(), files);
    git(root, 'init', '-q', '--template=');
    return root;
  };

  test.each([
    ['no repository', (files) => write(scratch(), files)],
    ['no commit', withoutCommits],
    ['no commit before the rename', repositoryOf],
  ])('nothing is guessed, and a prune warns of a possible rename: %s', async (_, projectOf) => {
    const { files } = renameBoth(shop());
    const root = projectOf(files);
    expect(await runCli(root, 'sync --json')).toMatchObject({
      err: '',
      json: { changedFiles: [], findings: [{ rule: 'orphan-link' }, { rule: 'orphan-link' }] },
    });
    const pruned = await runCli(root, PRUNE);
    expect(pruned).toMatchObject({ code: 0, err: '' });
    expect(pruned.out).toMatch(/Possible Renames\n[^]*Cart::price[^]*Pruned from Files/);
    expect(linksIn(snapshot(root))).toEqual(['Tests\\CartTest::adds one covers App\\Cart::add']);
  });

  test('a repository on a machine without git is read as plain files', async () => {
    const code = shop();
    const root = repositoryOf(code.takeChanges());
    write(root, renameBoth(code).takeChanges());
    expect(await runCli(root, `${PRUNE} --dry-run --json`, { env: { PATH: scratch() } })).toMatchObject({
      code: 0,
      json: { possibleRenames: [expect.stringContaining('Cart::price')] },
    });
  });

  test("a model's missing method is kept, as a notice", async () => {
    const { files } = shop('model').delete('App\\Cart::total');
    expect(await runCli(write(scratch(), files), `${PRUNE} --json`)).toMatchObject({
      code: 0,
      json: { changedFiles: [], findings: [{ rule: 'unverified-link', level: 'notice' }] },
    });
  });
});

describe('two branches that add tests to one method', () => {
  const withTests = (hasTags, ...files) =>
    new Codebase(
      [['plain', 'App\\Cart', ['add']], ...files.map((name) => ['pest', `Tests\\${name}Test`, ['adds']])],
      files.map((name) => ['App\\Cart::add', `Tests\\${name}Test::adds`]),
      { hasTags },
    );

  test.each([
    ['attributes', false],
    ['attributes and tags', true],
  ])('conflict in its %s, and either side and a sync restore the rest', async (_, hasTags) => {
    const root = repositoryOf(withTests(hasTags, 'Cart').files);
    git(root, 'checkout', '-q', '-b', 'topic');
    commitAll(root, withTests(hasTags, 'Cart', 'Theirs').files);
    git(root, 'checkout', '-q', 'main');
    commitAll(root, withTests(hasTags, 'Cart', 'Ours').files);
    expect(() => git(root, 'merge', 'topic')).toThrow();

    const conflicted = snapshot(root);
    const duringConflict = await runCli(root, `${PRUNE} --json`);
    expect(snapshot(root)).toEqual(conflicted);

    for (const side of ['--ours', '--theirs']) {
      git(root, 'checkout', '-q', side, 'src/Cart.php');
      expect(runCore(snapshot(root), 'validate').rules).toEqual(['one-sided-link']);
      await expectLivingLinksAfter('sync', root, withTests(hasTags, 'Cart', 'Ours', 'Theirs'));
    }
    expect(duringConflict).toMatchObject({
      code: 1,
      json: {
        findings: [
          {
            file: 'src/Cart.php',
            message: expect.stringMatching(/merge conflict.*take either side and run "testlink sync"/),
          },
        ],
      },
    });
  });
});
