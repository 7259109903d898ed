// A project in a folder of its repository: what it takes from above, and how it keeps its past when it moves.
import fs from 'node:fs';
import { join } from 'node:path';
import { haveSameFiles } from '../../src/core/project/file-set.js';
import { folderBefore } from '../../src/core/project/project-folder.js';
import { gitHistory } from '../../src/workspace/git-history.js';
import { runCli } from '../support/cli.js';
import { linked, marked, method, pest, pestFile, phpClass } from '../support/php-source.js';
import { commitAll, COMPOSER, git, scratch, snapshot, write } from '../support/project.js';
import { branchEvent, checkoutFor, githubWith, openPull, runAction } from '../support/runner.js';

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));
const projectIn = (folder, files) => within(folder, { 'composer.json': COMPOSER, ...files });

/** The changes that take a project from one folder to another. */
const move = (files, from, to) => ({
  ...Object.fromEntries(Object.keys(projectIn(from, files)).map((path) => [path, null])),
  ...projectIn(to, files),
});

function repository(files) {
  const top = scratch();
  git(top, 'init', '-q', '-b', 'main');
  commitAll(top, files);
  return top;
}

const json = async (top, folder, args) => (await runCli(join(top, folder), `${args} --json`)).json;

describe('a package', () => {
  const HERE = 'packages/lamp/';
  const settings = (testlink) => JSON.stringify({ ...JSON.parse(COMPOSER), extra: { testlink } });
  const IMPORTING = "<?php return ['fully_qualified_strict_types' => ['import_symbols' => true]];";
  const writesTags = async (files) => {
    const top = write(scratch(), { '.git/HEAD': '', ...projectIn(HERE, linked('Lamp')), ...files });
    return (await json(top, HERE, 'sync --dry-run')).changedFiles.length > 0;
  };

  test.each([
    [{}, true],
    [{ 'pint.json': '{}' }, false],
    [{ 'composer.json': '{"require-dev": {"laravel/pint": "*"}}' }, false],
    [{ 'packages/.php-cs-fixer.php': IMPORTING }, false],
    [{ '.php-cs-fixer.php': IMPORTING, '.gitignore': '/.php-cs-fixer.php' }, true],
    [{ 'pint.json': '{}', [`${HERE}pint.json`]: '{"preset": "per"}' }, true],
    [{ 'composer.json': settings({ 'see-tags': false }) }, false],
    [{ 'composer.json': settings({ 'see-tags': false }), [`${HERE}composer.json`]: settings({}) }, true],
    [{ 'composer.json': '{ broken' }, true],
  ])('below %j gets tags: %s', async (files, expected) => {
    expect(await writesTags(files)).toBe(expected);
  });

  test('takes nothing from outside its repository', async () => {
    expect(await writesTags({ 'pint.json': '{}', 'packages/.git/HEAD': '' })).toBe(true);
  });

  test.each([
    ['packages/*/*/Fan*', ['@lamp']],
    ['*/Fan*', ['@fan', '@lamp']],
    ['packages/**', ['@fan', '@lamp']],
  ])("reads the top's exclude %s from the top, and is never left out whole", async (glob, ids) => {
    const files = projectIn(HERE, { ...marked('Lamp'), ...marked('Fan') });
    const top = write(scratch(), {
      '.git/HEAD': '',
      'composer.json': settings({ exclude: [glob] }),
      ...files,
    });
    expect((await json(top, HERE, 'validate')).unresolvedPlaceholders.map(({ id }) => id)).toEqual(ids);
  });

  test('keeps the settings at the top when the action judges its own fix', async () => {
    const draft = { 'tests/DraftTest.php': pestFile([pest('fails', 'App\\Lamp::gone')]) };
    const github = await githubWith({
      'composer.json': settings({ exclude: ['**/Draft*'] }),
      ...projectIn(HERE, draft),
    });
    const event = openPull(github, within(HERE, marked('Lamp')));
    expect((await runAction(github, event, { mode: 'fix', 'working-directory': HERE })).code).toBe(0);
  });

  test('is not the same where only the top differs', () => {
    const below = (top) => ({ paths: [], prefix: HERE, read: (path) => top[path] });
    expect(haveSameFiles(below({ '../../pint.json': '{}' }), below({}))).toBe(false);
  });

  test('reads the top from the same place as itself, and names its faults', async () => {
    const top = repository({
      'composer.json': settings({}),
      'pint.json': '\n{',
      ...projectIn(HERE, linked('Lamp')),
    });
    write(top, { 'composer.json': settings({ typo: 1 }), 'pint.json': '{}' });
    expect((await json(top, HERE, 'validate')).error).toMatch(/^\.\.\/\.\.\/composer.json:1 has the unknown/);
    expect((await json(top, HERE, 'validate --staged')).findings).toMatchObject([
      {
        file: 'composer.json',
        message: expect.stringContaining('../../pint.json cannot be parsed at line 2'),
      },
    ]);
  });
});

describe('a project that moves', () => {
  const box = (name, test) => ({
    'src/Box.php': phpClass('Box', [
      method(name, ["'Tests\\BoxTest', 'is wide'"], 'return $this->a - $this->b;'),
    ]),
    'tests/BoxTest.php': pestFile([pest(test, 'App\\Box::across')]),
  });
  // With both sides renamed, only the history shows that the link is alive.
  const [OLD, RENAMED] = [box('across', 'is wide'), box('width', 'has a width')];
  const FAULTY = { ...linked('Lamp'), 'tests/OldTest.php': pestFile([pest('fails', 'App\\Lamp::gone')]) };

  async function expectLinkFollowed(top, folder) {
    await json(top, folder, 'sync --prune --force --no-see');
    expect(snapshot(top)[`${folder}src/Box.php`]).toContain("'has a width'");
  }

  test.each([
    ['into a folder', '', 'api/', commitAll],
    ['out of a folder', 'api/', '', commitAll],
    ['to another, uncommitted', 'api/', 'apps/shop/', write],
  ])('%s keeps its history and its base', async (_, from, to, apply) => {
    const top = repository(projectIn(from, { ...OLD, ...FAULTY }));
    const base = commitAll(top, within(from, RENAMED));
    apply(top, move({ ...RENAMED, ...FAULTY }, from, to));
    expect(await json(top, to, `validate --only-new --require-links --base=${base}`)).toMatchObject({
      findings: [],
      changedMethods: [],
    });
    await expectLinkFollowed(top, to);
  });

  test('twice, and before its composer.json, keeps the renames of a branch that is merged later', async () => {
    const top = repository(projectIn('', OLD));
    git(top, 'checkout', '-q', '-b', 'topic');
    commitAll(top, box('width', 'is wide'));
    git(top, 'checkout', '-q', 'main');
    commitAll(top, move(OLD, '', 'api/'));
    git(top, 'mv', 'api', 'shop');
    commitAll(top, move({}, 'shop/', 'api/'));
    commitAll(top, move({}, 'api/', 'shop/'));
    git(top, 'merge', '-q', '--no-edit', 'topic');
    commitAll(top, within('shop/', RENAMED));
    const { commits } = await gitHistory(top, 'shop/', 'HEAD', async () => undefined).commits(50);
    const changes = commits.flat().map(({ path, before }) => `${before ? 'edit' : 'add'} ${path}`);
    expect(changes).toEqual([
      'edit tests/BoxTest.php',
      'edit src/Box.php',
      'add src/Box.php',
      'add tests/BoxTest.php',
    ]);
  });

  test('keeps its history through the API', async () => {
    const github = await githubWith(OLD);
    github.repository.push('main', RENAMED);
    github.repository.push('main', move(RENAMED, '', 'api/'));
    const event = branchEvent(github, 'schedule');
    const inputs = { mode: 'sync', prune: true, force: true, deliver: 'none', 'working-directory': 'api' };
    const { workspace } = await runAction(
      github,
      event,
      inputs,
      checkoutFor(github, event, { access: 'no-git' }),
    );
    expect(fs.readFileSync(join(workspace, 'api/src/Box.php'), 'utf8')).toContain("'has a width'");
  });

  test('in a pull request has no new finding', async () => {
    const github = await githubWith(FAULTY);
    const event = openPull(github, move(FAULTY, '', 'api/'));
    const inputs = { 'only-new': true, 'require-links': true, 'working-directory': 'api' };
    expect((await runAction(github, event, inputs)).code).toBe(0);
  });

  test('gets no fix at its new paths on a branch that has the old ones', async () => {
    const github = await githubWith(marked('Lamp'));
    const event = openPull(github, { 'notes.txt': '' }, { baseFiles: move(marked('Lamp'), '', 'api/') });
    await runAction(github, event, { mode: 'fix', deliver: 'commit', 'working-directory': 'api' });
    expect([...github.repository.files('topic').keys()].join()).not.toContain('api/');
  });

  const oldFindings = async (top) => (await json(top, 'new/', 'validate --only-new --base=main')).oldFindings;

  test("is not a copy, even where a sparse checkout lacks the copy's model", async () => {
    const top = write(repository(projectIn('old/', FAULTY)), projectIn('new/', FAULTY));
    expect(await oldFindings(top)).toBe(0);
    git(top, 'sparse-checkout', 'set', 'new');
    expect(await oldFindings(top)).toBe(0);
  });

  test.each([
    ['took most of a small folder', 'old/a', 'new/a new/b new/c', 'old/'],
    ['is mostly a part of a large one', 'old/a old/b old/c', 'new/a old/b old/c', 'old/'],
    ['followed its composer.json', 'new/composer.json a', 'new/composer.json new/a', ''],
    ['took a few files', 'old/a old/b', 'new/a new/c old/b', 'new/'],
    ['could be either of two', 'old/a twin/a', 'new/a', 'new/'],
    ['had as many files of its own', 'new/a old/b', 'new/a new/b', 'new/'],
    ['was a project already', 'new/composer.json new/a old/b old/c', 'new/a new/b new/c', 'new/'],
  ])('and %s, from "%s" to "%s", was in "%s"', (_, before, after, folder) => {
    const paths = (list) => list.split(' ').map((path) => (path.includes('.') ? path : `${path}.php`));
    expect(folderBefore('new/', paths(before), paths(after))).toBe(folder);
  });
});
