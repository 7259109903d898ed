import type { Analysis } from '../repair/analysis.js';
import { endpointOf } from '../links/reference.js';
import { append, groupBy } from '../multimap.js';
import type { Container, Endpoint } from '../project/container.js';
import { neverRuns } from '../project/test-methods.js';
import { linkRows, unpairedRow, type LinkRow } from './link-rows.js';

/** The tests linked to a method: its own, and those that name its whole class. */
export function linkedTests(analysis: Analysis): (method: Endpoint) => LinkRow[] {
  const own = groupBy(
    linkRows(analysis, '').filter((row) => !isHelperTag(row)),
    ({ method }) => method.endpoint,
  );
  const ofClass = new Map<Container, LinkRow[]>();
  for (const reference of analysis.graph.allReferences) {
    const isClassLink =
      reference.resolution.status === 'found' && !endpointOf(reference) && reference.role !== 'see';
    const row =
      isClassLink && reference.from.container.source.side === 'test' ? unpairedRow(reference) : undefined;
    if (row) append(ofClass, row.method.container, row);
  }
  return (method) => {
    const rows = own.get(method) ?? [];
    const seen = new Set(rows.map(({ test }) => test.endpoint));
    return [
      ...rows,
      ...(ofClass.get(method.container) ?? []).filter(
        ({ test }) => !seen.has(test.endpoint) && seen.add(test.endpoint),
      ),
    ];
  };
}

/** Why a link gives its method no test, if it does not. */
export function doubtAbout({ held }: Analysis, { test, link }: LinkRow): string | undefined {
  if (test.endpoint && neverRuns(test.endpoint)) return 'never runs';
  return link && held.has(link) ? 'probably by mistake' : undefined;
}

/** A `@see` on a private method in test code is documentation, and no test. */
const isHelperTag = ({ kind, test }: LinkRow): boolean =>
  kind === 'see' && test.endpoint?.node.type === 'method' && !test.endpoint.node.isPublic;
