/** Whether somebody will merge the event's commit, going by our verdict. */
export function leadsToMerge(event) {
    if (event.type === 'pull-request')
        return event.isOpen;
    if (event.type === 'branch')
        return !event.isDefault && event.trigger !== 'schedule';
    return event.type !== 'tag';
}
/** `commit` is the one to annotate and build on. On a pull request that is the head, never the merge commit. */
export function eventOf({ eventName, ref, sha, repo, payload }) {
    const { pull_request: pull, merge_group: group, repository, before } = payload;
    if (pull) {
        return {
            type: 'pull-request',
            commit: pull.head.sha,
            number: pull.number,
            branch: pull.head.ref,
            baseBranch: pull.base.ref,
            baseCommit: pull.base.sha,
            isDefault: pull.head.ref === repository?.default_branch,
            // A deleted fork has no repository.
            isFork: pull.head.repo?.full_name?.toLowerCase() !== `${repo.owner}/${repo.repo}`.toLowerCase(),
            isOpen: pull.state !== 'closed',
        };
    }
    // A merge queue's branch names the branch that it goes into, and the commit that it builds on.
    const [, target, ahead] = /^refs\/heads\/gh-readonly-queue\/(.+)\/.*?(?:-([\da-f]{40,}))?$/.exec(ref) ?? [];
    if (eventName === 'merge_group') {
        const baseBranch = group?.base_ref?.replace(/^refs\/heads\//, '') ?? target;
        return { type: 'merge-group', commit: group?.head_sha ?? sha, baseBranch, baseCommit: group?.base_sha };
    }
    // The first push of a branch has only zeros before it.
    const baseCommit = eventName === 'push' && before && /[^0]/.test(before) ? before : undefined;
    if (!ref.startsWith('refs/heads/'))
        return { type: 'tag', commit: sha, baseCommit };
    const branch = ref.slice('refs/heads/'.length);
    // A merge queue also fires `push`.
    if (target)
        return { type: 'merge-group', commit: sha, baseBranch: target, baseCommit: ahead ?? baseCommit };
    const isIndirect = eventName === 'workflow_run' || eventName === 'issue_comment';
    const trigger = eventName === 'push' || eventName === 'schedule' ? eventName : isIndirect ? 'indirect' : 'other';
    // Not knowing the default branch is no reason to push to it.
    return {
        type: 'branch',
        commit: sha,
        branch,
        isDefault: branch === (repository?.default_branch ?? branch),
        trigger,
        baseCommit,
    };
}
