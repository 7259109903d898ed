import { defaults } from '@actions/github/lib/utils';
import type { Base } from '../../core/base.js';
import { coverageOf } from '../../core/coverage/coverage.js';
import { InputError } from '../../core/input-error.js';
import { haveSameFiles, isPhpFile, type FileSet } from '../../core/project/file-set.js';
import { writesFiles } from '../../core/request.js';
import type { FileChange, Result } from '../../core/result/result.js';
import { runWithHistory } from '../../core/run.js';
import { Client } from '../../github/client.js';
import { consoleText } from '../../output/console/console.js';
import { rulesPageOf } from '../../output/rule-url.js';
import { rebaseChanges } from '../../workspace/changed-files.js';
import { readCoverageReports } from '../../workspace/coverage-files.js';
import { GIT_MISSING, readCommit } from '../../workspace/git.js';
import { tuneV8 } from '../../workspace/v8-settings.js';
import { workingTree } from '../../workspace/working-tree.js';
import { writeFiles } from '../../workspace/write-files.js';
import { routeFor, type FixRoute } from '../delivery/route.js';
import { logLine, logPage } from '../reporting/log.js';
import {
  asCheckedOut,
  assertHoldsCommit,
  isOtherRepository,
  latestCommit,
  letGitRead,
  locateProject,
  workingDirectoryOf,
} from './checkout.js';
import { Commits, gitFolderOf } from './commits.js';
import { eventOf, leadsToMerge } from './event.js';
import { fetchedHistory } from './fetched-history.js';
import { fixedMergeOf } from './fixed-merge.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import { linksWholeProject, type NewTests, newTestsOf } from './new-tests.js';
import { planBranchFix, planFix, scopeOfChange } from './plan-fix.js';
import { planReview } from './plan-review.js';
import { hasGitFolder, readCommitted, type Target } from './read-commit.js';
import type { Runner } from './runner.js';

/** Works out the fix for the checkout and for the event's commit, and writes the first. */
export async function startJob(inputs: Inputs, runner: Runner): Promise<Job> {
  const { request, deliver, pushToken } = inputs;
  const { context } = runner;
  const commits = await openCheckout(inputs, runner);
  const target = await targetOf(commits, runner);
  const { event } = target;

  // A dry run shows the fix that would be delivered.
  const isForDelivery = writesFiles(request) && deliver !== 'none';
  const isFixing = isForDelivery && !request.dryRun;
  const { base, committed } = await readCommitted(commits, target, runner, isForDelivery);
  const proposed = 'files' in committed ? (committed.merge ?? committed.files) : commits.checkout;
  const judged = 'files' in committed && committed.replacesCheckout ? proposed : commits.checkout;

  const newTests = await newTestsOf(inputs, commits, event);
  const runCore = coreFor(inputs, commits, target, base, newTests, runner);
  const isChange = event.type === 'pull-request' || event.type === 'merge-group';
  const scope = isForDelivery && isChange ? scopeOfChange(base, proposed) : undefined;
  const plan = await planFix(judged, runCore, scope);
  const local = withPhpFiles(plan.result, commits);
  const remote =
    'error' in committed
      ? committed
      : { ...committed, ...(await planBranchFix(committed, plan, runCore, scope)) };

  const route: FixRoute = isFixing
    ? routeFor(event, deliver, !('files' in base) || !haveSameFiles(base.files, proposed, isPhpFile))
    : { to: 'skip', because: 'not-asked' };
  const review =
    route.to === 'suggest' ? await planReview(commits, route.number, event.commit, remote) : undefined;
  const fixedMerge =
    route.to === 'skip' ? undefined : await fixedMergeOf(commits, event, remote, review, runCore);
  const isCheckoutAltered = isFixing && !haveSameFiles(proposed, judged);

  if (!request.dryRun)
    writeFiles(commits.location.root, await fixOfCheckout(commits.checkout, local, remote));
  logPage(consoleText(local, { color: false, verbose: false }));
  const url = `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`;
  return {
    inputs,
    event,
    route,
    judgesMerge: isFixing && leadsToMerge(event),
    url,
    workflowRun: {
      workflow: context.workflow,
      job: context.job,
      url: `${url}/actions/runs/${context.runId}`,
    },
    rulesPage: rulesPageOf(runningAction(runner)),
    prefix: commits.location.prefix,
    changedPaths: ('files' in base ? base.changedPaths : undefined) ?? [],
    hasGit: hasGitFolder(commits),
    isCheckoutAltered,
    newSince: newTests.since,
    reader: commits.client,
    pusher: pushToken === undefined ? commits.client : clientFor(pushToken, runner),
    local,
    remote,
    review,
    fixedMerge,
    runCore,
  };
}

async function openCheckout(inputs: Inputs, runner: Runner): Promise<Commits> {
  const location = locateProject(inputs);
  letGitRead(location);
  const checkout = await workingTree(location);
  if (checkout.lacksGit) logLine(`${GIT_MISSING}, so commits are read through GitHub's API.`);
  await tuneV8(checkout, false);
  const head = await readCommit(gitFolderOf(location), 'HEAD');
  return new Commits(location, checkout, head, clientFor(inputs.token, runner));
}

async function targetOf(commits: Commits, { context }: Runner): Promise<Target> {
  const given = eventOf(context);
  const isForeign =
    !(given.type === 'pull-request' && given.isFork) &&
    (await isOtherRepository(commits.location, `${context.repo.owner}/${context.repo.repo}`));
  const started = isForeign ? given : await asCheckedOut(commits, given, context);
  if (context.eventName === 'pull_request_target') assertHoldsCommit(commits.head, started.commit);
  const event = { ...started, commit: await latestCommit(commits.head, started, commits.client) };
  return { started, event, isForeign };
}

function coreFor(
  inputs: Inputs,
  commits: Commits,
  { event, isForeign }: Target,
  base: Base,
  newTests: NewTests,
  { context }: Runner,
): Job['runCore'] {
  const request = { ...inputs.request, ...newTests.request, path: commits.location.path };
  const history = isForeign ? undefined : fetchedHistory(commits, context.sha);
  const branchHistory = history && fetchedHistory(commits, context.sha, event.commit);
  const reports = readCoverageReports(request.coverage, workingDirectoryOf(inputs));
  // The tests ran on the checkout, whichever files are judged.
  const coverage = coverageOf(reports, commits.checkout, request, base);
  return (files, options) =>
    runWithHistory(
      files,
      request,
      {
        base: linksWholeProject(inputs, event) ? undefined : base,
        newSince: newTests.files,
        branchHistory,
        coverage,
        ...options,
      },
      history,
    );
}

function withPhpFiles(result: Result, { checkout, location }: Commits): Result {
  if (result.totals.phpFiles > 0 && checkout.paths.length > 0) return result;
  throw new InputError(
    `There are no PHP files to read under ${location.root}. Run actions/checkout first, and check "working-directory" and "exclude".`,
  );
}

/** If other files were judged, the checkout gets as much of the fix as fits it. */
async function fixOfCheckout(checkout: FileSet, local: Result, remote: Job['remote']): Promise<FileChange[]> {
  if ('error' in remote || !remote.replacesCheckout) return local.files;
  return rebaseChanges((remote.replacesCheckout === 'unmerged' ? remote.result : local).files, checkout);
}

/** Undefined for an action in the workflow's own repository. */
function runningAction({ context }: Runner) {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  return repository && ref ? { server: context.serverUrl, repository, ref } : undefined;
}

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
