import { cached } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import type { Source } from '../project/source.js';
import type { Graph, MarkerUse } from './graph.js';
import { fitsInDocblock, takesLinkTag } from './see-text.js';

export const MAX_LINKS_FROM_A_PLACEHOLDER = 10_000;

type Obstacle =
  | { type: 'orphan' | 'too-many' }
  /** Another of its uses, or a file that it may be in, cannot be read. */
  | { type: 'blocked'; source: Source; at: number };

type UseProblem = 'see-in-pest' | 'ambiguous-name' | 'not-for-docblock';

export interface PlaceholderUse extends MarkerUse {
  endpoint: Endpoint;
  problem: UseProblem | undefined;
}

export interface Placeholder {
  id: string;
  uses: PlaceholderUse[];
  methods: Endpoint[];
  tests: Endpoint[];
  /** These count unreadable uses too. */
  productionCount: number;
  testCount: number;
  /** Every file that it appears in. */
  sources: Set<Source>;
  /** Undefined if `pair` can resolve it. */
  obstacle: Obstacle | undefined;
}

/** Each well-formed placeholder, with whether it can be resolved everywhere. */
export function placeholdersOf(graph: Graph): Placeholder[] {
  const all = new Map<string, Placeholder>();
  const entry = (id: string): Placeholder =>
    cached(all, id, () => ({
      id,
      uses: [],
      methods: [],
      tests: [],
      productionCount: 0,
      testCount: 0,
      sources: new Set(),
      obstacle: undefined,
    }));
  const block = (placeholder: Placeholder, source: Source, at: number) => {
    placeholder.sources.add(source);
    placeholder.obstacle ??= { type: 'blocked', source, at };
  };

  for (const [id, uses] of graph.placeholders) {
    const placeholder = entry(id);
    const endpointsOn = (side: string) => [
      ...new Set(
        uses
          .filter(({ source }) => source.side === side)
          .flatMap(({ endpoint }) => endpoint.tests ?? endpoint),
      ),
    ];
    placeholder.methods = endpointsOn('production');
    placeholder.tests = endpointsOn('test');
    placeholder.productionCount = placeholder.methods.length;
    placeholder.testCount = placeholder.tests.length;
    const isTooMany = linkCount(placeholder) > MAX_LINKS_FROM_A_PLACEHOLDER;
    if (isTooMany) placeholder.obstacle = { type: 'too-many' };
    for (const use of uses) {
      const problem = isTooMany ? undefined : problemOf(graph, placeholder, use.endpoint);
      placeholder.uses.push({ ...use, problem });
      placeholder.sources.add(use.source);
      if (problem) block(placeholder, use.source, use.marker.at);
    }
  }
  for (const { source, marker, problem, placeholders } of graph.unreadableUses) {
    for (const placeholder of problem === 'invalid-placeholder' ? [] : placeholders.map(entry)) {
      placeholder[
        (marker.form === 'see' ? source.side === 'production' : marker.role === 'tested-by')
          ? 'productionCount'
          : 'testCount'
      ]++;
      block(placeholder, source, marker.at);
    }
  }
  for (const { source, placeholders } of graph.unreadableFiles.values()) {
    const held = source.isUnopened ? all.values() : placeholders.flatMap((id) => all.get(id) ?? []);
    for (const placeholder of held) block(placeholder, source, source.problem?.at ?? 0);
  }
  for (const placeholder of all.values()) {
    if (!placeholder.productionCount || !placeholder.testCount) placeholder.obstacle ??= { type: 'orphan' };
  }
  return [...all.values()];
}

function problemOf(graph: Graph, placeholder: Placeholder, endpoint: Endpoint): UseProblem | undefined {
  const { id, methods, tests } = placeholder;
  if (endpoint.tests) return endpoint.tests.map((test) => problemOf(graph, placeholder, test)).find(Boolean);
  const { resolver } = graph;
  const isComment = graph.project.settings.style === 'comments';
  // Nothing will name the test.
  if (isComment && endpoint.container.source.side === 'test')
    return takesLinkTag(endpoint) ? undefined : 'not-for-docblock';
  const isSee = isComment || id.startsWith('@@');
  if (isSee && endpoint.node.type === 'pest') return 'see-in-pest';
  const partners = (endpoint.container.source.side === 'test' ? methods : tests).map(
    ({ container }) => container.source,
  );
  if (!partners.every((source) => resolver.canName(endpoint, source))) return 'ambiguous-name';
  return isSee && !partners.every((source) => fitsInDocblock(endpoint, source))
    ? 'not-for-docblock'
    : undefined;
}

export const linkCount = ({ productionCount, testCount }: Placeholder): number => productionCount * testCount;
