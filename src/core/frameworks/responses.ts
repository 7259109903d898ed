import { textOf } from '../calls/values.js';
import type { Framework } from './framework.js';

const STATUS_BY_NAME: Record<string, string> = { HTTP_UNAUTHORIZED: '401', HTTP_METHOD_NOT_ALLOWED: '405' };
const COMPARES_STATUS = /^(?:assert\w*(?:status\w*|equals|same)|tobe|toequal)$/;
const COMPARES_LOCATION = /^(?:assert\w*|is)(?:redirect|location|endswith)/;
// Where middleware sends a user who is not logged in, or not verified, and the requests that lead there by themselves.
const GATE = /(?:^|\/)(?:log-?in|verification\.notice|verify-email|email\/verify)\/?(?:\?|$)/;
const LEADS_TO_GATE = /log-?in|log-?out|regist|sign-?up|verif/;

/** Notes the requests that a test expects middleware to answer: with 401, 405 or a redirect to the login. */
export const responses: Framework = {
  constantOf: (_, name) => STATUS_BY_NAME[name] ?? /^METHOD_([A-Z]+)$/.exec(name)?.[1],
  onCall({ name, args }, { trace }) {
    const request = trace.entries.at(-1);
    if (request?.way !== 'request') return undefined;
    request.isTurnedAway ||=
      name === 'assertunauthorized' ||
      name === 'assertmethodnotallowed' ||
      (COMPARES_STATUS.test(name) && args.some((arg) => arg === '401' || arg === '405')) ||
      (COMPARES_LOCATION.test(name) && GATE.test(textOf(args[0])) && !LEADS_TO_GATE.test(request.label));
    return undefined;
  },
};
