import { groupBy } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import { descriptionIn, possibleDescriptions } from '../project/pest-names.js';
import type { Graph } from './graph.js';
import { containerOf, type Link, oneSidedReference, otherEndpoint } from './links.js';
import type { Reference } from './references.js';

export interface Rename {
  link: Link;
  /** The end under its new name. */
  to: Endpoint;
}

/**
 * Orphans that are really renames: a one-sided link comes to the end from the class that its orphan
 * points into. The orphan's `@see` tag goes with it.
 */
export function renamesIn({ references, resolver }: Graph, oneSided: Link[]): Map<Reference, Rename> {
  const arrivals = oneSided.flatMap((link) => {
    const to = oneSidedReference(link)?.from;
    return to ? [{ link, to, at: otherEndpoint(link, to) }] : [];
  });
  const renames = new Map<Reference, Rename>();
  for (const [endpoint, incoming] of groupBy(arrivals, ({ at }) => at)) {
    const gone = (references.get(endpoint) ?? []).filter(({ resolution }) => resolution.status === 'gone');
    for (const [container, orphans] of groupBy(gone, containerOf)) {
      if (!container) continue;
      const names = orphans.flatMap(({ marker, target }) =>
        marker.form === 'see' ? [] : (target.member ?? []),
      );
      const matches = match(
        [...new Set(names)],
        incoming.filter(({ to }) => resolver.members.descendsFrom(container, to.container)),
      );
      for (const orphan of orphans) {
        const rename = matches.get(orphan.target.member);
        if (!rename) continue;
        const renamed = resolver.resolveIn(container, rename.to.name, endpoint.container.source);
        if (renamed.status === 'found' && renamed.endpoint === rename.to) renames.set(orphan, rename);
      }
    }
  }
  return renames;
}

/** One old name goes with one new name. Of several, only those whose `describe` alone has changed do. */
function match(names: string[], candidates: Rename[]): Map<string | undefined, Rename> {
  const [only] = candidates;
  if (only && candidates.length === 1 && names.length === 1) return new Map([[names[0], only]]);

  const byDescription = groupBy(candidates, ({ to: { name = '', node } }) =>
    node.type === 'pest' && node.path ? descriptionIn(name, node.path) : name,
  );
  const claims = names.flatMap((name) => {
    const fitting = possibleDescriptions(name).filter((text) => byDescription.has(text));
    return fitting.map((description) => ({ name, description, isOnly: fitting.length === 1 }));
  });
  const matches = new Map<string | undefined, Rename>();
  for (const [description, [claim, competitor]] of groupBy(claims, (each) => each.description)) {
    const [rename, namesake] = byDescription.get(description) ?? [];
    if (claim?.isOnly && !competitor && rename && !namesake) matches.set(claim.name, rename);
  }
  return matches;
}
