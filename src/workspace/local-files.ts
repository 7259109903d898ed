import type { FileSet } from '../core/project/file-set.js';
import { earlierFiles, gitObjects, type TreeEntry } from './commit-files.js';
import { presentObjects } from './git-fetch.js';
import { isPartialClone } from './git-folder.js';
import type { Location } from './locate.js';

/** The project as a commit or the index has it. What a sparse, partial clone never fetched stays out of sight. */
export async function localFiles(
  repository: string,
  tree: TreeEntry[],
  location: Location,
  checkout: FileSet,
): Promise<FileSet> {
  const { prefix } = location;
  const present = isPartialClone(repository) ? await presentObjects(repository) : undefined;
  const isInSight = ({ path, sha }: TreeEntry) =>
    !present || present.has(sha) || !path.startsWith(prefix) || !checkout.hides(path.slice(prefix.length));
  const store = { ...gitObjects(repository), tree: () => Promise.resolve(tree.filter(isInSight)) };
  return earlierFiles(store, '', location, checkout);
}
