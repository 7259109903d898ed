import type { Event } from '../setup/event.js';
import type { Deliver } from '../setup/inputs.js';

export type FixRoute =
  /** `orPullRequest`: if branch rules refuse the commit, open a pull request instead. */
  | { to: 'commit'; branch: string; orPullRequest: boolean }
  | { to: 'pull-request'; branch: string }
  | { to: 'suggest'; number: number }
  /** Nothing is to be delivered. */
  | {
      to: 'skip';
      because: 'not-asked' | 'closed' | 'merge-queue' | 'no-branch' | 'no-php-change' | 'dependabot';
    }
  /** A fix would have to be delivered, and cannot be. */
  | { to: 'undeliverable'; because: 'fork' | 'no-branch' | 'no-pull-request' };

/** Where a fix goes. `changesPhp` says whether any PHP file differs from the base's. */
export function routeFor(event: Event, deliver: Exclude<Deliver, 'none'>, changesPhp: boolean): FixRoute {
  if (event.type === 'merge-group') return { to: 'skip', because: 'merge-queue' };
  if (event.type === 'pull-request' && !event.isOpen) return { to: 'skip', because: 'closed' };
  // Dependabot stops rebasing a branch that somebody else commits to.
  if (event.type === 'branch' && event.branch.startsWith('dependabot/'))
    return { to: 'skip', because: 'dependabot' };
  if (event.type === 'pull-request' && !changesPhp) return { to: 'skip', because: 'no-php-change' };
  if (deliver === 'suggest') {
    return event.type === 'pull-request'
      ? { to: 'suggest', number: event.number }
      : { to: 'undeliverable', because: 'no-pull-request' };
  }
  if (event.type === 'tag' || event.type === 'commit')
    return { to: deliver === 'auto' ? 'skip' : 'undeliverable', because: 'no-branch' };
  // A fork's branch may share its name with one of ours.
  if (event.type === 'pull-request' && event.isFork) return { to: 'undeliverable', because: 'fork' };

  const wantsReview =
    event.isDefault || (event.type === 'branch' && ['schedule', 'indirect'].includes(event.trigger));
  if (deliver === 'pull-request' || (deliver === 'auto' && wantsReview))
    return { to: 'pull-request', branch: event.branch };
  return { to: 'commit', branch: event.branch, orPullRequest: deliver === 'auto' };
}
