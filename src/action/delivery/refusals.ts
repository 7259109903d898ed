// Each way in which GitHub refuses a fix, with its cause and its cure.
import { messageOf } from '../../core/input-error.js';
import { say, type Message } from '../../core/message.js';
import {
  BranchNotCreated,
  isForbidden,
  isInMergeQueue,
  isRefusedByRules,
  needsSignature,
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
  const reason = messageOf(error);
  return isInMergeQueue(error)
    ? IN_MERGE_QUEUE
    : undelivered('failure', adviceFor(error, reason, input, permissions));
}

export const IN_MERGE_QUEUE = undelivered(
  'info',
  say`The branch's pull request is in the merge queue, where it cannot be changed. A later run delivers what is left.`,
  'the pull request is in the merge queue',
);

function adviceFor(error: unknown, reason: string, input: string, permissions: string): Message {
  if (statusOf(error) === 401)
    return say`GitHub does not accept the input ${input}: it has expired or was revoked (${reason}). Replace it. An App's token lasts an hour, so make it in the same job.`;
  if (error instanceof BranchNotCreated)
    return say`Branch rules do not let the token create ${error.branch}: ${reason}. Set the input ${'branch'} to a name that they allow, or exempt ${'testlink/**'} from them.`;
  if (needsSignature(error))
    return say`The branch takes only signed commits, and a PAT's commits are unsigned. Set ${'push-token'} to an App's token, or leave it out.`;
  if (isRefusedByRules(error))
    return say`Branch rules refused the fix: ${reason}. Use ${'deliver: pull-request'} with a ${'branch'} that the rules allow, or a ${'push-token'} that may bypass them.`;
  if (!isForbidden(error))
    return say`The fix could not be delivered: ${reason}. Run the job again, or make the fix locally.`;
  return input === 'push-token'
    ? say`The input ${input} may not deliver the fix: ${reason}. Its App or PAT needs ${permissions} for this repository.`
    : say`The token may not deliver the fix: ${reason}. The job needs ${permissions} under ${'permissions'}. A fork's token is always read-only.`;
}

export const pushInputOf = ({ inputs }: Job): 'token' | 'push-token' =>
  inputs.pushToken === undefined ? 'token' : 'push-token';
