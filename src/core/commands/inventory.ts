// The links of a project as plain rows, for `report`, `impact` and the JSON.
import type { Analysis } from '../links/analysis.js';
import { holderOf, kindOf, type Link } from '../links/links.js';
import type { Reference } from '../links/references.js';
import type { Role } from '../php/outline.js';
import { type End, type Holder, labelOf } from '../project/holder.js';
import { inOrder, selectedLinks, selectsReference } from './selection.js';

/** One end of a row. Without `end` it is a whole class, or a member declared outside the project. */
export interface Party {
  holder: Holder;
  member: string | undefined;
  end: End | undefined;
}

export interface Row {
  method: Party;
  test: Party;
  kind: Role;
  link: Link | undefined;
}

export const partyOf = (end: End): Party => ({ holder: end.holder, member: end.name, end });
export const partyLabel = ({ holder, member }: Party): string => labelOf(holder.name, member);

export function partyPlace({ holder, end }: Party): { file: string; line: number } {
  const { source, declared } = holder;
  return { file: source.path, line: source.lines.position(end?.node.at ?? declared?.start ?? 0).line };
}

export function linkRows(analysis: Analysis, path: string): Row[] {
  const rows = inOrder(selectedLinks(analysis, path)).map((link): Row => ({
    method: partyOf(link.method),
    test: partyOf(link.test),
    kind: kindOf(link),
    link,
  }));
  return [...rows, ...looseRows(analysis, path)];
}

export const countLinks = (analysis: Analysis, path: string): number =>
  selectedLinks(analysis, path).length + looseRows(analysis, path).length;

function looseRows({ loose }: Analysis, path: string): Row[] {
  const rows = new Map<string, Row>();
  for (const reference of loose) {
    const row = selectsReference(path, reference) ? looseRow(reference) : undefined;
    // Tags come before attributes, so the attribute's kind is the one that stays.
    if (row) rows.set(`${partyLabel(row.method)}\0${partyLabel(row.test)}`, row);
  }
  return [...rows.values()];
}

export function looseRow(reference: Reference): Row | undefined {
  const { from, target, marker } = reference;
  const holder = holderOf(reference);
  if (!holder) return undefined;
  const [near, far] = [partyOf(from), { holder, member: target.member, end: undefined }];
  const [method, test] = from.holder.source.side === 'test' ? [far, near] : [near, far];
  return { method, test, kind: marker.role, link: undefined };
}
