import { InputError, messageOf } from '../core/input-error.js';
import { isInDependency } from '../core/project/file-set.js';
import { isSparse } from './git-folder.js';
import { git } from './git.js';

export interface Tracked {
  /** Relative to the project's root. */
  path: string;
  /** Left out of a sparse checkout. */
  isAbsent: boolean;
}

/** The PHP and configuration files under `root` that git tracks. */
export async function trackedFiles(root: string, repository: string): Promise<Tracked[]> {
  try {
    const listing = await git(root, [
      'ls-files',
      '-z',
      '-t',
      '--',
      '*.php',
      '*.inc',
      '*.json',
      '*.xml',
      '*.dist',
      '*.yaml',
      '*.yml',
    ]);
    const entries = listing.toString().split('\0').filter(Boolean);
    return entries.map((entry) => ({ path: entry.slice(2), isAbsent: entry.startsWith('S') }));
  } catch (error) {
    if (!isSparse(repository)) return [];
    // Without the list, all that was left out would look deleted.
    const [reason = ''] = messageOf(error).split('\n');
    throw new InputError(
      `The checkout at ${repository} is sparse, and git cannot list what it lacks. Make "git ls-files" work there, or use a full checkout. The cause: ${reason}`,
    );
  }
}

/** The files of any kind under `root` that differ from a commit: on disk, or else in the index. */
export async function pathsChangedSince(root: string, commit: string, isStaged: boolean): Promise<string[]> {
  const listings = await Promise.all([
    git(root, [
      'diff',
      '--name-only',
      '--relative',
      '--no-renames',
      '-z',
      ...(isStaged ? ['--cached'] : []),
      commit,
      '--',
    ]),
    isStaged ? '' : git(root, ['ls-files', '--others', '--exclude-standard', '-z']),
  ]);
  return listings
    .flatMap((listing) => listing.toString().split('\0'))
    .filter((path) => path && !isInDependency(`${path}/`));
}
