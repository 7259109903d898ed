import { haveSameFiles } from '../../core/project/file-set.js';
const keyOf = (group) => JSON.stringify(group.map((change) => JSON.stringify(change)).sort());
/** A missing `@see` tag is no finding, so it is added only to files that the change or its fix edits anyway. */
export function scopeOfChange(base, changed) {
    return () => {
        const fixed = new Set();
        const isEdited = (file) => fixed.has(file) || !('files' in base) || base.files.read(file) !== changed.read(file);
        return (group) => {
            if (group.every(({ reason, role }) => reason === 'added' && role === 'see'))
                return group.every(({ file }) => isEdited(file));
            for (const { file } of group)
                fixed.add(file);
            return true;
        };
    };
}
export async function planFix(files, runCore, scope) {
    const groups = new Set();
    const isInScope = scope?.();
    const wants = isInScope && ((group) => isInScope(group) && !!groups.add(keyOf(group)));
    return { files, groups, result: await runCore(files, { wants }) };
}
/** The fix for the branch: each group of changes that its merge needs too. `local` saves a run on the same files. */
export async function planBranchFix({ files, merge }, local, runCore, scope) {
    const proposed = (scope && merge) ?? files;
    const needed = haveSameFiles(proposed, local.files) ? local : await planFix(proposed, runCore, scope);
    let isBehind = false;
    const limitedTo = (accepts) => {
        const isInScope = scope?.();
        const wants = isInScope &&
            ((group) => {
                const isWanted = needed.groups.has(keyOf(group)) && isInScope(group);
                isBehind ||= !isWanted;
                return isWanted;
            });
        return runCore(files, { wants, accepts });
    };
    const result = haveSameFiles(files, proposed) ? needed.result : await limitedTo(undefined);
    return { result, onMerge: needed.result, isBehind, limitedTo };
}
