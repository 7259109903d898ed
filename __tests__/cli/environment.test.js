import { execFileSync } from 'node:child_process';
import fs, { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { runCli } from '../support/cli.js';
import { linked, marked, method, pest, pestFile, phpClass } from '../support/php-source.js';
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

posixTest('a full checkout needs no git, and says what that costs', async () => {
  const { main } = worktree();
  // As actions/checkout does on every run.
  git(main, 'sparse-checkout', 'disable');
  const run = (args) => runCli(join(main, 'shop'), args, { env: { PATH: scratch() } });
  expect(await run('validate')).toMatchObject({
    code: 0,
    err: expect.stringContaining('git is not installed'),
  });
  expect((await run('validate --base=HEAD --json')).json.missingBase).toContain('git is not installed');
  expect(await run('validate --staged')).toMatchObject({
    code: 1,
    err: expect.stringContaining('git is not installed'),
  });
});

describe('a file that another program holds open', () => {
  afterEach(() => jest.restoreAllMocks());

  /** Only Windows has such locks, so Node is made to answer as it does there. */
  function pairWithLock(refusals) {
    const root = project(marked('Lamp'));
    const { renameSync } = fs;
    jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    jest.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (to.endsWith('LampTest.php') && refusals-- > 0) throw Object.assign(new Error(), { code: 'EBUSY' });
      renameSync(from, to);
    });
    return { root, before: snapshot(root), run: runCli(root, 'pair') };
  }

  test('is written once it is free', async () => {
    expect((await pairWithLock(2).run).code).toBe(0);
  });

  test('is named if it stays open, and nothing is written', async () => {
    const { root, before, run } = pairWithLock(Infinity);
    expect((await run).err).toContain(
      'LampTest.php cannot be written: another program holds it open. No file was changed. Close it',
    );
    expect(snapshot(root)).toEqual(before);
  });
});
