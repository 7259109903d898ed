/** Where a fix goes. `changesPhp` says whether any PHP file differs from the base's. */
export function routeFor(event, deliver, changesPhp) {
    if (event.type === 'merge-group')
        return { to: 'skip', because: 'merge-queue' };
    if (event.type === 'pull-request' && !event.isOpen)
        return { to: 'skip', because: 'closed' };
    // Dependabot stops rebasing a branch that somebody else commits to.
    if (event.type === 'branch' && event.branch.startsWith('dependabot/'))
        return { to: 'skip', because: 'dependabot' };
    if (event.type === 'pull-request' && !changesPhp)
        return { to: 'skip', because: 'no-php-change' };
    if (deliver === 'suggest') {
        return event.type === 'pull-request'
            ? { to: 'suggest', number: event.number }
            : { to: 'undeliverable', because: 'no-pull-request' };
    }
    if (event.type === 'tag' || event.type === 'commit')
        return { to: deliver === 'auto' ? 'skip' : 'undeliverable', because: 'no-branch' };
    // A fork's branch may share its name with one of ours.
    if (event.type === 'pull-request' && event.isFork)
        return { to: 'undeliverable', because: 'fork' };
    const wantsReview = event.isDefault || (event.type === 'branch' && ['schedule', 'indirect'].includes(event.trigger));
    if (deliver === 'pull-request' || (deliver === 'auto' && wantsReview))
        return { to: 'pull-request', branch: event.branch };
    return { to: 'commit', branch: event.branch, orPullRequest: deliver === 'auto' };
}
