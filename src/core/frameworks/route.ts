// One route, and the URLs that it takes.
import type { Bytes } from '../bytes.js';
import type { Trace } from '../calls/trace.js';
import { isKnownText, UNKNOWN, type Value, VARYING } from '../calls/values.js';
import type { Endpoint } from '../project/container.js';

export interface Route {
  /** The file that declares it. */
  file: string;
  /** In capitals. Empty for any. */
  verbs: string[];
  /** Such as `/orders/{order}`. What was not read, such as a package's routes, is `UNKNOWN`. */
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
  /** These two serve to notice that a route has changed. An action is a closure, or a view's name. */
  middleware?: Bytes | undefined;
  action?: Value;
  /** What it runs besides its method: middleware, a closure, a view. */
  trace?: () => Trace;
  /** Undefined for a closure, a view or a package's controller. */
  method: Endpoint | undefined;
}

export const PARAMETER = /\{(\w+)\}/g;

/** The route's URL for values that are not known. */
export const urlOf = ({ path }: Route): Bytes => path.replace(PARAMETER, UNKNOWN);

export const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

export const isOnDomain = (host: Bytes, domain: Bytes): boolean =>
  new RegExp(
    `^${domain
      .split(/\{\w+\}/)
      .map(escape)
      .join('[^.]+')}(?::\\d+)?$`,
  ).test(host);

export const patternsIn = ({ path, patterns }: Route): Bytes[] =>
  [...patterns].flatMap(([name, pattern]) => (path.includes(`{${name}}`) ? pattern : []));

/** Such a route also seems to take the URLs of a package, and those that were misread. */
export const takesAnyUrl = (route: Route, path: Bytes): boolean =>
  !/\w/.test(urlOf(route)) &&
  !route.path.includes('@') &&
  (!isKnownText(path) || matcherOf(route).test('/a/b/c/d/e/f'));

export function matcherOf({ path, patterns, optional }: Route): RegExp {
  let source = '';
  let isTail = true;
  let following = '';
  // From the end, as a parameter can be left out only together with those after it.
  for (const [, text = '', separator = '', name] of [
    ...path.matchAll(/([^{]*?)(?:([/.]?)\{(\w+)\}|\{|$)/g),
  ].reverse()) {
    if (name !== undefined) {
      // A parameter ends at the sign that follows it, as `{slug}` does in `{slug}.{format}`.
      const standard = /^[,;.:_~+*=@|-]/.test(following) ? `[^/\\${following.charAt(0)}]+` : '[^/]+';
      const value = `${escape(separator)}(?:${patternOf(patterns.get(name)) ?? standard}|[^/]*[${UNKNOWN}${VARYING}][^/]*)`;
      isTail &&= optional.has(name);
      source = isTail ? `(?:${value}${source})?` : value + source;
    }
    source = escape(text) + source;
    isTail &&= text === '';
    following = text + separator;
  }
  return new RegExp(`^${source}/?$`);
}

/** Undefined for one that JavaScript cannot read, or whose nested repeats could take for ever. */
export function patternOf(pattern: Bytes | undefined): string | undefined {
  const bare = pattern?.replace(/^(?:\^|\\A)|(?<!\\)\$$|\\z$/g, '');
  if (!isKnownText(bare) || /\)[+*{]|\\p/.test(bare)) return undefined;
  try {
    return new RegExp(bare).source;
  } catch {
    return undefined;
  }
}
