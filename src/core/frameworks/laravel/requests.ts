// The requests that a Laravel test sends, and the URLs that it builds for them.
import type { Reading } from '../../calls/conventions.js';
import { type Answer, argumentOf, type Call, itemsOf, textOf, type Value } from '../../calls/values.js';
import { shortName } from '../../php/names.js';
import { urlOf } from '../route.js';
import { isVerb, joinUrl, tableFor } from '../route-table.js';
import { readRoutes } from './route-files.js';

const SHORTHAND = /^(get|post|put|patch|delete|options|head)(json)?$/;
const USES_PAGE = /^(?:press\w*|click\w*|submit\w*|waitfor\w*)$/;
// These return the test itself, so that a request can follow.
const PREPARES_REQUEST =
  /^(?:actingas\w*|be|with\w+|from\w*|followingredirects|disablecookieencryption|flush\w+|seed|session|assertdatabase\w+)$/;

export const REQUEST_WORDS = [
  ...'get post put patch delete options head'.split(' ').flatMap((verb) => [verb, `${verb}Json`]),
  'json',
  'call',
  'visit',
];

const SENDS_REQUEST = new Set(REQUEST_WORDS.map((word) => word.toLowerCase()));

const tableOf = ({ code, source }: Reading) => tableFor(code, readRoutes, source);

export function onRequestCall(call: Call, reading: Reading): Answer | undefined {
  const { kind, name, receiver, args } = call;
  const { source, self, trace } = reading;
  if (kind === 'function' || (kind === 'static' && shortName(receiver?.className ?? '') === 'URL')) {
    if (name === 'url' || name === 'secure_url' || name === 'to') return { value: absoluteUrl(args[0]) };
    if (source.side === 'test' && /^(?:temporary)?(?:signed)?route$/.test(name))
      return { value: tableOf(reading).urlOfName(argumentOf(call, 0, 'name')) };
    if (source.side === 'test' && name === 'action') return { value: urlOfAction(args[0], reading) };
  }
  if (source.side !== 'test') return undefined;

  // In a browser test, only the page knows where these lead, and what its scripts load.
  if (USES_PAGE.test(name) && reading.earlierEntries.length > 0)
    trace.entries.push({ way: 'request', method: undefined, label: 'a form or a link' });

  // Pest's functions are the test's methods.
  const isOnTest = kind === 'function' || receiver === self;
  // But `session()` is Laravel's own, and gives the session.
  if (isOnTest && PREPARES_REQUEST.test(name) && !(kind === 'function' && name === 'session'))
    return { value: self };
  if (!SENDS_REQUEST.has(name)) return undefined;
  const [, shorthand, json] = SHORTHAND.exec(name === 'visit' ? 'get' : name) ?? [];
  const [verb, url] = [
    shorthand ?? argumentOf(call, 0, 'method'),
    argumentOf(call, shorthand ? 0 : 1, 'uri'),
  ];
  const isPath = textOf(url).startsWith('/');
  // Caches, sessions and queries have a get() too. On an object that is not known, it may still be a request.
  const mayBeRequest = isOnTest
    ? isPath || tableOf(reading).routes.length > 0
    : name === 'visit' ||
      (!receiver && (json !== undefined || name === 'post' || name === 'patch' || (isPath && isVerb(verb))));
  if (!mayBeRequest) return undefined;
  const data = argumentOf(call, shorthand ? 1 : 2, 'data');
  // A form can only post, so it names any other verb in a field.
  const isSpoofed = /^post$/i.test(textOf(verb)) && data instanceof Map && data.has('_method');
  const entry = tableOf(reading).entryFor(isSpoofed ? data.get('_method') : verb, url, trace.host);
  trace.entries.push(isOnTest || name === 'visit' ? entry : { ...entry, method: undefined });
  return { value: { className: 'Illuminate\\Testing\\TestResponse' } };
}

function urlOfAction(action: Value, reading: Reading): Value {
  const { code, source } = reading;
  const [className, method = '__invoke'] = itemsOf(action).map(textOf);
  const target = code.methodOf(code.classNamed(className, source), method);
  const route = target && tableOf(reading).routes.find((each) => each.method === target);
  return route && urlOf(route);
}

const absoluteUrl = (path: Value): Value =>
  typeof path === 'string' && /^[\w/](?!ttps?:)/.test(`${path}/`) ? joinUrl(path) : path;
