// The tests to run first for a change, and the changed files that lead to none.
import { comparePaths } from '../links/selection.js';
import { say } from '../message.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import { labelOf } from '../project/container.js';
import { isUnder } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { linkedTests } from '../queries/linked-tests.js';
import type { Analysis } from '../repair/analysis.js';
import { testsOfChangedRoutes } from './changed-routes.js';
import { type AffectedTest, Follower } from './follow.js';
import { filesOfRows, type Impact } from './impact.js';
import { TestRunners } from './test-runners.js';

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

const DOCUMENTATION =
  /^docs?\/|\.(?:md|markdown|rst|adoc)$|(?:^|\/)(?:README|LICEN[CS]E|CHANGELOG|CONTRIBUTING|AUTHORS|NOTICE)(?:\.txt)?$/i;
// Markdown here is a fixture or a template.
const READ_BY_CODE = /^(?!docs?\/)(?:.*\/)?(?:tests?|resources|templates)\//i;

export function affectedBy(
  analysis: Analysis,
  impact: Impact,
  { base, changedPaths, path, isLinkedOnly }: Comparison,
): Affected {
  const { project } = analysis.graph;
  const runners = new TestRunners(analysis.traces.code);
  const testsOf = linkedTests(analysis);
  const follower = new Follower(analysis.traces, runners, (method) => filesOfRows(testsOf(method), runners));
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
    side === 'test' && !project.sourceAt(file) && /(?:Test|Cest)\.php$/.test(file);
  const changed = parts.filter(({ part }) => !isGoneTest(part.source));
  // Without a base every test counts as edited.
  for (const { part } of changed)
    note(part.source.path, isLinkedOnly || !base ? [] : follower.testsFor(part));
  for (const source of unreadable) note(source.path, []);

  const isSource = (file: string) => !!(project.sourceAt(file) ?? base?.sourceAt(file));
  for (const file of changedPaths)
    if (!isSource(file) && isUnder(file, path) && (!DOCUMENTATION.test(file) || READ_BY_CODE.test(file)))
      note(file, []);
  if (base && !isLinkedOnly)
    for (const [file, tests] of testsOfChangedRoutes(
      [...byChangedFile.keys()],
      follower,
      analysis.traces,
      base,
    ))
      note(file, tests);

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
