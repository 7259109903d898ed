// What `--path` and `--placeholder` pick: whatever has at least one end under the path.
import type { Analysis } from '../links/analysis.js';
import { endOf, holderOf, type Link } from '../links/links.js';
import type { Placeholder } from '../links/placeholders.js';
import type { Reference } from '../links/references.js';
import type { End } from '../project/holder.js';
import { selects } from './request.js';

export function selectsReference(path: string, reference: Reference): boolean {
  if (!path) return true;
  const { from, resolution } = reference;
  const broken = resolution.status === 'broken' ? resolution.source : undefined;
  return selects(
    path,
    from.holder.source,
    holderOf(reference)?.source,
    endOf(reference)?.holder.source,
    broken,
  );
}

export function selectedReferences({ graph }: Analysis, path: string): Reference[] {
  const selected: Reference[] = [];
  for (const references of graph.references.values()) {
    for (const reference of references) if (selectsReference(path, reference)) selected.push(reference);
  }
  return selected;
}

export function selectedLinks({ pairs }: Analysis, path: string): Link[] {
  if (!path) return pairs;
  return pairs.filter(({ onMethod, onTest, seeOnMethod, seeOnTest }) =>
    [onMethod, onTest, seeOnMethod, seeOnTest].some(
      (reference) => reference && selectsReference(path, reference),
    ),
  );
}

export function selectedPlaceholders({ placeholders }: Analysis, path: string, id?: string): Placeholder[] {
  return placeholders.filter(
    (placeholder) =>
      (id === undefined || placeholder.id === id) &&
      [...placeholder.sources].some((source) => selects(path, source)),
  );
}

export const comparePaths = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

const compareEnds = (a: End, b: End): number =>
  a.holder === b.holder
    ? a.node.at - b.node.at
    : comparePaths(a.holder.source.path, b.holder.source.path) || a.node.at - b.node.at;

/** By file path, then by position: first of the method, then of the test. */
export function inOrder(links: Link[]): Link[] {
  return links.toSorted((a, b) => compareEnds(a.method, b.method) || compareEnds(a.test, b.test));
}
