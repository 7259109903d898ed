// Each way in which GitHub refuses a fix, with its cause and its cure.
import { say, type Message } from '../../core/message.js';
import {
  BranchRefused,
  isForbidden,
  isInMergeQueue,
  isRefusedByRules,
  needsSignature,
  reasonOf,
  statusOf,
} from '../../github/failure.js';
import type { Job } from '../setup/job.js';
import { undelivered, type Delivery } from './outcome.js';

/** `input` is the token that was used, and `permissions` what the delivery needs of it. */
export function refusedDelivery(
  error: unknown,
  input: 'token' | 'push-token',
  permissions: string,
): Delivery {
  if (isInMergeQueue(error)) return IN_MERGE_QUEUE;
  return undelivered('failure', adviceFor(error, input, permissions));
}

export const IN_MERGE_QUEUE = undelivered(
  'info',
  say`The branch's pull request is in the merge queue, where it cannot be changed. A later run delivers what is left.`,
  'the pull request is in the merge queue',
);

/** Why our own branch could not be created, replaced or deleted. */
export function branchAdvice({ branch, action, blockedBy, message }: BranchRefused): Message {
  const other = say`set the input ${'branch'} to another name`;
  if (blockedBy !== undefined)
    return say`${branch} cannot be created while there is a branch ${blockedBy}, as one branch's name cannot be a folder in another's. Rename or delete that branch, or ${other}.`;
  const exempt = say`Exempt ${branch.startsWith('testlink/') ? 'testlink/**' : branch} from them`;
  return say`Branch rules do not let the token ${[action]} ${branch}: ${message}. ${exempt}, or ${other} that they allow.`;
}

function adviceFor(error: unknown, input: string, permissions: string): Message {
  const reason = reasonOf(error);
  if (statusOf(error) === 401)
    return say`GitHub does not accept the input ${input}: it has expired or was revoked (${reason}). Replace it. An App's token lasts an hour, so make it in the same job.`;
  if (needsSignature(error))
    return say`The branch takes only signed commits, and a PAT's commits are unsigned. Set ${input} to an App's token, or leave it out.`;
  if (error instanceof BranchRefused) return branchAdvice(error);
  // Only a commit on somebody's own branch gets here.
  if (isRefusedByRules(error))
    return say`Branch rules refused the fix: ${reason}. Use ${'deliver: pull-request'}, or a ${'push-token'} that may bypass them.`;
  if (!isForbidden(error))
    return say`The fix could not be delivered: ${reason}. Run the job again, or make the fix locally.`;
  return input === 'push-token'
    ? say`The input ${input} may not deliver the fix: ${reason}. Its App or PAT needs ${permissions} for this repository.`
    : say`The token may not deliver the fix: ${reason}. The job needs ${permissions} under ${'permissions'}. A fork's token is always read-only.`;
}

export const pushInputOf = ({ inputs }: Job): 'token' | 'push-token' =>
  inputs.pushToken === undefined ? 'token' : 'push-token';
