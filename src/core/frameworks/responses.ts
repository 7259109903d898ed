// What a test says of its requests: the host that they go to, and the answer that it expects.
import type { Bytes } from '../bytes.js';
import type { Entry } from '../calls/trace.js';
import { textOf, type Value } from '../calls/values.js';
import { cached } from '../multimap.js';
import type { Span } from '../php/outline.js';
import { tokensOf } from '../php/tokens.js';
import type { Framework } from './framework.js';

const STATUS_BY_ASSERTION = new Map([
  ['assertfound', '302'],
  ['assertunauthorized', '401'],
  ['assertforbidden', '403'],
  ['assertnotfound', '404'],
  ['assertmethodnotallowed', '405'],
  ['assertpageexpired', '419'],
  ['asserttoomanyrequests', '429'],
]);
const STATUSES: Value[] = [...STATUS_BY_ASSERTION.values()];
const STATUS_BY_NAME: Record<string, string> = {
  HTTP_UNAUTHORIZED: '401',
  HTTP_FORBIDDEN: '403',
  HTTP_NOT_FOUND: '404',
  HTTP_METHOD_NOT_ALLOWED: '405',
  HTTP_TOO_MANY_REQUESTS: '429',
};
const STATES_EXPECTATION = /^(?:assert|is|to|see)/;
const COMPARES_STATUS = /^(?:assert\w*(?:status\w*|equals|same)|tobe|toequal)$/;
const EXPECTS_REDIRECT = /^(?:assert\w*|is)redirect/;
const COMPARES_LOCATION = /^(?:assert\w*|is|see)(?:redirect|location|endswith|(?:url|path|page)is$)/;
// Where middleware sends a user who is not logged in, or not verified, and the requests that lead there by themselves.
const GATE = /(?:^|\/)(?:log-?in|verification\.notice|verify-email|email\/verify)\/?(?:\?|$)/;
const LEADS_TO_GATE = /log-?in|regist|sign-?up|verif/;
const NEVER_FORBIDS = /^(?:|middleware|web|api|(?:auth|guest|throttle)(?::.*)?|\uffff)$/;
const GUARDS_CONTROLLER = /\bmiddleware\(|authorizeResource|^#\[(?:IsGranted|Security)/m;
const GUARDS_METHOD = /Granted|Security|Authorize|\wRequest \$/;
const MAY_FORBID =
  /\b403\b|abort|authoriz|forbid|den(?:y|ie)|permi|granted|\bgate\b|\bcan|\bthrow|\$this -> \w+ \(/i;
const HOST = /^(?:http_)?host$/i;

const codes = new WeakMap<Span, string>();

function codeOfMethod({ method }: Pick<Entry, 'method'>): string {
  const body = method?.node.body;
  return body
    ? cached(codes, body, () => tokensOf(method.container.source.text, body, undefined).join(' '))
    : '';
}

/** Then a 404 comes from middleware, or from a parameter whose model is missing. */
const findsAll = (request: Entry): boolean =>
  !!request.method && !/\b404\b|\babort|not_?found|orfail/i.test(codeOfMethod(request));

/** Then a 403 comes from middleware. The method's own attributes and form request count as a part of it. */
function isGuardedFromOutside({ method, routes = [] }: Entry): boolean {
  if (!method) return false;
  const { text } = method.container.source;
  const middleware = routes[0]?.middleware?.split(' ') ?? [];
  const isGuarded = middleware.some((name) => !NEVER_FORBIDS.test(name)) || GUARDS_CONTROLLER.test(text);
  const head = text.slice(method.node.start, method.node.body?.start);
  return isGuarded && !GUARDS_METHOD.test(head) && !MAY_FORBID.test(codeOfMethod({ method }));
}

/** Then a redirect comes from middleware. */
function onlyRenders(request: Entry): boolean {
  const text = codeOfMethod(request);
  return (
    /\b(?:view|render) \(/.test(text) &&
    !/redirect|\bback \(|to_route|valid|throw|abort|authoriz|\$this -> (?!render)\w+ \(/i.test(text)
  );
}

const statusIn = (name: Bytes, args: Value[]): Value =>
  STATUS_BY_ASSERTION.get(name) ??
  (COMPARES_STATUS.test(name) ? args.find((arg) => STATUSES.includes(arg)) : undefined);

/** For an assertion that may expect a refusal: whether that cannot come from the request's own method. */
function refusalIn(name: Bytes, args: Value[]): ((request: Entry) => boolean) | undefined {
  if (!STATES_EXPECTATION.test(name)) return undefined;
  const status = statusIn(name, args);
  if (status === '404') return findsAll;
  if (status === '403') return isGuardedFromOutside;
  // Only middleware or the router gives the others.
  if (status !== undefined && status !== '302') return () => true;
  const expectsRedirect = status === '302' || EXPECTS_REDIRECT.test(name);
  const expectsGate = COMPARES_LOCATION.test(name) && GATE.test(textOf(args[0]));
  if (!expectsRedirect && !expectsGate) return undefined;
  return (request) =>
    (expectsRedirect && onlyRenders(request)) ||
    (expectsGate && !LEADS_TO_GATE.test(`${request.label} ${codeOfMethod(request)}`));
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
  onCall({ name, args }, reading) {
    if (reading.source.side !== 'test') return undefined;
    const given = name.startsWith('assert') ? undefined : hostIn(args);
    if (given) reading.trace.host = textOf(given.host);
    const refuses = refusalIn(name, args);
    const request = refuses && reading.earlierEntries.at(-1);
    if (request?.way !== 'request') return undefined;
    request.isTurnedAway ||= !!refuses?.(request);
    // The earlier ones only used up the limit.
    if (statusIn(name, args) === '429') for (const entry of reading.earlierEntries) entry.setsScene = true;
    return undefined;
  },
};
