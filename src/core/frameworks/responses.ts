// What a test says of its requests: the host that they go to, and the answer that it expects.
import type { Entry } from '../calls/trace.js';
import { textOf, type Value } from '../calls/values.js';
import { tokensOf } from '../php/tokens.js';
import type { Framework } from './framework.js';

// Only middleware or the router gives these.
const REFUSALS = new Map([
  ['401', 'unauthorized'],
  ['405', 'methodnotallowed'],
  ['419', 'pageexpired'],
  ['429', 'toomanyrequests'],
]);
const STATUS_BY_NAME: Record<string, string> = {
  HTTP_UNAUTHORIZED: '401',
  HTTP_NOT_FOUND: '404',
  HTTP_METHOD_NOT_ALLOWED: '405',
  HTTP_TOO_MANY_REQUESTS: '429',
};
const COMPARES_STATUS = /^(?:assert\w*(?:status\w*|equals|same)|tobe|toequal)$/;
const EXPECTS_REDIRECT = /^(?:assert\w*|is)redirect/;
const COMPARES_LOCATION = /^(?:assert\w*|is)(?:redirect|location|endswith)/;
// Where middleware sends a user who is not logged in, or not verified, and the requests that lead there by themselves.
const GATE = /(?:^|\/)(?:log-?in|verification\.notice|verify-email|email\/verify)\/?(?:\?|$)/;
const LEADS_TO_GATE = /log-?in|regist|sign-?up|verif/;
const HOST = /^(?:http_)?host$/i;

function codeOfMethod({ method }: Entry): string {
  const body = method?.node.body;
  return body ? tokensOf(method.container.source.text, body, undefined).join(' ') : '';
}

/** Then a 404 comes from middleware, or from a parameter whose model is missing. */
const findsAll = (request: Entry): boolean =>
  !!request.method && !/\b404\b|\babort|not_?found|orfail/i.test(codeOfMethod(request));

/** Then a redirect comes from middleware. */
function onlyRenders(request: Entry): boolean {
  const text = codeOfMethod(request);
  return (
    /\b(?:view|render) \(/.test(text) &&
    !/redirect|\bback \(|to_route|valid|throw|abort|authoriz|\$this -> (?!render)\w+ \(/i.test(text)
  );
}

function hostIn(args: Value[]): { host: Value } | undefined {
  if (typeof args[0] === 'string' && HOST.test(args[0]) && args.length > 1) return { host: args[1] };
  for (const arg of args)
    if (arg instanceof Map)
      for (const [key, host] of arg) if (key === 'HTTP_HOST' || key === 'Host') return { host };
  return undefined;
}

export const responses: Framework = {
  constantOf: (_, name) => STATUS_BY_NAME[name] ?? /^METHOD_([A-Z]+)$/.exec(name)?.[1],
  onCall({ name, args }, { source, trace }) {
    if (source.side !== 'test') return undefined;
    const given = name.startsWith('assert') ? undefined : hostIn(args);
    if (given) trace.host = textOf(given.host);
    const request = trace.entries.at(-1);
    if (request?.way !== 'request') return undefined;
    const expects = (status: string, shorthand = REFUSALS.get(status)) =>
      name === `assert${shorthand ?? ''}` || (COMPARES_STATUS.test(name) && args.includes(status));
    request.isTurnedAway ||=
      [...REFUSALS.keys()].some((status) => expects(status)) ||
      (expects('404', 'notfound') && findsAll(request)) ||
      ((EXPECTS_REDIRECT.test(name) || expects('302', 'found')) && onlyRenders(request)) ||
      (COMPARES_LOCATION.test(name) && GATE.test(textOf(args[0])) && !LEADS_TO_GATE.test(request.label));
    // The earlier ones only used up the limit.
    if (expects('429')) for (const entry of trace.entries) entry.setsScene = true;
    return undefined;
  },
};
