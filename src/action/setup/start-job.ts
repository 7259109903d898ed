import { defaults } from '@actions/github/lib/utils';
import { InputError, messageOf } from '../../core/input-error.js';
import { haveSameFiles, isPhpFile, type FileSet } from '../../core/project/file-set.js';
import { writesFiles } from '../../core/request.js';
import type { Result } from '../../core/result/result.js';
import { runWithHistory } from '../../core/run.js';
import { Client } from '../../github/client.js';
import { consoleText } from '../../output/console/console.js';
import { readCommit } from '../../workspace/git.js';
import { limitHeapGrowth } from '../../workspace/memory.js';
import { withChanges } from '../../workspace/merge-files.js';
import { workingTree } from '../../workspace/working-tree.js';
import { writeFiles } from '../../workspace/write-files.js';
import { routeFor, type Route } from '../delivery/route.js';
import { logLine, logPage } from '../reporting/log.js';
import {
  asCheckedOut,
  assertHoldsCommit,
  gitFolderOf,
  isOtherRepository,
  latestCommit,
  letGitRead,
  locateProject,
} from './checkout.js';
import { Commits } from './commits.js';
import { eventOf, leadsToMerge } from './event.js';
import { fetchedHistory } from './fetched-history.js';
import type { Inputs } from './inputs.js';
import type { Job, Runner } from './job.js';
import { planReview } from './plan-review.js';
import { filesOfEvent, filesOfMerge, hasGitFolder } from './read-commit.js';

/** Works out the fix for the checkout and for the event's commit, and writes the first. */
export async function startJob(inputs: Inputs, runner: Runner): Promise<Job> {
  const { context } = runner;
  const location = locateProject(inputs);
  letGitRead(location);
  const checkout = await workingTree(location);
  await limitHeapGrowth(checkout);
  const reader = clientFor(inputs.token, runner);
  const commits = new Commits(location, checkout, await readCommit(gitFolderOf(location), 'HEAD'), reader);
  const { owner, repo } = context.repo;
  const given = eventOf(context);
  const isForeign =
    !(given.type === 'pull-request' && given.isFork) &&
    (await isOtherRepository(location, `${owner}/${repo}`));
  const started = isForeign ? given : await asCheckedOut(commits, given, context);
  if (context.eventName === 'pull_request_target') assertHoldsCommit(commits.head, started.commit);
  const event = { ...started, commit: await latestCommit(commits.head, started, reader) };

  const request = { ...inputs.request, path: location.path };
  const mergeCommit = await commits.checkedOutMerge(started, context.sha);
  const base = await commits.baseOf(started, mergeCommit?.base);
  // Dispatched or scheduled, discover links the whole project. On any other event it links only new tests.
  const isWholeProject =
    request.command === 'discover' &&
    started.type === 'branch' &&
    ['schedule', 'other'].includes(started.trigger);
  const history = isForeign ? undefined : fetchedHistory(commits, reader, context.sha);
  const runCore: Job['runCore'] = (files, options) =>
    runWithHistory(files, request, { base: isWholeProject ? undefined : base, ...options }, history);
  const local = await runCore(checkout);
  // The head may have tests that the base has deleted since. Only the merge base shows that they are not new.
  const headBase =
    request.command === 'discover' && mergeCommit && (await commits.baseOf(started, undefined));
  const runOnCommit: Job['runCore'] = (files, options) =>
    runCore(files, { ...(headBase && { base: headBase }), ...options });
  if (local.totals.phpFiles === 0) {
    throw new InputError(
      `There are no PHP files to read under ${location.root}. Run actions/checkout first, and check "working-directory" and "exclude".`,
    );
  }

  const readRemote = async (): Promise<Job['remote']> => {
    if (isForeign) return { error: 'the project is in a checkout of another repository' };
    const files = await filesOfEvent(commits, event, context.sha);
    return { files, result: haveSameFiles(files, checkout) ? local : await runOnCommit(files) };
  };
  const remote = await readRemote().catch((error: unknown) => ({ error: messageOf(error) }));

  const { deliver } = inputs;
  const isFixing = writesFiles(request) && !request.dryRun && deliver !== 'none';
  // If the merge cannot be read, the checkout is the best picture of it.
  const merge =
    isFixing && mergeCommit && 'files' in remote
      ? await filesOfMerge(commits, {
          merge: mergeCommit.commit,
          head: started.commit,
          tip: event.commit,
        }).catch(() => ({ files: asFound(checkout, local), head: remote.files }))
      : undefined;
  const proposed = merge?.files ?? ('files' in remote ? remote.files : checkout);
  const changesPhp = () => !('files' in base) || !haveSameFiles(base.files, proposed, isPhpFile);
  const route: Route = isFixing
    ? routeFor(event, deliver, changesPhp())
    : { to: 'skip', because: 'not-asked' };
  const review =
    route.to === 'suggest' && 'files' in remote && remote.result.files.length > 0
      ? await planReview(reader, route.number, event.commit, location.prefix, (accepts) =>
          runOnCommit(remote.files, { accepts }),
        )
      : undefined;

  const isCheckoutAltered = isFixing && !haveSameFiles(proposed, checkout);

  if (!request.dryRun) writeFiles(location.root, local.files);
  logPage(consoleText(local, { color: false, verbose: false }));
  return {
    inputs,
    event,
    route,
    judgesMerge: isFixing && leadsToMerge(event),
    url: `${context.serverUrl}/${owner}/${repo}`,
    prefix: location.prefix,
    hasGit: hasGitFolder(location),
    isCheckoutAltered,
    reader,
    pusher: inputs.pushToken === undefined ? reader : clientFor(inputs.pushToken, runner),
    local,
    remote,
    merge,
    review,
    runCore,
  };
}

/** The checkout without our fix, also once that is written. */
const asFound = (checkout: FileSet, { files }: Result): FileSet =>
  withChanges(
    checkout,
    files.map((file) => ({ ...file, after: file.before })),
  );

function clientFor(token: string, { context, sleep }: Runner): Client {
  return new Client({
    token,
    apiUrl: context.apiUrl,
    repository: context.repo,
    // The toolkit's fetch knows the runner's proxy.
    fetch: defaults.request?.fetch as typeof fetch,
    sleep,
    onWait: (seconds) => {
      logLine(`Waiting ${seconds} s for GitHub's rate limit.`);
    },
  });
}
