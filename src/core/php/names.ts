import { foldCase, type Bytes } from '../bytes.js';
import { intern } from './intern.js';
import type { ResolvedName, Role, Scope } from './outline.js';

export const IDENTIFIER = String.raw`[A-Za-z_\x80-\xff][\w\x80-\xff]*`;
export const QUALIFIED_NAME = String.raw`\\?[A-Za-z_\x80-\xff][\w\x80-\xff\\]*(?<!\\)`;
const WHOLE_NAME = new RegExp(`^${QUALIFIED_NAME}$`);

export const ATTRIBUTE_NAMESPACE = 'TestFlowLabs\\TestingAttributes';
export const ATTRIBUTE_NAMES = { 'tested-by': 'TestedBy', covers: 'LinksAndCovers', links: 'Links' } as const;
export const callName = (role: Role): string => (role === 'covers' ? 'linksAndCovers' : 'links');

export const isClassName = (name: string): boolean => WHOLE_NAME.test(name) && !name.includes('\\\\');
export const isIdentifier = (name: string): boolean => WHOLE_NAME.test(name) && !name.includes('\\');
export const isRelativeClass = (name: string): boolean => /^(?:self|static|parent)$/i.test(name);
export const shortName = (name: Bytes): Bytes => name.slice(name.lastIndexOf('\\') + 1);
export const isSameShortName = (one: Bytes, other: Bytes): boolean =>
  foldCase(shortName(one)) === foldCase(shortName(other));
export const namespaceOf = (name: Bytes): Bytes => name.slice(0, Math.max(name.lastIndexOf('\\'), 0));
export const qualify = (namespace: string, name: string): string =>
  namespace ? `${namespace}\\${name}` : name;

export function firstSegment(name: string): string {
  const cut = name.indexOf('\\');
  return cut < 0 ? name : name.slice(0, cut);
}

/** The class that PHP takes a name for. Imports apply from where they stand, as `scope` is filled. */
export function resolveName(name: string, scope: Scope): ResolvedName {
  let resolved = scope.resolved.get(name);
  if (!resolved) scope.resolved.set(intern(name), (resolved = resolveAnew(intern(name), scope)));
  return resolved;
}

function resolveAnew(name: string, scope: Scope): ResolvedName {
  if (name.startsWith('\\')) return { text: name.slice(1), unimported: undefined };
  const first = foldCase(firstSegment(name));
  const rest = name.slice(first.length);
  if (first === 'namespace' && rest)
    return { text: qualify(scope.namespace, rest.slice(1)), unimported: undefined };
  const imported = scope.imports.get(first);
  return imported
    ? { text: imported.name + rest, unimported: undefined }
    : { text: qualify(scope.namespace, name), unimported: name };
}
