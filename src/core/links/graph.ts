import type { Marker, StrayPlace } from '../php/outline.js';
import { placeholdersIn, seemsToHoldLink } from '../php/traces.js';
import type { End } from '../project/holder.js';
import { append, cached } from '../project/multimap.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { type Reference, referencesOf } from './references.js';
import { Resolver } from './resolve.js';

/** A marker and where it stands. `end` is undefined if it is on neither a method nor a test. */
export interface Use {
  source: Source;
  end: End | undefined;
  marker: Marker;
}

export interface UnreadableUse extends Use {
  fault: 'computed' | 'malformed' | 'computed-name' | StrayPlace | 'wrong-side' | 'invalid-placeholder';
  /** The placeholders that it holds or may hold. */
  placeholders: string[];
}

export interface UnreadableFile {
  source: Source;
  placeholders: string[];
}

/** Every marker in a project, sorted into what can be followed and what cannot. */
export interface Graph {
  project: Project;
  resolver: Resolver;
  /** The references from each method and test that has any, in order of path and position. */
  references: Map<End, Reference[]>;
  /** The readable uses of each placeholder, in the same order. */
  placeholders: Map<string, (Use & { end: End })[]>;
  unreadableUses: UnreadableUse[];
  /** Those that hold a marker or the target of one. */
  unreadableFiles: Map<Source, UnreadableFile>;
}

export const isPlaceholder = (id: string): boolean => /^@@?[A-Za-z][\w-]*$/.test(id);

export function buildGraph(project: Project): Graph {
  const graph: Graph = {
    project,
    resolver: new Resolver(project),
    references: new Map(),
    placeholders: new Map(),
    unreadableUses: [],
    unreadableFiles: new Map(),
  };
  for (const source of project.sources) {
    if (source.mayHoldMarker) addSource(graph, source);
  }
  return graph;
}

function addSource(graph: Graph, source: Source): void {
  const { project } = graph;
  if (source.problem) {
    if (source.isUnopened || seemsToHoldLink(source.text, source.side === 'test'))
      addUnreadableFile(graph, source);
    return;
  }
  for (const { marker, place } of source.outline.strays)
    sortMarker(graph, { source, end: undefined, marker }, place);
  for (const holder of project.holdersIn(source)) {
    for (const end of holder.ends) {
      if (end.node.markers.length === 0) continue;
      const links = end.node.markers.filter(
        (marker) => marker.form === 'see' || sortMarker(graph, { source, end, marker }),
      );
      const references = referencesOf(graph.resolver, end, links);
      if (references.length > 0) graph.references.set(end, references);
      for (const { resolution } of references) {
        if (resolution.status === 'broken') addUnreadableFile(graph, resolution.source);
      }
    }
  }
}

/** Files away a placeholder or an unreadable marker, and returns whether it is a link to follow instead. */
function sortMarker(graph: Graph, use: Use, place?: StrayPlace): boolean {
  const { source, end, marker } = use;
  if (marker.form === 'see') return false;
  if (marker.form === 'attribute' && marker.unimportedAs !== undefined) {
    // The project has an attribute of its own by that name.
    if (graph.resolver.classes.find(marker.unimportedAs).status === 'found') return false;
  }
  graph.project.layout.assertReadable(source.path);

  const { value } = marker;
  const fault = faultOf(use, place);
  if (fault) {
    const ids =
      value.type === 'placeholder' ? [value.id] : value.type === 'target' ? [] : placeholdersIn(value.source);
    graph.unreadableUses.push({ ...use, fault, placeholders: ids });
  } else if (value.type === 'placeholder' && end)
    append(graph.placeholders, value.id, { source, end, marker });
  return !fault && value.type === 'target';
}

function faultOf({ source, end, marker }: Use, place?: StrayPlace): UnreadableUse['fault'] | undefined {
  const { value } = marker;
  if (value.type === 'placeholder' && !isPlaceholder(value.id)) return 'invalid-placeholder';
  if (!end) return place;
  if ((marker.role === 'tested-by') !== (source.side === 'production')) return 'wrong-side';
  if (value.type === 'computed' || value.type === 'malformed') return value.type;
  return end.name === undefined ? 'computed-name' : undefined;
}

function addUnreadableFile(graph: Graph, source: Source): void {
  cached(graph.unreadableFiles, source, () => ({ source, placeholders: placeholdersIn(source.text) }));
}
