// A fix, or a later commit, laid over other files.
import type { FileSet } from '../core/project/file-set.js';
import type { FileChange } from '../core/result/result.js';
import { blobId } from './commit-files.js';
import { mergeByGit, type Snapshot } from './git-merge.js';

/** A change without `after` deletes its file. */
export function withChanges(files: FileSet, changes: { path: string; after: string | undefined }[]): FileSet {
  const texts = new Map(changes.map(({ path, after }) => [path, after]));
  const paths = [...new Set([...files.paths, ...texts.keys()])];
  return {
    paths: paths.filter((path) => !texts.has(path) || texts.get(path) !== undefined).sort(),
    prefix: files.prefix,
    read: (path) => (texts.has(path) ? texts.get(path) : files.read(path)),
    hides: (path) => files.hides(path),
  };
}

/** A commit on top of `parent` that gives these paths a new text. */
export function snapshotWith(texts: Map<string, string>, parent?: Snapshot): Snapshot {
  const entries = new Map(parent?.tree.map((entry) => [entry.path, entry]));
  const like = parent?.tree[0]?.sha;
  for (const [path, text] of texts)
    entries.set(path, { path, mode: entries.get(path)?.mode ?? '100644', sha: blobId(text, like) });
  return {
    tree: [...entries.values()],
    parents: parent ? [parent] : [],
    // The other files were read from the parent.
    read: (wanted) => Promise.resolve(wanted.map(({ path }) => texts.get(path) ?? '')),
  };
}

/** The same edits for another version of the files. A file that is absent or conflicts is left out. */
export async function rebaseChanges(changes: FileChange[], onto: FileSet): Promise<FileChange[]> {
  const present = changes.filter(({ path }) => onto.read(path) !== undefined);
  const differing = present.filter(({ path, before }) => onto.read(path) !== before);
  const fitting = present.filter((change) => !differing.includes(change));
  if (differing.length === 0) return fitting;

  const commit = (textOf: (change: FileChange) => string, parent?: Snapshot) =>
    snapshotWith(new Map(differing.map((change) => [change.path, textOf(change)])), parent);
  const current = ({ path }: { path: string }) => onto.read(path) ?? '';
  const start = commit(({ before }) => before);
  const fixed = commit(({ after }) => after, start);
  const merged = await mergeByGit(commit(current, start), fixed).catch(() => undefined);
  const rebased = merged?.tree.flatMap(({ path, sha }) => {
    const after = merged.conflicts?.includes(path) ? undefined : merged.texts.get(sha);
    return after === undefined ? [] : { path, before: current({ path }), after };
  });
  return [...fitting, ...(rebased ?? [])];
}
