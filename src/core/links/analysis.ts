import type { Project } from '../project/project.js';
import { buildGraph, type Graph } from './graph.js';
import { guessesIn } from './guesses.js';
import { type Link, type Links, linksOf, unanswered } from './links.js';
import { type Placeholder, placeholdersOf } from './placeholders.js';
import type { Reference } from './references.js';
import { type Rename, renamesIn } from './renames.js';

/** All that the commands need to know about one state of a project. */
export interface Analysis extends Links {
  graph: Graph;
  placeholders: Placeholder[];
  /** One-sided links that `sync` must not answer. */
  guesses: Set<Link>;
  renames: Map<Reference, Rename>;
}

export function analyse(project: Project): Analysis {
  const graph = buildGraph(project);
  const links = linksOf(graph);
  const guesses = guessesIn(graph, links.pairs);
  const renames = renamesIn(
    graph,
    links.pairs.filter((link) => unanswered(link) && !guesses.has(link)),
  );
  return { graph, ...links, placeholders: placeholdersOf(graph), guesses, renames };
}
