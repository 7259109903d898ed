import { fold } from '../php/bytes.js';
import { shortName } from '../php/names.js';
import type { TargetValue } from '../php/outline.js';
import type { End, Holder } from '../project/holder.js';
import type { Found, Resolution, Resolver } from './resolve.js';

/** The one class on the other side that a name which leads nowhere must mean. */
export function movedTarget(
  resolver: Resolver,
  from: End,
  written: TargetValue,
  direct: Resolution,
  targetIn: (holder: Holder) => TargetValue,
): { target: TargetValue; resolution: Found } | undefined {
  const isGone = direct.status === 'gone' && !direct.holder;
  // Unless it was never imported, a name that we cannot see may well be a dependency's.
  const isUnseen = direct.status === 'unverified' && !direct.holder && written.className.includes('\\');
  if (!isGone && !(isUnseen && written.unimported !== undefined)) return undefined;

  const [candidate, rival] = resolver.classes
    .withShortName(shortName(written.className))
    .flatMap((holder) => {
      const target = targetIn(holder);
      const resolution = resolver.resolveIn(holder, target.member, from.holder.source);
      return resolution.status === 'found' ? [{ target, resolution: { ...resolution, isStale: true } }] : [];
    });
  if (!candidate || rival) return undefined;
  const { holder, end } = candidate.resolution;
  const typed = written.unimported;
  const wasNeverImported =
    typed !== undefined && (!typed.includes('\\') || holder.keys.includes(fold(typed)));
  const linksBack = () => (end ? [end] : holder.ends).some((other) => pointsAt(resolver, other, from));
  return wasNeverImported || (isGone && linksBack()) ? candidate : undefined;
}

/** By its short name too, if need be, as both classes may have moved at once. */
function pointsAt(resolver: Resolver, other: End, end: End): boolean {
  const { source } = other.holder;
  return other.node.markers.some(({ form, value }) => {
    if (value.type !== 'target') return false;
    const lookup = resolver.classes.find(value.className);
    const hasMoved =
      lookup.status === 'gone' && fold(shortName(value.className)) === fold(shortName(end.holder.name));
    const holders =
      lookup.status === 'found' ? resolver.nearest(lookup.holders, source) : hasMoved ? [end.holder] : [];
    return holders.some((holder) => {
      const { member } = form === 'see' ? resolver.withoutDescription(value, holder) : value;
      const resolution = resolver.resolveIn(holder, member, source);
      if (resolution.status !== 'found') return false;
      return resolution.end ? resolution.end === end : resolver.members.descendsFrom(holder, end.holder);
    });
  });
}
