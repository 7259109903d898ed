// GitHub's test merge of a pull request. It is usually what is checked out, but may be that of an earlier head.
import { InputError } from '../../core/input-error.js';
import { mergeRefOf } from '../../github/branches.js';
import { parentsOnGitHub } from '../../github/objects.js';
import { isAncestor, readCommit } from '../../workspace/git.js';
// GitHub makes the merge in the background, shortly after a push.
const MERGE_DELAYS_MS = [0, 2000, 5000];
/**
 * The merge of one of `heads`: the event's commit, and what earlier steps have pushed on top.
 * If the checkout holds no merge at all, it is looked for only if `isNeeded`.
 */
export async function findMerge(commits, event, heads, { context }, isNeeded) {
    if (event.type !== 'pull-request' && event.type !== 'commit')
        return undefined;
    const isOpen = event.type === 'pull-request' && event.isOpen;
    const supplied = isOpen && context.ref === `refs/pull/${event.number}/merge` ? context.sha : undefined;
    const held = await checkedOutMerge(commits, heads, context.sha, supplied);
    if (held && heads.includes(held.head))
        return { ...held, checkout: 'same' };
    if (!isOpen || !(held ?? isNeeded))
        return undefined;
    if (!held) {
        const merge = await currentMerge(commits, event.number, heads, supplied);
        if (!merge)
            throw new Error('GitHub has no merge of it with the base yet');
        return { ...merge, checkout: 'unmerged' };
    }
    const merge = await currentMerge(commits, event.number, heads).catch(() => undefined);
    if (!merge)
        throw staleMerge(event);
    return { ...merge, checkout: 'stale' };
}
export const staleMerge = ({ commit }) => new InputError(`The checked-out merge is stale: GitHub made it from another commit than the pull request's head, ${commit.slice(0, 7)}, and no current merge could be read. Run the job again.`);
const parentsOf = (commit, [base, head]) => base && head ? { commit, base, head } : undefined;
/** `supplied` is the commit that the event calls its merge. The branch's own tip may be a merge too, but is not this one. */
async function checkedOutMerge({ folder, head, client }, heads, githubSha, supplied) {
    const ifMerge = (commit, parents = [], subject) => {
        const merge = parentsOf(commit, parents);
        if (!merge || commit === heads[0])
            return undefined;
        const isGitHubs = commit === supplied || subject === `Merge ${merge.head} into ${merge.base}`;
        return isGitHubs || heads.includes(merge.head) ? merge : undefined;
    };
    if (!head)
        return ifMerge(githubSha, await parentsOnGitHub(client, githubSha));
    const direct = ifMerge(head.sha, head.parents, head.subject);
    // An earlier step may have committed on top of the merge.
    if (direct || !(await isAncestor(folder, githubSha, head.sha)))
        return direct;
    return ifMerge(githubSha, (await readCommit(folder, githubSha))?.parents);
}
async function currentMerge({ client }, number, heads, supplied) {
    for (const delay of MERGE_DELAYS_MS) {
        await client.sleep(delay);
        const commit = (delay === 0 && supplied) || (await mergeRefOf(client, number));
        const merge = commit ? parentsOf(commit, await parentsOnGitHub(client, commit)) : undefined;
        if (merge && heads.includes(merge.head))
            return merge;
    }
    return undefined;
}
