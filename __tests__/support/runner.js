// Starts the action's bundle as a runner does, and reads what it printed as a runner would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { StandIn, TOKENS } from './github/stand-in.js';
import { COMPOSER, git, BASE_ENV, NODE, ROOT, scratch, write } from './project.js';

export const ACTION = parse(fs.readFileSync(join(ROOT, 'action.yml'), 'utf8'));
const REPOSITORY = { full_name: 'acme/shop', default_branch: 'main' };

/** A stand-in whose `main` has these files. */
export async function githubWith(files, apiPath) {
  const github = await StandIn.start(apiPath);
  github.repository.push('main', { 'composer.json': COMPOSER, ...files });
  return github;
}

/** Opens a pull request with these files, and returns its event. `baseFiles` land on main after it branches off. */
export function openPull(github, files, { baseFiles, branch = 'topic', isFork = false } = {}) {
  const { repository } = github;
  const headSha = repository.push(isFork ? 'of-the-fork' : branch, files, { from: 'main' });
  if (isFork) repository.git('update-ref', '-d', 'refs/heads/of-the-fork');
  if (baseFiles) repository.push('main', baseFiles);
  return pullEvent(github, github.addPull({ branch, base: 'main', isFork, ...(isFork && { headSha }) }));
}

export function pullEvent(
  { repository },
  { number, branch, base, isFork, headSha = repository.tip(branch) },
) {
  const sha = repository.merge(repository.tip(base), headSha);
  const ref = `refs/pull/${number}/merge`;
  repository.git('update-ref', ref, sha);
  const head = { sha: headSha, ref: branch, repo: { full_name: isFork ? 'other/shop' : 'acme/shop' } };
  const pull = {
    number,
    state: 'open',
    head,
    base: { sha: repository.tip(base), ref: base, repo: REPOSITORY },
  };
  return {
    name: 'pull_request',
    ref,
    sha,
    head: headSha,
    payload: { pull_request: pull, repository: REPOSITORY },
  };
}

export function branchEvent({ repository }, name, branch = 'main', payload = {}) {
  const sha = repository.tip(branch);
  return { name, ref: `refs/heads/${branch}`, sha, payload: { repository: REPOSITORY, ...payload } };
}

/** As actions/checkout: one commit, at depth 1. `access` is `git`, `no-credentials` or `no-git`. */
export function checkout(github, sha, { access = 'git', config = {} } = {}) {
  const workspace = scratch();
  git(workspace, 'init', '-q');
  for (const [key, value] of Object.entries(config)) git(workspace, 'config', key, value);
  git(workspace, 'remote', 'add', 'origin', pathToFileURL(github.repository.folder).href);
  git(workspace, 'fetch', '-q', '--depth=1', 'origin', sha);
  git(workspace, 'checkout', '-q', '--detach', sha);
  if (access === 'no-credentials')
    git(workspace, 'remote', 'set-url', 'origin', `${github.serverUrl}/acme/shop.git`);
  if (access === 'no-git') fs.rmSync(join(workspace, '.git'), { recursive: true, force: true });
  return workspace;
}

const unescape = (value) =>
  value.replace(/%(0D|0A|3A|2C|25)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));

/** The runner obeys `::x::` after leading blanks, and `##[x]` anywhere in a line. */
function commandsIn(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)()\](.*)/.exec(line) ?? [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s, 2).map(unescape));
    return name ? [{ name, message: unescape(message), ...Object.fromEntries(pairs) }] : [];
  });
}

function valuesIn(file) {
  const written = fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  return Object.fromEntries(
    Array.from(written.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm), ([, name, , value]) => [name, value]),
  );
}

export async function runAction(
  github,
  event,
  inputs = {},
  workspace = checkout(github, event.sha),
  variables = {},
) {
  const temp = write(scratch(), {
    'event.json': JSON.stringify(event.payload),
    output: '',
    summary: '',
    env: '',
  });
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = Object.entries({ ...Object.fromEntries(defaults), token: TOKENS.write, ...inputs });
  const env = {
    ...BASE_ENV,
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_ENV: join(temp, 'env'),
    RUNNER_TEMP: temp,
    ...variables,
  };
  const child = spawn(NODE, [join(ROOT, ACTION.runs.main)], { cwd: workspace, env });
  const [out, err, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);

  const outputs = valuesIn(env.GITHUB_OUTPUT);
  const summary = fs.readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8');
  const log = out + err;
  // True of every run, whatever the test is about.
  for (const token of Object.values(TOKENS))
    expect(log + summary + JSON.stringify(outputs)).not.toContain(token);
  expect(log).not.toMatch(/^\s+at .*:\d+:\d+|Unexpected error/m);
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  const commands = commandsIn(log);
  const exported = valuesIn(env.GITHUB_ENV);
  return {
    exported,
    code,
    log,
    summary,
    outputs,
    workspace,
    commands,
    annotations: commands.filter(({ file }) => file),
  };
}
