import { count, say } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import { commitTo, type Fix } from '../../github/commit.js';
import { isRefusedByRules } from '../../github/failure.js';
import { isOpenFixBranch } from '../../github/fix-branch.js';
import type { Note } from '../../output/markdown/summary.js';
import { rememberPush } from '../setup/checkout.js';
import type { Job } from '../setup/job.js';
import { approvalNotes } from './approval-note.js';
import { deliverAsPullRequest } from './as-pull-request.js';
import { branchMoved, type Delivery, undelivered } from './outcome.js';
import { pushInputOf, refusedDelivery } from './refusals.js';
import type { FixRoute } from './route.js';

export async function deliverAsCommit(
  job: Job,
  { branch, orPullRequest }: FixRoute & { to: 'commit' },
  fix: Fix,
  result: Result,
): Promise<Delivery> {
  // Nobody reviews this commit, and no later run could bring the link back.
  if (result.missingHistory !== undefined && result.changes.some(({ reason }) => reason === 'pruned')) {
    const text = say`Nothing was pushed, as the fix would prune links that the history may show as renamed.`;
    return { ...undelivered('warning', text, 'run the job again'), needsPatch: false };
  }
  try {
    // A commit on top would look like a person's, and end that pull request's updates.
    if (await isOpenFixBranch(job.pusher, branch, fix.parent)) {
      const text = say`${branch} is testlink's own pull request, so nothing was pushed to it. Give the workflow that opened it ${'mode: fix'}, or make the rest of the fix on the base branch.`;
      return undelivered('info', text, 'fix the base branch');
    }
    const commit = await commitTo(job.pusher, branch, fix);
    if (!commit) return branchMoved(branch);
    rememberPush(fix.parent, commit);
    const text = say`Pushed one commit to ${branch}, changing ${[count(fix.files.length, 'file')]}. Pull it before you push again.`;
    const link = { text: `Commit ${commit.slice(0, 7)}`, url: `${job.url}/commit/${commit}` };
    const notes: Note[] = [{ tone: 'done', text, link }, ...(await approvalNotes(job, commit))];
    return { notes, needsPatch: false, commit, isOnBranch: true };
  } catch (error) {
    if (!orPullRequest || !isRefusedByRules(error))
      return refusedDelivery(error, pushInputOf(job), 'contents: write');
    const proposed = await deliverAsPullRequest(job, branch, fix, result);
    const text = say`Branch rules refuse a commit on ${branch}, so the fix takes a pull request.`;
    return { ...proposed, notes: [{ tone: 'info', text }, ...proposed.notes] };
  }
}
