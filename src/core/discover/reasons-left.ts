// Why a test has got no link. Each reason follows a number of tests: "78 say `coversNothing`".
import type { Facts } from './facts.js';

export const SAYS_NOTHING = 'say coversNothing';
export const NEVER_RUNS = 'are skipped or still to do';
export const NOT_COLLECTED = 'are in no class or suite that runs';
export const UNPARSED = 'could not be parsed';
export const NOT_WRITABLE = 'have a name that a link cannot hold, or cover something else';

export function reasonLeft({ trace, calls, subjects }: Facts, hasRoutes: () => boolean): string {
  const requests = trace.entries.filter(({ way }) => way === 'request');
  if (requests.length > 0) {
    if (!hasRoutes()) return 'send requests, but no routes were found';
    if (requests.every(({ isTurnedAway, setsScene }) => isTurnedAway === true || setsScene))
      return 'expect middleware to answer their request';
    if (requests.some(({ method }) => !method)) return 'send a request or a form whose method is not certain';
    const isOne = trace.entries.every(({ method }) => method === requests[0]?.method);
    return isOne ? 'send a request, but are not named after its route' : 'send requests to several methods';
  }
  if (!calls.some(({ endpoint, method }) => endpoint && method !== '__construct'))
    return "call none of the project's methods by name";
  return subjects.length === 0
    ? 'call several classes, and are named after none'
    : 'do not show which of their calls they are about';
}
