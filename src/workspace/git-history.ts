import { HistoryUnavailable, type ChangedFile, type History } from '../core/history/history.js';
import { messageOf } from '../core/input-error.js';
import { isPhpFile, isProjectFile, type FileSet } from '../core/project/file-set.js';
import { commitFiles, gitObjects, IDS_A_CALL } from './commit-files.js';
import { isShallow } from './git-folder.js';
import { git } from './git.js';
import type { Location } from './locate.js';

/** The history behind `commit` in a local repository. */
export function gitHistory(
  repository: string,
  prefix: string,
  commit: string,
  committedFiles: () => Promise<FileSet | undefined>,
): History {
  return {
    committedFiles: () => orUnavailable(committedFiles()),
    commits: (limit) => orUnavailable(readLog(repository, prefix, commit, limit)),
    read: (ids) => orUnavailable(gitObjects(repository).blobs(ids)),
  };
}

export const orUnavailable = <Value>(answer: Promise<Value>): Promise<Value> =>
  answer.catch((error: unknown) => {
    throw new HistoryUnavailable(messageOf(error), { cause: error });
  });

async function readLog(repository: string, prefix: string, commit: string, limit: number) {
  // Plumbing, which no setting of the user's reshapes. A merge shows no changes: its parents have them.
  const listed = await git(repository, [
    'rev-list',
    '--topo-order',
    `--max-count=${limit + 1}`,
    '--end-of-options',
    commit,
    '--',
  ]);
  const shas = listed.toString().split('\n').filter(Boolean);
  const commits: ChangedFile[][] = [];
  for (let start = 0; start < Math.min(shas.length, limit); start += IDS_A_CALL) {
    const input = `${shas.slice(start, Math.min(start + IDS_A_CALL, limit)).join('\n')}\n`;
    const diffs = await git(
      repository,
      ['diff-tree', '--stdin', '-r', '-z', '--no-renames', '--no-abbrev', '--root', '--always'],
      input,
    );
    commits.push(...changesIn(diffs.toString(), prefix));
  }
  return { commits, isComplete: shas.length <= limit && !isShallow(repository) };
}

function changesIn(diffs: string, prefix: string): ChangedFile[][] {
  const commits: ChangedFile[][] = [];
  for (const [, oldMode, newMode, before, after, fullPath] of diffs.matchAll(
    /:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0|\w+\0/g,
  )) {
    if (fullPath === undefined) commits.push([]);
    const path = fullPath?.startsWith(prefix) ? fullPath.slice(prefix.length) : '';
    if (!isPhpFile(path) || !isProjectFile(path)) continue;
    // Not a symlink, a submodule or the zeros that stand for no file.
    commits.at(-1)?.push({
      path,
      before: oldMode?.startsWith('100') ? before : undefined,
      after: newMode?.startsWith('100') ? after : undefined,
    });
  }
  return commits;
}

/** For the CLI: the history of the checked-out commit, if there is one. */
export function localHistory({ repository, prefix }: Location, checkout: FileSet): History | undefined {
  if (!repository) return undefined;
  return gitHistory(repository, prefix, 'HEAD', () =>
    commitFiles(gitObjects(repository), 'HEAD', prefix, checkout),
  );
}
