import type { Project } from '../project/project.js';
import { buildGraph, type Graph } from './graph.js';
import { type Link, type Links, linksOf, oneSidedReference } from './links.js';
import { looseMatchesIn } from './loose-matches.js';
import { type Placeholder, placeholdersOf } from './placeholders.js';
import type { Reference } from './references.js';
import { type Rename, renamesIn } from './renames.js';

/** All that the commands need to know about one state of a project. */
export interface Analysis extends Links {
  graph: Graph;
  placeholders: Placeholder[];
  /** One-sided links that `sync` must not answer. */
  looseMatches: Set<Link>;
  renames: Map<Reference, Rename>;
}

export function analyse(project: Project): Analysis {
  const graph = buildGraph(project);
  const links = linksOf(graph);
  const looseMatches = looseMatchesIn(graph, links.pairs);
  const renames = renamesIn(
    graph,
    links.pairs.filter((link) => oneSidedReference(link) && !looseMatches.has(link)),
  );
  return { graph, ...links, placeholders: placeholdersOf(graph), looseMatches, renames };
}
