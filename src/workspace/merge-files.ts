import { merge } from 'node-diff3';
import type { FileSet } from '../core/project/file-set.js';
import type { FileChange } from '../core/result/result.js';

export function withChanges(files: FileSet, changes: FileChange[]): FileSet {
  const texts = new Map(changes.map(({ path, after }) => [path, after]));
  return {
    paths: files.paths,
    read: (path) => texts.get(path) ?? files.read(path),
    hides: (path) => files.hides(path),
  };
}

/** `ours`, with the edits that lead from `ancestor` to `theirs`. The edits only change existing files. */
export function mergeFiles(ancestor: FileSet, ours: FileSet, theirs: FileSet): FileSet {
  const changes = ours.paths.flatMap((path) => {
    const [original, before = '', edited] = [ancestor, ours, theirs].map((files) => files.read(path));
    if (original === undefined || edited === undefined || edited === original) return [];
    if (before === original) return { path, before, after: edited };
    const { conflict, result } = merge(before.split('\n'), original.split('\n'), edited.split('\n'));
    // GitHub merges nothing until somebody has resolved the conflict, and that starts a new run.
    return { path, before, after: conflict ? edited : result.join('\n') };
  });
  return withChanges(ours, changes);
}
