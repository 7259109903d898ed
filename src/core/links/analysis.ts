import type { Project } from '../project/project.js';
import { applyPast } from './apply-past.js';
import { addClassRenames } from './class-renames.js';
import { addDoubleRenames, type PossibleRenames } from './double-renames.js';
import { buildGraph, type Graph } from './graph.js';
import { linksOf, oneSidedReference, otherEndpoint, type Link, type Links } from './links.js';
import { looseMatchesIn } from './loose-matches.js';
import { NO_PAST, type Past } from './past.js';
import { placeholdersOf, type Placeholder } from './placeholders.js';
import type { Reference } from './reference.js';
import { addRenames } from './renames.js';
import type { Repair, Repairs } from './repair.js';
import { suspectsIn } from './suspects.js';

/** All that the commands need to know about one state of a project. */
export interface Analysis extends Links {
  graph: Graph;
  placeholders: Placeholder[];
  /** One-sided links that `sync` must not complete. */
  looseMatches: Set<Link>;
  /** The references that a refactoring may have broken, and that the history may explain. */
  suspects: Reference[];
  repairs: Repairs;
  possibleRenames: PossibleRenames;
}

export function analyse(project: Project, past: Past = NO_PAST): Analysis {
  const graph = buildGraph(project);
  let links = linksOf(graph);
  const { suspects, unlikely } = suspectsIn(graph, links.pairs.filter(oneSidedReference));
  const hasPast = past.size > 0 && suspects.length > 0;
  const repairs: Repairs = hasPast
    ? applyPast(graph, suspects, unlikely, past)
    : new Map<Reference, Repair>();
  if (hasPast) links = linksOf(graph);

  const looseMatches = looseMatchesIn(graph, links.pairs);
  addRenames(
    graph,
    links.pairs.filter((link) => oneSidedReference(link) && !looseMatches.has(link)),
    past,
    repairs,
  );
  const possibleRenames = addDoubleRenames(graph, suspects, past, repairs);
  addClassRenames(graph, suspects, repairs);
  return {
    graph,
    ...links,
    placeholders: placeholdersOf(graph),
    looseMatches,
    suspects,
    repairs,
    possibleRenames,
  };
}

/** Whether a repair will give a one-sided link its other side. */
export function isAwaitingRepair({ graph, repairs }: Analysis, link: Link): boolean {
  const from = repairs.size > 0 ? oneSidedReference(link)?.from : undefined;
  const references = from && graph.references.get(otherEndpoint(link, from));
  return (
    references?.some((reference) => reference.marker.form !== 'see' && repairs.get(reference)?.to === from) ??
    false
  );
}
