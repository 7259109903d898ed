// The files that GitHub has for the event. They need not be those that are checked out.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Base } from '../../core/base.js';
import { InputError } from '../../core/input-error.js';
import { haveSameFiles, type FileSet } from '../../core/project/file-set.js';
import { reasonOf } from '../../github/failure.js';
import { withChanges } from '../../workspace/changed-files.js';
import type { CommitFiles } from '../../workspace/commit-files.js';
import { hasCommit, isAncestor } from '../../workspace/git.js';
import type { Commits } from './commits.js';
import type { Event } from './event.js';
import type { Runner } from './runner.js';
import { CONFLICTING, findMerge, staleMerge, type MergeCommit } from './merge-commit.js';
import { sidesOf } from './trial-merge.js';

export const UNKNOWN_COMMIT = 'the checkout has no .git folder to tell which commit it is';

export interface Committed {
  /** The commit that a fix would sit on. */
  files: CommitFiles;
  /** Its merge with a pull request's base, if the run needs that. */
  merge: FileSet | undefined;
  /** Why these files are judged in place of the checkout, if they are. */
  replacesCheckout: 'stale' | 'unmerged' | 'archive' | undefined;
}

export interface Unread {
  error: string;
  /** Set if the commit could be read, but the checkout is not known to belong to it. */
  isOtherCheckout?: boolean;
}

/** `started` is the event as it came, and `event` has what earlier steps have pushed since. */
export interface Target {
  started: Event;
  event: Event;
  /** Whether the project is in a checkout of another repository. */
  isForeign: boolean;
}

export const hasGitFolder = ({ folder }: Commits): boolean => existsSync(join(folder, '.git'));

/** Throws only for a stale merge that cannot be replaced, as a verdict on it would be one on other code. */
export async function readCommitted(
  commits: Commits,
  { started, event, isForeign }: Target,
  runner: Runner,
  needsMerge: boolean,
): Promise<{ base: Base; committed: Committed | Unread }> {
  let merge: MergeCommit | undefined;
  let committed: Committed | Unread;
  try {
    if (isForeign) committed = otherCheckout('the project is in a checkout of another repository');
    else {
      merge = await findMerge(commits, event, [started.commit, event.commit], runner, needsMerge);
      committed = await readFiles(commits, event, merge, runner, needsMerge);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    committed = { error: reasonOf(error) };
  }
  if ('error' in committed && merge?.checkout === 'stale') throw staleMerge(event);
  const isMergeJudged = 'files' in committed || merge?.checkout === 'same';
  return { committed, base: await commits.baseOf(started, isMergeJudged ? merge : undefined) };
}

const otherCheckout = (error: string): Unread => ({ error, isOtherCheckout: true });

async function readFiles(
  commits: Commits,
  event: Event,
  mergeCommit: MergeCommit | undefined,
  { context }: Runner,
  needsMerge: boolean,
): Promise<Committed | Unread> {
  const { folder, checkout } = commits;
  const hasGit = hasGitFolder(commits);
  const files = await commits.filesAt(event.commit);
  // No files is right for a branch that is older than the project, but only if this is a checkout of the event.
  if (files.paths.length === 0 && !(await hasCommit(folder, context.sha)))
    return otherCheckout('it has no project where the checkout has one');
  if (!hasGit && event.type === 'branch' && event.trigger === 'indirect' && !haveSameFiles(files, checkout))
    return otherCheckout(UNKNOWN_COMMIT);

  const isOther = mergeCommit !== undefined && mergeCommit.checkout !== 'same';
  const merge =
    mergeCommit && (needsMerge || isOther || !hasGit)
      ? await filesOfMerge(commits, mergeCommit, event.commit)
      : undefined;
  if (mergeCommit && mergeCommit.checkout !== 'same')
    return { files, merge, replacesCheckout: mergeCommit.checkout };
  // Without git, actions/checkout unpacks an archive, which lacks what is marked export-ignore.
  const present = new Set(checkout.paths);
  const isArchive =
    !hasGit && (merge ?? files).paths.some((path) => !present.has(path) && !checkout.hides(path));
  return { files, merge, replacesCheckout: isArchive ? 'archive' : undefined };
}

/** `tip` is the head that was merged, or what an earlier step has pushed on top. */
async function filesOfMerge(
  commits: Commits,
  { commit, base, head }: MergeCommit,
  tip: string,
): Promise<FileSet | undefined> {
  if (tip === head) return commits.filesAt(commit);
  // An earlier step that pushed from the merge commit has made that part of the branch.
  if (await isAncestor(commits.folder, commit, tip)) return undefined;
  const merged = await (await sidesOf(commits, base, tip)).merge();
  if (merged && 'conflicts' in merged) throw new Error(CONFLICTING);
  if (merged) return merged.files;
  // Without git, each file that was pushed is taken whole.
  const [before, after] = [await commits.filesAt(head), await commits.filesAt(tip)];
  const pushed = [...before.paths, ...after.paths]
    .map((path) => ({ path, after: after.read(path) }))
    .filter((file) => file.after !== before.read(file.path));
  return withChanges(await commits.filesAt(commit), pushed);
}
