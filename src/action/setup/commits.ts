import type { Base } from '../../core/base.js';
import { messageOf } from '../../core/input-error.js';
import { cached } from '../../core/multimap.js';
import type { FileSet } from '../../core/project/file-set.js';
import type { Client } from '../../github/client.js';
import { blobsOf, mergeBaseOnGitHub, parentsOnGitHub, treeOf } from '../../github/objects.js';
import { commitFiles, gitObjects, type CommitFiles } from '../../workspace/commit-files.js';
import { fetchCommit } from '../../workspace/git-fetch.js';
import { isPartialClone } from '../../workspace/git-folder.js';
import { askGit, hasCommit, isAncestor, readCommit, type Commit } from '../../workspace/git.js';
import type { Location } from '../../workspace/locate.js';
import { gitFolderOf } from './checkout.js';
import type { Event } from './event.js';

/** Reads commits other than the checked-out one: from the clone if it has or can fetch them, else from the API. */
export class Commits {
  private readonly folder: string;
  private readonly files = new Map<string, Promise<CommitFiles>>();

  constructor(
    readonly location: Location,
    readonly checkout: FileSet,
    /** Undefined without git. */
    readonly head: Commit | undefined,
    private readonly client: Client,
  ) {
    this.folder = gitFolderOf(location);
  }

  filesAt(commit: string): Promise<CommitFiles> {
    return cached(this.files, commit, async () => {
      const { folder, client, checkout } = this;
      const { prefix } = this.location;
      try {
        const read = () => commitFiles(gitObjects(folder), commit, prefix, checkout);
        // Asked for a commit that it lacks, a partial clone would fetch all of its history.
        const mayAsk = !isPartialClone(folder) || (await hasCommit(folder, commit));
        const present = mayAsk ? await read().catch(() => undefined) : undefined;
        return present ?? (await fetchCommit(folder, commit).then(read));
      } catch {
        const api = {
          tree: (sha: string) => treeOf(client, sha),
          blobs: (shas: string[]) => blobsOf(client, shas),
        };
        return commitFiles(api, commit, prefix, checkout);
      }
    });
  }

  /** The merge of a pull request that is checked out, with the base that it was merged into. */
  async checkedOutMerge(
    event: Event,
    githubSha: string,
  ): Promise<{ commit: string; base: string } | undefined> {
    const { folder, head, client } = this;
    if (event.type !== 'pull-request' && event.type !== 'commit') return undefined;
    const ifMerge = (commit: string, [base, merged]: string[] = []) =>
      base && merged === event.commit ? { commit, base } : undefined;
    if (!head) return ifMerge(githubSha, await parentsOnGitHub(client, githubSha).catch(() => []));
    const direct = ifMerge(head.sha, head.parents);
    if (direct) return direct;
    // An earlier step may have committed on top of the merge.
    if (!(await isAncestor(folder, githubSha, head.sha))) return undefined;
    return ifMerge(githubSha, (await readCommit(folder, githubSha))?.parents);
  }

  /** A pull request's merge is compared with `mergedBase`, the commit that it was merged into, and its head with the merge base. */
  async baseOf({ type, commit, baseCommit }: Event, mergedBase: string | undefined): Promise<Base> {
    if (!baseCommit) return { missing: 'this event has no earlier commit to compare with' };
    try {
      const base =
        mergedBase ?? (type === 'pull-request' ? await this.mergeBase(baseCommit, commit) : baseCommit);
      return { files: await this.filesAt(base) };
    } catch (error) {
      return { missing: messageOf(error) };
    }
  }

  private async mergeBase(base: string, head: string): Promise<string> {
    const { folder, client } = this;
    const isLocal = (await hasCommit(folder, base)) && (await hasCommit(folder, head));
    return (
      (isLocal ? await askGit(folder, ['merge-base', base, head]) : undefined) ??
      mergeBaseOnGitHub(client, base, head)
    );
  }
}
