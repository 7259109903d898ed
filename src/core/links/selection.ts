// What `--path` and `--placeholder` pick: the links and placeholders whose method or test lies under the path.
import type { Endpoint } from '../project/container.js';
import { isUnder } from '../project/file-set.js';
import type { Source } from '../project/source.js';
import type { Graph } from './graph.js';
import type { Link, Links } from './links.js';
import type { Placeholder } from './placeholders.js';
import { containerOf, endpointOf, type Reference } from './reference.js';

export interface LinkGraph extends Links {
  graph: Graph;
  placeholders: Placeholder[];
}

/** Whether one of the files lies under `--path`. */
export function selects(path: string, ...sources: (Source | undefined)[]): boolean {
  return !path || sources.some((source) => source && isUnder(source.path, path));
}

export function selectsReference(path: string, reference: Reference): boolean {
  if (!path) return true;
  const { from, resolution } = reference;
  const broken = resolution.status === 'broken' ? resolution.source : undefined;
  return selects(
    path,
    from.container.source,
    containerOf(reference)?.source,
    endpointOf(reference)?.container.source,
    broken,
  );
}

export function selectedReferences({ graph: { allReferences } }: LinkGraph, path: string): Reference[] {
  return path ? allReferences.filter((reference) => selectsReference(path, reference)) : allReferences;
}

export function selectedLinks({ pairs }: LinkGraph, path: string): Link[] {
  if (!path) return pairs;
  return pairs.filter(({ onMethod, onTest, seeOnMethod, seeOnTest }) =>
    [onMethod, onTest, seeOnMethod, seeOnTest].some(
      (reference) => reference && selectsReference(path, reference),
    ),
  );
}

export function selectedPlaceholders({ placeholders }: LinkGraph, path: string, id?: string): Placeholder[] {
  return placeholders.filter(
    (placeholder) =>
      (id === undefined || placeholder.id === id) &&
      [...placeholder.sources].some((source) => selects(path, source)),
  );
}

export const comparePaths = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

const compareEndpoints = (a: Endpoint, b: Endpoint): number =>
  a.container === b.container
    ? a.node.at - b.node.at
    : comparePaths(a.container.source.path, b.container.source.path) || a.node.at - b.node.at;

/** By file path, then by position: first of the method, then of the test. */
export function inOrder(links: Link[]): Link[] {
  return links.toSorted((a, b) => compareEndpoints(a.method, b.method) || compareEndpoints(a.test, b.test));
}
