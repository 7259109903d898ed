// Projects on disk, and the built CLI run on them as a process.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Shell } from './shell.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Set TESTLINK_NODE to run the bundles on another Node than the tests. */
export const NODE = process.env.TESTLINK_NODE ?? process.execPath;
export const CLI = join(ROOT, 'dist/cli/index.js');
export const COMPOSER = JSON.stringify({
  autoload: { 'psr-4': { 'App\\': 'src/' } },
  'autoload-dev': { 'psr-4': { 'Tests\\': 'tests/' } },
});
export const IS_WINDOWS = process.platform === 'win32';
/** For what Windows has no form of: modes, symlinks, odd file names. */
export const posixTest = IS_WINDOWS ? test.skip : test;

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

export function scratch() {
  folders.push(fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'testlink-test-'))));
  return folders.at(-1);
}

/** A value of null deletes the file. */
export function write(root, files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) fs.rmSync(join(root, path));
    else fs.writeFileSync(join(root, path), content);
  }
  return root;
}

export const project = (files) => write(scratch(), { 'composer.json': COMPOSER, ...files });

export function snapshot(root, encoding = 'utf8') {
  const paths = fs
    .readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .filter((path) => !path.startsWith('.git/'));
  return Object.fromEntries(paths.sort().map((path) => [path, fs.readFileSync(join(root, path), encoding)]));
}

export const demoFiles = () => snapshot(join(ROOT, 'fixtures/demo'));

/** What a child process gets of the machine's variables, so that a test runs the same everywhere. */
export const BASE_ENV = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  PATHEXT: process.env.PATHEXT,
  // As on every runner. Libraries change their ways under it.
  CI: 'true',
  // Keeps the machine's git configuration out of the tests.
  GIT_CONFIG_GLOBAL: join(tmpdir(), 'testlink-no-gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

let shell;

export function gitBytes(cwd, args, { input, env } = {}) {
  const options = { cwd, input, env: { ...BASE_ENV, ...env } };
  const { status, stdout, stderr } = IS_WINDOWS
    ? spawnSync('git', args, { ...options, maxBuffer: 2 ** 30 })
    : (shell ??= new Shell()).runSync('git', args, options);
  if (status !== 0) throw new Error(`git ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

export const git = (cwd, ...args) => gitBytes(cwd, args).toString().trim();

export function commitAll(cwd, files = {}, message = 'Change') {
  write(cwd, files);
  git(cwd, 'add', '-A');
  git(cwd, 'commit', '-q', '--allow-empty', '-m', message);
  return git(cwd, 'rev-parse', 'HEAD');
}

/** A clone that lacks what `filter` leaves out, and would fetch it from `origin` on demand. */
export function partialClone(origin, filter, ...options) {
  const root = scratch();
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  git(root, 'clone', '-q', `--filter=${filter}`, ...options, pathToFileURL(origin).href, '.');
  return root;
}

export function testlink(cwd, args, options = {}) {
  const { cli = CLI, node = NODE, env, ...rest } = options;
  const list = Array.isArray(args) ? args : args.split(' ').filter(Boolean);
  const ran = spawnSync(node, [cli, ...list], {
    cwd,
    encoding: 'utf8',
    env: { ...BASE_ENV, ...env },
    maxBuffer: 2 ** 30,
    ...rest,
  });
  return {
    code: ran.status,
    out: ran.stdout,
    err: ran.stderr,
    get json() {
      return JSON.parse(ran.stdout);
    },
  };
}
