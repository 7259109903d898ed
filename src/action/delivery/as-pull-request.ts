import { say } from '../../core/message.js';
import type { Result } from '../../core/result/result.js';
import type { Fix } from '../../github/commit.js';
import { BranchRefused, isForbidden, reasonOf } from '../../github/failure.js';
import { digestOf, fixBranchOf } from '../../github/fix-branch.js';
import {
  syncPullRequest,
  type WantedPullRequest,
  type PullRequest,
  type PullRequestOutcome,
} from '../../github/pull-request.js';
import { pullRequestBody } from '../../output/markdown/pull-request-body.js';
import type { Note } from '../../output/markdown/summary.js';
import { lineUrlAt } from '../reporting/line-urls.js';
import type { Job } from '../setup/job.js';
import { approvalNotes } from './approval-note.js';
import { branchMoved, NOTHING_TO_DELIVER, undelivered, type Delivery } from './outcome.js';
import { branchAdvice, IN_MERGE_QUEUE, pushInputOf, refusedDelivery } from './refusals.js';

const VERBS = { created: 'Opened a', updated: 'Updated the', unchanged: 'The same fix is already in the' };

/** Delivers the fix as a pull request into `base`, or closes the one that is no longer needed. */
export async function deliverAsPullRequest(
  job: Job,
  base: string,
  fix: Fix,
  result: Result,
): Promise<Delivery> {
  const { inputs, event, pusher, prefix } = job;
  const hasFix = fix.files.length > 0;
  const { command, path, prune } = result.request;
  const branch = inputs.branch ?? fixBranchOf(command, base);
  if (branch === base) {
    const text = say`The input ${'branch'} is ${base}, which the pull request goes into. Name another, or leave it out.`;
    return hasFix ? undelivered('failure', text) : NOTHING_TO_DELIVER;
  }
  const wanted: WantedPullRequest = {
    branch,
    base,
    title: fix.message.split('\n', 1)[0]?.slice(0, 250) ?? '',
    body: hasFix ? pullRequestBody(result, lineUrlAt(job, event.commit)) : '',
    labels: inputs.labels,
    job: digestOf([base, prefix, command, path, prune]),
    since: result.discovery?.links.length ? job.newSince : undefined,
    needsTip: event.type !== 'branch' || event.trigger === 'push' || event.trigger === 'indirect',
  };
  try {
    return await describe(job, wanted, await syncPullRequest(pusher, wanted, fix), hasFix);
  } catch (error) {
    if (hasFix) return refusedDelivery(error, pushInputOf(job), 'contents: write, pull-requests: write');
    const text = say`Could not close an earlier pull request, if there is one: ${reasonOf(error)}.`;
    return { ...NOTHING_TO_DELIVER, notes: [{ tone: 'info', text }] };
  }
}

const linkToPull = (pull: PullRequest): Note['link'] => ({
  text: `Pull request ${pull.number}`,
  url: pull.url,
});

async function describe(
  job: Job,
  { branch, base }: WantedPullRequest,
  outcome: PullRequestOutcome,
  hasFix: boolean,
): Promise<Delivery> {
  switch (outcome.state) {
    case 'branch-moved':
      return branchMoved(base);
    case 'in-merge-queue':
      return { ...IN_MERGE_QUEUE, pull: outcome.pull };
    case 'nothing': {
      const { closed, deletionError: error } = outcome;
      const text = say`Nothing is left to fix, so the pull request was closed.`;
      const notes: Note[] = closed ? [{ tone: 'done', text, link: linkToPull(closed) }] : [];
      if (error !== undefined) {
        const why = error instanceof BranchRefused ? branchAdvice(error) : say`${reasonOf(error)}.`;
        notes.push({ tone: 'info', text: say`${branch} is no longer needed, but was not deleted. ${why}` });
      }
      return { ...NOTHING_TO_DELIVER, notes };
    }
    case 'other-job':
      return undelivered(
        'failure',
        say`${branch} holds the fix of a job with another base, mode, project, ${'path'} or ${'prune'}. Give each job its own ${'branch'}; or, if you changed this one, merge or delete that branch.`,
      );
    case 'changed-by-others': {
      const { pull } = outcome;
      if (!pull) {
        return undelivered(
          'failure',
          say`${branch} holds somebody else's commits, so it was left alone. Merge or delete it, or set the input ${'branch'} to another name.`,
        );
      }
      const text = say`Somebody has pushed to ${branch}, so its pull request was left alone. Updates resume once it is merged, or its branch is deleted.`;
      const notes: Note[] = [{ tone: hasFix ? 'warning' : 'info', text, link: linkToPull(pull) }];
      return {
        notes,
        needsPatch: true,
        pull,
        ...(hasFix && { waitingFor: `merge or close #${pull.number}` }),
      };
    }
    case 'not-permitted':
      return undelivered(
        'failure',
        say`This repository does not let workflows open pull requests. Turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General, or give ${'push-token'} an App's token or a PAT.`,
      );
    default: {
      const { state, pull, commit, labelError } = outcome;
      const text = say`${[VERBS[state]]} pull request into ${base}. Review and merge it.`;
      const notes: Note[] = [{ tone: 'done', text, link: linkToPull(pull) }];
      if (labelError !== undefined) {
        const cure = isForbidden(labelError)
          ? say` A label that does not exist yet needs ${'issues: write'}: add that, or create the label.`
          : [];
        notes.push({
          tone: 'warning',
          text: say`Its labels could not be added: ${reasonOf(labelError)}.${cure}`,
        });
      }
      if (state !== 'unchanged') notes.push(...(await approvalNotes(job, commit)));
      return { notes, needsPatch: false, waitingFor: `merge #${pull.number}`, commit, pull };
    }
  }
}
