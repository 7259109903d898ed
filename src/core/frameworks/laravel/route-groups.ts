// What a group, or a chained call, says about the routes in it.
import type { Bytes } from '../../bytes.js';
import { type Call, isKnownText, itemsOf, knownTextsIn, textOf, type Value } from '../../calls/values.js';
import { joinUrl } from '../route-table.js';

export interface Group {
  prefix?: Bytes;
  name?: Bytes;
  namespace?: Bytes;
  controller?: Bytes;
  domain?: Bytes;
  patterns?: Map<Bytes, Bytes>;
  isFallback?: boolean;
  middleware?: Bytes;
}

const PATTERNS = new Map([
  ['wherenumber', '[0-9]+'],
  ['wherealpha', '[a-zA-Z]+'],
  ['wherealphanumeric', '[a-zA-Z0-9]+'],
  ['whereuuid', '[\\da-fA-F-]{36}'],
  ['whereulid', '[\\da-zA-Z]{26}'],
]);

export function nested(outer: Group, inner: Group): Group {
  const both = (key: 'name' | 'namespace' | 'middleware', glue: string) =>
    outer[key] !== undefined &&
    inner[key] !== undefined &&
    !inner[key].startsWith('\\') && { [key]: outer[key] + glue + inner[key] };
  return {
    ...outer,
    ...inner,
    ...both('name', ''),
    ...both('middleware', ' '),
    ...both('namespace', '\\'),
    prefix: joinUrl(outer.prefix ?? '', inner.prefix ?? ''),
    patterns: new Map([...(outer.patterns ?? []), ...(inner.patterns ?? [])]),
  };
}

/** From an array such as `['prefix' => 'api', 'as' => 'api.']`. */
export function groupOf(attributes: Value): Group {
  // One that cannot be read may have any prefix.
  if (!(attributes instanceof Map)) return { prefix: textOf(undefined) };
  // Laravel takes the name from `as` alone.
  return [...attributes].reduce(
    (group, [name, value]) => (name === 'name' ? group : withCall(group, { name, args: [value] })),
    {},
  );
}

/** After a call such as `->prefix('api')` or `->where('id', '\d+')`. */
export function withCall(group: Group, { name, args: [first, second] }: Pick<Call, 'name' | 'args'>): Group {
  if (first === null) return group;
  if (name === 'name' || name === 'as') return { ...group, name: (group.name ?? '') + textOf(first) };
  if (/middleware$|^can$/.test(name))
    return {
      ...group,
      middleware: [group.middleware ?? '', name, ...itemsOf(first).map(textOf), textOf(second)].join(' '),
    };
  if (name === 'prefix' || name === 'domain') return { ...group, [name]: textOf(first) };
  if ((name === 'namespace' || name === 'controller') && isKnownText(first))
    return { ...group, [name]: first.replace(/^\\/, '') };
  if (!name.startsWith('where')) return group;

  const pattern =
    name === 'wherein' ? itemsOf(second).map(textOf).join('|') : (PATTERNS.get(name) ?? textOf(second));
  const added =
    name === 'where' && first instanceof Map
      ? [...first].map(([key, value]) => [key, textOf(value)] as const)
      : knownTextsIn(first).map((key) => [key, pattern] as const);
  return { ...group, patterns: new Map([...(group.patterns ?? []), ...added]) };
}
