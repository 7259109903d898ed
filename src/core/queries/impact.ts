import { foldCase } from '../bytes.js';
import { analyse, type Analysis } from '../links/analysis.js';
import { containerOf } from '../links/reference.js';
import { selects } from '../links/selection.js';
import { cached, groupBy } from '../multimap.js';
import { fileFingerprint, fingerprint } from '../php/fingerprint.js';
import type { Container, Endpoint } from '../project/container.js';
import type { Project } from '../project/project.js';
import type { Side } from '../project/sides.js';
import type { Source } from '../project/source.js';
import { isRunnableTest } from '../project/test-methods.js';
import type { LinkRow } from './link-rows.js';
import { linkedTests } from './linked-tests.js';
import { TestRunners } from './test-runners.js';

export interface ChangedMethod {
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
  /** The test files that were added or changed. */
  changedTestFiles: string[];
  /** The files to hand to Pest or PHPUnit, sorted. */
  testFiles: string[];
  /** Changed production files whose methods could not be told. */
  unreadable: Source[];
}

/** What differs from the base, and the tests for it. Without a base, everything does. */
export function impact(analysis: Analysis, base: Project | undefined, path: string): Impact {
  const { project } = analysis.graph;
  const edited = differing(project, base, 'production');
  const oldMethods = base ? methodsIn(base, differing(base, project, 'production')) : [];
  const oldByKey = groupBy(oldMethods, keyOf);

  const testsOf = linkedTests(analysis);
  const ofClass = new Map<Container, LinkRow[]>();
  const classRowsOf = (container: Container) =>
    cached(ofClass, container, () => [
      ...new Map(container.endpoints.flatMap(testsOf).map((row) => [row.test.endpoint, row])).values(),
    ]);
  const selected = edited.filter((source) => selects(path, source));
  const methods = methodsIn(project, selected).flatMap((method): ChangedMethod[] => {
    const versions = oldByKey.get(keyOf(method));
    if (versions?.map(codeOf).includes(codeOf(method))) return [];
    const rows = testsOf(method);
    const classRows = rows.length > 0 ? [] : classRowsOf(method.container);
    return [{ method, status: versions || !base ? 'changed' : 'added', rows, classRows }];
  });

  const kept = new Set(methodsIn(project, edited).map(keyOf));
  const gone = oldMethods.filter(
    (method) =>
      !kept.has(keyOf(method)) &&
      selects(path, method.container.source) &&
      !project.sourceAt(method.container.source.path)?.problem,
  );
  const deleted = base && gone.length > 0 ? withSurvivingTests(analysis, analyse(base), gone) : [];

  const runners = new TestRunners(analysis.graph);
  const changedTestFiles = differing(project, base, 'test')
    .filter((source) => selects(path, source) && !hasSameCode(source, base?.sourceAt(source.path)))
    .flatMap((source) => {
      // Running it shows what is wrong with it.
      if (source.problem && source.path.endsWith('Test.php')) return source.path;
      const withTests = project
        .containersIn(source)
        .filter(({ endpoints }) => endpoints.some(isRunnableTest));
      return withTests.flatMap((container) => runners.filesThatRun(container));
    });
  const linkedFiles = [
    ...methods.flatMap(({ rows, classRows }) => [...rows, ...classRows]),
    ...deleted.flatMap(({ rows }) => rows),
  ]
    .flatMap(({ test, link }) => [
      test.container,
      (link?.onMethod && containerOf(link.onMethod)) ?? test.container,
    ])
    .flatMap((container) => runners.filesThatRun(container));
  return {
    methods,
    deleted,
    changedTestFiles: [...new Set(changedTestFiles)].sort(),
    testFiles: [...new Set([...linkedFiles, ...changedTestFiles])].sort(),
    unreadable: selected.filter(({ problem }) => problem),
  };
}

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

const keyOf = ({ container, name }: Endpoint): string => foldCase(`${container.name}::${name ?? ''}`);
const codeOf = ({ container, node }: Endpoint): string =>
  node.type === 'method' ? fingerprint(container.source.text, node) : '';

function hasSameCode(source: Source, old: Source | undefined): boolean {
  if (!old || old.problem || source.problem) return false;
  return fileFingerprint(source.text, source.outline) === fileFingerprint(old.text, old.outline);
}

function differing(project: Project, other: Project | undefined, side: Side): Source[] {
  return project.sources.filter(
    (source) => source.side === side && other?.sourceAt(source.path)?.text !== source.text,
  );
}

function methodsIn(project: Project, sources: Source[]): Endpoint[] {
  return sources.flatMap((source) =>
    project.containersIn(source).flatMap(({ declared, endpoints }) => (declared ? endpoints : [])),
  );
}
