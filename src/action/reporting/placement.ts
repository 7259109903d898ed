// Findings come from the checked-out files, but must be shown at the lines of a commit on GitHub.
import type { Finding } from '../core/commands/finding.js';
import { relocated, twinsOf } from '../core/commands/twins.js';
import type { Summary } from '../output/markdown/summary.js';
import { worstFirst } from '../output/wording.js';
import type { Delivery } from './delivery.js';
import type { Job } from './job.js';
import { commitLinker, mappedLinker } from './linkers.js';

export interface Placement extends Pick<Summary, 'findings' | 'checkoutOnly' | 'linkers'> {
  /** The event's commit, or our fix on top of it. */
  commit: string;
  /** What that commit has, worst first, by paths in the repository. */
  annotations: Finding[];
}

export function place(job: Job, delivery: Delivery): Placement {
  const { local, remote, event, prefix } = job;
  const fixCommit = delivery.isOnBranch ? delivery.commit : undefined;
  const commit = fixCommit ?? event.commit;
  // If the commit could not be read, the checkout's lines are the best there are.
  const { before, after } = 'error' in remote ? local : remote.result;
  const onGitHub = fixCommit ? after : before;

  const remaining = relocated(local.after, onGitHub);
  let annotations = [...remaining.values()];
  if (!fixCommit && local.before !== local.after) {
    // The commit still has what the fix mends. That is worth showing, but it is not what fails the step.
    const stays = twinsOf(local.before, local.after);
    annotations = Array.from(relocated(local.before, onGitHub), ([original, moved]) =>
      stays.has(original) || moved.level !== 'error' ? moved : { ...moved, level: 'warning' },
    );
  }
  const linker = commitLinker(job, commit);
  return {
    commit,
    annotations: worstFirst(annotations).map((finding) => ({ ...finding, file: prefix + finding.file })),
    findings: local.after.findings.flatMap((finding) => remaining.get(finding) ?? []),
    checkoutOnly: local.after.findings.filter((finding) => !remaining.has(finding)),
    linkers: {
      commit: linker,
      before: mappedLinker(commitLinker(job, event.commit), local.before.project, before.project),
      after: mappedLinker(linker, local.after.project, onGitHub.project),
    },
  };
}
