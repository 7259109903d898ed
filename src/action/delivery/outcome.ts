import { type Message, say } from '../../core/message.js';
import type { PullRequest } from '../../github/pull-request.js';
import type { Note } from '../../output/markdown/summary.js';

/** What became of a fix. */
export interface Delivery {
  /** A note with the tone `failure` fails the step. */
  notes: Note[];
  /** Whether the summary should offer the fix as a patch. */
  needsPatch: boolean;
  /** What somebody has to do before the fix is on the event's branch, such as "merge #12". */
  waitingFor?: string;
  commit?: string;
  /** Set if `commit` is on the event's own branch. */
  isOnBranch?: boolean;
  pull?: PullRequest | undefined;
}

export const UPDATE_BRANCH = 'update the branch from its base';

export const NOTHING_TO_DELIVER: Delivery = { notes: [], needsPatch: false };

export const undelivered = (tone: Note['tone'], text: Message, waitingFor?: string): Delivery => ({
  notes: [{ tone, text }],
  needsPatch: true,
  waitingFor,
});

export const branchMoved = (branch: string): Delivery =>
  undelivered(
    'info',
    say`${branch} has moved or was deleted, so nothing was pushed. A newer run takes over, unless a workflow's own token moved it: then run the workflow on the new commit.`,
    'the branch has moved on from this commit',
  );
