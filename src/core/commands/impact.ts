import { analyse, type Analysis } from '../links/analysis.js';
import { holderOf } from '../links/links.js';
import { fold } from '../php/bytes.js';
import { fileFingerprint, fingerprint } from '../php/fingerprint.js';
import { type End, endLabel, type Holder } from '../project/holder.js';
import { cached, groupBy } from '../project/multimap.js';
import type { Project } from '../project/project.js';
import type { Side } from '../project/sides.js';
import type { Source } from '../project/source.js';
import { isRunnableTest } from '../project/test-methods.js';
import { isPublicWithBody, linkedTests } from './coverage.js';
import { finding, type Finding } from './finding.js';
import type { Row } from './inventory.js';
import { say } from './phrase.js';
import { selects } from './request.js';
import { TestRunners } from './test-runners.js';
import { unreadableFile } from './unreadable-findings.js';

export interface ChangedMethod {
  method: End;
  status: 'added' | 'changed';
  rows: Row[];
  /** If it has no link of its own: the tests linked to the other methods of its class. */
  classRows: Row[];
}

export interface Impact {
  methods: ChangedMethod[];
  /** The methods that only the base has, each with the tests that were linked to it and are still there. */
  deleted: { method: End; rows: Row[] }[];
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
  const ofClass = new Map<Holder, Row[]>();
  const classRowsOf = (holder: Holder) =>
    cached(ofClass, holder, () => [
      ...new Map(holder.ends.flatMap(testsOf).map((row) => [row.test.end, row])).values(),
    ]);
  const selected = edited.filter((source) => selects(path, source));
  const methods = methodsIn(project, selected).flatMap((method): ChangedMethod[] => {
    const versions = oldByKey.get(keyOf(method));
    if (versions?.map(codeOf).includes(codeOf(method))) return [];
    const rows = testsOf(method);
    const classRows = rows.length > 0 ? [] : classRowsOf(method.holder);
    return [{ method, status: versions || !base ? 'changed' : 'added', rows, classRows }];
  });

  const kept = new Set(methodsIn(project, edited).map(keyOf));
  const gone = oldMethods.filter(
    (method) =>
      !kept.has(keyOf(method)) &&
      selects(path, method.holder.source) &&
      !project.sourceAt(method.holder.source.path)?.problem,
  );
  const deleted = base && gone.length > 0 ? withSurvivingTests(analysis, analyse(base), gone) : [];

  const runners = new TestRunners(analysis.graph);
  const changedTestFiles = differing(project, base, 'test')
    .filter((source) => selects(path, source) && !hasSameCode(source, base?.sourceAt(source.path)))
    .flatMap((source) => project.holdersIn(source).filter(({ ends }) => ends.some(isRunnableTest)))
    .flatMap((holder) => runners.filesThatRun(holder));
  const linkedFiles = [
    ...methods.flatMap(({ rows, classRows }) => [...rows, ...classRows]),
    ...deleted.flatMap(({ rows }) => rows),
  ]
    .flatMap(({ test, link }) => [test.holder, (link?.onMethod && holderOf(link.onMethod)) ?? test.holder])
    .flatMap((holder) => runners.filesThatRun(holder));
  return {
    methods,
    deleted,
    changedTestFiles: [...new Set(changedTestFiles)].sort(),
    testFiles: [...new Set([...linkedFiles, ...changedTestFiles])].sort(),
    unreadable: selected.filter(({ problem }) => problem),
  };
}

function withSurvivingTests({ graph }: Analysis, base: Analysis, methods: End[]): Impact['deleted'] {
  const testsOf = linkedTests(base);
  const survivor = (row: Row): Row[] => {
    const source = graph.project.sourceAt(row.test.holder.source.path);
    const holder =
      source && graph.project.holdersIn(source).find(({ name }) => name === row.test.holder.name);
    const end = holder?.ends.find(({ name }) => name === row.test.member);
    return holder && (end || !row.test.end)
      ? [{ ...row, test: { ...row.test, holder, end }, link: undefined }]
      : [];
  };
  return methods.map((method) => ({ method, rows: testsOf(method).flatMap(survivor) }));
}

/** `require-links`. A method with a marker that is reported already, or cannot be checked, is exempt. */
export function unlinkedMethods({ graph }: Analysis, { methods }: Impact): Finding[] {
  const hasMarker = (method: End) => {
    const orphans =
      graph.references.get(method)?.filter(({ resolution }) => resolution.status === 'gone') ?? [];
    return method.node.markers.some(
      (marker) => marker.form !== 'see' && !orphans.some((orphan) => orphan.marker === marker),
    );
  };
  return methods
    .filter(
      ({ method, rows }) =>
        rows.length === 0 && isPublicWithBody(method) && !isMagic(method) && !hasMarker(method),
    )
    .map(({ method, status }) =>
      finding('unlinked-method', { source: method.holder.source, at: method.node.at, end: method }, '', [
        say`${endLabel(method)} was ${[status]} and has no linked test.`,
        say`Mark it with ${"#[TestedBy('@name')]"}, and its test with the same placeholder.`,
      ]),
    );
}

/** Those that `validate` has not reported already. */
export function unreadableChanges({ graph }: Analysis, { unreadable }: Impact): Finding[] {
  return unreadable
    .filter((source) => !graph.unreadableFiles.has(source))
    .map((source) => unreadableFile(source));
}

/** `__invoke` is all the work of an invokable class. */
const isMagic = ({ name = '' }: End): boolean => name.startsWith('__') && fold(name) !== '__invoke';
const keyOf = ({ holder, name }: End): string => fold(`${holder.name}::${name ?? ''}`);
const codeOf = ({ holder, node }: End): string =>
  node.type === 'method' ? fingerprint(holder.source.text, node) : '';

function hasSameCode(source: Source, old: Source | undefined): boolean {
  if (!old || old.problem || source.problem) return false;
  return fileFingerprint(source.text, source.outline) === fileFingerprint(old.text, old.outline);
}

function differing(project: Project, other: Project | undefined, side: Side): Source[] {
  return project.sources.filter(
    (source) => source.side === side && other?.sourceAt(source.path)?.text !== source.text,
  );
}

function methodsIn(project: Project, sources: Source[]): End[] {
  return sources.flatMap((source) =>
    project.holdersIn(source).flatMap(({ declared, ends }) => (declared ? ends : [])),
  );
}
