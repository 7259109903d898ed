import { isInDependency } from '../core/project/file-set.js';
import type { TreeEntry } from './commit-files.js';

/** A commit's tree, and the folder in which it has the project. */
interface ProjectTree {
  tree: TreeEntry[];
  prefix?: string | undefined;
}

/** The project's files of any kind that differ between two commits, relative to its root. */
export function pathsChangedBetween(one: ProjectTree, other: ProjectTree): string[] {
  const [before, after] = [idsIn(one), idsIn(other)];
  return [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) => before.get(path) !== after.get(path) && !isInDependency(`${path}/`),
  );
}

const idsIn = ({ tree, prefix = '' }: ProjectTree): Map<string, string> =>
  new Map(
    tree
      .filter(({ path }) => path.startsWith(prefix))
      .map(({ path, mode, sha }) => [path.slice(prefix.length), `${mode} ${sha}`]),
  );
