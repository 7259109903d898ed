import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { context } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import { assertPlaceholderExists } from '../core/commands/pair.js';
import type { FileSet } from '../core/project/file-set.js';
import { InputError, messageOf } from '../core/project/input-error.js';
import { type Base, type Result, run } from '../core/run.js';
import { Client } from '../github/client.js';
import { consoleText } from '../output/console/console.js';
import { workingTree } from '../workspace/working-tree.js';
import { writeFiles } from '../workspace/write-files.js';
import {
  afterEarlierPushes,
  asCheckedOut,
  assertHoldsHead,
  gitFolderOf,
  isOtherRepository,
  letGitRead,
  locateProject,
} from './checkout.js';
import { eventOf } from './event.js';
import { History } from './history.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import { logLine, logPage } from './log.js';

/** Runs the core on the checkout and on the event's commit, and fixes the checkout. */
export async function prepare(inputs: Inputs): Promise<Job> {
  const location = locateProject(inputs);
  letGitRead(location);
  const checkout = await workingTree(location);
  const reader = clientFor(inputs.token);
  const history = new History(location, checkout, reader);
  const started = await asCheckedOut(location, eventOf(context));
  if (context.eventName === 'pull_request_target') await assertHoldsHead(location, started.commit);
  const event = { ...started, commit: afterEarlierPushes(started.commit) };

  const request = { ...inputs.request, path: location.path };
  const base = await history.baseOf(started, context.sha);
  const local = run(checkout, request, { base });
  if (local.before.project.sources.length === 0) {
    throw new InputError(
      `There are no PHP files to read under ${location.root}. Run actions/checkout first, and check "working-directory" and "exclude".`,
    );
  }
  assertPlaceholderExists(local.before.analysis, request);
  const { owner, repo } = context.repo;
  const isFork = event.type === 'pull-request' && event.isFork;
  const remote =
    !isFork && (await isOtherRepository(location, `${owner}/${repo}`))
      ? { error: 'the project is in a checkout of another repository' }
      : await runOnCommit(history, event.commit, checkout, local, base);

  if (!inputs.dryRun) writeFiles(location.root, local.files);
  logPage(consoleText(local, { color: false, verbose: false, dryRun: inputs.dryRun }));

  const url = `${context.serverUrl}/${owner}/${repo}`;
  const pusher = inputs.pushToken === inputs.token ? reader : clientFor(inputs.pushToken);
  return {
    inputs,
    event,
    url,
    prefix: location.prefix,
    hasGit: existsSync(join(gitFolderOf(location), '.git')),
    reader,
    pusher,
    local,
    remote,
  };
}

function clientFor(token: string): Client {
  return new Client({
    token,
    apiUrl: context.apiUrl,
    repository: context.repo,
    // The toolkit's fetch knows the runner's proxy.
    fetch: defaults.request?.fetch as typeof fetch,
    onWait: (seconds) => {
      logLine(`Waiting ${seconds} s for GitHub's rate limit.`);
    },
  });
}

async function runOnCommit(
  history: History,
  commit: string,
  checkout: FileSet,
  local: Result,
  base: Base,
): Promise<Job['remote']> {
  try {
    const files = await history.filesAt(commit);
    // A branch may be older than the project. But a checkout without the event's commit may be of anything.
    if (files.paths.length === 0 && !(await history.holds(context.sha)))
      return { error: 'it has no project where the checkout has one' };
    const isCheckedOut =
      files.paths.length === checkout.paths.length &&
      files.paths.every(
        (path, index) => path === checkout.paths[index] && files.read(path) === checkout.read(path),
      );
    return { files, result: isCheckedOut ? local : run(files, local.request, { base }) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
