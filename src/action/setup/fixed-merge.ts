// No workflow runs on a pull request that conflicts with its base, and none may run on our own commit.
// So the fix is first merged with the base's latest commit, and the result is checked.
import type { FileSet } from '../../core/project/file-set.js';
import type { FileChange } from '../../core/result/result.js';
import { matchFindings, type CheckedFiles } from '../../core/rules/match-findings.js';
import { tipOf } from '../../github/branches.js';
import { reasonOf } from '../../github/failure.js';
import { withChanges } from '../../workspace/changed-files.js';
import { pathsChangedBetween } from '../../workspace/changed-paths.js';
import type { Commits } from './commits.js';
import type { Event } from './event.js';
import { importClashesOf } from './import-clashes.js';
import type { BranchFix, RunCore } from './plan-fix.js';
import type { Review } from './plan-review.js';
import type { Committed, Unread } from './read-commit.js';
import { sidesOf, type Sides } from './trial-merge.js';

export type FixedMerge =
  | { checked: CheckedFiles }
  /** Why the fix is held back, and in which files of the repository. */
  | { obstacle: 'branch-conflicts' | 'fix-conflicts' | 'fix-may-conflict' | 'fix-breaks'; paths: string[] }
  | { error: string };

/** Undefined unless a pull request has a fix. */
export async function fixedMergeOf(
  commits: Commits,
  event: Event,
  remote: (Committed & BranchFix) | Unread,
  review: Review | undefined,
  runCore: RunCore,
): Promise<FixedMerge | undefined> {
  if (event.type !== 'pull-request' || 'error' in remote || remote.result.files.length === 0)
    return undefined;
  const fix = review && 'files' in review && review.files.length > 0 ? review.files : remote.result.files;
  const { prefix } = commits.location;
  try {
    // The base may have moved since the event, above all before a re-run.
    const tip = (await tipOf(commits.client, event.baseBranch)) ?? event.baseCommit;
    const sides = await sidesOf(commits, tip, event.commit);
    const ofEvent = remote.merge ?? remote.files;
    const fixed = await sides.merge(fix);
    if (!fixed) {
      const paths = touchedByBase(sides, new Set(fix.map(({ path }) => prefix + path)));
      if (paths.length > 0) return { obstacle: 'fix-may-conflict', paths };
      return await judge(ofEvent, withChanges(ofEvent, fix), fix, remote, runCore);
    }
    const unfixed = await sides.merge();
    if ('conflicts' in fixed) {
      return unfixed && 'conflicts' in unfixed
        ? { obstacle: 'branch-conflicts', paths: unfixed.conflicts }
        : { obstacle: 'fix-conflicts', paths: fixed.conflicts };
    }
    const base = await commits.baseOf(event, { commit: event.commit, base: tip });
    const before = unfixed && 'files' in unfixed ? unfixed.files : ofEvent;
    return await judge(before, fixed.files, fix, remote, (files, options) =>
      runCore(files, { ...options, base }),
    );
  } catch (error) {
    return { error: reasonOf(error) };
  }
}

/** The rule without git: each file that the base has changed, or that may be one under a new name. */
function touchedByBase({ base, head, mergeBases }: Sides, paths: Set<string>): string[] {
  const inHead = new Set(head.tree.map(({ path }) => path));
  return mergeBases.flatMap((start) => {
    const inStart = new Set(start.tree.map(({ path }) => path));
    const changed = new Set(pathsChangedBetween(start, base));
    const mayBeMoved = [...changed].some((path) => inStart.has(path) && !inHead.has(path));
    return [...paths].filter((path) => changed.has(path) || (mayBeMoved && !inStart.has(path)));
  });
}

/** The fix breaks the merge if that has a fault which only the fix and the base together bring about. */
async function judge(
  unfixed: FileSet,
  fixed: FileSet,
  fix: FileChange[],
  { result, onMerge }: Committed & BranchFix,
  runCore: RunCore,
): Promise<FixedMerge> {
  const check = async (files: FileSet) => (await runCore(files, { isCheckOnly: true })).after;
  const checked = await check(fixed);
  let findings = checked.findings.filter(
    ({ level, rule }) => level !== 'notice' || rule === 'unverified-link',
  );
  for (const otherState of [() => onMerge.after, () => result.after, () => check(unfixed)]) {
    if (findings.length === 0) break;
    const known = matchFindings(checked, await otherState());
    findings = findings.filter((finding) => !known.has(finding));
  }
  const paths = [...importClashesOf(unfixed, fixed, fix), ...findings.map(({ file }) => file)];
  if (paths.length === 0) return { checked };
  return { obstacle: 'fix-breaks', paths: paths.map((path) => (fixed.prefix ?? '') + path) };
}
