import type { History } from '../../core/history/history.js';
import { cached } from '../../core/multimap.js';
import { ApiHistory } from '../../github/api-history.js';
import { gitObjects } from '../../workspace/commit-files.js';
import { fetchCommit } from '../../workspace/git-fetch.js';
import { isShallow } from '../../workspace/git-folder.js';
import { gitHistory, orUnavailable } from '../../workspace/git-history.js';
import { isAncestor } from '../../workspace/git.js';
import type { Commits } from './commits.js';

/**
 * The history behind the checkout. A default checkout has none, so it is fetched when a broken link
 * asks for it: by git, in two fetches at most, or else through the API.
 * With `branchHead`, it is that commit's history, and none of its commits is passed over.
 */
export function fetchedHistory(commits: Commits, githubSha: string, branchHead?: string): History {
  const { folder, client } = commits;
  const { prefix } = commits.location;
  const head = branchHead ?? commits.head?.sha ?? githubSha;
  const pages = new Map<number, ReturnType<History['commits']>>();
  let api: ApiHistory | undefined;

  const byGit = async (limit: number) => {
    const local = gitHistory(folder, prefix, branchHead ?? 'HEAD', () => Promise.resolve(undefined));
    if (!isShallow(folder)) return local.commits(limit);
    // One more, as the oldest commit of a shallow clone seems to add every file.
    const { commits: present } = await local.commits(limit + 1);
    if (present.length > limit) return { commits: present.slice(0, limit), isComplete: false };
    // An earlier step's commit is not on the remote, but the event's is behind it.
    await fetchCommit(
      folder,
      !branchHead && head !== githubSha && (await isAncestor(folder, githubSha, head)) ? githubSha : head,
      limit + 1,
    );
    return local.commits(limit);
  };
  const page = async (limit: number) => {
    const fetched = api ? undefined : await byGit(limit).catch(() => undefined);
    return fetched ?? (api ??= new ApiHistory(client, head, prefix, !branchHead)).commits(limit);
  };
  return {
    committedFiles: () => orUnavailable(commits.filesAt(head)),
    commits: (limit) => cached(pages, limit, () => orUnavailable(page(limit))),
    read: (ids) => orUnavailable(api ? api.read(ids) : gitObjects(folder).blobs(ids)),
  };
}
