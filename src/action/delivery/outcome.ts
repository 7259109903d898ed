import { count, type Phrase, say } from '../core/commands/phrase.js';
import { messageOf } from '../core/project/input-error.js';
import { isForbidden, isRefusedByRules } from '../github/failure.js';
import type { PullRequest } from '../github/pull-request.js';
import type { Note } from '../output/markdown/summary.js';
import type { Job } from './job.js';

/** What became of a fix. */
export interface Delivery {
  /** A note with the tone `failure` fails the step. */
  notes: Note[];
  /** Whether the whole fix is on GitHub, so that the summary needs no patch. */
  isDelivered: boolean;
  commit?: string;
  /** Set if `commit` is on the event's own branch. */
  isOnBranch?: boolean;
  pull?: PullRequest | undefined;
}

export const undelivered = (tone: Note['tone'], text: Phrase, link?: Note['link']): Delivery => ({
  notes: [{ tone, text, link }],
  isDelivered: false,
});

export const NOTHING: Delivery = { notes: [], isDelivered: true };

export const superseded = (branch: string): Delivery =>
  undelivered(
    'info',
    say`${branch} moved or was deleted during the run, so nothing was pushed. A newer run takes over.`,
  );

export const filesOf = (amount: number): Phrase => [count(amount, 'file')];

/** What a push with the workflow's own token leaves undone. */
export function approvalNotes({ inputs }: Job): Note[] {
  if (inputs.pushToken !== inputs.token) return [];
  const text = say`With ${'GITHUB_TOKEN'}, the new commit's ${'pull_request'} runs wait for approval (on Enterprise Server they do not start), and ${'push'} runs do not start. Approve them, or set ${'push-token'} to an App token or a PAT.`;
  return [{ tone: 'info', text }];
}

export function failedDelivery(error: unknown, permissions: string): Delivery {
  const reason = messageOf(error);
  if (isRefusedByRules(error)) {
    return undelivered(
      'failure',
      say`Branch rules refused the fix: ${reason}. Use ${'deliver: pull-request'} with a ${'branch'} that the rules allow, or a ${'push-token'} that may bypass them.`,
    );
  }
  if (isForbidden(error)) {
    return undelivered(
      'failure',
      say`The token may not deliver the fix: ${reason}. The job needs ${permissions} under ${'permissions'}. A fork's token is always read-only, and Dependabot's is unless the job asks for more.`,
    );
  }
  return undelivered(
    'failure',
    say`The fix could not be delivered: ${reason}. Run the job again, or make the fix locally.`,
  );
}
