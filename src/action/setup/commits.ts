import type { Base } from '../../core/base.js';
import { cached } from '../../core/multimap.js';
import type { FileSet } from '../../core/project/file-set.js';
import { holdsProject } from '../../core/project/project-folder.js';
import type { Client } from '../../github/client.js';
import { tipOf } from '../../github/branches.js';
import { reasonOf } from '../../github/failure.js';
import { blobsOf, mergeBaseOnGitHub, treeOf } from '../../github/objects.js';
import { pathsChangedBetween } from '../../workspace/changed-paths.js';
import {
  commitFiles,
  earlierFiles,
  gitObjects,
  type CommitFiles,
  type ObjectStore,
} from '../../workspace/commit-files.js';
import { fetchCommit } from '../../workspace/git-fetch.js';
import { isPartialClone } from '../../workspace/git-folder.js';
import { askGit, hasCommit, type Commit } from '../../workspace/git.js';
import type { Location } from '../../workspace/locate.js';
import { logLine } from '../reporting/log.js';
import type { Event } from './event.js';

export const gitFolderOf = ({ repository, root }: Location): string => repository ?? root;

/** Reads commits other than the checked-out one: from the clone if it has or can fetch them, else from the API. */
export class Commits {
  readonly folder: string;
  private readonly files = new Map<string, Promise<CommitFiles>>();
  private readonly blobs = new Map<string, string>();

  constructor(
    readonly location: Location,
    readonly checkout: FileSet,
    /** Undefined without git. */
    readonly head: Commit | undefined,
    readonly client: Client,
  ) {
    this.folder = gitFolderOf(location);
  }

  filesAt(commit: string): Promise<CommitFiles> {
    return cached(this.files, commit, () =>
      this.read(commit, (store) => commitFiles(store, commit, this.location.prefix, this.checkout)),
    );
  }

  private async read<Files>(commit: string, filesIn: (store: ObjectStore) => Promise<Files>): Promise<Files> {
    const { folder, client } = this;
    try {
      const read = () => filesIn(gitObjects(folder));
      // Asked for a commit that it lacks, a partial clone would fetch all of its history.
      const mayAsk = !isPartialClone(folder) || (await hasCommit(folder, commit));
      const present = mayAsk ? await read().catch(() => undefined) : undefined;
      return present ?? (await fetchCommit(folder, commit).then(read));
    } catch {
      return filesIn({ tree: (sha) => treeOf(client, sha), blobs: (shas) => this.blobsByApi(shas) });
    }
  }

  /** A blob costs a request, and the head, the base and their merge share most of those that the checkout lacks. */
  private async blobsByApi(shas: string[]): Promise<string[]> {
    const missing = [...new Set(shas)].filter((sha) => !this.blobs.has(sha));
    const texts = await blobsOf(this.client, missing);
    missing.forEach((sha, index) => this.blobs.set(sha, texts[index] ?? ''));
    return shas.map((sha) => this.blobs.get(sha) ?? '');
  }

  /** If a pull request's `merge` is judged, it is compared with the commit that it was merged into. */
  async baseOf(event: Event, merge: { commit: string; base: string } | undefined): Promise<Base> {
    if (!event.baseCommit) return { missing: 'this event has no earlier commit to compare with' };
    try {
      const commit = merge?.base ?? (await this.startOf(event, event.baseCommit));
      const inPlace = await this.filesAt(commit);
      const files = holdsProject([...inPlace.paths], '')
        ? inPlace
        : await this.read(commit, (store) => earlierFiles(store, commit, this.location, this.checkout));
      return { files, changedPaths: await this.pathsChanged(files, merge?.commit ?? event.commit) };
    } catch (error) {
      return { missing: reasonOf(error) };
    }
  }

  /** The verdict does not depend on these, so a failure here must not cost the run its base. */
  private async pathsChanged(base: CommitFiles, commit: string): Promise<string[]> {
    try {
      const tree =
        (await this.files.get(commit))?.tree ?? (await this.read(commit, (store) => store.tree(commit)));
      return pathsChangedBetween(base, { tree, prefix: this.location.prefix });
    } catch (error) {
      logLine(
        `Only changed PHP files are considered, as the others could not be listed: ${reasonOf(error)}.`,
      );
      return [];
    }
  }

  /** The last commit before the event's changes. */
  private async startOf(event: Event, baseCommit: string): Promise<string> {
    if (event.type === 'pull-request') return this.mergeBase(baseCommit, event.commit);
    if (event.type !== 'merge-group' || !event.baseBranch) return baseCommit;
    // Here `baseCommit` is the entry ahead in the queue, which may be merged on this run's word alone.
    const tip = await tipOf(this.client, event.baseBranch);
    if (!tip) throw new Error(`the branch ${event.baseBranch} was not found`);
    const start = tip === baseCommit ? tip : await this.mergeBase(tip, event.commit);
    // Once the group itself is merged, nothing would be new.
    return start === event.commit ? baseCommit : start;
  }

  async mergeBase(base: string, head: string): Promise<string> {
    const { folder, client } = this;
    const mayAsk =
      !isPartialClone(folder) || ((await hasCommit(folder, base)) && (await hasCommit(folder, head)));
    return (
      (mayAsk ? await askGit(folder, ['merge-base', base, head]) : undefined) ??
      mergeBaseOnGitHub(client, base, head)
    );
  }
}
