import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../core/input-error.js';
import type { FileSet } from '../core/project/file-set.js';
import type { TreeEntry } from './commit-files.js';
import { ownGitFolder } from './git-folder.js';
import { git } from './git.js';
import { localFiles } from './local-files.js';
import type { Location } from './locate.js';

/** The project as the next commit would have it. */
export async function stagedFiles(location: Location, checkout: FileSet): Promise<FileSet> {
  const { root, repository } = location;
  if (!repository)
    throw new InputError(`--staged needs a git repository, and ${root} is in none. Leave it out.`);
  try {
    return await localFiles(repository, await readIndex(repository), location, checkout);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`What is staged cannot be read: ${messageOf(error)}. Make "git status" work here.`);
  }
}

/** Unlike `ls-files`, a diff leaves out what `git add -N` only announced. Unlike `write-tree`, it takes no lock. */
async function readIndex(repository: string): Promise<TreeEntry[]> {
  const emptyTree = (await git(repository, ['hash-object', '-t', 'tree', '--stdin'], '')).toString().trim();
  const options = ['--cached', '-z', '--no-abbrev', '--ita-invisible-in-index', '--ignore-submodules=none'];
  const listing = await git(
    repository,
    ['diff-index', ...options, emptyTree],
    undefined,
    hookIndex(repository),
  );
  return Array.from(
    listing.toString().matchAll(/:\d+ (\d+) \w+ (\w+) (\w)\0([^\0]+)\0/g),
    ([, mode = '', sha = '', status, path = '']) => {
      if (status === 'U')
        throw new InputError(`${path} has a merge conflict. Resolve it, and stage the file.`);
      return { mode, sha, path };
    },
  );
}

/** `git commit -a` and `git commit PATH` stage into an index of their own, and name it to the hook. */
function hookIndex(repository: string): Record<string, string> {
  const { GIT_INDEX_FILE: named } = process.env;
  if (!named) return {};
  const file = resolve(repository, named);
  // The hook may be that of another repository, which has this one as a submodule.
  const isForeign =
    existsSync(join(dirname(file), 'HEAD')) &&
    realpathSync.native(dirname(file)) !== realpathSync.native(ownGitFolder(repository));
  // Git takes a missing index for an empty one, in which nothing is wrong.
  return isForeign || !existsSync(file) ? {} : { GIT_INDEX_FILE: file };
}
