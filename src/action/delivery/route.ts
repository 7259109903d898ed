import type { Event } from './event.js';
import type { Deliver } from './inputs.js';

export type Route =
  /** `orPullRequest`: if branch rules refuse the commit, propose it instead. */
  | { to: 'commit'; branch: string; orPullRequest: boolean }
  | { to: 'pull-request'; branch: string }
  | { to: 'suggest'; number: number }
  | { to: 'none' }
  /** A fix would have to be delivered, and cannot be. */
  | { to: 'nowhere'; because: 'fork' | 'no-branch' | 'no-pull-request' };

/** Where a fix goes. */
export function routeFor(event: Event, deliver: Deliver, dryRun: boolean): Route {
  if (dryRun || deliver === 'none' || (event.type === 'pull-request' && !event.isOpen)) return { to: 'none' };
  // A workflow that delivers on pull requests must still pass in the merge queue.
  if (event.type === 'merge-group' || (event.type === 'tag' && deliver === 'auto')) return { to: 'none' };
  if (deliver === 'suggest') {
    return event.type === 'pull-request'
      ? { to: 'suggest', number: event.number }
      : { to: 'nowhere', because: 'no-pull-request' };
  }
  if (event.type === 'tag') return { to: 'nowhere', because: 'no-branch' };
  // A fork's branch may share its name with one of ours.
  if (event.type === 'pull-request' && event.isFork) return { to: 'nowhere', because: 'fork' };

  const wantsReview = event.isDefault || (event.type === 'branch' && event.trigger === 'schedule');
  if (deliver === 'pull-request' || (deliver === 'auto' && wantsReview))
    return { to: 'pull-request', branch: event.branch };
  return { to: 'commit', branch: event.branch, orPullRequest: deliver === 'auto' };
}
