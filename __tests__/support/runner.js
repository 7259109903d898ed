// Runs the action as a runner does, and reads what it printed as a runner would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { checkoutFor } from './github/checkout.js';
import { StandIn } from './github/stand-in.js';
import { TOKENS } from './github/tokens.js';
import { COMPOSER, BASE_ENV, NODE, ROOT, scratch, write } from './project.js';

export { checkout, checkoutFor } from './github/checkout.js';
export { branchEvent, enqueue, indirectEvent, openPull, pullEvent } from './github/events.js';
export { TOKENS };

export const ACTION = parse(fs.readFileSync(join(ROOT, 'action.yml'), 'utf8'));
// One for all steps, as the toolkit keeps the first summary path that it sees.
let runnerTemp;
// Before each git command, the toolkit looks into every folder of PATH.
const PATH =
  BASE_ENV.PATH.split(delimiter).find((folder) => fs.existsSync(join(folder, 'git'))) ?? BASE_ENV.PATH;

/** A stand-in whose `main` has these files. */
export async function githubWith(files, apiPath) {
  const github = await StandIn.start(apiPath);
  github.repository.push('main', { 'composer.json': COMPOSER, ...files });
  return github;
}

/** `(github, event, inputs, workspace, variables)`: the source, in this process, on the stand-in's clock. */
export const runAction = (...args) => runStep(inThisProcess, ...args);

/** The same with the built bundle, as a process. Its waits are real. */
export const runBundle = (...args) => runStep(asProcess(join(ROOT, ACTION.runs.main)), ...args);

async function inThisProcess(env, { clock }) {
  const { env: ownEnv } = process;
  const stdout = Object.getOwnPropertyDescriptor(process, 'stdout');
  let log = '';
  // Jest gives each test file a copy of `process`, so its own output is not caught.
  Object.defineProperty(process, 'stdout', { configurable: true, value: { write: (part) => (log += part) } });
  process.env = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined));
  try {
    // Loaded only now: the toolkit picks its proxy as it loads, and must not find the machine's.
    const { context } = await import('@actions/github');
    const { action } = await import('../../src/action/action.js');
    await action({ context: new context.constructor(), sleep: clock.sleep });
    return { code: process.exitCode ?? 0, log };
  } finally {
    process.exitCode = undefined;
    process.env = ownEnv;
    Object.defineProperty(process, 'stdout', stdout);
  }
}

const asProcess = (bundle) => async (env) => {
  const child = spawn(NODE, [bundle], { cwd: env.GITHUB_WORKSPACE, env });
  const [out, err, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, log: out + err };
};

let isRunning = false;

async function runStep(
  start,
  github,
  event,
  inputs = {},
  // Fetching the two parents would double the cost of a run. A test about that passes its own checkout.
  workspace = checkoutFor(github, event, { depth: 2 }),
  variables = {},
) {
  if (isRunning) throw new Error('Steps share their files and variables, so run one at a time.');
  const env = { ...variablesFor(github, event, inputs, workspace), ...variables };
  const earlierChecks = github.checks.length;
  isRunning = true;
  const { code, log } = await start(env, github).finally(() => (isRunning = false));

  const all = commandsIn(log);
  const commands = all.filter(({ name }) => name !== 'add-mask');
  const summary = fs.readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8');
  const step = {
    code,
    log,
    summary,
    /** The summary's heading, without its icon and mode. */
    title: /^## \S+ testlink (?:\w+: )?(.*)/.exec(summary)?.[1],
    /** What the step failed with. */
    error: commands.find(({ name, file }) => name === 'error' && !file)?.message,
    /** The check run that the step made. */
    check: github.checks[earlierChecks],
    outputs: valuesIn(env.GITHUB_OUTPUT),
    exported: valuesIn(env.GITHUB_ENV),
    workspace,
    commands,
    masks: all.filter(({ name }) => name === 'add-mask').map(({ message }) => message),
    annotations: commands.filter(({ file }) => file),
  };
  expectOfEveryStep(step);
  return step;
}

function variablesFor(github, event, inputs, workspace) {
  const temp = write((runnerTemp ??= scratch()), {
    'event.json': JSON.stringify(event.payload),
    output: '',
    summary: '',
    env: '',
  });
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = Object.entries({ ...Object.fromEntries(defaults), token: TOKENS.write, ...inputs });
  return {
    ...BASE_ENV,
    PATH,
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION_REPOSITORY: 'tools/testlink-action',
    GITHUB_ACTION_REF: 'v1',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_WORKFLOW: 'Test links',
    GITHUB_JOB: 'test-links',
    GITHUB_RUN_ID: '7',
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    GITHUB_ENV: join(temp, 'env'),
    RUNNER_TEMP: temp,
    // Keeps the machine's own ignore rules out.
    XDG_CONFIG_HOME: temp,
  };
}

function expectOfEveryStep({ code, log, summary, outputs, check, error }) {
  const shown = [
    log.replace(/^::add-mask::.*/gm, ''),
    summary,
    JSON.stringify([outputs, check?.summary]),
  ].join('\n');
  expect(Object.values(TOKENS).filter((token) => shown.includes(token))).toEqual([]);
  expect(log).not.toMatch(/^\s+at .*:\d+:\d+|Unexpected error/m);
  expect(summary).not.toMatch(/\bundefined\b|\[object Object\]/);
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  // Wherever somebody looks, the verdict is the same.
  const passed = code === 0;
  expect({ valid: outputs.valid, hasError: error !== undefined }).toEqual({
    valid: String(passed),
    hasError: !passed,
  });
  if (check) expect(check.conclusion).toBe(passed ? 'success' : 'failure');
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
