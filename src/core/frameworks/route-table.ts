// An application's routes, and which of them a request reaches.
import { type Bytes, decodeForDisplay } from '../bytes.js';
import type { Code } from '../calls/code.js';
import type { Entry } from '../calls/trace.js';
import { isKnownText, textOf, UNKNOWN, type Value, VARYING } from '../calls/values.js';
import { cached, groupBy } from '../multimap.js';
import { isUnder } from '../project/file-set.js';
import type { Source } from '../project/source.js';
import {
  escape,
  isOnDomain,
  matcherOf,
  PARAMETER,
  patternOf,
  patternsIn,
  type Route,
  takesAnyUrl,
  urlOf,
} from './route.js';

export interface UnreadRouteFile {
  file: string;
  why: string;
}

const LONGEST_URL = 500;
const VERBS = /^(?:get|head|post|put|patch|delete|options)$/i;

export const isVerb = (value: Value): boolean => typeof value === 'string' && VERBS.test(value);

/** With one leading slash, and no closing one. */
export const joinUrl = (...parts: Bytes[]): Bytes =>
  `/${parts.join('/').split('/').filter(Boolean).join('/')}`;

const labelOfRequest = (verb: string, path: Bytes): string =>
  `${verb} ${decodeForDisplay(path.replace(/[\ufffe\uffff]+/g, '...'))}`;

/** The texts that each of its URLs has. */
const fixedPartsOf = ({ path }: Route): Bytes[] => path.split(/[/.]?\{(?:\w+\})?/);

/** It spares most routes their regular expression, which takes long to compile. */
const mayFit = (fixedParts: Bytes[], path: Bytes): boolean =>
  path.startsWith(fixedParts[0] ?? '') && fixedParts.every((part) => path.includes(part));

export class RouteTable {
  private readonly matchers = new Map<Route, RegExp>();
  private readonly byVerb = new Map<string, Route[]>();
  private readonly fixedParts = new Map<Route, Bytes[]>();
  private readonly byName: Map<Bytes | undefined, Route[]>;
  private readonly entries = new Map<string, Entry>();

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
  entryFor(verb: Value, url: Value, givenHost = ''): Entry {
    const [, host = givenHost, written = ''] = /^(?:https?:\/\/([^/?#]*))?([^?#]*)/.exec(textOf(url)) ?? [];
    const name = isVerb(verb) ? textOf(verb).toUpperCase() : '';
    // A copy, as a test marks its own requests.
    return {
      ...cached(this.entries, `${name} ${host} ${written}`, () => this.readEntry(name, host, written)),
    };
  }

  private readEntry(name: string, host: Bytes, written: Bytes): Entry {
    // A router decodes the path, but a slash that is encoded on purpose stays a part of its value.
    const path = joinUrl(written).replace(/%(?!2f)([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    const routes = path.length > LONGEST_URL ? [] : this.routesFor(name, host, path, written);
    const [route] = routes;
    const isCertain =
      name !== '' &&
      isKnownText(written.charAt(0)) &&
      !!route &&
      routes.every(({ method }) => method === route.method);
    const certain =
      isCertain && !route.isFallback && !(path !== '/' && takesAnyUrl(route, path)) ? route : undefined;
    return {
      way: 'request',
      method: certain?.method,
      label: labelOfRequest(name, certain?.path ?? path),
      path,
      routes,
    };
  }

  /** The routes that may take a request, the likeliest first. */
  private routesFor(verb: string, host: Bytes, path: Bytes, written: Bytes): Route[] {
    const forVerb = cached(this.byVerb, verb, () =>
      this.routes.filter(
        ({ verbs }) =>
          verb === '' ||
          verbs.length === 0 ||
          verbs.includes(verb) ||
          (verb === 'HEAD' && verbs.includes('GET')),
      ),
    );
    const isLike = (pattern: Bytes, wildcard: RegExp, any: string) =>
      new RegExp(`^${pattern.split(wildcard).map(escape).join(any)}$`);
    if (!isKnownText(written.charAt(0))) {
      // A URL that begins with a model's own may be any that ends in the same way.
      const ending = isLike(path.slice(1), /[\ufffe\uffff]+/, '.+');
      return /\w/.test(path) ? forVerb.filter((route) => ending.test(urlOf(route))) : [];
    }
    const all = forVerb.filter(
      (route) =>
        mayFit(cached(this.fixedParts, route, fixedPartsOf), path) &&
        cached(this.matchers, route, matcherOf).test(path),
    );
    const onHost = all.filter(({ domain }) => domain !== undefined && isOnDomain(host, domain));
    const onAnyHost = all.filter(({ domain }) => domain === undefined);
    const mayBeOnHost = all.filter(({ domain }) => domain !== undefined && !isKnownText(domain + host));
    let fitting = [onHost, onAnyHost].find(({ length }) => length > 0) ?? all;
    const rivals =
      fitting === onHost
        ? []
        : fitting === all
          ? all.filter(({ domain }) => domain !== all[0]?.domain)
          : mayBeOnHost;
    const endsWithSlash = written.endsWith('/');
    const losesBySlash = (route: Route) =>
      route.endsWithSlash === !endsWithSlash &&
      all.some((other) => other.path === route.path && other.endsWithSlash === endsWithSlash);
    fitting = fitting.filter((route) => !losesBySlash(route));

    // A value that is not known is taken to fit the patterns of a route of the same shape, and no others.
    const alike = isKnownText(path) ? [] : fitting.filter((route) => urlOf(route) === path);
    if (alike.length > 0)
      fitting = fitting.filter((route) => alike.includes(route) || patternsIn(route).length === 0);

    const [route, next] = fitting.filter((each) => !each.isFallback);
    const ofSameShape = () => {
      const anyWord = isLike(path, /[\ufffe\uffff]+/, '[^/]+');
      return forVerb.filter((other) => anyWord.test(urlOf(other)));
    };
    // The part that is not known may be a word of the route's own.
    if (!route) return isKnownText(path) ? fitting : [...ofSameShape(), unreadRoutes('', path)];
    const mayPass =
      route.hasCondition === true ||
      (alike.length === 0 && patternsIn(route).some((pattern) => patternOf(pattern) === undefined));
    if (mayPass && next && !takesAnyUrl(next, path)) rivals.push(next);
    if (path.includes(VARYING)) {
      const anyWord = isLike(path, /\ufffe/, '[^/]+');
      rivals.push(...forVerb.filter((other) => anyWord.test(urlOf(other))));
    }
    // A word that a parameter takes may be meant for an earlier route that was not read.
    const ownWords = route.path.split('/');
    if (path.split('/').some((word) => /^[a-z\x80-\xff]/i.test(word) && !ownWords.includes(word)))
      rivals.push(
        ...forVerb
          .slice(0, forVerb.indexOf(route))
          .filter(
            (other) =>
              !isKnownText(other.path) &&
              isLike(urlOf(other), /[\ufffe\uffff]+/, urlOf(other).endsWith(VARYING) ? '[^/]+' : '.+').test(
                path,
              ),
          ),
      );
    return [
      ...new Set([
        route,
        ...(alike.every(({ method }) => method === alike[0]?.method) ? [] : alike),
        ...rivals,
      ]),
    ];
  }
}

/** Stands for routes that were not read. `UNKNOWN` in their path is any rest of it, and `VARYING` one word. */
export const unreadRoutes = (file: string, path: Bytes): Route => ({
  file,
  verbs: [],
  path,
  name: undefined,
  patterns: new Map(),
  optional: new Set(),
  method: undefined,
});

/** The table of the application that a test belongs to: the nearest one above it. */
export function tableFor(code: Code, read: (code: Code) => RouteTable[], { path }: Source): RouteTable {
  const above = code.once(read).filter(({ folder }) => isUnder(path, folder));
  return above.sort((a, b) => b.folder.length - a.folder.length)[0] ?? NO_ROUTES;
}

const NO_ROUTES = new RouteTable('', [], []);
