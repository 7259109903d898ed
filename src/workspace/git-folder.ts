import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** A small text file, or nothing if it cannot be read. */
export function textOf(file: string): string {
  try {
    // Most folders have no .gitignore, and an error takes long to make.
    return existsSync(file) ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '';
  } catch {
    return '';
  }
}

/** A folder and those above it, nearest first. */
export const foldersUpFrom = (folder: string): string[] =>
  folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

const hasDotGit = (folder: string): boolean => existsSync(join(folder, '.git'));

/** In a worktree or a submodule, `.git` is a file that names the real folder. */
function behindDotGit(repository: string): string {
  const dotGit = join(repository, '.git');
  const named = /^gitdir: (.*\S)/.exec(textOf(dotGit))?.[1];
  return named ? resolve(repository, named) : dotGit;
}

/** A repository that no `.git` leads to, as `git --git-dir=… --work-tree=…` names it to a hook. */
export function namedRepository(): { top: string; gitFolder: string } | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  if (!GIT_DIR) return undefined;
  const real = (path: string) => {
    const full = resolve(process.cwd(), path);
    return existsSync(full) ? realpathSync.native(full) : full;
  };
  const gitFolder = real(GIT_DIR);
  // Any hook may have these variables, and they mislead once it has changed its folder.
  const isOrdinary = foldersUpFrom(real('.'))
    .filter(hasDotGit)
    .some((folder) => !GIT_WORK_TREE || real(behindDotGit(folder)) === gitFolder);
  if (isOrdinary || !existsSync(join(gitFolder, 'HEAD'))) return undefined;
  return { top: real(GIT_WORK_TREE ?? '.'), gitFolder };
}

export const isTopOfRepository = (folder: string): boolean =>
  hasDotGit(folder) || folder === namedRepository()?.top;

export const repositoryOf = (folder: string): string | undefined =>
  foldersUpFrom(folder).find(isTopOfRepository);

export function ownGitFolder(repository: string): string {
  const named = namedRepository();
  return named?.top === repository ? named.gitFolder : behindDotGit(repository);
}

/** The commits that a merge in progress will have as parents, besides HEAD. */
export const commitsBeingMerged = (repository: string): string[] => [
  ...(textOf(join(ownGitFolder(repository), 'MERGE_HEAD')).match(/^\w+/gm) ?? []),
  // The hook pre-merge-commit runs before that file is written.
  ...Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]+)$/.exec(name)?.[1] ?? []),
];

/** The folder that all worktrees of a repository share. */
export function commonGitFolder(repository: string): string {
  const own = ownGitFolder(repository);
  return resolve(own, textOf(join(own, 'commondir')).trim());
}

export const isSparse = (repository: string): boolean =>
  existsSync(join(ownGitFolder(repository), 'info/sparse-checkout'));

export const isShallow = (repository: string): boolean =>
  existsSync(join(commonGitFolder(repository), 'shallow'));

/** Whether git would fetch, on its own and one by one, the objects that it is asked for and lacks. */
export function isPartialClone(repository: string): boolean {
  const packs = join(commonGitFolder(repository), 'objects/pack');
  return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
}
