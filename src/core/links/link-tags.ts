// `@see Cart::add()` on a test, which is the whole link in the comments style.
import type { Role, SeeMarker, TargetValue } from '../php/outline.js';
import type { Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';
import { containerOf, mayHaveMoved, type Reference, targetKey } from './reference.js';
import type { Resolution, Resolver } from './resolve.js';

// The rest of the line may be another tag or another target, which would go with it.
export const SHARES_LINE = /\s@[a-z]|[\s,]\\?[A-Z][\w\\]*::/;

export const withoutBrackets = (value: TargetValue): TargetValue => ({
  ...value,
  member: value.member?.split('(')[0],
});

/** Undefined if the tag names a dependency or other test code, and so is documentation. */
export function resolveLinkTag(
  resolver: Resolver,
  value: TargetValue,
  source: Source,
): Resolution | undefined {
  const target = withoutBrackets(value);
  const lookup = resolver.classes.find(target.className);
  const resolution = resolver.resolve(target, source);
  const named = 'container' in resolution ? resolution.container?.source : undefined;
  const isForeign = lookup.status === 'unseen' && !lookup.isOwn && !mayHaveMoved(resolver, { target });
  if (isForeign || (named && (!named.isOwn || named.side === 'test'))) return undefined;
  // A name that is not imported may be an alias that a framework registers, such as `Str`, or a dependency's.
  const { unimported } = value;
  const mayBeAnother =
    !named &&
    unimported !== undefined &&
    !(unimported.includes('\\') && resolver.classes.find(unimported).status === 'gone');
  const isUnproven = resolution.status === 'gone' && (mayBeAnother || SHARES_LINE.test(value.member ?? ''));
  return isUnproven ? { status: 'unverified', doubt: 'unseen-class' } : resolution;
}

export function linkTag(
  resolver: Resolver,
  from: Endpoint,
  marker: SeeMarker,
  role: Role,
  value: TargetValue,
): Reference[] {
  const resolution = resolveLinkTag(resolver, value, from.container.source);
  return resolution ? [{ from, marker, role, target: withoutBrackets(value), resolution }] : [];
}

/** In a project of the other style, a tag beside `->links()` only repeats that link, and has no kind of its own. */
export const withKindsOfCalls = (links: Reference[]): Reference[] =>
  links.map((link) => {
    const call =
      link.marker.form === 'see' &&
      links.find(
        ({ marker, target }) => marker.form !== 'see' && targetKey(target) === targetKey(link.target),
      );
    return call ? { ...link, role: call.role } : link;
  });

/** Without the setting, a tag that leads nowhere may never have been a link. */
export const isOwnNote = ({ project }: Pick<Resolver, 'project'>, reference: Reference): boolean =>
  project.settings.configuredStyle !== 'comments' &&
  reference.marker.form === 'see' &&
  (reference.resolution.status === 'gone' || !containerOf(reference));
