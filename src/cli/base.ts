import type { Base } from '../core/base.js';
import { messageOf } from '../core/input-error.js';
import type { FileSet } from '../core/project/file-set.js';
import { earlierFiles, gitObjects } from '../workspace/commit-files.js';
import { pathsChangedSince } from '../workspace/git-index.js';
import { askGit, commitOf, GIT_MISSING, isGitInstalled, readCommit } from '../workspace/git.js';
import type { Location } from '../workspace/locate.js';

/** The files at the merge base of `ref` and HEAD. */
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
  const isParent = (await readCommit(repository, 'HEAD'))?.parents.includes(tip);
  const commit = isParent ? tip : await askGit(repository, ['merge-base', tip, 'HEAD']);
  if (!commit)
    return {
      missing: `${ref} and HEAD share no history here; in a shallow clone, run "git fetch --unshallow"`,
    };
  try {
    const [files, changedPaths] = await Promise.all([
      earlierFiles(gitObjects(repository), commit, location, checkout),
      pathsChangedSince(location.root, commit, isStaged),
    ]);
    return { files, changedPaths };
  } catch (error) {
    return { missing: messageOf(error) };
  }
}
