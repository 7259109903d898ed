import type { Analysis } from '../links/analysis.js';
import { endOf } from '../links/links.js';
import type { End, Holder } from '../project/holder.js';
import { append, groupBy } from '../project/multimap.js';
import { linkRows, looseRow, type Row } from './inventory.js';

/** The tests linked to a method: its own, and those that name its whole class. */
export function linkedTests(analysis: Analysis): (method: End) => Row[] {
  const own = groupBy(
    linkRows(analysis, '').filter((row) => !isHelperTag(row)),
    ({ method }) => method.end,
  );
  const ofClass = new Map<Holder, Row[]>();
  for (const references of analysis.graph.references.values()) {
    for (const reference of references) {
      const isClassLink =
        reference.resolution.status === 'found' && !endOf(reference) && reference.marker.form !== 'see';
      const row =
        isClassLink && reference.from.holder.source.side === 'test' ? looseRow(reference) : undefined;
      if (row) append(ofClass, row.method.holder, row);
    }
  }
  return (method) => {
    const rows = own.get(method) ?? [];
    const seen = new Set(rows.map(({ test }) => test.end));
    return [
      ...rows,
      ...(ofClass.get(method.holder) ?? []).filter(({ test }) => !seen.has(test.end) && seen.add(test.end)),
    ];
  };
}

/** A `@see` on a private method in test code is documentation, and no test. */
const isHelperTag = ({ kind, test }: Row): boolean =>
  kind === 'see' && test.end?.node.type === 'method' && !test.end.node.isPublic;

export const isPublicWithBody = ({ node }: End): boolean =>
  node.type === 'method' && node.isPublic && !!node.body;
