// A route's options, which YAML and attributes spell alike: `path`, `name`, `methods`, `requirements` and so on.
import type { Bytes } from '../../bytes.js';
import { type ArrayValue, itemsOf, textOf, type Value } from '../../calls/values.js';
import type { Endpoint } from '../../project/container.js';
import type { Route } from '../route.js';
import { joinUrl } from '../route-table.js';

export type Options = ArrayValue;

const mapIn = (value: Value): ArrayValue => (value instanceof Map ? value : new Map<Bytes, Value>());

/** `inner`, with the prefixes and defaults of what imports or holds it. A path may be given for each locale. */
export function nested(outer: Options, inner: Options): Options {
  const all = new Map([...outer, ...[...inner].filter(([, value]) => value !== null)]);
  const [prefixes, paths] = [outer, inner].map((options) => (options.has('path') ? options.get('path') : ''));
  const locales = [...new Set([...mapIn(prefixes).keys(), ...mapIn(paths).keys()])];
  const pathFor = (locale: Bytes) =>
    [prefixes, paths].map((part) => textOf(part instanceof Map ? part.get(locale) : part)).join('');
  all.set(
    'path',
    locales.length > 0 ? new Map(locales.map((locale) => [locale, pathFor(locale)])) : pathFor(''),
  );
  all.set('name', textOf(outer.get('name') ?? '') + textOf(inner.get('name') ?? ''));
  for (const key of ['requirements', 'defaults'])
    all.set(key, new Map([...mapIn(outer.get(key)), ...mapIn(inner.get(key))]));
  return all;
}

/** `withDefault` are the method's parameters that have a default, which makes theirs optional. */
export function routesOf(
  options: Options,
  name: Bytes,
  method: Endpoint | undefined,
  withDefault: Bytes[] = [],
): (Omit<Route, 'file'> & { priority: number })[] {
  const environments = options.get('env') ?? null;
  if (environments !== null && !itemsOf(environments).includes('test')) return [];
  const methods = options.get('methods') ?? null;
  const verbs =
    methods === null ? [] : itemsOf(methods).flatMap((verb) => textOf(verb).toUpperCase().split('|'));
  return itemsOf(options.get('path')).map((written, index) => {
    const requirements = [...mapIn(options.get('requirements'))];
    const patterns = new Map(requirements.map(([key, pattern]) => [key, textOf(pattern)]));
    const optional = new Set([...mapIn(options.get('defaults')).keys(), ...withDefault]);
    const path = textOf(written).replace(
      /\{!?(\w+)(?::[\w.]+)?(?:<(.*?)>)?(\?[^}]*)?\}/g,
      (_, key: string, pattern?: string, fallback?: string) => {
        if (pattern) patterns.set(key, pattern);
        if (fallback) optional.add(key);
        return `{${key}}`;
      },
    );
    const domain = options.has('host') ? textOf(options.get('host')) : undefined;
    const priority = Number(textOf(options.get('priority'))) || 0;
    return {
      verbs,
      path: joinUrl(path),
      name: index > 0 ? `${name}.${index}` : name,
      patterns,
      optional,
      domain,
      hasCondition: options.has('condition'),
      endsWithSlash: path.endsWith('/'),
      method,
      priority,
    };
  });
}
