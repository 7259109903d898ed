import { diffOf } from '../../github/review.js';
import { suggester } from '../../github/suggestions.js';
/** The part of the fix whose every edit is on a line of the pull request's diff. */
export async function planReview({ client, location: { prefix } }, number, head, remote) {
    if ('error' in remote || remote.result.files.length === 0)
        return undefined;
    try {
        const ranges = await diffOf(client, number, head);
        if (!ranges)
            return { isOutdated: true };
        const suggest = suggester(prefix, ranges);
        const { files, changes } = await remote.limitedTo((edits) => suggest(edits) !== undefined);
        return { suggestions: suggest(files) ?? [], files, changes: changes.length };
    }
    catch (error) {
        return { error };
    }
}
