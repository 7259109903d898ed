import { textOf } from '../calls/values.js';
import { tokensOf } from '../php/tokens.js';
import type { Endpoint } from '../project/container.js';
import type { Framework } from './framework.js';

const STATUS_BY_NAME: Record<string, string> = {
  HTTP_UNAUTHORIZED: '401',
  HTTP_NOT_FOUND: '404',
  HTTP_METHOD_NOT_ALLOWED: '405',
};
const COMPARES_STATUS = /^(?:assert\w*(?:status\w*|equals|same)|tobe|toequal)$/;
const COMPARES_LOCATION = /^(?:assert\w*|is)(?:redirect|location|endswith)/;
// Where middleware sends a user who is not logged in, or not verified, and the requests that lead there by themselves.
const GATE = /(?:^|\/)(?:log-?in|verification\.notice|verify-email|email\/verify)\/?(?:\?|$)/;
const LEADS_TO_GATE = /log-?in|regist|sign-?up|verif/;

/** If not, a 404 comes from middleware, or from a parameter whose model is missing. */
function givesNotFound({ container, node }: Endpoint): boolean {
  const tokens = node.body ? tokensOf(container.source.text, node.body, undefined) : [];
  return tokens.some((token) => /^404$|^abort|not_?found|orfail/i.test(token));
}

/** Notes the requests that a test expects to be answered before their method runs. */
export const responses: Framework = {
  constantOf: (_, name) => STATUS_BY_NAME[name] ?? /^METHOD_([A-Z]+)$/.exec(name)?.[1],
  onCall({ name, args }, { trace }) {
    const request = trace.entries.at(-1);
    if (request?.way !== 'request') return undefined;
    const expects = (status: string, shorthand: string) =>
      name === shorthand || (COMPARES_STATUS.test(name) && args.includes(status));
    request.isTurnedAway ||=
      expects('401', 'assertunauthorized') ||
      expects('405', 'assertmethodnotallowed') ||
      (expects('404', 'assertnotfound') && !!request.method && !givesNotFound(request.method)) ||
      (COMPARES_LOCATION.test(name) && GATE.test(textOf(args[0])) && !LEADS_TO_GATE.test(request.label));
    return undefined;
  },
};
