// Findings come from the checked-out files, but must be shown at the lines of a commit on GitHub.
import type { Finding } from '../../core/rules/finding.js';
import { matchFindings, relocated } from '../../core/rules/match-findings.js';
import type { Summary } from '../../output/markdown/summary.js';
import { worstFirst } from '../../output/wording.js';
import type { Delivery } from '../delivery/outcome.js';
import type { Job } from '../setup/job.js';
import type { Verdict } from '../verdict.js';
import { lineUrlAt, mappedLineUrl } from './line-urls.js';

export interface Placement extends Pick<Summary, 'findings' | 'checkoutOnly' | 'lineUrls'> {
  /** The event's commit, or our fix on top of it. */
  commit: string;
  /** What that commit has, worst first, by paths in the repository. */
  annotations: Finding[];
}

export function placeFindings(job: Job, delivery: Delivery, { unfixed }: Verdict): Placement {
  const { local, remote, event, prefix } = job;
  const fixCommit = delivery.isOnBranch ? delivery.commit : undefined;
  const commit = fixCommit ?? event.commit;
  // If the commit could not be read, the checkout's lines are the best there are.
  const { before, after } = 'error' in remote ? local : remote.result;
  const onGitHub = fixCommit ? after : before;

  const remaining = relocated(local.after, onGitHub);
  let annotations = [...remaining.values()];
  if (!fixCommit && local.before !== local.after) {
    // The commit still has what the fix would remove. Unless that is what fails the step, it is shown as a warning.
    const stays = matchFindings(local.before, local.after);
    annotations = Array.from(relocated(local.before, onGitHub), ([original, moved]) =>
      stays.has(original) || unfixed.length > 0 || moved.level !== 'error'
        ? moved
        : { ...moved, level: 'warning' },
    );
  }
  const lineUrl = lineUrlAt(job, commit);
  return {
    commit,
    annotations: worstFirst(annotations).map((finding) => ({ ...finding, file: prefix + finding.file })),
    findings: local.after.findings.flatMap((finding) => remaining.get(finding) ?? []),
    checkoutOnly: local.after.findings.filter((finding) => !remaining.has(finding)),
    lineUrls: {
      commit: lineUrl,
      before: mappedLineUrl(lineUrlAt(job, event.commit), local.before.project, before.project),
      after: mappedLineUrl(lineUrl, local.after.project, onGitHub.project),
    },
  };
}
