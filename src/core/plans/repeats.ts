import { referenceKey, statementKey } from '../links/duplicates.js';
import type { Graph } from '../links/graph.js';
import { endpointOf, hasDescription, type Reference } from '../links/reference.js';
import { groupBy } from '../multimap.js';
import { type Change, isWrittenAsTag } from './change.js';

/**
 * No link is written twice: a change whose link is already there only removes its old marker.
 * `covers` says all that `links` does, so where both would stand, `covers` is the one that stays.
 */
export function withoutRepeats(graph: Graph, changes: Change[]): Change[] {
  // The planner adds only what is missing.
  if (changes.every(({ reason }) => reason === 'added')) return changes;
  return [...groupBy(changes, ({ endpoint }) => endpoint)].flatMap(([endpoint, planned]) => {
    const replaced = new Set(planned.map(({ old }) => old?.marker));
    const references = graph.references.get(endpoint) ?? [];
    const described = new Set(references.filter(hasDescription).map(({ marker }) => marker));
    const staying = references.filter(({ marker }) => !replaced.has(marker));
    const asWritten = groupBy(staying, referenceKey);
    const asDeclared = groupBy(staying, declaredKey);

    const written = new Map<string, Change>();
    const superseded: Change[] = [];
    const byPosition = planned.toSorted(
      (a, b) => (a.old?.marker.at ?? endpoint.node.end) - (b.old?.marker.at ?? endpoint.node.end),
    );
    for (const change of byPosition) {
      if (!change.next) continue;
      const key = keyOf(change);
      // A tag that stays for its description is no link any more, once a conversion has written the call.
      const isConvertedToCall = change.reason === 'converted' && !isWrittenAsTag(change.next);
      const competes = ({ marker }: Reference) => !isConvertedToCall || marker.form !== 'see';
      const existing = ((change.reason === 'repaired' ? asWritten : asDeclared).get(key) ?? []).filter(
        competes,
      );
      const competitors = [...existing.map(({ role }) => role), written.get(key)?.next?.role].filter(Boolean);
      if (competitors.length > 0 && (change.next.role !== 'covers' || competitors.includes('covers')))
        continue;
      written.set(key, change);
      for (const old of asWritten.get(key)?.filter(competes) ?? [])
        superseded.push({ reason: 'pruned', endpoint, old });
    }
    const stays = (change: Change) =>
      written.get(keyOf(change)) === change || (change.old && described.has(change.old.marker));
    return [
      ...byPosition.flatMap((change) =>
        !change.next || stays(change) ? change : change.old ? { ...change, next: undefined } : [],
      ),
      ...superseded,
    ];
  });
}

function keyOf({ next }: Change): string {
  return next ? statementKey(next.role, next.className, next.to?.name ?? next.member) : '';
}

function declaredKey(reference: Reference): string {
  const endpoint = endpointOf(reference);
  return endpoint
    ? statementKey(reference.role, endpoint.container.name, endpoint.name)
    : referenceKey(reference);
}
