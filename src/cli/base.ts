import type { Base } from '../core/base.js';
import { messageOf } from '../core/input-error.js';
import type { FileSet } from '../core/project/file-set.js';
import { gitObjects } from '../workspace/commit-files.js';
import { commitsBeingMerged, isPartialClone } from '../workspace/git-folder.js';
import { pathsChangedSince } from '../workspace/git-index.js';
import { askGit, commitOf, GIT_MISSING, isGitInstalled, readCommit } from '../workspace/git.js';
import { localFiles } from '../workspace/local-files.js';
import type { Location } from '../workspace/locate.js';

/** The files at the merge base of `ref` and HEAD, or of `ref` and the merge that is in progress. */
export async function baseAt(
  ref: string,
  location: Location,
  checkout: FileSet,
  isStaged: boolean,
): Promise<Base> {
  const { repository } = location;
  if (!repository) return { missing: 'the project is not in a git repository' };
  const tip = await commitOf(repository, ref);
  if (!tip && !(await isGitInstalled(repository))) return { missing: GIT_MISSING };
  if (!tip) return { missing: `git does not know ${ref}; check the name, or fetch it` };
  // A depth-1 checkout hides HEAD's parents from merge-base, but a parent is its own merge base.
  const merging = commitsBeingMerged(repository);
  const isParent = merging.includes(tip) || (await readCommit(repository, 'HEAD'))?.parents.includes(tip);
  const commit = isParent ? tip : await askGit(repository, ['merge-base', tip, 'HEAD', ...merging]);
  if (!commit)
    return {
      missing: `${ref} and HEAD share no history here; in a shallow clone, run "git fetch --unshallow"`,
    };
  try {
    const [files, changedPaths] = await Promise.all([
      gitObjects(repository)
        .tree(commit)
        .then((tree) => localFiles(repository, tree, location, checkout)),
      pathsChangedSince(location.root, commit, isStaged),
    ]);
    return { files, changedPaths };
  } catch (error) {
    const advice = `this partial clone lacks files of ${ref}; "git diff --stat ${commit.slice(0, 12)}" fetches them`;
    return { missing: isPartialClone(repository) ? advice : messageOf(error) };
  }
}
