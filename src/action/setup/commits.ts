import { posix } from 'node:path';
import type { Base } from '../../core/base.js';
import { cached } from '../../core/multimap.js';
import type { FileSet } from '../../core/project/file-set.js';
import { holdsProject } from '../../core/project/project-folder.js';
import type { Client } from '../../github/client.js';
import { tipOf } from '../../github/branches.js';
import { reasonOf } from '../../github/failure.js';
import { mergeBaseOnGitHub, mergeBasesOnGitHub } from '../../github/merge-bases.js';
import { blobsOf, treeOf } from '../../github/objects.js';
import { pathsChangedBetween } from '../../workspace/changed-paths.js';
import {
  commitFiles,
  earlierFiles,
  fromCheckout,
  gitObjects,
  type CommitFiles,
  type ObjectStore,
  type TreeEntry,
} from '../../workspace/commit-files.js';
import { fetchCommit } from '../../workspace/git-fetch.js';
import { isPartialClone, isShallow } from '../../workspace/git-folder.js';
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

  async treeAt(commit: string): Promise<TreeEntry[]> {
    return (await this.files.get(commit))?.tree ?? this.read(commit, (store) => store.tree(commit));
  }

  /** Any files of a commit, also those outside the project. */
  async textsAt(commit: string, entries: TreeEntry[]): Promise<string[]> {
    const onDisk = entries.map((entry) => {
      const path = posix.relative(`/${this.location.prefix}`, `/${entry.path}`);
      // A symlink would be read as the file that it points at.
      return entry.mode.startsWith('100') ? fromCheckout(this.checkout, { ...entry, path }) : undefined;
    });
    const missing = entries.filter((_, index) => onDisk[index] === undefined).map(({ sha }) => sha);
    if (missing.some((sha) => !this.blobs.has(sha))) await this.read(commit, (store) => store.blobs(missing));
    return entries.map(({ sha }, index) => onDisk[index] ?? this.knownBlob(sha));
  }

  /** One that the checkout lacks, and that has been read. */
  knownBlob(sha: string): string {
    const text = this.blobs.get(sha);
    if (text === undefined) throw new Error(`the file ${sha} has not been read`);
    return text;
  }

  private async read<Files>(commit: string, filesIn: (store: ObjectStore) => Promise<Files>): Promise<Files> {
    const { folder, client } = this;
    try {
      const read = () => filesIn(this.remembering(gitObjects(folder)));
      // Asked for a commit that it lacks, a partial clone would fetch all of its history.
      const mayAsk = !isPartialClone(folder) || (await hasCommit(folder, commit));
      const present = mayAsk ? await read().catch(() => undefined) : undefined;
      return present ?? (await fetchCommit(folder, commit).then(read));
    } catch {
      return filesIn(
        this.remembering({ tree: (sha) => treeOf(client, sha), blobs: (shas) => blobsOf(client, shas) }),
      );
    }
  }

  /** A blob may cost a request, and the head, the base and their merge share most of those that the checkout lacks. */
  private remembering(store: ObjectStore): ObjectStore {
    const blobs = async (shas: string[]) => {
      const missing = [...new Set(shas)].filter((sha) => !this.blobs.has(sha));
      const texts = await store.blobs(missing);
      missing.forEach((sha, index) => this.blobs.set(sha, texts[index] ?? ''));
      return shas.map((sha) => this.knownBlob(sha));
    };
    return { ...store, blobs };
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
      return pathsChangedBetween(base, { tree: await this.treeAt(commit), prefix: this.location.prefix });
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

  private async mergeBase(base: string, head: string): Promise<string> {
    return (await this.mergeBasesByGit(base, head))?.[0] ?? mergeBaseOnGitHub(this.client, base, head);
  }

  /** There are several once each side has merged the other. A shallow clone may not see them all. */
  async mergeBases(base: string, head: string): Promise<string[]> {
    const local = isShallow(this.folder) ? undefined : await this.mergeBasesByGit(base, head);
    return local ?? mergeBasesOnGitHub(this.client, base, head);
  }

  private async mergeBasesByGit(base: string, head: string): Promise<string[] | undefined> {
    const { folder } = this;
    const mayAsk =
      !isPartialClone(folder) || ((await hasCommit(folder, base)) && (await hasCommit(folder, head)));
    return mayAsk ? (await askGit(folder, ['merge-base', '--all', base, head]))?.split('\n') : undefined;
  }
}
