// Corrects what the files alone suggest by what the history shows.
import { foldCase } from '../bytes.js';
import type { Endpoint } from '../project/container.js';
import { isFrameworkMethod } from '../project/framework-methods.js';
import type { Graph } from './graph.js';
import { pastKeyOf, type Moved, type Past } from './past.js';
import { containerOf, endpointOf, isStale, type Reference } from './reference.js';
import { repairTo, withRepeats, type Repair, type Repairs } from './repair.js';
import type { Resolution } from './resolve.js';
import { dangles, fitsOnlyLoosely } from './suspects.js';

/** Marks as gone the suspects whose target was deleted or renamed, and returns the repairs for the second kind. */
export function applyPast(graph: Graph, suspects: Reference[], past: Past): Repairs {
  const fateOf = (reference: Reference) => past.get(pastKeyOf(graph.project, reference));
  const moves = new Map<Reference, { fate: Moved; resolution: Resolution }>();
  for (const reference of suspects) {
    const fate = fateOf(reference);
    if (fate?.type === 'moved')
      moves.set(reference, {
        fate,
        resolution: graph.resolver.resolve(fate, reference.from.container.source),
      });
  }
  const meaningOf = (reference: Reference) => {
    const resolution = moves.get(reference)?.resolution ?? reference.resolution;
    return resolution.status === 'found' ? resolution : undefined;
  };
  const linksBack = (to: Endpoint, from: Endpoint) =>
    (graph.references.get(to) ?? []).some((back) => {
      const meant = meaningOf(back);
      return meant && (meant.endpoint ? meant.endpoint === from : meant.container === from.container);
    });
  const hasUnexplained = (endpoint: Endpoint) =>
    (graph.references.get(endpoint) ?? []).some((other) => dangles(other) && !fateOf(other));

  const repairs: Repairs = new Map();
  const gone: Reference[] = [];
  for (const reference of suspects) {
    const move = moves.get(reference);
    const to = move?.resolution.status === 'found' ? move.resolution.endpoint : undefined;
    if (!move) {
      const fate = fateOf(reference);
      if (fate?.type === 'deleted' && isDeleted(graph, reference, fate.wasLinked)) gone.push(reference);
    } else if (to && to === endpointOf(reference)) continue;
    else if (to && (move.fate.needsLinkBack || !dangles(reference)) && !linksBack(to, reference.from)) {
      if (dangles(reference) && !hasUnexplained(to) && isDeleted(graph, reference, true))
        gone.push(reference);
    } else {
      const repair = to ? repairTo(graph, reference, to) : classRepair(reference, move.fate, move.resolution);
      if (!repair) continue;
      for (const same of withRepeats(graph, reference)) repairs.set(same, repair);
      gone.push(reference);
    }
  }

  for (const reference of new Set(gone.flatMap((each) => withRepeats(graph, each)))) {
    reference.resolution = {
      status: 'gone',
      container: isStale(reference) ? undefined : containerOf(reference),
      isShownByHistory: true,
    };
    const oldMember = moves.get(reference)?.fate.oldMember;
    if (reference.marker.form === 'see' && oldMember !== undefined)
      reference.target = { ...reference.target, member: oldMember };
  }
  return repairs;
}

/** For a link to a whole class, or to a method that the class does not declare itself. */
function classRepair(
  reference: Reference,
  { className, member }: Moved,
  resolution: Resolution,
): Repair | undefined {
  const hasClass =
    resolution.status === 'found' ||
    resolution.status === 'outside' ||
    (resolution.status === 'unverified' && resolution.container);
  return hasClass && dangles(reference) && foldCase(className) !== foldCase(reference.target.className)
    ? { className, member, to: undefined }
    : undefined;
}

/** A deletion in the past does not count if the name may have a new owner today. */
function isDeleted(graph: Graph, reference: Reference, wasLinked: boolean): boolean {
  const { resolution, target } = reference;
  const { classes, members } = graph.resolver;
  if (resolution.status === 'gone') return true;
  if (resolution.status === 'found') {
    // A parent's method of that name is a fair target for the link.
    const isInherited = resolution.endpoint?.container !== resolution.container;
    return fitsOnlyLoosely(graph, reference) || (wasLinked && !isInherited);
  }
  if (resolution.status !== 'unverified') return false;
  const { container, doubt } = resolution;
  if (!container) {
    const lookup = classes.find(target.className);
    return lookup.status === 'unseen' && !lookup.isOwn && !classes.namespaces.isClaimed(target.className);
  }
  if (!container.source.isOwn || (doubt === 'ambiguous' && container.declared)) return false;
  const member = target.member ?? '';
  return !members.mayDeclareOutOfSight(container, member) && (wasLinked || !isFrameworkMethod(member));
}
