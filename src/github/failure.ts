// What a failed request means. GitHub gives one status several meanings, so the message counts too.
import { messageOf } from '../core/input-error.js';

interface RequestError {
  status?: number;
  response?: { headers: Record<string, string | number | undefined> };
}

export class RateLimited extends Error {
  constructor(waitMs: number) {
    super(`GitHub's rate limit is used up for the next ${Math.ceil(waitMs / 1000)} seconds`);
  }
}

export class CutOff extends Error {
  readonly status = 502;

  constructor() {
    super("GitHub's answer broke off");
  }
}

/** Our own branch could not be written: because of rules, or because of the branch `blockedBy`. */
export class BranchRefused extends Error {
  constructor(
    readonly branch: string,
    readonly action: 'create' | 'force-push' | 'delete',
    cause: unknown,
    readonly blockedBy?: string,
  ) {
    super(reasonOf(cause), { cause });
  }
}

/** A failure's message as part of one sentence. GitHub's and git's can have several lines, and a link to the API's manual. */
export const reasonOf = (error: unknown): string =>
  messageOf(error)
    .replace(/ - https:\/\/docs\.github\.com\S*$/, '')
    .replace(/[.\s]+$/, '')
    .replace(/([.:]?)\s*\n\s*/g, (_, mark: string) => `${mark || '.'} `);

export const statusOf = (error: unknown): number | undefined => (error as RequestError | undefined)?.status;

/** A server error or a lost connection: the request may or may not have taken effect. */
export const isUnclear = (error: unknown): boolean => (statusOf(error) ?? 0) >= 500;

/** GitHub answers 404 for what a token may not even see. */
export const isForbidden = (error: unknown): boolean => [401, 403, 404].includes(statusOf(error) ?? 0);

/** GitHub says this of a branch that has moved, and now and then of one that has not. */
export const claimsBranchMoved = (error: unknown): boolean =>
  /not a fast.forward|reference (?:does not exist|already exists)/i.test(messageOf(error));

// Rulesets say "rule violations". Classic branch protection only names the rule.
const REFUSED_BY_RULES =
  /rule violations|protected[ -](?:branch|ref)|required status check|through a pull request|approving review|not authorized to push|branch is read-only/i;

export const isInMergeQueue = (error: unknown): boolean => /added to a merge queue/i.test(messageOf(error));

// The merge queue's refusal speaks of a protected branch too.
export const isRefusedByRules = (error: unknown): boolean =>
  REFUSED_BY_RULES.test(messageOf(error)) && !isInMergeQueue(error);

export const needsSignature = (error: unknown): boolean => /verified signatures/i.test(messageOf(error));

export const needsAppToken = (error: unknown): boolean =>
  /must authenticate via a GitHub App/i.test(messageOf(error));

export const forbidsPullRequests = (error: unknown): boolean =>
  /not permitted to create or approve pull requests/i.test(messageOf(error));

/** How long to wait, in milliseconds, if the failure is a rate limit. */
export function rateLimitWait(error: unknown): number | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429) return undefined;
  const headers = (error as RequestError).response?.headers ?? {};
  const retryAfter = Number(headers['retry-after']);
  if (retryAfter >= 0) return Math.max(retryAfter, 1) * 1000;
  const isLimit = status === 429 || /rate limit/i.test(messageOf(error));
  const remaining = headers['x-ratelimit-remaining'];
  const reset = Number(headers['x-ratelimit-reset']);
  if (reset > 0 && (String(remaining) === '0' || (isLimit && remaining === undefined))) {
    return Math.max(reset * 1000 - Date.now(), 0) + 1000;
  }
  // GitHub asks for a minute where a secondary limit names no time.
  return isLimit ? 60_000 : undefined;
}

/** The answer, or undefined for a 404. */
export async function ifExists<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}
