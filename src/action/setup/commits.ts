import type { FileSet } from '../core/project/file-set.js';
import { messageOf } from '../core/project/input-error.js';
import type { Base } from '../core/run.js';
import type { Client } from '../github/client.js';
import { blobsOf, mergeBaseOnGitHub, parentsOnGitHub, treeOf } from '../github/objects.js';
import { commitFiles, type CommitFiles, gitObjects } from '../workspace/commit-files.js';
import { askGit, commitOf, fetchCommit, parentsOf } from '../workspace/git.js';
import type { Location } from '../workspace/locate.js';
import { gitFolderOf } from './checkout.js';
import type { Event } from './event.js';

/** Commits other than the checked-out one: from the clone if it has or can fetch them, else from the API. */
export class History {
  private readonly folder: string;

  constructor(
    private readonly location: Location,
    private readonly checkout: FileSet,
    private readonly client: Client,
  ) {
    this.folder = gitFolderOf(location);
  }

  async holds(commit: string): Promise<boolean> {
    return (await commitOf(this.folder, commit)) !== undefined;
  }

  async filesAt(commit: string): Promise<CommitFiles> {
    const { folder, client, checkout } = this;
    const { prefix } = this.location;
    try {
      if (!(await this.holds(commit))) await fetchCommit(folder, commit);
      return await commitFiles(gitObjects(folder), commit, prefix, checkout);
    } catch {
      return commitFiles(
        { tree: (sha) => treeOf(client, sha), blobs: (shas) => blobsOf(client, shas) },
        commit,
        prefix,
        checkout,
      );
    }
  }

  /** `eventCommit` is GITHUB_SHA. */
  async baseOf(event: Event, eventCommit: string): Promise<Base> {
    if (!event.baseCommit) return { missing: 'this event has no earlier commit to compare with' };
    try {
      const commit =
        event.type === 'pull-request'
          ? await this.baseOfPullRequest(event.commit, event.baseCommit, eventCommit)
          : event.baseCommit;
      return { files: await this.filesAt(commit) };
    } catch (error) {
      return { missing: messageOf(error) };
    }
  }

  /** A merge checkout holds all of the base that it was merged with. A checkout of the head holds only the merge base. */
  private async baseOfPullRequest(head: string, base: string, eventCommit: string): Promise<string> {
    const { folder, client } = this;
    const local = await parentsOf(folder, 'HEAD');
    const [first, second] = local ?? (await parentsOnGitHub(client, eventCommit));
    if (first && second === head) return first;
    // An earlier step may have committed on top of the merge.
    const isOnMerge =
      eventCommit !== head &&
      (await askGit(folder, ['merge-base', '--is-ancestor', eventCommit, 'HEAD'])) !== undefined;
    const [merged, mergedHead] = isOnMerge ? ((await parentsOf(folder, eventCommit)) ?? []) : [];
    if (merged && mergedHead === head) return merged;
    return (await askGit(folder, ['merge-base', base, head])) ?? mergeBaseOnGitHub(client, base, head);
  }
}
