// The references that a refactoring may have broken. A healthy project has none.
import type { Graph } from '../links/graph.js';
import { type Link, oneSidedReference } from '../links/links.js';
import { isDeadDocumentation } from '../links/read-references.js';
import { containerOf, dangles, endpointOf, type Reference } from '../links/reference.js';
import type { Endpoint } from '../project/container.js';

export interface BrokenReferences {
  /** Those whose target is missing, or whose name may belong to another method or test today. */
  likely: Reference[];
  /** Links that look sound, which only the history can change, and class names in the wrong case. */
  unlikely: Reference[];
}

export function brokenReferencesIn(graph: Graph, pairs: Link[]): BrokenReferences {
  const likely = graph.allReferences.filter(
    (reference) => dangles(reference) && !isDeadDocumentation(graph, reference),
  );
  const unlikely = new Set(graph.allReferences.filter(isInOtherCase));
  const hasDeadReference = new Set<Endpoint | undefined>(likely.map(({ from }) => from));

  // An old name may still lead somewhere: a parent has it too, a neighbour loosely fits it, or it was reused.
  const oneSided = pairs.flatMap((link) => oneSidedReference(link) ?? []);
  const sources = new Set<Endpoint | undefined>(oneSided.map(({ from }) => from));
  const targets = new Set(oneSided.map(endpointOf));
  for (const reference of oneSided.filter((each) => !unlikely.has(each))) {
    const to = endpointOf(reference);
    const meetsAnotherFault = targets.has(reference.from) || sources.has(to) || hasDeadReference.has(to);
    if (meetsAnotherFault || fitsOnlyLoosely(graph, reference)) likely.push(reference);
    else if (hasDeadReference.size > 0) unlikely.add(reference);
  }
  // If `add` became `append` and `put` became `add`, the link to `put` is broken and the one to `add` only looks sound.
  const isLikely = new Set(likely);
  for (const from of new Set(likely.map((reference) => reference.from)))
    for (const reference of graph.references.get(from) ?? [])
      if (!isLikely.has(reference) && endpointOf(reference)) unlikely.add(reference);
  return { likely, unlikely: [...unlikely] };
}

export const namesMissingClass = (reference: Reference): boolean =>
  reference.resolution.status === 'gone' && !containerOf(reference);

/** PHP takes `App\JWT` for `App\Jwt`, but on Linux Composer cannot load it by that name. */
export const isInOtherCase = ({ resolution, target }: Reference): boolean =>
  resolution.status === 'found' &&
  resolution.container.declared !== undefined &&
  resolution.container.name !== target.className;

/** Whether it names a Pest test by less than its full name. */
export function fitsOnlyLoosely({ resolver }: Graph, reference: Reference): boolean {
  const to = endpointOf(reference);
  return (
    to?.node.type === 'pest' &&
    !resolver.members.testNames(to.container).isFullName(reference.target.member ?? '')
  );
}
