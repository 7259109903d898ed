import { fold } from '../php/bytes.js';
import { shortName } from '../php/names.js';
import type { TargetValue } from '../php/outline.js';
import type { End, Holder } from '../project/holder.js';
import type { Resolution, Resolver } from './resolve.js';

/** The class on the other side that a name which leads nowhere must mean, or those that it may mean. */
export function movedTarget(
  resolver: Resolver,
  from: End,
  written: TargetValue,
  direct: Resolution,
  targetIn: (holder: Holder) => TargetValue,
): { target: TargetValue; resolution: Resolution } | undefined {
  const isGone = direct.status === 'gone' && !direct.holder;
  // Unless it was never imported, a name that we cannot see may well be a dependency's.
  const isUnseen = direct.status === 'unverified' && !direct.holder && written.className.includes('\\');
  if (!isGone && !(isUnseen && written.unimported !== undefined)) return undefined;

  const fitting = resolver.classes.withShortName(shortName(written.className)).flatMap((holder) => {
    const target = targetIn(holder);
    const resolution = resolver.resolveIn(holder, target.member, from.holder.source);
    const fits = holder.source.side !== from.holder.source.side && resolution.status !== 'gone';
    return fits ? [{ holder, target, resolution }] : [];
  });
  const typed = written.unimported;
  const unimported = fitting.filter(
    ({ holder }) => typed !== undefined && (!typed.includes('\\') || holder.keys.includes(fold(typed))),
  );
  const linkingBack = fitting.filter(
    ({ holder, resolution }) =>
      resolution.status === 'found' &&
      (resolution.end ? [resolution.end] : holder.ends).some((other) => pointsAt(resolver, other, from)),
  );
  const declaring = unimported.filter(({ resolution }) => resolution.status === 'found');
  const [meant, rival] =
    linkingBack.length > 0 && (isGone || unimported.length > 0) ? linkingBack : declaring;
  if (meant?.resolution.status === 'found' && !rival)
    return { target: meant.target, resolution: { ...meant.resolution, isStale: true } };
  if (!isGone || unimported.length === 0) return undefined;
  return {
    target: written,
    resolution: { status: 'unimported', candidates: unimported.map(({ holder }) => holder) },
  };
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
