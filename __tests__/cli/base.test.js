import { pathToFileURL } from 'node:url';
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

const changed = (root) =>
  testlink(root, 'impact --base main --json').json.changedMethods.map(
    ({ method: name, status }) => `${status} ${name}`,
  );
const found = (root, args) =>
  testlink(root, `validate --base main --json ${args}`).json.findings.map(
    ({ rule, file, line }) => `${rule} ${file}:${line}`,
  );

describe('impact', () => {
  test('lists committed and uncommitted changes since the merge base, with their tests', () => {
    const root = history({ ...linked('Cart'), ...linked('Bill'), ...linked('Tax') });
    git(root, 'switch', '-q', 'main');
    commitAll(root, linked('Tax', 'return 1;'));
    git(root, 'switch', '-q', 'topic');
    commitAll(root, linked('Cart', 'return 2;'));
    write(root, { 'src/New.php': phpClass('Fresh', [method('go')]) });

    expect(testlink(root, 'impact --base main --json').json).toEqual({
      valid: true,
      changedMethods: [
        {
          method: 'App\\Cart::run',
          file: 'src/Cart.php',
          line: 10,
          status: 'changed',
          tests: [{ test: 'Tests\\CartTest::runs', file: 'tests/CartTest.php', line: 3, kind: 'links' }],
        },
        { method: 'App\\Fresh::go', file: 'src/New.php', line: 9, status: 'added', tests: [] },
      ],
      affectedTests: ['tests/CartTest.php'],
      missingBase: null,
      findings: [],
    });
    expect(testlink(root, 'impact --base main --files')).toMatchObject({
      code: 0,
      out: 'tests/CartTest.php\n',
      err: '',
    });
    expect(testlink(root, 'impact --base main').out).toMatch(
      /App\\Cart::run[^]*No Linked Test[^]*App\\Fresh::go/,
    );
  });

  const BASE = phpClass('Cart', [method('run', [], 'return "a\n b" + +$x . f([1]);')]);
  test.each([
    ['a docblock', (text) => text.replace('    public', '    /** Runs. */\n    public'), []],
    ['a link attribute', (text) => text.replace('    public', "    #[TestedBy('@a')]\n    public"), []],
    ['line ends', (text) => text.replaceAll('\n', '\r\n'), []],
    ['a trailing comma', (text) => text.replace('[1]', '[\n1,\n]'), []],
    [
      'another attribute',
      (text) => text.replace('    public', '    #[Route("/")]\n    public'),
      ['changed App\\Cart::run'],
    ],
    ['visibility', (text) => text.replace('public', 'protected'), ['changed App\\Cart::run']],
    ['a parameter', (text) => text.replace('run()', 'run($a)'), ['changed App\\Cart::run']],
    ['a blank in a string', (text) => text.replace(' b', '  b'), ['changed App\\Cart::run']],
    ['a blank between operators', (text) => text.replace('+ +', '++'), ['changed App\\Cart::run']],
  ])('after a change to %s', (_, edit, expected) => {
    expect(changed(write(history({ 'src/Cart.php': BASE }), { 'src/Cart.php': edit(BASE) }))).toEqual(
      expected,
    );
  });

  test('a class that only moved to another file has not changed', () => {
    expect(
      changed(write(history({ 'src/Cart.php': BASE }), { 'src/Cart.php': null, 'lib/cart.php': BASE })),
    ).toEqual([]);
  });

  test('an inherited test is run from the classes that inherit it, and a link to the whole class counts', () => {
    const root = history({
      'src/Cart.php': phpClass('Cart', [method('run')]),
      'tests/Contract.php':
        "<?php namespace Tests; abstract class Contract { #[Links('App\\Cart', 'run')] function test_runs() {} }",
      'tests/ATest.php': '<?php namespace Tests; class ATest extends Contract {}',
      'tests/WholeTest.php': pestFile([pest('all', 'App\\Cart')]),
    });
    write(root, { 'src/Cart.php': phpClass('Cart', [method('run', [], 'return 1;')]) });
    expect(testlink(root, 'impact --base main --files').out).toBe('tests/ATest.php\ntests/WholeTest.php\n');
  });

  test('a changed file that cannot be read fails it', () => {
    const root = write(history({ 'src/Cart.php': BASE }), { 'src/Cart.php': '<?php class Cart {' });
    expect(testlink(root, 'impact --base main --files')).toMatchObject({
      code: 1,
      err: expect.stringContaining('src/Cart.php:1'),
    });
  });
});

test('--require-links asks a link of added and changed public methods with a body', () => {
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
  expect(found(root, '--require-links').filter((text) => !text.includes('placeholder'))).toEqual([
    'unlinked-method src/Old.php:14',
  ]);
  expect(testlink(root, 'validate --base main --require-links').code).toBe(1);
});

describe('--only-new', () => {
  const OLD = pestFile([pest('old', 'App\\Gone::run')]);

  test('moved lines and a renamed file make nothing new', () => {
    const root = history({ 'tests/OldTest.php': OLD, 'tests/OtherTest.php': OLD });
    commitAll(root, {
      'tests/OldTest.php': null,
      'tests/Moved/LegacyTest.php': OLD,
      'tests/OtherTest.php': OLD.replace('\n\n', '\n\n\n\n'),
    });
    const { code, out } = testlink(root, 'validate --base main --only-new --strict');
    expect([code, out]).toEqual([0, expect.stringContaining('Left out: 2 findings')]);
  });

  test('the same fault once more is new', () => {
    const root = history({ 'tests/OldTest.php': OLD });
    write(root, {
      'tests/OldTest.php': pestFile([pest('copy', 'App\\Gone::run'), pest('old', 'App\\Gone::run')]),
      'tests/CopyTest.php': OLD,
    });
    expect(found(root, '--only-new')).toEqual([
      'orphan-link tests/CopyTest.php:5',
      'orphan-link tests/OldTest.php:5',
    ]);
  });

  test('a link that the change broke in a file it did not touch is new', () => {
    const root = history({ ...linked('Cart'), 'tests/OldTest.php': OLD });
    commitAll(root, { 'src/Cart.php': null });
    expect(found(root, '--only-new')).toEqual(['orphan-link tests/CartTest.php:5']);
  });
});

describe('without the base, everything counts as changed', () => {
  test('for a name that git does not know', () => {
    const root = history({
      ...linked('Cart'),
      'tests/OldTest.php': pestFile([pest('old', 'App\\Gone::run')]),
    });
    expect(testlink(root, 'impact --base nope --files')).toMatchObject({
      code: 0,
      out: 'tests/CartTest.php\ntests/OldTest.php\n',
      err: expect.stringContaining('everything counts as changed'),
    });
    expect(testlink(root, 'validate --base nope --only-new').code).toBe(1);
  });

  test('but a depth-1 checkout of a merge needs only its base fetched', () => {
    const origin = history({ ...linked('Cart'), ...linked('Bill') });
    commitAll(origin, linked('Cart', 'return 1;'));
    git(origin, 'switch', '-q', '-c', 'merge', 'main');
    git(origin, 'merge', '-q', '--no-ff', '-m', 'Merge', 'topic');
    const clone = scratch();
    git(clone, 'clone', '-q', '--depth=1', pathToFileURL(origin).href, '.');
    expect(testlink(clone, 'impact --base main --files').out).toBe(
      'tests/BillTest.php\ntests/CartTest.php\n',
    );
    git(clone, 'fetch', '-q', '--depth=1', 'origin', 'main:main');
    expect(testlink(clone, 'impact --base main --files')).toMatchObject({
      out: 'tests/CartTest.php\n',
      err: '',
    });
  });
});
