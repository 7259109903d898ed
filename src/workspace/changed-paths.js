import { isDependencyFolder } from '../core/project/file-set.js';
/** The project's files of any kind that differ between two commits, relative to its root. */
export function pathsChangedBetween(one, other) {
    const [before, after] = [idsIn(one), idsIn(other)];
    return [...new Set([...before.keys(), ...after.keys()])].filter((path) => before.get(path) !== after.get(path) && !path.split('/').some(isDependencyFolder));
}
const idsIn = ({ tree, prefix = '' }) => new Map(tree
    .filter(({ path }) => path.startsWith(prefix))
    .map(({ path, mode, sha }) => [path.slice(prefix.length), `${mode} ${sha}`]));
