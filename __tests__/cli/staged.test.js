import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.js';
import { blocksIn, sectionsOf } from '../support/manual.js';
import { linked, pest, pestFile } from '../support/php-source.js';
import { CLI, commitAll, git, NODE, posixTest, project, scratch, write } from '../support/project.js';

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
  write(root, { '.git/hooks/pre-commit': text.replace('testlink', `"${NODE}" "${CLI}"`), ...BROKEN });
  chmodSync(join(root, '.git/hooks/pre-commit'), 0o755);
  const commit = (...args) => git(root, 'commit', '-m', 'Change', ...args);

  commit();
  expect(() => commit('-a')).toThrow('gone');
  expect(() => commit(TESTS)).toThrow('gone');
  git(root, 'add', TESTS);
  write(root, linked('Lamp', 'return 1;'));
  expect(() => commit()).toThrow('gone');
  commit('src/Lamp.php');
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
