import { foldCase, type Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import type { Container } from '../project/container.js';
import type { Graph } from './graph.js';
import { containerOf, type Reference } from './reference.js';
import type { Repairs } from './repair.js';

/** Where the other links into a missing class all went to one class, the rest follow: tags, and links to the whole class. */
export function addClassRenames(graph: Graph, suspects: Reference[], repairs: Repairs): void {
  const isToMissingClass = (reference: Reference) =>
    reference.resolution.status === 'gone' && !containerOf(reference);
  const successors = new Map<Bytes, Set<Container>>();
  for (const [reference, { to }] of repairs) {
    if (to && isToMissingClass(reference))
      cached(successors, foldCase(reference.target.className), () => new Set<Container>()).add(to.container);
  }
  for (const reference of successors.size > 0 ? suspects : []) {
    const { resolution, target, from } = reference;
    if (
      repairs.has(reference) ||
      resolution.status !== 'gone' ||
      resolution.container ||
      resolution.isShownByHistory
    )
      continue;
    const [container, other] = successors.get(foldCase(target.className)) ?? [];
    const found =
      container && !other
        ? graph.resolver.resolveIn(container, target.member, from.container.source)
        : undefined;
    if (found?.status === 'found')
      repairs.set(reference, { className: found.container.name, member: target.member, to: found.endpoint });
  }
}
