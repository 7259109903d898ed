import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
/** A small text file, or nothing if it cannot be read. */
export function textOf(file) {
    try {
        return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    }
    catch {
        return '';
    }
}
/** In a worktree or a submodule, `.git` is a file that names the real folder. */
export function ownGitFolder(repository) {
    const dotGit = join(repository, '.git');
    const named = /^gitdir: (.*\S)/.exec(textOf(dotGit))?.[1];
    return named ? resolve(repository, named) : dotGit;
}
/** The folder that all worktrees of a repository share. */
export function commonGitFolder(repository) {
    const own = ownGitFolder(repository);
    return resolve(own, textOf(join(own, 'commondir')).trim());
}
export const isSparse = (repository) => existsSync(join(ownGitFolder(repository), 'info/sparse-checkout'));
export const isShallow = (repository) => existsSync(join(commonGitFolder(repository), 'shallow'));
/** Whether git would fetch, on its own and one by one, the objects that it is asked for and lacks. */
export function isPartialClone(repository) {
    const packs = join(commonGitFolder(repository), 'objects/pack');
    return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
}
