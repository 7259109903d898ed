import { say } from '../core/commands/phrase.js';
import { type Result, run } from '../core/run.js';
import { commitTo, type Fix } from '../github/commit.js';
import { isRefusedByRules } from '../github/failure.js';
import { isOpenFixBranch } from '../github/fix-branch.js';
import { diffOf, postReview } from '../github/review.js';
import { SuggestionGate } from '../github/suggestions.js';
import type { CommitFiles } from '../workspace/commit-files.js';
import { rememberPush } from './checkout.js';
import {
  approvalNotes,
  type Delivery,
  failedDelivery,
  filesOf,
  NOTHING,
  superseded,
  undelivered,
} from './delivery.js';
import type { Job } from './job.js';
import { propose } from './propose.js';
import type { Route } from './route.js';

const DEAD_ENDS = {
  fork: say`Nothing is pushed to a fork's pull request. Make the fix locally, as shown in the job summary, and push it.`,
  'no-branch': say`A tag has no branch to take the fix. Run on a branch, or use ${'deliver: auto'}.`,
  'no-pull-request': say`${'deliver: suggest'} needs a pull request, and this event has none. Use ${'deliver: auto'}.`,
};

/** Sends the fix where the route says. It reports a failure, and never throws one. */
export async function deliver(job: Job, route: Route): Promise<Delivery> {
  const { local, remote, inputs, event, prefix } = job;
  const hasFix = ('error' in remote ? local : remote.result).files.length > 0;
  if (route.to === 'none') {
    if (local.files.length === 0) return NOTHING;
    const text = inputs.dryRun
      ? say`This was a dry run: no file was written and nothing was pushed.`
      : say`The checked-out files are fixed. Nothing was pushed.`;
    return undelivered('info', text);
  }
  if (route.to === 'nowhere') return hasFix ? undelivered('failure', DEAD_ENDS[route.because]) : NOTHING;
  if ('error' in remote) {
    return hasFix
      ? undelivered(
          'failure',
          say`The fix could not be delivered, as its commit could not be read: ${remote.error}. Check that the job has ${'contents: write'} and a checkout of this repository, and run it again.`,
        )
      : NOTHING;
  }

  const { files, result } = remote;
  const fix: Fix = {
    parent: event.commit,
    message: inputs.commitMessage,
    files: result.files.map((file) => ({
      ...file,
      path: prefix + file.path,
      isExecutable: files.isExecutable(file.path),
    })),
  };
  let delivery = NOTHING;
  if (route.to === 'suggest') {
    if (hasFix) delivery = await suggest(job, route.number, files, result);
  } else if (route.to === 'commit' && hasFix) delivery = await commit(job, route, fix, result);
  // With no fix this closes a pull request that an earlier run opened.
  else if (route.to === 'pull-request' || route.orPullRequest)
    delivery = await propose(job, route.branch, fix, result);

  if (hasFix || local.files.length === 0) return delivery;
  const text = say`Only the checked-out files needed the fix. The branch itself does not, so nothing was pushed to it.`;
  return { ...delivery, notes: [...delivery.notes, { tone: 'info', text }] };
}

async function commit(
  job: Job,
  { branch, orPullRequest }: Route & { to: 'commit' },
  fix: Fix,
  result: Result,
): Promise<Delivery> {
  try {
    // A commit on top would look like a person's, and end that pull request's updates.
    if (await isOpenFixBranch(job.pusher, branch, fix.parent))
      return undelivered('info', say`${branch} is testlink's own pull request, so nothing was pushed to it.`);
    const sha = await commitTo(job.pusher, branch, fix);
    if (!sha) return superseded(branch);
    rememberPush(fix.parent, sha);
    const text = say`Pushed one commit to ${branch}, changing ${filesOf(fix.files.length)}. Pull it before you push again.`;
    const link = { text: `Commit ${sha.slice(0, 7)}`, url: `${job.url}/commit/${sha}` };
    return {
      notes: [{ tone: 'done', text, link }, ...approvalNotes(job)],
      isDelivered: true,
      commit: sha,
      isOnBranch: true,
    };
  } catch (error) {
    if (!orPullRequest || !isRefusedByRules(error)) return failedDelivery(error, 'contents: write');
    const proposed = await propose(job, branch, fix, result);
    const text = say`Branch rules refuse a commit on ${branch}, so the fix takes a pull request.`;
    return { ...proposed, notes: [{ tone: 'info', text }, ...proposed.notes] };
  }
}

async function suggest(
  { reader, event, prefix, url }: Job,
  number: number,
  files: CommitFiles,
  { request }: Result,
): Promise<Delivery> {
  try {
    const ranges = await diffOf(reader, number, event.commit);
    if (!ranges) return superseded('branch' in event ? event.branch : '');
    const gate = new SuggestionGate(prefix, ranges, (path) => files.read(path));
    run(files, request, { gate });
    const { suggestions, hasRefused } = gate;
    const why = 'A suggestion has to be on a line of the diff, and a review holds 30.';
    if (suggestions.length === 0)
      return undelivered('warning', [
        `None of the fix could be suggested. ${why} The job summary has it as a patch.`,
      ]);

    const rest = hasRefused
      ? ` That is not the whole fix. ${why} The job summary has all of it as a patch.`
      : '';
    const body = `testlink suggests these links. Add all of them to one batch and commit it, so that both sides of each link land together.${rest}`;
    const posted = await postReview(reader, number, event.commit, suggestions, body);
    const text = say`The review has ${suggestions.length} suggestions (${posted} new). Apply them as one batch.${[rest]}`;
    const link = { text: 'Files changed', url: `${url}/pull/${number}/files` };
    return { notes: [{ tone: hasRefused ? 'warning' : 'done', text, link }], isDelivered: !hasRefused };
  } catch (error) {
    return failedDelivery(error, 'pull-requests: write');
  }
}
