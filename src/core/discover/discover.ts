import { containerId, memberId } from '../history/match.js';
import { Step } from '../history/step.js';
import type { Analysis } from '../links/analysis.js';
import type { Resolver } from '../links/resolve.js';
import { selects } from '../links/selection.js';
import { groupBy } from '../multimap.js';
import { readPestSetup } from '../php/read-pest-setup.js';
import type { Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import { isRunnableTest } from '../project/test-methods.js';
import { type Declared, declaredOnFile, declaredOnTest } from './declared.js';
import { type FoundLink, isStrong, weigh } from './evidence.js';
import { TestReader } from './test-reader.js';

export interface Discovery {
  links: FoundLink[];
  /** Likely links whose evidence is too weak to write them. */
  candidates: FoundLink[];
  /** How many tests had no link, and how many of those php-parser rejected. */
  considered: number;
  unparsed: number;
}

export type Progress = (done: number, total: number) => void;

/** Finds the methods that unlinked tests are for. With a `base`, only of the tests that it does not have. */
export function discover(
  analysis: Analysis,
  path: string,
  base: Project | undefined,
  onProgress?: Progress,
): Discovery {
  const { project, resolver } = analysis.graph;
  const tests = unlinkedTests(analysis, base);
  const discovery: Discovery = { links: [], candidates: [], considered: 0, unparsed: 0 };
  let done = 0;
  for (const [container, inFile] of groupBy(tests, (test) => test.container)) {
    const { source } = container;
    const scope = inFile[0]?.node.scope;
    if (!scope) continue;
    project.layout.assertReadable(source.path);
    const setup = container.declared ? undefined : readPestSetup(source.text, source.outline, scope);
    const onFile = declaredOnFile(resolver, container, scope, setup);
    const reader = new TestReader(resolver, container, setup);
    for (const test of inFile) {
      const all = linksFor(resolver, test, reader, onFile);
      const finds = (all ?? []).filter(
        ({ method }) =>
          selects(path, source, method.container.source) &&
          resolver.canName(method, source) &&
          resolver.canName(test, method.container.source),
      );
      for (const find of finds) discovery[isStrong(find) ? 'links' : 'candidates'].push(find);
      if (!selects(path, source) && !finds.some(isStrong)) continue;
      discovery.considered++;
      if (!all) discovery.unparsed++;
    }
    onProgress?.((done += inFile.length), tests.length);
  }
  return discovery;
}

/** Undefined if the test's body is needed and cannot be parsed. */
function linksFor(
  resolver: Resolver,
  test: Endpoint,
  reader: TestReader,
  onFile: Declared,
): FoundLink[] | undefined {
  const own = declaredOnTest(resolver, test);
  const declared = own.methods.length + own.classes.length > 0 ? own : onFile;
  // A file that is about one method says so of each test in it.
  const isOnly =
    declared.methods.length === 1 &&
    declared.classes.every((container) => container === declared.methods[0]?.container);
  if (declared.methods.length > 0 && (declared === own || isOnly))
    return declared.methods.map((method) => ({ test, method, evidence: 'declared' }));
  const code = test.container.source.text.slice(leadOf(test), test.node.end);
  if (declared.isNothing) return [];
  if (/@coversNothing\b|\bCoversNothing\b|->coversNothing\(/.test(code)) return [];
  const usage = reader.usageOf(test);
  return usage && weigh(resolver, test, usage, declared);
}

const leadOf = ({ node }: Endpoint): number =>
  node.type === 'method' ? (node.doc?.start ?? node.start) : node.start;

function unlinkedTests(
  { graph, pairs, placeholders, repairs }: Analysis,
  base: Project | undefined,
): Endpoint[] {
  const { project } = graph;
  const linked = new Set([
    ...pairs.map(({ test }) => test),
    ...placeholders.flatMap(({ tests }) => tests),
    ...Array.from(repairs.values(), ({ to }) => to),
  ]);
  const isUnlinked = (test: Endpoint) =>
    !linked.has(test) && !graph.references.has(test) && test.node.markers.every(({ form }) => form === 'see');
  const containers = project.sources
    .filter(({ side }) => side === 'test')
    .flatMap((source) => project.containersIn(source));
  const tests = base ? addedSince(base, project) : containers.flatMap(({ endpoints }) => endpoints);
  return tests.filter(
    (test) => test.container.source.side === 'test' && isRunnableTest(test) && isUnlinked(test),
  );
}

/** Not those that were only renamed or moved: somebody may have removed their link. */
function addedSince(base: Project, project: Project): Endpoint[] {
  const step = Step.since(base, project);
  const all = (time: 'before' | 'after') => step.containersAt(time).flatMap(({ endpoints }) => endpoints);
  const idOf = (endpoint: Endpoint) =>
    `${containerId(endpoint.container, project.layout)}::${memberId(endpoint)}`;
  const old = new Set(all('before').map(idOf));
  const renamed = new Set(Array.from(step.matches.endpoints.values(), (successor) => successor?.endpoint));
  return all('after').filter((endpoint) => !old.has(idOf(endpoint)) && !renamed.has(endpoint));
}
