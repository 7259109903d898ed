// The links of a project as plain rows, for `report`, `impact` and the JSON.
import type { Analysis } from '../repair/analysis.js';
import { kindOf, type Link } from '../links/links.js';
import { containerOf, type Reference } from '../links/reference.js';
import { inOrder, selectedLinks, selectsReference } from '../links/selection.js';
import type { Role } from '../php/outline.js';
import { labelOf, type Container, type Endpoint } from '../project/container.js';

/** The method or the test of a row. Without `endpoint` it is a whole class, or a member declared outside the project. */
export interface LinkSide {
  container: Container;
  member: string | undefined;
  endpoint: Endpoint | undefined;
}

export interface LinkRow {
  method: LinkSide;
  test: LinkSide;
  kind: Role;
  link: Link | undefined;
}

export const linkSideOf = (endpoint: Endpoint): LinkSide => ({
  container: endpoint.container,
  member: endpoint.name,
  endpoint,
});
export const linkSideLabel = ({ container, member }: LinkSide): string => labelOf(container.name, member);

export function linkRows(analysis: Analysis, path: string): LinkRow[] {
  const rows = inOrder(selectedLinks(analysis, path)).map((link): LinkRow => ({
    method: linkSideOf(link.method),
    test: linkSideOf(link.test),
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
    if (row) rows.set(`${linkSideLabel(row.method)}\0${linkSideLabel(row.test)}`, row);
  }
  return [...rows.values()];
}

export function unpairedRow(reference: Reference): LinkRow | undefined {
  const { from, target, role } = reference;
  const container = containerOf(reference);
  if (!container) return undefined;
  const [near, far] = [linkSideOf(from), { container, member: target.member, endpoint: undefined }];
  const [method, test] = from.container.source.side === 'test' ? [far, near] : [near, far];
  return { method, test, kind: role, link: undefined };
}
