import { pathToFileURL } from 'node:url';
import { runCli } from '../support/cli.js';
import { linked, marked, method, pest, pestFile, phpClass } from '../support/php-source.js';
import { commitAll, git, project, scratch, testlink, write } from '../support/project.js';

/** A repository on the branch `topic`, which left `main` at these files. */
function history(files) {
  const root = project(files);
  git(root, 'init', '-q', '-b', 'main');
  commitAll(root);
  git(root, 'switch', '-q', '-c', 'topic');
  return root;
}

const found = async (root, args) =>
  (await runCli(root, `validate --base main --json ${args}`)).json.findings.map(
    ({ rule, file, line }) => `${rule} ${file}:${line}`,
  );

describe('impact', () => {
  test('lists committed and uncommitted changes since the merge base, with their tests', async () => {
    const root = history({ ...linked('Cart'), ...linked('Bill'), ...linked('Tax') });
    git(root, 'switch', '-q', 'main');
    commitAll(root, linked('Tax', 'return 1;'));
    git(root, 'switch', '-q', 'topic');
    commitAll(root, linked('Cart', 'return 2;'));
    write(root, { 'src/New.php': phpClass('Fresh', [method('go')]) });

    expect((await runCli(root, 'impact --base main --json')).json).toEqual({
      valid: true,
      changedMethods: [
        {
          method: 'App\\Cart::run',
          file: 'src/Cart.php',
          line: 10,
          status: 'changed',
          tests: [{ test: 'Tests\\CartTest::runs', file: 'tests/CartTest.php', line: 3, kind: 'links' }],
          needsTest: true,
          testStatus: 'linked',
          foundTests: [
            { test: 'Tests\\CartTest::runs', file: 'tests/CartTest.php', line: 3, reason: 'linked' },
          ],
        },
        {
          method: 'App\\Fresh::go',
          file: 'src/New.php',
          line: 9,
          status: 'added',
          tests: [],
          needsTest: true,
          testStatus: 'none',
          foundTests: [],
        },
      ],
      deletedMethods: [],
      changedTests: [],
      affectedTests: ['tests/CartTest.php'],
      reasons: [{ file: 'tests/CartTest.php', reason: 'linked to Cart::run', distance: 0 }],
      filesWithoutTests: ['src/New.php'],
      missingBase: null,
      findings: [],
    });
    expect(testlink(root, 'impact --base main --files')).toMatchObject({
      code: 0,
      out: 'tests/CartTest.php\n',
      err: expect.stringMatching(/^.*No test was found for src\/New\.php\.\n$/),
    });
    expect((await runCli(root, 'impact --base main')).out).toMatch(
      /App\\Cart::run[^]*No Test Found[^]*App\\Fresh::go/,
    );
  });

  test('names changed files of other kinds, whether committed, edited, deleted or new', async () => {
    const root = history({ ...linked('Cart'), 'composer.lock': '{}', 'a.twig': 'A', 'b.twig': 'B' });
    commitAll(root, { 'composer.lock': '{ }', 'README.md': 'Words', '.gitignore': '*.log' });
    write(root, { 'a.twig': 'Edited', 'b.twig': null, 'c.twig': 'New', 'run.log': '', 'vendor/a.txt': '' });
    expect(await runCli(root, 'impact --base main --json')).toMatchObject({
      code: 0,
      json: { filesWithoutTests: ['a.twig', 'b.twig', 'c.twig', 'composer.lock'] },
    });
  });

  test('a changed file that cannot be read fails it', async () => {
    const root = write(history({ 'src/Cart.php': phpClass('Cart', [method('run')]) }), {
      'src/Cart.php': '<?php class Cart {',
    });
    expect(await runCli(root, 'impact --base main --files')).toMatchObject({
      code: 1,
      err: expect.stringContaining('src/Cart.php:1'),
    });
  });
});

test('--require-links asks a link of added and changed public methods with a body', async () => {
  const root = history({
    'src/Old.php': phpClass('Old', [method('untouched'), method('touched')]),
    ...linked('Cart'),
  });
  write(root, {
    ...linked('Cart', 'return 1;'),
    ...marked('Bill'),
    'tests/Fake.php':
      '<?php class Fake { /** @see \\App\\Old */ function a() {} /** @see \\App\\Old::touched */ private function b() {} }',
    'src/Old.php': phpClass('Old', [
      method('untouched'),
      `    #[Pure]\n${method('touched')}`,
      method('__construct'),
      method('__get'),
      'private function hidden() {}',
      'abstract public function open();',
    ]),
  });
  expect((await found(root, '--require-links')).filter((text) => !text.includes('placeholder'))).toEqual([
    'unlinked-method src/Old.php:14',
  ]);
  expect((await runCli(root, 'validate --base main --require-links')).code).toBe(1);
});

describe('--only-new', () => {
  const OLD = pestFile([pest('old', 'App\\Gone::run')]);

  test('moved lines and a renamed file make nothing new', async () => {
    const root = history({ 'tests/OldTest.php': OLD, 'tests/OtherTest.php': OLD });
    commitAll(root, {
      'tests/OldTest.php': null,
      'tests/Moved/LegacyTest.php': OLD,
      'tests/OtherTest.php': OLD.replace('\n\n', '\n\n\n\n'),
    });
    const { code, out } = await runCli(root, 'validate --base main --only-new --strict');
    expect(code).toBe(0);
    expect(out).toContain('Left out: 2 findings');
  });

  test('the same fault once more is new', async () => {
    const root = history({ 'tests/OldTest.php': OLD });
    write(root, {
      'tests/OldTest.php': pestFile([pest('copy', 'App\\Gone::run'), pest('old', 'App\\Gone::run')]),
      'tests/CopyTest.php': OLD,
    });
    expect(await found(root, '--only-new')).toEqual([
      'orphan-link tests/CopyTest.php:5',
      'orphan-link tests/OldTest.php:5',
    ]);
  });

  test('a link that the change broke in a file it did not touch is new', async () => {
    const root = history({ ...linked('Cart'), 'tests/OldTest.php': OLD });
    commitAll(root, { 'src/Cart.php': null });
    expect(await found(root, '--only-new')).toEqual(['orphan-link tests/CartTest.php:5']);
  });
});

describe('without the base, everything counts as changed', () => {
  test('for a name that git does not know', async () => {
    const root = history({
      ...linked('Cart'),
      'tests/OldTest.php': pestFile([pest('old', 'App\\Gone::run')]),
    });
    expect(testlink(root, 'impact --base nope --files')).toMatchObject({
      code: 0,
      out: 'tests/CartTest.php\ntests/OldTest.php\n',
      err: expect.stringContaining('everything counts as changed'),
    });
    expect((await runCli(root, 'validate --base nope --only-new')).code).toBe(1);
  });

  test('but a depth-1 checkout of a merge needs only its base fetched', async () => {
    const origin = history({ ...linked('Cart'), ...linked('Bill') });
    commitAll(origin, linked('Cart', 'return 1;'));
    git(origin, 'switch', '-q', '-c', 'merge', 'main');
    git(origin, 'merge', '-q', '--no-ff', '-m', 'Merge', 'topic');
    const clone = scratch();
    git(clone, 'clone', '-q', '--depth=1', pathToFileURL(origin).href, '.');
    expect((await runCli(clone, 'impact --base main --files')).out).toBe(
      'tests/BillTest.php\ntests/CartTest.php\n',
    );
    git(clone, 'fetch', '-q', '--depth=1', 'origin', 'main:main');
    expect(await runCli(clone, 'impact --base main --files')).toMatchObject({
      out: 'tests/CartTest.php\n',
      err: '',
    });
  });
});
