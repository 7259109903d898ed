import { cached } from '../../core/multimap.js';
import { ApiHistory } from '../../github/api-history.js';
import { gitObjects } from '../../workspace/commit-files.js';
import { fetchCommit } from '../../workspace/git-fetch.js';
import { isShallow } from '../../workspace/git-folder.js';
import { gitHistory, orUnavailable } from '../../workspace/git-history.js';
import { isAncestor } from '../../workspace/git.js';
/**
 * The history behind the checkout. A default checkout has none, so it is fetched when a broken link
 * asks for it: by git, in two fetches at most, or else through the API.
 */
export function fetchedHistory(commits, githubSha) {
    const { folder, client } = commits;
    const { prefix } = commits.location;
    const head = commits.head?.sha ?? githubSha;
    const pages = new Map();
    let api;
    const byGit = async (limit) => {
        const local = gitHistory(folder, prefix, 'HEAD', () => Promise.resolve(undefined));
        const present = await local.commits(limit);
        if (present.commits.length >= limit || !isShallow(folder))
            return present;
        // An earlier step's commit is not on the remote, but the event's is behind it.
        await fetchCommit(folder, head !== githubSha && (await isAncestor(folder, githubSha, head)) ? githubSha : head, limit + 1);
        return local.commits(limit);
    };
    const page = async (limit) => {
        const fetched = api ? undefined : await byGit(limit).catch(() => undefined);
        return fetched ?? (api ??= new ApiHistory(client, head, prefix)).commits(limit);
    };
    return {
        committedFiles: () => orUnavailable(commits.filesAt(head)),
        commits: (limit) => cached(pages, limit, () => orUnavailable(page(limit))),
        read: (ids) => orUnavailable(api ? api.read(ids) : gitObjects(folder).blobs(ids)),
    };
}
