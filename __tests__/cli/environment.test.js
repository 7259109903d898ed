import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../support/cli.js';
import { linked, method, pest, pestFile, phpClass } from '../support/php-source.js';
import {
  BASE_ENV,
  CLI,
  commitAll,
  COMPOSER,
  demoFiles,
  git,
  gitBytes,
  NODE,
  posixTest,
  project,
  scratch,
  snapshot,
  testlink,
  write,
} from '../support/project.js';

describe('colour', () => {
  test.each([{ CI: 'true' }, { CI: undefined }, { FORCE_COLOR: '1' }, { TERM: 'xterm-256color' }])(
    'is not in a pipe under %j',
    (env) => {
      const { out } = testlink(project(demoFiles()), 'validate', { env });
      expect(out).toContain('⚠ @checkout');
      expect(out).not.toContain('\x1b');
    },
  );

  // `script` gives the command a terminal. Its options differ elsewhere.
  (process.platform === 'linux' ? test : test.skip).each([
    ['', {}, true],
    ['--no-color', {}, false],
    ['--json', {}, false],
    ['', { NO_COLOR: '1' }, false],
    ['', { TERM: 'dumb' }, false],
  ])('on a terminal, with "%s" under %j: %s', (flag, env, isColoured) => {
    const out = execFileSync('script', ['-qec', `"${NODE}" "${CLI}" validate ${flag}`, '/dev/null'], {
      cwd: project(demoFiles()),
      encoding: 'utf8',
      env: { ...BASE_ENV, TERM: 'xterm', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    expect(out).toContain('@checkout');
    expect(out.includes('\x1b')).toBe(isColoured);
  });
});

/** A project in a folder of its repository. Only git can tell of its ignored and its absent class. */
function worktree() {
  const files = {
    'composer.json': COMPOSER,
    '.gitignore': 'Kept.php\n',
    ...linked('Kept'),
    'src/Away/User.php': phpClass('User', [method('save')]).replace('App;', 'App\\Away;'),
    'tests/UserTest.php': pestFile([pest('saves', 'App\\Away\\User::save')]),
  };
  const main = scratch();
  write(join(main, 'shop'), files);
  git(main, 'init', '-q');
  git(main, 'add', '-f', '.');
  commitAll(main);
  const tree = join(scratch(), 'tree');
  git(main, 'worktree', 'add', '-q', '--detach', tree);
  git(tree, 'sparse-checkout', 'set', '--no-cone', '/*', '!Away/');
  return { main, tree, root: join(tree, 'shop') };
}
const PRUNE = 'sync --prune --force --no-see --json';
const UNHARMED = { changedFiles: [], findings: [{ rule: 'unverified-link' }] };

describe("git's variables change no result", () => {
  posixTest('in a hook', () => {
    const { main, tree, root } = worktree();
    const [before, output] = [snapshot(root), scratch()];
    write(main, {
      '.git/hooks/pre-commit': `#!/bin/sh\ncd shop && "${NODE}" "${CLI}" ${PRUNE} > "${output}/json"\n`,
    });
    chmodSync(join(main, '.git/hooks/pre-commit'), 0o755);
    gitBytes(tree, ['commit', '--allow-empty', '-m', 'Change']);
    expect(snapshot(root)).toEqual(before);
    expect(JSON.parse(snapshot(output).json)).toMatchObject(UNHARMED);
  });

  let shared;
  test.each([
    { GIT_LITERAL_PATHSPECS: '1' },
    { GIT_GLOB_PATHSPECS: '1' },
    { GIT_NOGLOB_PATHSPECS: '1' },
    { GIT_INDEX_FILE: 'elsewhere' },
    { GIT_WORK_TREE: '.' },
    { GIT_COMMON_DIR: 'elsewhere' },
  ])('%j', async (env) => {
    shared ??= worktree();
    expect((await runCli(shared.root, PRUNE, { env })).json).toMatchObject(UNHARMED);
  });
});

posixTest('a sparse checkout that git cannot list is an error, and nothing is pruned', () => {
  const { root } = worktree();
  const before = snapshot(root);
  const { code, err } = testlink(root, PRUNE, { env: { PATH: scratch() } });
  expect(code).toBe(1);
  expect(err).toMatch(/is sparse, .* Make "git ls-files" work.*: git/);
  expect(snapshot(root)).toEqual(before);
});

posixTest('a full checkout needs no git', () => {
  const { main } = worktree();
  // As actions/checkout does on every run.
  git(main, 'sparse-checkout', 'disable');
  expect(testlink(join(main, 'shop'), 'validate', { env: { PATH: scratch() } }).code).toBe(0);
});
