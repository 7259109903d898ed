// The changed methods with their linked tests, and the edited tests.
import type { TestRunners } from '../call-graph/test-runners.js';
import { analyse, type Analysis } from '../repair/analysis.js';
import { containerOf, type Reference, targetKey } from '../links/reference.js';
import { selects } from '../links/selection.js';
import { cached } from '../multimap.js';
import type { Marker } from '../php/outline.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import { isNamedLikeTest } from '../project/test-files.js';
import { isRunnableTest, neverRuns } from '../project/test-methods.js';
import type { LinkRow } from '../queries/link-rows.js';
import { linkedTests } from '../queries/linked-tests.js';
import { type Changes, changesSince } from './changes.js';

interface ChangedMethod {
  method: Endpoint;
  status: 'added' | 'changed';
  rows: LinkRow[];
  /** If it has no link of its own: the tests linked to the other methods of its class. */
  classRows: LinkRow[];
}

export interface Impact {
  methods: ChangedMethod[];
  /** The methods that only the base has, each with the tests that were linked to it and are still there. */
  deleted: { method: Endpoint; rows: LinkRow[] }[];
  /** Each test file that was added or changed, with the files to hand to Pest or PHPUnit for it. */
  editedTests: Map<string, string[]>;
  changes: Changes;
  /** In the comments style, where a deleted test takes its link along: the methods that the base has a link to. */
  formerlyLinked: () => Endpoint[];
  /** Whether the base shows that a marker is new, or that the code under it has changed. */
  isEdited: (reference: Reference) => boolean;
}

/** What differs from the base. Without a base, everything does. */
export function impact(analysis: Analysis, base: Project | undefined, path: string): Impact {
  const { project } = analysis.graph;
  const changes = changesSince(base, project, path);
  const testsOf = linkedTests(analysis);
  const ofClass = new Map<Container, LinkRow[]>();
  const classRowsOf = (container: Container) =>
    cached(ofClass, container, () => [
      ...new Map(container.endpoints.flatMap(testsOf).map((row) => [row.test.endpoint, row])).values(),
    ]);

  const [methods, gone]: [ChangedMethod[], Endpoint[]] = [[], []];
  const { runners, code } = analysis.callGraph;
  // Running a broken test shows what is wrong with it.
  const editedTests = new Map(
    changes.unreadable
      .filter(({ side, path: file }) => side === 'test' && isNamedLikeTest(file))
      .map(({ path: file }) => [file, [file]]),
  );
  for (const { part, status } of changes.parts) {
    const { endpoint: method, source } = part;
    const today = project.sourceAt(source.path);
    if (source.side === 'test') {
      const hasTests = (container: Container) =>
        runners.canRun(container) || container.endpoints.some(isRunnableTest);
      if (today)
        cached(editedTests, source.path, () =>
          project
            .containersIn(today)
            .filter(hasTests)
            .flatMap((container) => runners.filesThatRun(container)),
        );
    } else if (method?.container.declared && status === 'deleted') gone.push(method);
    else if (method?.container.declared && status !== 'deleted') {
      const rows = testsOf(method);
      methods.push({ method, status, rows, classRows: rows.length > 0 ? [] : classRowsOf(method.container) });
    }
  }
  const deleted = base && gone.length > 0 ? withSurvivingTests(analysis, analyse(base), gone) : [];
  const formerlyLinked = () => {
    if (!base || project.settings.style !== 'comments') return [];
    const hasChanged = ({ source }: Container) => project.sourceAt(source.path) !== source;
    const old = analyse(base).pairs.filter(({ test }) => hasChanged(test.container) && !neverRuns(test));
    return old.flatMap(({ method: { container, key = '' } }) => {
      const method = code.methodOf(code.classNamed(container.name, container.source), key);
      return method && selects(path, method.container.source) ? method : [];
    });
  };
  const edited = new Set(changes.parts.map(({ part }) => part.endpoint));
  const isEdited = ({ from, marker: { value } }: Reference) => {
    const { source, name } = from.container;
    const old = base?.sourceAt(source.path);
    if (!base || !old || old === source || edited.has(from)) return !!base && edited.has(from);
    const endpoints = base.containersIn(old).find((container) => container.name === name)?.endpoints ?? [];
    const markers = endpoints.filter(({ key }) => key === from.key).flatMap(({ node }) => node.markers);
    const keyOf = (of: Marker['value']) => of.type === 'target' && targetKey(of);
    return !markers.some((marker) => keyOf(marker.value) === keyOf(value));
  };
  return { methods, deleted, editedTests, changes, formerlyLinked, isEdited };
}

/** The files that run these links' tests. A method may name a test through the subclass that inherits it. */
export const filesOfRows = (rows: LinkRow[], runners: TestRunners): string[] =>
  [
    ...new Set(
      rows.flatMap(({ test, link }) => [
        test.container,
        (link?.onMethod && containerOf(link.onMethod)) ?? test.container,
      ]),
    ),
  ].flatMap((container) => runners.filesThatRun(container));

function withSurvivingTests({ graph }: Analysis, base: Analysis, methods: Endpoint[]): Impact['deleted'] {
  const testsOf = linkedTests(base);
  const survivor = (row: LinkRow): LinkRow[] => {
    const source = graph.project.sourceAt(row.test.container.source.path);
    const container =
      source && graph.project.containersIn(source).find(({ name }) => name === row.test.container.name);
    const endpoint = container?.endpoints.find(({ name }) => name === row.test.member);
    return container && (endpoint || !row.test.endpoint)
      ? [{ ...row, test: { ...row.test, container, endpoint }, link: undefined }]
      : [];
  };
  return methods.map((method) => ({ method, rows: testsOf(method).flatMap(survivor) }));
}
