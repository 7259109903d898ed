// The references that a refactoring may have broken. A healthy project has none.
import type { Graph } from './graph.js';
import { oneSidedReference, type Link } from './links.js';
import { isDeadDocumentation } from './read-references.js';
import { endpointOf, isStale, type Reference } from './reference.js';

/** Whether its target is not where it says: provably gone, or hidden by a parent or `__call` if it is. */
export function dangles({ resolution }: Reference): boolean {
  return (
    resolution.status === 'gone' || (resolution.status === 'unverified' && resolution.doubt !== 'unlinkable')
  );
}

/** `unlikely` are one-sided links that may just as well be new. Only a link back by an old name shows otherwise. */
export function suspectsIn(
  graph: Graph,
  oneSided: Link[],
): { suspects: Reference[]; unlikely: Set<Reference> } {
  const suspects = graph.allReferences.filter(
    (reference) => (dangles(reference) || isStale(reference)) && !isDeadDocumentation(graph, reference),
  );
  const hasTrouble = new Set(suspects.map(({ from }) => from));

  // A name can also outlive its owner: a parent has it too, a neighbour loosely fits it, or it was reused.
  const oneWay = oneSided.flatMap((link) => oneSidedReference(link) ?? []);
  const sends = new Set(oneWay.map(({ from }) => from));
  const receives = new Set(oneWay.map(endpointOf));
  const unlikely = new Set<Reference>();
  for (const reference of oneWay) {
    const to = endpointOf(reference);
    if (!to || isStale(reference)) continue;
    const isCrossed = receives.has(reference.from) || sends.has(to) || hasTrouble.has(to);
    if (isCrossed || fitsOnlyLoosely(graph, reference)) suspects.push(reference);
    else if (hasTrouble.size > 0) unlikely.add(reference);
  }
  return { suspects: suspects.concat([...unlikely]), unlikely };
}

/** Whether it names a Pest test by less than its full name. */
export function fitsOnlyLoosely({ resolver }: Graph, reference: Reference): boolean {
  const to = endpointOf(reference);
  return (
    to?.node.type === 'pest' &&
    !resolver.members.testNames(to.container).isFullName(reference.target.member ?? '')
  );
}
