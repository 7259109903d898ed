// Only the files that git counts as this checkout's are read and edited.
import { appendFileSync, existsSync, linkSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.js';
import { marked, method, pest, pestFile, phpClass } from '../support/php-source.js';
import { commitAll, git, posixTest, project, scratch, snapshot, write } from '../support/project.js';

const OURS = ['src/Lamp.php', 'tests/LampTest.php'];
const STRANGER = phpClass('Stranger', [method('run', ['@lamp'])]);

function repository() {
  const root = project(marked('Lamp'));
  git(root, 'init', '-q');
  commitAll(root);
  return root;
}

/** The files whose bytes `fix` changes. It must have no finding. */
async function editedIn(root, { cwd = root, env } = {}) {
  const before = snapshot(root);
  expect((await runCli(cwd, 'fix --json', { env })).json.findings).toEqual([]);
  return Object.entries(snapshot(root)).flatMap(([path, text]) => (text === before[path] ? [] : path));
}

describe('a checkout inside the project', () => {
  test.each([
    ['a clone', (root) => git(root, 'clone', '-q', '.', 'src/copy')],
    ['a worktree', (root) => git(root, 'worktree', 'add', '-q', '--detach', 'build/next')],
    [
      'a submodule',
      (root) =>
        git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', repository(), 'lib/lämp kit'),
    ],
    [
      "a submodule's files without its .git, as in an archive",
      (root) =>
        write(root, {
          '.gitmodules': '[submodule "kit"]\n\tpath = lib/kit\n',
          'lib/kit/Stranger.php': STRANGER,
        }),
    ],
  ])('is left alone: %s', async (_, add) => {
    const root = repository();
    add(root);
    expect(await editedIn(root)).toEqual(OURS);
  });

  test('is a project of its own to a run inside it', async () => {
    const root = repository();
    git(root, 'worktree', 'add', '-q', '--detach', 'next');
    expect(await runCli(root, 'fix --path=next/src')).toMatchObject({
      code: 1,
      err: expect.stringContaining('a checkout of its own'),
    });
    expect(await editedIn(root, { cwd: join(root, 'next/src') })).toEqual(OURS.map((path) => `next/${path}`));
  });

  test('does not hide that a class of ours was deleted', async () => {
    const root = repository();
    await runCli(root, 'pair');
    commitAll(root);
    git(root, 'worktree', 'add', '-q', '--detach', 'next');
    write(root, { 'src/Lamp.php': null });
    expect((await runCli(root, 'validate --json')).json.findings).toMatchObject([
      { rule: 'orphan-link', file: 'tests/LampTest.php' },
    ]);
  });

  test('keeps the links into it', async () => {
    const root = project({
      'src/Kit/Bulb.php': '<?php namespace App\\Kit; class Bulb { function glow() {} }',
      'tests/BulbTest.php': pestFile([pest('glows', 'App\\Kit\\Bulb::glow')]),
    });
    git(join(root, 'src/Kit'), 'init', '-q');
    expect((await runCli(root, 'sync --prune --force --json')).json).toMatchObject({
      changedFiles: [],
      findings: [],
    });
  });
});

describe("a user's own ignore rules", () => {
  const withDraft = (root) => write(root, { 'drafts/Stranger.php': STRANGER });

  test("count from core.excludesFile in the user's configuration, with ~", async () => {
    const home = write(scratch(), { config: '[core]\nexcludesFile = ~/ignored\n', ignored: 'drafts/\n' });
    const env = { HOME: home, GIT_CONFIG_GLOBAL: join(home, 'config') };
    expect(await editedIn(withDraft(repository()), { env })).toEqual(OURS);
  });

  test("count from git's default file", async () => {
    const env = { XDG_CONFIG_HOME: write(scratch(), { 'git/ignore': 'Stranger.php' }) };
    expect(await editedIn(withDraft(repository()), { env })).toEqual(OURS);
  });

  test('count from info/exclude in a linked worktree', async () => {
    const main = write(repository(), { '.git/info/exclude': '/drafts\n' });
    const tree = join(scratch(), 'tree');
    git(main, 'worktree', 'add', '-q', '--detach', tree);
    expect(await editedIn(withDraft(tree))).toEqual(OURS);
  });

  test.each([
    ['ignorecase = true', OURS],
    ['ignorecase = false', ['drafts/Stranger.php', ...OURS]],
  ])('heed core.%s', async (line, edited) => {
    const root = write(withDraft(repository()), { '.gitignore': 'Drafts/\n' });
    appendFileSync(join(root, '.git/config'), `[core]\n${line}\n`);
    expect(await editedIn(root)).toEqual(edited);
  });

  test('count beside a setting that has no value', async () => {
    const root = write(withDraft(repository()), { '.git/ignored': 'drafts/\n' });
    appendFileSync(join(root, '.git/config'), '[core]\nignorecase\nexcludesFile = .git/ignored\n');
    expect(await editedIn(root)).toEqual(OURS);
  });

  test.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('in %s match a name in %s', async (rule, name) => {
    const root = write(repository(), {
      '.gitignore': 'entwürfe/\n'.normalize(rule),
      ['entwürfe/Stranger.php'.normalize(name)]: STRANGER,
    });
    expect(await editedIn(root)).toEqual(OURS);
  });

  test('hide no tracked file, and none that .gitignore takes back', async () => {
    const root = write(withDraft(repository()), {
      '.git/ignored': 'Lamp*.php\ndrafts/\n',
      '.gitignore': '!drafts/\n',
    });
    git(root, 'config', 'core.excludesFile', join(root, '.git/ignored'));
    expect(await editedIn(root)).toEqual(['drafts/Stranger.php', ...OURS]);
  });
});

describe('a file that the disk opens under two spellings is one file', () => {
  /** A hard link does on Linux what macOS does by itself. */
  function alsoAs(root, path, spelling) {
    if (!existsSync(join(root, spelling))) linkSync(join(root, path), join(root, spelling));
  }
  const filesOf = async (root) => (await runCli(root, 'pair --dry-run --json')).json.changedFiles;

  test('with an accent as one character or as two', async () => {
    const path = 'tests/CaféTest.php';
    const root = write(project(marked('Lamp')), {
      [OURS[1]]: null,
      [path.normalize('NFD')]: marked('Lamp')[OURS[1]],
    });
    expect(await filesOf(root)).toHaveLength(2);
    alsoAs(root, path.normalize('NFD'), path);
    expect(await filesOf(root)).toEqual([OURS[0], path]);
  });

  test('in the case that git has, and in that of the disk', async () => {
    const root = repository();
    git(root, 'config', 'core.ignorecase', 'true');
    renameSync(join(root, 'src'), join(root, 'Src'));
    write(root, { '.gitignore': 'cache.php', 'cache.php': '' });
    // On Linux, git's spelling has to be made, and kept out of the listing.
    if (!existsSync(join(root, 'src')))
      alsoAs(write(root, { 'src/.gitignore': '*' }), 'Src/Lamp.php', OURS[0]);
    expect(await filesOf(root)).toEqual(['Src/Lamp.php', OURS[1]]);
  });
});

posixTest('--exclude takes a full path, but does not follow a symlink', async () => {
  const root = write(repository(), { 'src/[old]/Stranger.php': STRANGER });
  symlinkSync('src', join(root, 'current'));
  const args = ['pair', '--json', `--exclude=${join(root, 'src/[old]')}`, '--exclude=current'];
  expect((await runCli(root, args)).json.changedFiles).toEqual(OURS);
});
