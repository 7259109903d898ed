import { HistoryUnavailable } from '../core/history/history.js';
import { messageOf } from '../core/input-error.js';
import { isPhpFile } from '../core/project/file-set.js';
import { earlierFiles, gitObjects, IDS_A_CALL } from './commit-files.js';
import { isShallow } from './git-folder.js';
import { git } from './git.js';
import { changesBetween, folderBefore, mayMoveProject, } from '../core/project/project-folder.js';
/** The history behind `commit` in a local repository. */
export function gitHistory(repository, prefix, commit, committedFiles) {
    let committed;
    const lastCommit = () => orUnavailable((committed ??= committedFiles()));
    return {
        committedFiles: lastCommit,
        // The project's move to `prefix` may not be committed yet.
        commits: async (limit) => orUnavailable(readLog(repository, (await lastCommit())?.prefix ?? prefix, commit, limit)),
        read: (ids) => orUnavailable(gitObjects(repository).blobs(ids)),
    };
}
export const orUnavailable = (answer) => answer.catch((error) => {
    throw new HistoryUnavailable(messageOf(error), { cause: error });
});
async function readLog(repository, prefix, commit, limit) {
    // Plumbing, which no setting of the user's reshapes. A merge shows no changes: its parents have them.
    const options = ['--topo-order', '--parents', `--max-count=${limit + 1}`];
    const listed = await git(repository, ['rev-list', ...options, '--end-of-options', commit, '--']);
    const lines = listed.toString().split('\n').filter(Boolean);
    const log = lines.slice(0, limit).map((line) => {
        const [sha = '', ...parents] = line.split(' ');
        return { sha, parents, before: new Map(), after: new Map() };
    });
    for (let start = 0; start < log.length; start += IDS_A_CALL)
        await readChanges(repository, log.slice(start, start + IDS_A_CALL));
    return {
        commits: await inProject(repository, log, prefix),
        isComplete: lines.length <= limit && !isShallow(repository),
    };
}
async function readChanges(repository, log) {
    const diffs = await git(repository, ['diff-tree', '--stdin', '-r', '-z', '--no-renames', '--no-abbrev', '--root', '--always'], log.map(({ sha }) => `${sha}\n`).join(''));
    let index = -1;
    for (const [, oldMode, newMode, before = '', after = '', path] of diffs
        .toString()
        .matchAll(/:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0|\w+\0/g)) {
        if (path === undefined)
            index++;
        else if (isPhpFile(path)) {
            // Not a symlink, a submodule or the zeros that stand for no file.
            if (oldMode?.startsWith('100'))
                log[index]?.before.set(path, before);
            if (newMode?.startsWith('100'))
                log[index]?.after.set(path, after);
        }
    }
}
/** Each commit's changes to the project, in whichever folder it was then. */
async function inProject(repository, log, prefix) {
    const pathsAt = async (sha) => (await gitObjects(repository).tree(sha)).map(({ path }) => path);
    // Newest first. Each of `moves` leads to the folder at its index, from the next one.
    const [folders, moves] = [[prefix], []];
    for (const { sha, parents: [parent], before, after, } of log) {
        const folder = folders.at(-1) ?? prefix;
        if (!parent || !mayMoveProject(before, after, folder))
            continue;
        const earlier = folderBefore(folder, await pathsAt(parent), await pathsAt(sha));
        if (earlier === folder)
            continue;
        folders.push(earlier);
        moves.push(sha);
    }
    // A commit has the newest folder of its parents. So a branch that began before a move keeps the old one.
    const indexes = new Map();
    const commits = log.toReversed().map(({ sha, parents, before, after }) => {
        const old = Math.min(moves.length, ...parents.map((parent) => indexes.get(parent) ?? moves.length));
        const now = moves.includes(sha) ? moves.indexOf(sha) : old;
        indexes.set(sha, now);
        return changesBetween(before, folders[old] ?? prefix, after, folders[now] ?? prefix);
    });
    return commits.reverse();
}
/** For the CLI: the history of the checked-out commit, if there is one. */
export function localHistory(location, checkout) {
    const { repository, prefix } = location;
    if (!repository)
        return undefined;
    return gitHistory(repository, prefix, 'HEAD', () => earlierFiles(gitObjects(repository), 'HEAD', location, checkout));
}
