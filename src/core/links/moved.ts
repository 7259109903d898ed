import { foldCase } from '../bytes.js';
import { shortName } from '../php/names.js';
import type { TargetValue } from '../php/outline.js';
import type { Container, Endpoint } from '../project/container.js';
import { renameScore } from './double-renames.js';
import type { Resolution, Resolver } from './resolve.js';

/** The class on the other side that a name which leads nowhere must mean, or those that it may mean. */
export function movedTarget(
  resolver: Resolver,
  from: Endpoint,
  written: TargetValue,
  direct: Resolution,
  targetIn: (container: Container) => TargetValue,
): { target: TargetValue; resolution: Resolution } | undefined {
  const isGone = direct.status === 'gone' && !direct.container;
  // Unless it was never imported, a name that we cannot see may well be a dependency's.
  const isUnseen = direct.status === 'unverified' && !direct.container && written.className.includes('\\');
  if (!isGone && !(isUnseen && written.unimported !== undefined)) return undefined;

  const fitting = resolver.classes.withShortName(shortName(written.className)).flatMap((container) => {
    const target = targetIn(container);
    const resolution = resolver.resolveIn(container, target.member, from.container.source);
    const fits = container.source.side !== from.container.source.side && resolution.status !== 'gone';
    return fits ? [{ container, target, resolution }] : [];
  });
  const typed = written.unimported;
  const unimported = fitting.filter(
    ({ container }) =>
      typed !== undefined && (!typed.includes('\\') || container.keys.includes(foldCase(typed))),
  );
  const linkingBack = fitting.filter(
    ({ container, resolution }) =>
      resolution.status === 'found' &&
      (resolution.endpoint ? [resolution.endpoint] : container.endpoints).some((other) =>
        pointsAt(resolver, other, from, written),
      ),
  );
  const declaring = unimported.filter(({ resolution }) => resolution.status === 'found');
  const [meant, competitor] =
    linkingBack.length > 0 && (isGone || unimported.length > 0) ? linkingBack : declaring;
  if (meant?.resolution.status === 'found' && !competitor)
    return { target: meant.target, resolution: { ...meant.resolution, isStale: true } };
  if (!isGone || unimported.length === 0) return undefined;
  return {
    target: written,
    resolution: { status: 'unimported', candidates: unimported.map(({ container }) => container) },
  };
}

/** By its short name too, if need be, as both classes may have moved at once. */
function pointsAt(resolver: Resolver, other: Endpoint, endpoint: Endpoint, written: TargetValue): boolean {
  const { source } = other.container;
  return other.node.markers.some(({ form, value }) => {
    if (value.type !== 'target') return false;
    const lookup = resolver.classes.find(value.className);
    const hasMoved =
      lookup.status === 'gone' &&
      foldCase(shortName(value.className)) === foldCase(shortName(endpoint.container.name)) &&
      renameScore({ from: endpoint, target: written }, { from: other, target: value }) > 0;
    const containers =
      lookup.status === 'found'
        ? resolver.nearest(lookup.containers, source)
        : hasMoved
          ? [endpoint.container]
          : [];
    return containers.some((container) => {
      const { member } = form === 'see' ? resolver.withoutDescription(value, container) : value;
      const resolution = resolver.resolveIn(container, member, source);
      if (resolution.status !== 'found') return false;
      return resolution.endpoint
        ? resolution.endpoint === endpoint
        : resolver.members.descendsFrom(container, endpoint.container);
    });
  });
}
