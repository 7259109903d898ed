import { HistoryUnavailable, type ChangedFile, type History } from '../core/history/history.js';
import { messageOf } from '../core/input-error.js';
import { isPhpFile, type FileSet } from '../core/project/file-set.js';
import { gitObjects, IDS_A_CALL } from './commit-files.js';
import { presentObjects } from './git-fetch.js';
import { isPartialClone, isShallow } from './git-folder.js';
import { git } from './git.js';
import { localFiles } from './local-files.js';
import type { Location } from './locate.js';
import {
  changesBetween,
  type FileIds,
  folderBefore,
  mayMoveProject,
} from '../core/project/project-folder.js';

/** The history behind `commit` in a local repository. */
export function gitHistory(
  repository: string,
  prefix: string,
  commit: string,
  committedFiles: () => Promise<FileSet | undefined>,
): History {
  let committed: Promise<FileSet | undefined> | undefined;
  const lastCommit = () => orUnavailable((committed ??= committedFiles()));
  return {
    committedFiles: lastCommit,
    // The project's move to `prefix` may not be committed yet.
    commits: async (limit) =>
      orUnavailable(readLog(repository, (await lastCommit())?.prefix ?? prefix, commit, limit)),
    read: (ids) => orUnavailable(gitObjects(repository).blobs(ids)),
  };
}

export const orUnavailable = <Value>(answer: Promise<Value>): Promise<Value> =>
  answer.catch((error: unknown) => {
    throw new HistoryUnavailable(messageOf(error), { cause: error });
  });

/** A commit, with the files that it changes, by their paths in the repository. */
interface Logged {
  sha: string;
  parents: string[];
  before: FileIds;
  after: FileIds;
}

async function readLog(repository: string, prefix: string, commit: string, limit: number) {
  // Plumbing, which no setting of the user's reshapes. A merge shows no changes: its parents have them.
  const options = ['--topo-order', '--parents', `--max-count=${limit + 1}`];
  const listed = await git(repository, ['rev-list', ...options, '--end-of-options', commit, '--']);
  const lines = listed.toString().split('\n').filter(Boolean);
  const log = lines.slice(0, limit).map((line): Logged => {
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

async function readChanges(repository: string, log: Logged[]): Promise<void> {
  const diffs = await git(
    repository,
    ['diff-tree', '--stdin', '-r', '-z', '--no-renames', '--no-abbrev', '--root', '--always'],
    log.map(({ sha }) => `${sha}\n`).join(''),
  );
  let index = -1;
  for (const [, oldMode, newMode, before = '', after = '', path] of diffs
    .toString()
    .matchAll(/:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0|\w+\0/g)) {
    if (path === undefined) index++;
    else if (isPhpFile(path)) {
      // Not a symlink, a submodule or the zeros that stand for no file.
      if (oldMode?.startsWith('100')) log[index]?.before.set(path, before);
      if (newMode?.startsWith('100')) log[index]?.after.set(path, after);
    }
  }
}

/** Each commit's changes to the project, in whichever folder it was then. */
async function inProject(repository: string, log: Logged[], prefix: string): Promise<ChangedFile[][]> {
  const pathsAt = async (sha: string) => (await gitObjects(repository).tree(sha)).map(({ path }) => path);
  // Newest first. Each of `moves` leads to the folder at its index, from the next one.
  const [folders, moves]: [string[], string[]] = [[prefix], []];
  for (const {
    sha,
    parents: [parent],
    before,
    after,
  } of log) {
    const folder = folders.at(-1) ?? prefix;
    if (!parent || !mayMoveProject(before, after, folder)) continue;
    const earlier = folderBefore(folder, await pathsAt(parent), await pathsAt(sha));
    if (earlier === folder) continue;
    folders.push(earlier);
    moves.push(sha);
  }

  // A commit has the newest folder of its parents. So a branch that began before a move keeps the old one.
  const indexes = new Map<string, number>();
  const commits = log.toReversed().map(({ sha, parents, before, after }) => {
    const old = Math.min(moves.length, ...parents.map((parent) => indexes.get(parent) ?? moves.length));
    const now = moves.includes(sha) ? moves.indexOf(sha) : old;
    indexes.set(sha, now);
    return changesBetween(before, folders[old] ?? prefix, after, folders[now] ?? prefix);
  });
  return commits.reverse();
}

/** For the CLI and the editor: the history of the checked-out commit, as far as the clone has it. */
export function localHistory(location: Location, checkout: FileSet): History | undefined {
  const { repository, prefix } = location;
  if (!repository) return undefined;
  const history = gitHistory(repository, prefix, 'HEAD', async () =>
    localFiles(repository, await gitObjects(repository).tree('HEAD'), location, checkout),
  );
  if (!isPartialClone(repository)) return history;
  const upToFirstGap = async (limit: number) => {
    const present = await presentObjects(repository);
    // A treeless clone cannot even say what its commits change.
    const log = await history.commits(limit).catch(() => ({ commits: [], isComplete: false }));
    const lacks = (id: string | undefined) => id !== undefined && !present.has(id);
    const gap = log.commits.findIndex((files) =>
      files.some(({ before, after }) => lacks(before) || lacks(after)),
    );
    return gap < 0 ? log : { commits: log.commits.slice(0, gap), isComplete: false };
  };
  return { ...history, commits: (limit) => orUnavailable(upToFirstGap(limit)) };
}
