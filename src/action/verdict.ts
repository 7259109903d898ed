// We fix the checkout, but GitHub merges the commit. So a writing mode passes only if that commit would.
import { say } from '../core/message.js';
import { fails, type Finding } from '../core/rules/finding.js';
import { type CheckedFiles, matchFindings } from '../core/rules/match-findings.js';
import type { Note } from '../output/markdown/summary.js';
import { countByLevel } from '../output/wording.js';
import { mergeFiles, withChanges } from '../workspace/merge-files.js';
import type { Delivery } from './delivery/outcome.js';
import type { Job } from './setup/job.js';

export interface Verdict {
  failed: boolean;
  /** What has to happen before the check can pass, in a few words. */
  waitingFor: string | undefined;
  /** The findings that fail what will be merged, though the fixed checkout does not have them. */
  unfixed: Finding[];
  notes: Note[];
}

export async function verdictOf(job: Job, delivery: Delivery): Promise<Verdict> {
  const { local, isGate } = job;
  const isUndelivered = delivery.notes.some(({ tone }) => tone === 'failure');
  const verdict = {
    failed: local.failed || isUndelivered,
    waitingFor: delivery.waitingFor,
    unfixed: [],
    notes: [],
  };
  if (!isGate) return verdict;

  const merged = await checkWhatWillBeMerged(job, delivery);
  const known = matchFindings(merged, local.after);
  const unfixed = merged.findings.filter(
    (finding) => fails([finding], local.request.strict) && !known.has(finding),
  );
  // The checkout can also pass or fail by what an earlier step did to it.
  if (!fails(merged.findings, local.request.strict)) return verdict;
  if (unfixed.length === 0 || isUndelivered) return { ...verdict, failed: true, unfixed };

  const left = say`The commit that will be merged still has ${[countByLevel(unfixed)]}.`;
  if (delivery.waitingFor)
    return { ...verdict, failed: true, unfixed, notes: [{ tone: 'failure', text: left }] };
  const text = say`${left} They show only together with the base branch. Merge or rebase onto it, and the next run fixes them.`;
  return {
    failed: true,
    waitingFor: 'update the branch from its base',
    unfixed,
    notes: [{ tone: 'failure', text }],
  };
}

async function checkWhatWillBeMerged(
  { local, remote, merge, runCore }: Job,
  delivery: Delivery,
): Promise<CheckedFiles> {
  // The checkout as it was found is then the best picture of the commit.
  if ('error' in remote) return local.before;
  const branch = delivery.isOnBranch ? withChanges(remote.files, remote.result.files) : remote.files;
  const files = merge ? mergeFiles(merge.head, merge.files, branch) : branch;
  return (await runCore(files, { isCheckOnly: true })).after;
}
