import { tipOf } from '../../github/branches.js';
import { reasonOf } from '../../github/failure.js';
import { mergeText } from '../../workspace/merge-files.js';
/** The files in which what is to be delivered would conflict with a pull request's base. */
export async function conflictsOf(commits, event, remote, review) {
    if (event.type !== 'pull-request' || 'error' in remote || remote.result.files.length === 0)
        return [];
    const { merge, result, onMerge } = remote;
    const suggested = review && 'files' in review && review.files.length > 0 ? review.files : undefined;
    // Suggestions leave the imports alone.
    const clashes = merge && !suggested ? importClashesOf(merge, onMerge.files, result.files) : [];
    try {
        const paths = await lineConflictsOf(commits, event, merge, suggested ?? result.files);
        return [...new Set([...paths, ...clashes])];
    }
    catch (error) {
        return { error: reasonOf(error) };
    }
}
async function lineConflictsOf(commits, event, merge, fix) {
    // The base may have moved since the event, above all before a re-run.
    const tip = (await tipOf(commits.client, event.baseBranch)) ?? event.baseCommit;
    const base = await commits.filesAt(tip);
    const ancestor = await commits.filesAt(await commits.mergeBase(tip, event.commit));
    return fix
        .filter(({ path, before, after }) => mergeText(ancestor.read(path), base.read(path), after) === undefined ||
        // Only the merge has the base's edits to a file that the pull request renames.
        (merge && mergeText(before, merge.read(path), after) === undefined))
        .map(({ path }) => path);
}
const importLines = (text = '') => (text.match(/^[ \t]*use .*/gm) ?? []).sort().join('\n');
/**
 * The files that would merge cleanly but wrongly: the base has removed an import that the fix relies on,
 * or has added one of the same name. They end up with other imports than in `onMerge`, the merge's own fix.
 */
function importClashesOf(merge, onMerge, fix) {
    const expected = new Map(onMerge.map(({ path, after }) => [path, after]));
    return fix
        .filter(({ path, before, after }) => {
        const merged = merge.read(path);
        return (importLines(merged) !== importLines(before) &&
            importLines(mergeText(before, merged, after)) !== importLines(expected.get(path)));
    })
        .map(({ path }) => path);
}
