import type { Result } from '../../core/result/result.js';
import type { Client } from '../../github/client.js';
import type { FixRoute } from '../delivery/route.js';
import type { Event } from './event.js';
import type { FixedMerge } from './fixed-merge.js';
import type { Inputs } from './inputs.js';
import type { BranchFix, RunCore } from './plan-fix.js';
import type { Review } from './plan-review.js';
import type { Committed, Unread } from './read-commit.js';

/** One run of the action, once the files are read and the fix is worked out. */
export interface Job {
  inputs: Inputs;
  event: Event;
  route: FixRoute;
  /** Whether the step has to judge what will be merged, and not only the fixed checkout. */
  judgesMerge: boolean;
  /** The repository's page on GitHub. */
  url: string;
  /** The names of the workflow and the job, and the page of this run. */
  workflowRun: { workflow: string; job: string; url: string };
  /** The manual's page of rules, if its address is known. */
  rulesPage: string | undefined;
  /** From the repository to the project. */
  prefix: string;
  /** The project's files that differ from the base, as far as they are known. */
  changedPaths: string[];
  hasGit: boolean;
  /** Whether the checkout differs from its commit, as after a formatter or in a sparse checkout. */
  isCheckoutAltered: boolean;
  /** On a branch, the commit since which new tests are linked. */
  newSince: string | undefined;
  /** With the inputs `token` and `push-token`. */
  reader: Client;
  pusher: Client;
  /** The result for the checked-out files, or for those that replace them. */
  local: Result;
  /** The event's commit as GitHub has it, and its fix. All that goes to GitHub comes from this one. */
  remote: (Committed & BranchFix) | Unread;
  /** With `deliver: suggest`, the part of the fix that fits in a review. */
  review: Review | undefined;
  /** What a pull request's fix gives with the base's latest commit. */
  fixedMerge: FixedMerge | undefined;
  runCore: RunCore;
}
