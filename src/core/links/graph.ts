import { append, cached } from '../multimap.js';
import type { Marker, Misplacement, SeeMarker, TestGroup } from '../php/outline.js';
import { placeholdersIn, seemsToHoldLink, seemsToHoldLinkTag } from '../php/text-search.js';
import type { Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { isRunnableTest } from '../project/test-methods.js';
import { resolveLinkTag } from './link-tags.js';
import { referencesOf } from './read-references.js';
import type { Reference } from './reference.js';
import type { Resolver } from './resolve.js';

/** A marker and where it stands. `endpoint` is undefined if it is on neither a method nor a test. */
export interface MarkerUse {
  source: Source;
  endpoint: Endpoint | undefined;
  marker: Marker;
}

export interface UnreadableUse extends MarkerUse {
  problem: 'computed' | 'malformed' | 'computed-name' | Misplacement | 'wrong-side' | 'invalid-placeholder';
  /** The placeholders that it holds or may hold. */
  placeholders: string[];
}

interface UnreadableFile {
  source: Source;
  placeholders: string[];
}

/** Every marker in a project, sorted into what can be followed and what cannot. */
export interface Graph {
  project: Project;
  resolver: Resolver;
  /** The references from each method and test that has any, in order of path and position. */
  references: Map<Endpoint, Reference[]>;
  /** The same, in one list. */
  allReferences: Reference[];
  /** The readable uses of each placeholder, in the same order. */
  placeholders: Map<string, (MarkerUse & { endpoint: Endpoint })[]>;
  unreadableUses: UnreadableUse[];
  /** Those that hold a marker or the target of one. */
  unreadableFiles: Map<Source, UnreadableFile>;
}

export const isPlaceholder = (id: string): boolean => /^@@?[A-Za-z][\w-]*$/.test(id);

export function buildGraph(resolver: Resolver): Graph {
  const { project } = resolver;
  const graph: Graph = {
    project,
    resolver,
    references: new Map(),
    allReferences: [],
    placeholders: new Map(),
    unreadableUses: [],
    unreadableFiles: new Map(),
  };
  for (const source of project.sources) {
    if (source.mayHoldMarker) addSource(graph, source);
  }
  return graph;
}

/** The same graph with other references in place of some. */
export function withReferences(graph: Graph, replace: (reference: Reference) => Reference): Graph {
  const references = new Map(Array.from(graph.references, ([from, list]) => [from, list.map(replace)]));
  return { ...graph, references, allReferences: graph.allReferences.map(replace) };
}

function addSource(graph: Graph, source: Source): void {
  const { project } = graph;
  if (source.problem) {
    const searches =
      project.settings.style === 'comments' ? [seemsToHoldLink, seemsToHoldLinkTag] : [seemsToHoldLink];
    if (source.isUnopened || searches.some((seemsTo) => seemsTo(source.text, source.side === 'test')))
      addUnreadableFile(graph, source);
    return;
  }
  for (const { marker, place } of source.outline.misplaced)
    recordMarker(graph, { source, endpoint: undefined, marker }, place);
  for (const group of source.outline.groups) addGroup(graph, source, group);
  for (const container of project.containersIn(source)) {
    for (const endpoint of container.endpoints) {
      if (endpoint.node.markers.length === 0) continue;
      const links = endpoint.node.markers.filter(
        (marker) =>
          (marker.form === 'see' && marker.value.type === 'target') ||
          recordMarker(graph, { source, endpoint, marker }),
      );
      const references = referencesOf(graph.resolver, endpoint, links);
      if (references.length > 0) graph.references.set(endpoint, references);
      for (const reference of references) {
        const { resolution } = reference;
        graph.allReferences.push(reference);
        if (resolution.status === 'broken') addUnreadableFile(graph, resolution.source);
      }
    }
  }
}

function addGroup(graph: Graph, source: Source, { node, members }: TestGroup): void {
  const inside = new Set(members);
  const endpoints = graph.project.containersIn(source).flatMap((container) => container.endpoints);
  const tests = endpoints.filter((test) => inside.has(test.node) && isRunnableTest(test));
  const name = node.type === 'pest' ? node.path?.[0] : undefined;
  const endpoint = tests[0] && { container: tests[0].container, name, key: name, node, tests };
  const place = source.side === 'test' ? 'empty-group' : 'not-a-method';
  for (const marker of node.markers) recordMarker(graph, { source, endpoint, marker }, place);
}

/** Records a placeholder or an unreadable marker, and returns whether it is a link to follow instead. */
function recordMarker(graph: Graph, use: MarkerUse, place?: Misplacement): boolean {
  const { source, endpoint, marker } = use;
  if (marker.form === 'see' && !isTagOfOurs(graph, source, marker)) return false;
  if (marker.form === 'attribute' && marker.unimportedAs !== undefined) {
    // The project has an attribute of its own by that name.
    if (graph.resolver.classes.find(marker.unimportedAs).status === 'found') return false;
  }
  graph.project.layout.assertReadable(source.path);

  const { value } = marker;
  const problem = problemOf(use, place);
  if (problem) {
    const ids =
      value.type === 'placeholder' ? [value.id] : value.type === 'target' ? [] : placeholdersIn(value.source);
    graph.unreadableUses.push({ ...use, problem, placeholders: ids });
  } else if (value.type === 'placeholder' && endpoint)
    append(graph.placeholders, value.id, { source, endpoint, marker });
  return !problem && value.type === 'target';
}

/** Out of its place, a tag is only taken for a link if it is in test code and surely names the project's. */
function isTagOfOurs({ project, resolver }: Graph, source: Source, { value }: SeeMarker): boolean {
  if (project.settings.style !== 'comments') return false;
  if (value.type !== 'target') return true;
  const status = source.side === 'test' && resolveLinkTag(resolver, value, source)?.status;
  return status === 'found' || status === 'gone';
}

function problemOf(
  { source, endpoint, marker }: MarkerUse,
  place?: Misplacement,
): UnreadableUse['problem'] | undefined {
  const { value } = marker;
  if (value.type === 'placeholder' && !isPlaceholder(value.id)) return 'invalid-placeholder';
  if (!endpoint) return place;
  if (marker.form === 'see')
    return source.side === 'test' && !endpoint.tests && !isRunnableTest(endpoint)
      ? 'not-a-method'
      : undefined;
  if ((marker.role === 'tested-by') !== (source.side === 'production')) return 'wrong-side';
  if (value.type === 'computed' || value.type === 'malformed') return value.type;
  return endpoint.name === undefined && !endpoint.tests ? 'computed-name' : undefined;
}

function addUnreadableFile(graph: Graph, source: Source): void {
  cached(graph.unreadableFiles, source, () => ({ source, placeholders: placeholdersIn(source.text) }));
}
