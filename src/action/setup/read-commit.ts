import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { haveSameFiles } from '../../core/project/file-set.js';
import type { CommitFiles } from '../../workspace/commit-files.js';
import { hasCommit, isAncestor } from '../../workspace/git.js';
import type { Location } from '../../workspace/locate.js';
import { gitFolderOf } from './checkout.js';
import type { Event } from './event.js';
import type { Commits } from './commits.js';
import type { Job } from './job.js';

// The files that GitHub has for the event. They need not be those that are checked out.

export const UNKNOWN_COMMIT = 'the checkout has no .git folder to tell which commit it is';

export const hasGitFolder = (location: Location): boolean => existsSync(join(gitFolderOf(location), '.git'));

/** Throws if they cannot be read, or if nothing shows that the checkout belongs to them. */
export async function filesOfEvent(commits: Commits, event: Event, githubSha: string): Promise<CommitFiles> {
  const { location, checkout } = commits;
  const files = await commits.filesAt(event.commit);
  // No files is right for a branch that is older than the project, but only if this is a checkout of the event.
  if (files.paths.length === 0 && !(await hasCommit(gitFolderOf(location), githubSha)))
    throw new Error('it has no project where the checkout has one');
  const isUnknown = event.type === 'branch' && event.trigger === 'indirect' && !hasGitFolder(location);
  if (isUnknown && !haveSameFiles(files, checkout)) throw new Error(UNKNOWN_COMMIT);
  return files;
}

/** `head` is the commit that was merged, and `tip` is that or what an earlier step has pushed on top. */
export async function filesOfMerge(
  commits: Commits,
  { merge, head, tip }: Record<'merge' | 'head' | 'tip', string>,
): Promise<Job['merge']> {
  // An earlier step that pushed from the merge commit has made that part of the branch.
  if (tip !== head && (await isAncestor(gitFolderOf(commits.location), merge, tip))) return undefined;
  return { files: await commits.filesAt(merge), head: await commits.filesAt(head) };
}
