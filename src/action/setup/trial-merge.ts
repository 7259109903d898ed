// What two commits on GitHub would give if they were merged.
import { cached } from '../../core/multimap.js';
import type { FileSet } from '../../core/project/file-set.js';
import type { FileChange } from '../../core/result/result.js';
import { reasonOf } from '../../github/failure.js';
import { snapshotWith } from '../../workspace/changed-files.js';
import { blobId, commitFiles } from '../../workspace/commit-files.js';
import { mergeByGit, type Snapshot } from '../../workspace/git-merge.js';
import { logLine } from '../reporting/log.js';
import type { Commits } from './commits.js';

/** Conflicts are paths in the repository. */
type Merged = { files: FileSet } | { conflicts: string[] };

export interface Sides {
  base: Snapshot;
  head: Snapshot;
  mergeBases: Snapshot[];
  /** With `fix` committed on the head. Undefined if git cannot be asked. */
  merge(fix?: FileChange[]): Promise<Merged | undefined>;
}

export async function sidesOf(commits: Commits, baseCommit: string, headCommit: string): Promise<Sides> {
  const { prefix } = commits.location;
  // This also reads each file that the merge takes from one side.
  for (const commit of [baseCommit, headCommit]) await commits.filesAt(commit);
  const snapshots = new Map<string, Promise<Snapshot>>();
  const snapshotOf = (commit: string) =>
    cached(snapshots, commit, async (): Promise<Snapshot> => ({
      tree: await commits.treeAt(commit),
      parents: [],
      read: (entries) => commits.textsAt(commit, entries),
    }));

  // Git first merges several merge bases with each other, so it needs theirs too.
  async function joinAtMergeBases(one: string, other: string): Promise<Snapshot[]> {
    const found: Snapshot[] = [];
    const mergeBases = await commits.mergeBases(one, other);
    for (const [index, commit] of mergeBases.entries()) {
      found.push(await snapshotOf(commit));
      for (const earlier of mergeBases.slice(0, index)) await joinAtMergeBases(earlier, commit);
    }
    for (const child of [await snapshotOf(one), await snapshotOf(other)])
      child.parents = [...new Set([...child.parents, ...found])].filter((parent) => parent !== child);
    return found;
  }
  const mergeBases = await joinAtMergeBases(baseCommit, headCommit);
  const [base, head] = [await snapshotOf(baseCommit), await snapshotOf(headCommit)];

  async function merge(fix: FileChange[] = []): Promise<Merged | undefined> {
    const fixed = snapshotWith(new Map(fix.map(({ path, after }) => [prefix + path, after])), head);
    const merged = await mergeByGit(base, fixed).catch((error: unknown) => {
      logLine(`Git could not try the merge with the base: ${reasonOf(error)}.`);
    });
    if (!merged) return undefined;
    if (merged.conflicts) return { conflicts: merged.conflicts };
    const texts = new Map(fix.map(({ after }) => [blobId(after, headCommit), after]));
    const blobs = (shas: string[]) =>
      Promise.resolve(shas.map((sha) => merged.texts.get(sha) ?? texts.get(sha) ?? commits.knownBlob(sha)));
    const store = { tree: () => Promise.resolve(merged.tree), blobs };
    return { files: await commitFiles(store, '', prefix, commits.checkout) };
  }
  return { base, head, mergeBases, merge };
}
