import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.js';
import { blocksIn, sectionsOf } from '../support/manual.js';
import { linked, pest, pestFile } from '../support/php-source.js';
import {
  CLI,
  commitAll,
  COMPOSER,
  git,
  NODE,
  posixTest,
  project,
  scratch,
  write,
} from '../support/project.js';

const TESTS = 'tests/LampTest.php';
const BROKEN = { [TESTS]: pestFile([pest('runs', 'App\\Lamp::gone')]) };

function repository() {
  const root = project(linked('Lamp'));
  git(root, 'init', '-q');
  git(root, 'add', '-A');
  return root;
}

const staged = async (root, env) => (await runCli(root, 'validate --staged --json', { env })).json;

posixTest("the manual's hook judges what each kind of commit will hold", () => {
  const root = repository();
  const [{ text }] = blocksIn(sectionsOf('docs/cli.md')['In a git hook']);
  addHook(join(root, '.git'), 'pre-commit', text);
  write(root, BROKEN);
  const commit = (...args) => git(root, 'commit', '-m', 'Change', ...args);

  commit();
  expect(() => commit('-a')).toThrow('gone');
  expect(() => commit(TESTS)).toThrow('gone');
  git(root, 'add', TESTS);
  write(root, linked('Lamp', 'return 1;'));
  expect(() => commit()).toThrow('gone');
  commit('src/Lamp.php');
});

function addHook(folder, name, command) {
  write(folder, { [`hooks/${name}`]: `#!/bin/sh\n${command.replace('testlink', `"${NODE}" "${CLI}"`)}\n` });
  chmodSync(join(folder, 'hooks', name), 0o755);
}

posixTest.each([
  ['at the top', '', 'testlink validate --staged'],
  ['named by --path', 'app/', 'testlink validate --staged --path=app'],
  ['that the hook goes to', 'app/', 'cd app && testlink validate --staged'],
])('with --git-dir and --work-tree, it finds a project %s', (_, folder, command) => {
  const [root, gitFolder] = [scratch(), scratch()];
  const apart = (...args) => git(root, `--git-dir=${gitFolder}`, `--work-tree=${root}`, ...args);
  apart('init', '-q');
  addHook(gitFolder, 'pre-commit', command);
  write(join(root, folder), { 'composer.json': COMPOSER, ...linked('Lamp') });
  apart('add', '-A');
  write(join(root, folder), BROKEN);
  apart('commit', '-m', 'Sound');
  expect(() => apart('commit', '-am', 'Broken')).toThrow('gone');
});

test("git's variables do not move the top of an ordinary repository to the hook's folder", async () => {
  const root = scratch();
  write(join(root, 'app'), { 'composer.json': COMPOSER, ...linked('Lamp'), ...BROKEN });
  git(root, 'init', '-q');
  git(root, 'add', '-A');
  const other = join(repository(), '.git');
  for (const env of [
    { GIT_DIR: join(root, '.git'), GIT_WORK_TREE: '.' },
    { GIT_DIR: other },
    { GIT_DIR: 'none', GIT_WORK_TREE: '.' },
  ]) {
    const { json } = await runCli(join(root, 'app'), 'validate --staged --format=gitlab', { env });
    expect(json.map(({ location }) => location.path)).toContain(`app/${TESTS}`);
  }
});

describe('a merge in progress', () => {
  const CHECK = 'validate --staged --require-links --base=base';
  const fan = (body) => ({
    'src/Fan.php': `<?php\nnamespace App;\nclass Fan { public function spin() { ${body} } }\n`,
  });
  function behindBase() {
    const root = repository();
    const start = commitAll(root);
    commitAll(root, fan('return 1;'));
    git(root, 'branch', 'merged');
    commitAll(root, { 'later.txt': '' });
    git(root, 'branch', 'base');
    git(root, 'checkout', '-q', start);
    commitAll(root, { 'notes.txt': '' });
    return root;
  }

  test.each(['base', 'merged'])(
    'of %s is not blamed for what that brings, but for its own change',
    async (branch) => {
      const root = behindBase();
      git(root, 'merge', '-q', '--no-commit', branch);
      expect(await runCli(root, CHECK)).toMatchObject({ code: 0, err: '' });
      git(write(root, fan('return 2;')), 'add', '-A');
      expect(await runCli(root, CHECK)).toMatchObject({ code: 1, out: expect.stringContaining('spin') });
    },
  );

  posixTest('is known to the hook pre-merge-commit', () => {
    const root = behindBase();
    addHook(join(root, '.git'), 'pre-merge-commit', `testlink ${CHECK}`);
    git(root, 'merge', '-q', '--no-edit', 'base');
    expect(git(root, 'rev-parse', 'HEAD^2')).toBe(git(root, 'rev-parse', 'base'));
  });
});

test('a file that is not staged does not count, nor one that is only announced', async () => {
  const root = write(repository(), { ...linked('Fan'), 'pint.json': '{' });
  git(root, 'add', '-N', 'pint.json');
  expect(await staged(root)).toMatchObject({ totalLinks: 1, findings: [] });
  git(root, 'add', 'tests');
  expect(await staged(root)).toMatchObject({ valid: false, findings: [{ file: 'tests/FanTest.php' }] });
});

test("the index of another repository's hook, or one that is not there, is passed over", async () => {
  const [root, other] = [write(repository(), BROKEN), repository()];
  git(root, 'add', '-A');
  for (const index of [join(other, '.git/index'), join(scratch(), 'index')])
    expect(await staged(root, { GIT_INDEX_FILE: index })).toMatchObject({ valid: false });
});

test('bad input says what to do', async () => {
  const root = repository();
  commitAll(root);
  write(root, BROKEN);
  git(root, 'stash', '-q');
  commitAll(root, { [TESTS]: pestFile([pest('runs')]) });
  expect(() => git(root, 'stash', 'pop')).toThrow();
  expect((await staged(root)).error).toContain(`${TESTS} has a merge conflict`);
  expect((await staged(project({}))).error).toContain('needs a git repository');
  expect((await runCli(root, 'validate --staged --fix')).err).toContain('--staged only checks');
});
