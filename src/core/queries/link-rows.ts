// The links of a project as plain rows, for `report`, `impact` and the JSON.
import type { Analysis } from '../links/analysis.js';
import { containerOf, kindOf, type Link } from '../links/links.js';
import type { Reference } from '../links/references.js';
import { inOrder, selectedLinks, selectsReference } from '../links/selection.js';
import type { Role } from '../php/outline.js';
import { type Container, type Endpoint, labelOf } from '../project/container.js';

/** One end of a row. Without `endpoint` it is a whole class, or a member declared outside the project. */
export interface LinkEnd {
  container: Container;
  member: string | undefined;
  endpoint: Endpoint | undefined;
}

export interface LinkRow {
  method: LinkEnd;
  test: LinkEnd;
  kind: Role;
  link: Link | undefined;
}

export const linkEndOf = (endpoint: Endpoint): LinkEnd => ({
  container: endpoint.container,
  member: endpoint.name,
  endpoint,
});
export const linkEndLabel = ({ container, member }: LinkEnd): string => labelOf(container.name, member);

export function linkRows(analysis: Analysis, path: string): LinkRow[] {
  const rows = inOrder(selectedLinks(analysis, path)).map((link): LinkRow => ({
    method: linkEndOf(link.method),
    test: linkEndOf(link.test),
    kind: kindOf(link),
    link,
  }));
  return [...rows, ...unpairedRows(analysis, path)];
}

export const countLinks = (analysis: Analysis, path: string): number =>
  selectedLinks(analysis, path).length + unpairedRows(analysis, path).length;

function unpairedRows({ unpaired }: Analysis, path: string): LinkRow[] {
  const rows = new Map<string, LinkRow>();
  for (const reference of unpaired) {
    const row = selectsReference(path, reference) ? unpairedRow(reference) : undefined;
    // Tags come before attributes, so the attribute's kind is the one that stays.
    if (row) rows.set(`${linkEndLabel(row.method)}\0${linkEndLabel(row.test)}`, row);
  }
  return [...rows.values()];
}

export function unpairedRow(reference: Reference): LinkRow | undefined {
  const { from, target, marker } = reference;
  const container = containerOf(reference);
  if (!container) return undefined;
  const [near, far] = [linkEndOf(from), { container, member: target.member, endpoint: undefined }];
  const [method, test] = from.container.source.side === 'test' ? [far, near] : [near, far];
  return { method, test, kind: marker.role, link: undefined };
}
