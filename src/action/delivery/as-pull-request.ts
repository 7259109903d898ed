import { say } from '../core/commands/phrase.js';
import { messageOf } from '../core/project/input-error.js';
import type { Result } from '../core/run.js';
import type { Fix } from '../github/commit.js';
import { digestOf } from '../github/fix-branch.js';
import { converge, type Convergence, type Proposal, type PullRequest } from '../github/pull-request.js';
import { pullRequestBody } from '../output/markdown/pull-request-body.js';
import type { Note } from '../output/markdown/summary.js';
import { urlPath } from '../output/markdown/text.js';
import {
  approvalNotes,
  type Delivery,
  failedDelivery,
  NOTHING,
  superseded,
  undelivered,
} from './delivery.js';
import type { Job } from './job.js';
import { commitLinker } from './linkers.js';

const VERBS = { created: 'Opened a', updated: 'Updated the', unchanged: 'The same fix is already in the' };

/** Delivers the fix as a pull request into `base`, or closes the one that is no longer needed. */
export async function propose(job: Job, base: string, fix: Fix, result: Result): Promise<Delivery> {
  const { inputs, event, pusher, prefix } = job;
  const hasFix = fix.files.length > 0;
  const { command, path, prune } = result.request;
  const branch = inputs.branch ?? `testlink/${command}/${base}`;
  if (branch === base) {
    return hasFix
      ? undelivered(
          'failure',
          say`The input ${'branch'} is ${base}, which the pull request goes into. Name another, or leave it out.`,
        )
      : NOTHING;
  }
  const proposal: Proposal = {
    branch,
    base,
    title: fix.message.split('\n', 1)[0]?.slice(0, 250) ?? '',
    body: hasFix ? pullRequestBody(result, commitLinker(job, event.commit)) : '',
    labels: inputs.labels,
    job: digestOf([base, prefix, command, path, prune]),
    yieldsToNewerRun: event.type !== 'branch' || event.trigger === 'push',
  };
  try {
    return describe(job, proposal, await converge(pusher, proposal, fix), hasFix);
  } catch (error) {
    if (hasFix) return failedDelivery(error, 'contents: write, pull-requests: write');
    return undelivered(
      'info',
      say`Could not look for an earlier pull request to close: ${messageOf(error)}.`,
    );
  }
}

const linkTo = (pull: PullRequest): Note['link'] => ({ text: `Pull request ${pull.number}`, url: pull.url });

function describe(job: Job, { branch, base }: Proposal, outcome: Convergence, hasFix: boolean): Delivery {
  switch (outcome.state) {
    case 'nothing':
      return NOTHING;
    case 'superseded':
      return superseded(base);
    case 'closed':
      return {
        ...NOTHING,
        notes: [
          {
            tone: 'done',
            text: say`Nothing is left to fix, so the pull request was closed.`,
            link: linkTo(outcome.pull),
          },
        ],
      };
    case 'other-job':
      return undelivered(
        'failure',
        say`${branch} holds the fix of a job with another base, mode, project, ${'path'} or ${'prune'}. Give each job its own ${'branch'}; or, if you changed this one, merge or delete that branch.`,
      );
    case 'taken': {
      const { pull } = outcome;
      if (!pull)
        return undelivered(
          'failure',
          say`${branch} holds somebody else's commits, so it was left alone. Merge or delete it, or set the input ${'branch'} to another name.`,
        );
      const text = say`Somebody has pushed to ${branch}, so its pull request was left alone. Updates resume once it is merged, or its branch is deleted.`;
      return { ...undelivered(hasFix ? 'warning' : 'info', text, linkTo(pull)), pull };
    }
    case 'not-permitted': {
      const text = say`The fix is on the branch ${branch}, but this repository does not let workflows open pull requests. Turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General, or set ${'push-token'}.`;
      const link = {
        text: 'Open the pull request yourself',
        url: `${job.url}/compare/${urlPath(base)}...${urlPath(branch)}?expand=1`,
      };
      return { ...undelivered('failure', text, link), commit: outcome.commit };
    }
    default: {
      const { state, pull, commit, labelError } = outcome;
      const notes: Note[] = [
        {
          tone: 'done',
          text: say`${[VERBS[state]]} pull request into ${base}. Review and merge it.`,
          link: linkTo(pull),
        },
      ];
      if (labelError)
        notes.push({ tone: 'warning', text: say`Its labels could not be added: ${labelError}.` });
      return {
        notes: state === 'unchanged' ? notes : [...notes, ...approvalNotes(job)],
        isDelivered: true,
        commit,
        pull,
      };
    }
  }
}
