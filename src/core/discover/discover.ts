import type { Text } from '../bytes.js';
import type { CallGraph } from '../call-graph/call-graph.js';
import type { Code } from '../calls/code.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import type { UnreadRouteFile } from '../frameworks/route-table.js';
import { endpointId } from '../history/match.js';
import { Step } from '../history/step.js';
import type { Graph } from '../links/graph.js';
import { fitsInDocblock } from '../links/see-text.js';
import { selects } from '../links/selection.js';
import { groupBy } from '../multimap.js';
import type { Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import { isRunnableTest, neverRuns } from '../project/test-methods.js';
import type { Analysis } from '../repair/analysis.js';
import { type Declared, declaredOnFile, declaredOnTest } from './declared.js';
import type { Evidence } from './evidence/evidence.js';
import { DECLARED, EVIDENCE } from './evidence/list.js';
import { factsOf } from './facts.js';
import {
  NEVER_RUNS,
  NOT_COLLECTED,
  NOT_WRITABLE,
  reasonLeft,
  SAYS_NOTHING,
  UNPARSED,
} from './reasons-left.js';

export interface FoundLink {
  test: Endpoint;
  method: Endpoint;
  evidence: Omit<Evidence, 'find'>;
  by?: Text;
}

export interface Discovery {
  links: FoundLink[];
  /** Likely links whose evidence is too weak to write them. */
  candidates: FoundLink[];
  /** How many tests had no link. */
  considered: number;
  /** For each of those that still has none, why. */
  reasonsLeft: string[];
  unreadRouteFiles: UnreadRouteFile[];
}

export type Progress = (done: number, total: number) => void;

/** Finds the methods that unlinked tests are for. With a `base`, only of the tests that it does not have. */
export function discover(
  analysis: Analysis,
  path: string,
  base: Project | undefined,
  onProgress?: Progress,
): Discovery {
  const { callGraph, graph } = analysis;
  const { project, resolver } = graph;
  const tests = unlinkedAmong(analysis, base ? addedSince(base, project) : inTestCode(project));
  const tables =
    tests.length > 0 ? FRAMEWORKS.flatMap(({ routesOf }) => routesOf?.(callGraph.code) ?? []) : [];
  const discovery: Discovery = {
    links: [],
    candidates: [],
    considered: 0,
    reasonsLeft: [],
    unreadRouteFiles: tables.flatMap(({ unread }) => unread),
  };
  let done = 0;
  for (const [container, inFile] of groupBy(tests, (test) => test.container)) {
    const { source } = container;
    project.layout.assertReadable(source.path);
    const onFile = declaredOnFile(resolver, container);
    for (const test of inFile) {
      const { links, whyNone } = linksFor(callGraph, test, onFile);
      const finds = links.filter(
        (find) => selects(path, source, find.method.container.source) && isWritable(graph, find),
      );
      for (const find of finds) discovery[find.evidence.isStrong ? 'links' : 'candidates'].push(find);
      const isLinked = finds.some(({ evidence }) => evidence.isStrong);
      if (selects(path, source) || isLinked) discovery.considered++;
      if (selects(path, source) && !isLinked) discovery.reasonsLeft.push(whyNone ?? NOT_WRITABLE);
    }
    onProgress?.((done += inFile.length), tests.length);
  }
  return discovery;
}

/** The methods that one test is for. `whyNone` is given unless the evidence is strong. */
export function linksFor(
  callGraph: CallGraph,
  test: Endpoint,
  onFile = declaredOnFile(callGraph.code.resolver, test.container),
): { links: FoundLink[]; whyNone?: string | undefined } {
  const own = declaredOnTest(callGraph.code.resolver, test);
  const declared: Declared = own.count > 0 ? own : onFile;
  if (own.isNothing || declared.isNothing) return { links: [], whyNone: SAYS_NOTHING };
  if (neverRuns(test)) return { links: [], whyNone: NEVER_RUNS };
  const { runners, code } = callGraph;
  // Asking for a class's heirs would list the words of every file.
  const files = runners.canRun(test.container)
    ? [test.container.source.path]
    : runners.filesThatRun(test.container);
  if (files.every((file) => code.project.layout.isLeftOutOfSuites(file)))
    return { links: [], whyNone: NOT_COLLECTED };
  // A file that is about one method, and nothing else, says so of each test in it.
  if (declared.methods.length > 0 && (declared === own || declared.count === 1))
    return { links: declared.methods.map((method) => ({ test, method, evidence: DECLARED })) };

  const facts = factsOf(callGraph, test, declared);
  if (facts.trace.isUnparsed) return { links: [], whyNone: UNPARSED };
  const isAllowed = (method: Endpoint) =>
    declared.methods.length === 0 ||
    declared.methods.includes(method) ||
    declared.classes.includes(method.container);
  const whyNone = reasonLeft(facts, () => callGraph.code.once(hasRoutes));
  for (const evidence of EVIDENCE) {
    const finds = evidence.find(facts);
    const links = finds
      .filter(({ method }) => isAllowed(method))
      .map((find) => ({ test, evidence, ...find }));
    if (finds.length > 0) return { links, whyNone: evidence.isStrong ? undefined : whyNone };
  }
  return { links: [], whyNone };
}

const hasRoutes = (code: Code): boolean =>
  FRAMEWORKS.some(({ routesOf }) => routesOf?.(code).some(({ routes }) => routes.length > 0));

/** Whether each marker that the link needs can name its target. */
export const isWritable = ({ project, resolver }: Graph, { test, method }: FoundLink): boolean =>
  resolver.canName(method, test.container.source) &&
  (project.settings.style === 'comments'
    ? fitsInDocblock(method, test.container.source)
    : resolver.canName(test, method.container.source));

/** Of these, the tests that have no link, no placeholder, and none that a repair will bring. */
export function unlinkedAmong(
  { graph, pairs, placeholders, repairs }: Analysis,
  endpoints: Endpoint[],
): Endpoint[] {
  const linked = new Set([
    ...pairs.map(({ test }) => test),
    ...placeholders.flatMap(({ tests }) => tests),
    ...Array.from(repairs.values(), ({ to }) => to),
  ]);
  const isUnlinked = (test: Endpoint) =>
    !linked.has(test) && !graph.references.has(test) && test.node.markers.every(({ form }) => form === 'see');
  return endpoints.filter(
    (test) => test.container.source.side === 'test' && isRunnableTest(test) && isUnlinked(test),
  );
}

const inTestCode = (project: Project): Endpoint[] =>
  project.sources
    .filter(({ side }) => side === 'test')
    .flatMap((source) => project.containersIn(source))
    .flatMap(({ endpoints }) => endpoints);

/** Not those that were only renamed or moved: somebody may have removed their link. */
function addedSince(base: Project, project: Project): Endpoint[] {
  const step = Step.since(base, project);
  const all = (time: 'before' | 'after') => step.containersAt(time).flatMap(({ endpoints }) => endpoints);
  const idOf = (endpoint: Endpoint) => endpointId(endpoint, project.layout);
  const old = new Set(all('before').map(idOf));
  const renamed = new Set(Array.from(step.matches.endpoints.values(), (successor) => successor?.endpoint));
  return all('after').filter((endpoint) => !old.has(idOf(endpoint)) && !renamed.has(endpoint));
}
