import type { End } from '../project/holder.js';
import { groupBy } from '../project/multimap.js';
import type { Graph } from './graph.js';
import { holderOf, type Link, unanswered } from './links.js';
import type { Reference } from './references.js';

export interface Rename {
  link: Link;
  /** The end under its new name. */
  to: End;
}

/**
 * Orphans that are really renames: the end has just one orphan link into a class, and just one
 * one-sided link comes to it from that class. The orphan's `@see` tag goes with it.
 */
export function renamesIn({ references, resolver }: Graph, pairs: Link[]): Map<Reference, Rename> {
  const arrivals = pairs.filter(unanswered).flatMap((link) => {
    const to = unanswered(link)?.from;
    return to ? [{ link, to, at: to === link.method ? link.test : link.method }] : [];
  });
  const renames = new Map<Reference, Rename>();
  for (const [end, incoming] of groupBy(arrivals, ({ at }) => at)) {
    const gone = (references.get(end) ?? []).filter(({ resolution }) => resolution.status === 'gone');
    for (const [holder, orphans] of groupBy(gone, holderOf)) {
      const names = new Set(
        orphans.filter(({ marker }) => marker.form !== 'see').map(({ target }) => target.member),
      );
      if (!holder || names.size !== 1) continue;
      const [rename, rival] = incoming.filter(({ to }) => resolver.members.descendsFrom(holder, to.holder));
      if (!rename || rival) continue;
      const renamed = resolver.resolveIn(holder, rename.to.name, end.holder.source);
      if (renamed.status !== 'found' || renamed.end !== rename.to) continue;
      for (const orphan of orphans) if (names.has(orphan.target.member)) renames.set(orphan, rename);
    }
  }
  return renames;
}
