// We fix the checkout, but GitHub merges the commit. So a writing mode passes only if that commit would.
import { say, type Message } from '../core/message.js';
import { fails, type Finding } from '../core/rules/finding.js';
import { matchFindings, type CheckedFiles } from '../core/rules/match-findings.js';
import { reasonOf } from '../github/failure.js';
import type { Note } from '../output/markdown/summary.js';
import { countByLevel } from '../output/wording.js';
import { withChanges } from '../workspace/changed-files.js';
import { UPDATE_BRANCH, type Delivery } from './delivery/outcome.js';
import type { Job } from './setup/job.js';

export interface Verdict {
  failed: boolean;
  /** What has to happen before the check can pass, in a few words. */
  waitingFor: string | undefined;
  /** The findings that fail what will be merged, though the fixed checkout does not have them. */
  unfixed: Finding[];
  /** Whether something that could change the verdict could not be read. */
  isUndecided: boolean;
  notes: Note[];
}

export async function verdictOf(job: Job, delivery: Delivery): Promise<Verdict> {
  const verdict = await verdictByFindings(job, delivery);
  const { strict, command } = job.local.request;
  const doubt = command === 'report' ? undefined : doubtOf(job);
  if (!doubt) return { ...verdict, isUndecided: false };
  return {
    ...verdict,
    failed: verdict.failed || strict,
    isUndecided: strict && !verdict.failed,
    notes: [...verdict.notes, { tone: strict ? 'failure' : 'warning', text: doubt }],
  };
}

/** What could not be read, if it might have shown a broken link. */
function doubtOf({ local, remote, hasGit }: Job): Message | undefined {
  const cure = hasGit
    ? say`Run the job again. If that does not help, check out with ${'fetch-depth: 0'}.`
    : say`Run the job again. If that does not help, install git before ${'actions/checkout'}.`;
  if (!hasGit && 'error' in remote && !remote.isOtherCheckout)
    return say`Without git the checkout may lack files, such as the tests, and the commit could not be read: ${remote.error}. ${cure}`;
  const dependsOnHistory =
    local.findings.some(({ rule }) => rule === 'unverified-link') ||
    local.changes.some(({ reason }) => reason === 'pruned');
  if (local.missingHistory !== undefined && dependsOnHistory)
    return say`Only the history shows whether a link's target was renamed or deleted, and it could not be read: ${reasonOf(local.missingHistory)}. ${cure}`;
  return undefined;
}

async function verdictByFindings(job: Job, delivery: Delivery): Promise<Omit<Verdict, 'isUndecided'>> {
  const { local, judgesMerge } = job;
  const isUndelivered = delivery.notes.some(({ tone }) => tone === 'failure');
  const verdict = {
    failed: local.failed || isUndelivered,
    waitingFor: delivery.waitingFor,
    unfixed: [],
    notes: [],
  };
  if (!judgesMerge) return verdict;

  const merged = await checkWhatWillBeMerged(job, delivery);
  const known = matchFindings(merged, local.after);
  const left = merged.findings.filter((finding) => finding.level !== 'notice' && !known.has(finding));
  const unfixed = left.filter((finding) => fails([finding], local.request.strict));
  const failed = verdict.failed || fails(merged.findings, local.request.strict);
  if (left.length === 0 || isUndelivered) return { ...verdict, failed, unfixed };

  const { waitingFor, why } = delivery.waitingFor
    ? { waitingFor: delivery.waitingFor, why: [] }
    : causeOf(job, { ...merged, findings: left });
  if (unfixed.length === 0) return { ...verdict, failed, ...(local.files.length > 0 && { waitingFor }) };
  const text = say`The commit that will be merged still has ${[countByLevel(unfixed)]}.${why}`;
  return { failed, waitingFor, unfixed, notes: [{ tone: 'failure', text }] };
}

/** Why the commit has findings that the fixed checkout lacks, though no fix is waiting. */
function causeOf(
  { local, remote, isCheckoutAltered }: Job,
  left: CheckedFiles,
): { waitingFor: string; why: Message } {
  if (
    'merge' in remote &&
    remote.merge &&
    (!isCheckoutAltered || matchFindings(left, local.before).size > 0)
  ) {
    const then = left.findings.every(({ fixedBy }) => fixedBy) ? 'the next run fixes them' : 'fix them there';
    return {
      waitingFor: UPDATE_BRANCH,
      why: say` They show only together with the base branch. Merge or rebase onto it, and ${[then]}.`,
    };
  }
  return {
    waitingFor: 'the commit has findings that the checkout hides',
    why: say` An earlier step has changed the checkout, or it is sparse, so it does not show them. Fix them on the branch.`,
  };
}

async function checkWhatWillBeMerged(
  { local, remote, fixedMerge, runCore }: Job,
  delivery: Delivery,
): Promise<CheckedFiles> {
  // The checkout as it was found is then the best picture of the commit.
  if ('error' in remote) return local.before;
  if (delivery.isOnBranch && fixedMerge && 'checked' in fixedMerge) return fixedMerge.checked;
  const files = delivery.isOnBranch
    ? withChanges(remote.files, remote.result.files)
    : (remote.merge ?? remote.files);
  return (await runCore(files, { isCheckOnly: true })).after;
}
