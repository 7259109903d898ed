// Corrects what the files alone suggest by what the history shows.
import { foldCase } from '../bytes.js';
import { isFrameworkMethod } from '../project/framework-methods.js';
import type { Graph } from './graph.js';
import { Moves } from './moves.js';
import type { Moved, Past } from './past.js';
import { containerOf, endpointOf, isStale, type Reference } from './reference.js';
import { repairTo, withRepeats, type Repair, type Repairs } from './repair.js';
import type { Resolution } from './resolve.js';
import { dangles, fitsOnlyLoosely } from './suspects.js';

/** Marks as gone the suspects whose target was deleted or renamed, and returns the repairs for the second kind. */
export function applyPast(
  graph: Graph,
  suspects: Reference[],
  unlikely: Set<Reference>,
  past: Past,
): Repairs {
  const moves = new Moves(graph, suspects, past);
  const repairs: Repairs = new Map();
  const gone: Reference[] = [];
  const repair = (reference: Reference, to: Repair | undefined) => {
    if (!to) return;
    for (const same of withRepeats(graph, reference)) repairs.set(same, to);
    gone.push(reference);
  };
  const chosen = new Map(suspects.map((reference) => [reference, moves.of(reference)]));

  for (const [reference, move] of chosen) {
    const { from } = reference;
    const to = move?.to;
    if (unlikely.has(reference) && !(to && moves.linksBack(to, from))) continue;
    if (!move) {
      const fate = moves.fateOf(reference);
      if (fate?.type === 'deleted' && isDeleted(graph, reference, fate.wasLinked)) gone.push(reference);
    } else if (!to) repair(reference, classRepair(reference, move.fate, move.resolution));
    else if (to === endpointOf(reference)) continue;
    else if (move.fate.isCopy && moves.isTaken(reference, to)) {
      if (isDeleted(graph, reference, true)) gone.push(reference);
    } else if (moves.linksBack(to, from) || (!move.fate.needsLinkBack && dangles(reference))) {
      repair(reference, repairTo(graph, reference, to));
    } else if (
      dangles(reference) &&
      moves.unexplainedOn(to).length === 0 &&
      isDeleted(graph, reference, true)
    ) {
      gone.push(reference);
    }

    // The marker at the other end has a class name that no commit has. If it is the only one, it is this link's.
    if (!to || move.fate.isCopy || !dangles(reference) || moves.linksBack(to, from)) continue;
    const [back, another] = moves.unexplainedOn(to).filter(isLinkToMissingClass);
    if (!back || another) continue;
    repair(reference, repairTo(graph, reference, to));
    repair(back, repairTo(graph, back, from));
  }

  for (const reference of new Set(gone.flatMap((each) => withRepeats(graph, each)))) {
    reference.resolution = {
      status: 'gone',
      container: isStale(reference) ? undefined : containerOf(reference),
      isShownByHistory: true,
    };
    const oldMember = chosen.get(reference)?.fate.oldMember;
    if (reference.marker.form === 'see' && oldMember !== undefined)
      reference.target = { ...reference.target, member: oldMember };
  }
  return repairs;
}

const isLinkToMissingClass = (reference: Reference): boolean =>
  reference.marker.form !== 'see' && reference.resolution.status === 'gone' && !containerOf(reference);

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
