import type { Project } from '../project/project.js';
import { buildGraph, type Graph } from './graph.js';
import { type Links, linksOf } from './links.js';
import { type Placeholder, placeholdersOf } from './placeholders.js';
import type { Reference } from './references.js';
import { type Rename, renamesIn } from './renames.js';

/** All that the commands need to know about one state of a project. */
export interface Analysis extends Links {
  graph: Graph;
  placeholders: Placeholder[];
  renames: Map<Reference, Rename>;
}

export function analyse(project: Project): Analysis {
  const graph = buildGraph(project);
  const links = linksOf(graph);
  return { graph, ...links, placeholders: placeholdersOf(graph), renames: renamesIn(graph, links.pairs) };
}
