import { textOf } from '../calls/values.js';
import type { Framework } from './framework.js';

const STATUS_BY_NAME: Record<string, string> = { HTTP_UNAUTHORIZED: '401', HTTP_METHOD_NOT_ALLOWED: '405' };
const COMPARES_STATUS = /^(?:assert\w*(?:status\w*|equals|same)|tobe|toequal)$/;
const COMPARES_LOCATION = /^assert\w*(?:redirect|location|endswith)/;
const LOGIN = /(?:^|\/)log-?in\/?(?:\?|$)/;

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
      (COMPARES_LOCATION.test(name) && LOGIN.test(textOf(args[0])) && !LOGIN.test(request.label));
    return undefined;
  },
};
