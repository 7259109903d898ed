// A commit's history through the API, for a checkout that has no credentials or no .git.
import type { ChangedFile } from '../core/history/history.js';
import { cached } from '../core/multimap.js';
import { fileNameOf, isProjectFile, isTemplate } from '../core/project/file-set.js';
import { changesBetween, type FileIds, folderBefore } from '../core/project/project-folder.js';
import type { Client } from './client.js';
import { blobsOf, treeOf } from './objects.js';

// A tree costs a request. So the recent commits are compared one by one, and older ones in growing strides.
const SAMPLED_COMMITS = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 500];
const MOST_UNSAMPLED = 100;
const MOST_PAGES = 5;
// A blob costs one too, and a workflow's token has 1,000 an hour.
const MOST_BLOBS = 200;

export class ApiHistory {
  private readonly parents = new Map<string, string | undefined>();
  private readonly trees = new Map<string, Promise<FileIds>>();
  private readonly blobs = new Map<string, string>();
  private pages = 0;

  constructor(
    private readonly client: Client,
    private readonly head: string,
    private readonly prefix: string,
    private readonly isSampled: boolean,
  ) {}

  async commits(limit: number): Promise<{ commits: ChangedFile[][]; isComplete: boolean }> {
    const line = await this.firstParents(this.isSampled ? limit : Math.min(limit, MOST_UNSAMPLED));
    const sampled = line.filter(
      (_, index) => !this.isSampled || SAMPLED_COMMITS.includes(index) || index === line.length - 1,
    );
    const commits: ChangedFile[][] = [];
    let [after, folder]: [FileIds | undefined, string] = [undefined, this.prefix];
    for (const commit of sampled) {
      const before = await cached(this.trees, commit, () => this.filesAt(commit));
      if (after) {
        const earlier = folderBefore(folder, [...before.keys()], [...after.keys()]);
        commits.push(changesBetween(before, earlier, after, folder));
        folder = earlier;
      }
      after = before;
    }
    // A name may have come and gone between two samples, or on a merged branch.
    return { commits, isComplete: false };
  }

  async read(ids: string[]): Promise<string[]> {
    const missing = ids.filter((id) => !this.blobs.has(id));
    if (this.blobs.size + missing.length > MOST_BLOBS) throw new Error('the history needs too many requests');
    (await blobsOf(this.client, missing)).forEach((text, index) =>
      this.blobs.set(missing[index] ?? '', text),
    );
    return ids.map((id) => this.blobs.get(id) ?? '');
  }

  private async firstParents(limit: number): Promise<string[]> {
    const { octokit, repository } = this.client;
    const line: string[] = [];
    for (
      let commit: string | undefined = this.head;
      commit && line.length <= limit;
      commit = this.parents.get(commit)
    ) {
      line.push(commit);
      while (!this.parents.has(commit) && this.pages < MOST_PAGES) {
        const { data } = await octokit.repos.listCommits({
          ...repository,
          sha: this.head,
          per_page: 100,
          page: ++this.pages,
        });
        for (const { sha, parents } of data) this.parents.set(sha, parents[0]?.sha);
      }
    }
    return line;
  }

  private async filesAt(commit: string): Promise<FileIds> {
    const entries = await treeOf(this.client, commit);
    const files = entries.filter(
      ({ path, mode }) => mode.startsWith('100') && !isTemplate(path) && isProjectFile(fileNameOf(path)),
    );
    return new Map(files.map(({ path, sha }) => [path, sha]));
  }
}
