// The tests to run first for a change, and the changed files that lead to none.
import { CallGraph } from '../call-graph/call-graph.js';
import { isTestPart, labelOfPart, type Part } from '../call-graph/parts.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import { Resolver } from '../links/resolve.js';
import { comparePaths } from '../links/selection.js';
import { say } from '../message.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import { type Endpoint, labelOf } from '../project/container.js';
import { isTemplate, isUnder } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { isNamedLikeTest } from '../project/test-files.js';
import { linkedTests } from '../queries/linked-tests.js';
import type { Analysis } from '../repair/analysis.js';
import { testsOfChangedRoutes } from './changed-routes.js';
import { type AffectedTest, testsFor, testsReaching } from './follow.js';
import { filesOfRows, type Impact } from './impact.js';
import { isForOthers, partsNaming } from './other-files.js';

export interface Affected {
  /** The nearest first, each with its best reason. */
  tests: AffectedTest[];
  /** The changed files from which no test was found. */
  filesWithoutTests: string[];
}

export interface Comparison {
  base: Project | undefined;
  /** The changed files of any kind, as far as the caller knows them. */
  changedPaths: string[];
  path: string;
  /** Goes by links and edits alone. */
  isLinkedOnly: boolean;
}

export function affectedBy(
  analysis: Analysis,
  impact: Impact,
  { base, changedPaths, path, isLinkedOnly }: Comparison,
): Affected {
  const { project } = analysis.graph;
  const { callGraph } = analysis;
  const { runners } = callGraph;
  const testsOf = linkedTests(analysis);
  const linkedFilesOf = (method: Endpoint) => filesOfRows(testsOf(method), runners);
  let baseGraph: CallGraph | undefined;
  const graphOf = (old: Project) =>
    (baseGraph ??= new CallGraph(new Resolver(old, FRAMEWORKS), FRAMEWORKS, callGraph));
  const stillRuns = ({ file }: AffectedTest) => !!project.sourceAt(file);
  const byChangedFile = new Map<string, AffectedTest[]>();
  const note = (file: string, tests: AffectedTest[]) =>
    byChangedFile.set(file, (byChangedFile.get(file) ?? []).concat(tests));

  for (const { method, rows, classRows } of [
    ...impact.methods,
    ...impact.deleted.map((each) => ({ ...each, classRows: [] })),
  ]) {
    const label = labelOf(shortName(method.container.name), method.name);
    note(method.container.source.path, [
      ...filesOfRows(rows, runners).map((file) => ({ file, distance: 0, reason: say`linked to ${label}` })),
      ...filesOfRows(classRows, runners).map((file) => ({
        file,
        distance: 1,
        reason: say`linked to the class of ${label}`,
      })),
    ]);
  }
  for (const [file, run] of impact.editedTests)
    note(
      file,
      run.map((each) => ({
        file: each,
        distance: 0,
        reason: each === file ? ['edited'] : say`inherits from ${file}`,
      })),
    );
  const { parts, unreadable } = impact.changes;
  // A test file that is gone leaves nothing to run.
  const isGoneTest = ({ side, path: file }: Source) =>
    side === 'test' && !project.sourceAt(file) && isNamedLikeTest(file);
  const changed = parts.filter(({ part }) => !isGoneTest(part.source));
  // Without a base every test counts as edited.
  for (const { part, status } of changed) {
    const graph = base && status === 'deleted' ? graphOf(base) : callGraph;
    note(
      part.source.path,
      isLinkedOnly || !base ? [] : testsFor(graph, part, linkedFilesOf).filter(stillRuns),
    );
  }
  for (const source of unreadable) note(source.path, []);

  const isCompared = (file: string) => isTemplate(file) || !!(project.sourceAt(file) ?? base?.sourceAt(file));
  for (const file of changedPaths.filter((each) => isUnder(each, path) && !isCompared(each))) {
    const readers = partsNaming(callGraph, file);
    if (readers.length === 0 && isForOthers(file)) continue;
    // Other code may read such a file too, by a name that is computed.
    const tests = readers.flatMap((part) => (isLinkedOnly ? [] : testsOfReader(callGraph, part, file)));
    note(
      file,
      tests.map((test) => ({ ...test, isGuess: test.isGuess === true || !isForOthers(file) })),
    );
  }
  if (base && !isLinkedOnly)
    for (const [file, tests] of testsOfChangedRoutes([...byChangedFile.keys()], callGraph, base, graphOf))
      note(file, tests.filter(stillRuns));

  const nearestFirst = [...byChangedFile.values()]
    .flat()
    .sort(
      (a, b) =>
        a.distance - b.distance || Number(b.reason[0] === 'edited') - Number(a.reason[0] === 'edited'),
    );
  // The caller runs the list in place of the suite unless a file is named, so a doubtful test must not hide one.
  const isTested = (changedFile: string, tests: AffectedTest[]) =>
    tests.some(({ file, isGuess }) => file === changedFile || (!isGuess && !runners.isIdle(file)));
  return {
    tests: [...groupBy(nearestFirst, ({ file }) => file).values()].flatMap((same) => same.slice(0, 1)),
    filesWithoutTests: [...byChangedFile]
      .flatMap(([file, tests]) => (isTested(file, tests) ? [] : file))
      .sort(comparePaths),
  };
}

function testsOfReader(graph: CallGraph, part: Part, file: string): AffectedTest[] {
  const own = isTestPart(part) && part.container ? graph.runners.filesThatRun(part.container) : [];
  return [
    ...own.map((each) => ({ file: each, distance: 0, reason: say`reads ${file}` })),
    ...testsReaching(graph, part).map((test) => ({
      ...test,
      distance: test.distance + 1,
      reason: say`through ${labelOfPart(part)}`,
    })),
  ];
}
