// An application's routes, and which of them a request reaches.
import { type Bytes, decodeForDisplay } from '../bytes.js';
import type { Code } from '../calls/code.js';
import type { Entry } from '../calls/trace.js';
import { isKnownText, textOf, UNKNOWN, type Value, VARYING } from '../calls/values.js';
import { cached, groupBy } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import { isUnder } from '../project/file-set.js';
import type { Source } from '../project/source.js';

export interface Route {
  /** In capitals. Empty for any. */
  verbs: string[];
  /** Such as `/orders/{order}`. */
  path: Bytes;
  name: Bytes | undefined;
  /** By parameter, what it has to match, and which may be left out at the end. */
  patterns: Map<Bytes, Bytes>;
  optional: Set<Bytes>;
  domain?: Bytes | undefined;
  isFallback?: boolean;
  /** It takes a request only if something holds that is not read. */
  hasCondition?: boolean;
  /** Only where the router tells `/orders/` from `/orders`. */
  endsWithSlash?: boolean;
  /** Only to notice that a route has changed. */
  middleware?: Bytes | undefined;
  /** The same, for a closure's code or a view's name. */
  action?: Value;
  /** Undefined for a closure, a view or a package's controller. */
  method: Endpoint | undefined;
}

export interface UnreadRouteFile {
  file: string;
  why: string;
}

const LONGEST_URL = 500;
const PARAMETER = /\{(\w+)\}/g;
const VERBS = /^(?:get|head|post|put|patch|delete|options)$/i;

export const isVerb = (value: Value): boolean => typeof value === 'string' && VERBS.test(value);

/** With one leading slash, and no closing one. */
export const joinUrl = (...parts: Bytes[]): Bytes =>
  `/${parts.join('/').split('/').filter(Boolean).join('/')}`;

/** The route's URL for values that are not known. */
export const urlOf = ({ path }: Route): Bytes => path.replace(PARAMETER, UNKNOWN);

export const labelOfRequest = (verb: string, path: Bytes): string =>
  `${verb} ${decodeForDisplay(path.replace(/[\ufffe\uffff]+/g, '...'))}`;

export class RouteTable {
  private readonly matchers = new Map<Route, RegExp>();
  private readonly byName: Map<Bytes | undefined, Route[]>;
  private readonly reached = new Map<string, Route | null>();

  constructor(
    /** The application's folder. */
    readonly folder: string,
    /** In the order in which the router tries them. */
    readonly routes: Route[],
    readonly unread: UnreadRouteFile[],
  ) {
    this.byName = groupBy(routes, ({ name }) => name);
  }

  /** The URL of a route's name. That of an unknown name leads nowhere, but still ends with the name. */
  urlOfName(name: Value): Bytes {
    const route = isKnownText(name) ? this.byName.get(name)?.at(-1) : undefined;
    if (!route) return `${UNKNOWN}/${textOf(name)}`;
    return (route.domain ? `http://${route.domain.replace(PARAMETER, UNKNOWN)}` : '') + urlOf(route);
  }

  /** A request, with the method that it reaches if that is certain. */
  entryFor(verb: Value, url: Value): Entry {
    const [, host = '', written = ''] = /^(?:https?:\/\/([^/?#]*))?([^?#]*)/.exec(textOf(url)) ?? [];
    const [name, path] = [isVerb(verb) ? textOf(verb).toUpperCase() : '', joinUrl(written)];
    const isReadable = name !== '' && isKnownText(written.charAt(0)) && path.length <= LONGEST_URL;
    const route = isReadable
      ? cached(
          this.reached,
          `${name} ${host} ${written}`,
          () => this.routeFor(name, host, path, written.endsWith('/')) ?? null,
        )
      : undefined;
    return { way: 'request', method: route?.method, label: labelOfRequest(name, route?.path ?? path) };
  }

  private routeFor(verb: string, host: Bytes, path: Bytes, endsWithSlash: boolean): Route | undefined {
    const takesVerb = ({ verbs }: Route) =>
      verbs.length === 0 || verbs.includes(verb) || (verb === 'HEAD' && verbs.includes('GET'));
    const all = this.routes.filter(
      (route) => takesVerb(route) && cached(this.matchers, route, matcherOf).test(path),
    );
    const onHost = all.filter(({ domain }) => domain !== undefined && isOnDomain(host, domain));
    const onAnyHost = all.filter(({ domain }) => domain === undefined);
    let fitting = [onHost, onAnyHost].find(({ length }) => length > 0) ?? all;
    if (fitting.some(({ domain }) => domain !== fitting[0]?.domain)) return undefined;
    fitting = fitting.filter(
      (route) =>
        route.endsWithSlash !== !endsWithSlash ||
        !all.some((other) => other.path === route.path && other.endsWithSlash === endsWithSlash),
    );

    // A value that is not known is taken to fit the patterns of a route of the same shape, and no others.
    const alike = isKnownText(path) ? [] : fitting.filter((route) => urlOf(route) === path);
    if (alike.some(({ method }) => method !== alike[0]?.method)) return undefined;
    if (alike.length > 0)
      fitting = fitting.filter((route) => alike.includes(route) || patternsIn(route).length === 0);

    const [route, next] = fitting.filter((each) => !each.isFallback);
    // A route that takes any URL also seems to take those of a package, and those that were misread.
    if (!route || (path !== '/' && takesAnyUrl(route, path))) return undefined;
    const mayPass =
      route.hasCondition === true ||
      (alike.length === 0 && patternsIn(route).some((pattern) => patternOf(pattern) === undefined));
    if (mayPass && next && next.method !== route.method && !takesAnyUrl(next, path)) return undefined;
    if (!path.includes(VARYING)) return route;
    const anyWord = new RegExp(`^${path.split(VARYING).map(escape).join('[^/]+')}$`);
    return this.routes.some(
      (other) => other.method !== route.method && takesVerb(other) && anyWord.test(urlOf(other)),
    )
      ? undefined
      : route;
  }
}

/** The table of the application that a test belongs to: the nearest one above it. */
export function tableFor(code: Code, read: (code: Code) => RouteTable[], { path }: Source): RouteTable {
  const above = code.once(read).filter(({ folder }) => isUnder(path, folder));
  return above.sort((a, b) => b.folder.length - a.folder.length)[0] ?? NO_ROUTES;
}

const NO_ROUTES = new RouteTable('', [], []);

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

const isOnDomain = (host: Bytes, domain: Bytes): boolean =>
  new RegExp(
    `^${domain
      .split(/\{\w+\}/)
      .map(escape)
      .join('[^.]+')}(?::\\d+)?$`,
  ).test(host);

const patternsIn = ({ path, patterns }: Route): Bytes[] =>
  [...patterns].flatMap(([name, pattern]) => (path.includes(`{${name}}`) ? pattern : []));

const takesAnyUrl = (route: Route, path: Bytes): boolean =>
  !/\w/.test(urlOf(route)) &&
  !route.path.includes('@') &&
  (!isKnownText(path) || matcherOf(route).test('/a/b/c/d/e/f'));

function matcherOf({ path, patterns, optional }: Route): RegExp {
  let source = '';
  let isTail = true;
  // From the end, as a parameter can be left out only together with those after it.
  for (const [, text = '', separator = '', name] of [
    ...path.matchAll(/([^{]*?)(?:([/.]?)\{(\w+)\}|\{|$)/g),
  ].reverse()) {
    if (name !== undefined) {
      const value = `${escape(separator)}(?:${patternOf(patterns.get(name)) ?? '[^/]+'}|[^/]*[${UNKNOWN}${VARYING}][^/]*)`;
      isTail &&= optional.has(name);
      source = isTail ? `(?:${value}${source})?` : value + source;
    }
    source = escape(text) + source;
    isTail &&= text === '';
  }
  return new RegExp(`^${source}/?$`);
}

/** Undefined for one that JavaScript cannot read, or whose nested repeats could take for ever. */
function patternOf(pattern: Bytes | undefined): string | undefined {
  const bare = pattern?.replace(/^(?:\^|\\A)|(?<!\\)\$$|\\z$/g, '');
  if (!isKnownText(bare) || /\)[+*{]|\\p/.test(bare)) return undefined;
  try {
    return new RegExp(bare).source;
  } catch {
    return undefined;
  }
}
