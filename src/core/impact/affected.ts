// The tests to run first for a change, and the changed files that lead to none.
import { Code } from '../calls/code.js';
import { Traces } from '../calls/traces.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import type { Route } from '../frameworks/route-table.js';
import { Resolver } from '../links/resolve.js';
import { comparePaths } from '../links/selection.js';
import { say } from '../message.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import { endpointLabel, labelOf } from '../project/container.js';
import { isUnder } from '../project/file-set.js';
import type { Project } from '../project/project.js';
import type { Source } from '../project/source.js';
import { linkedTests } from '../queries/linked-tests.js';
import type { Analysis } from '../repair/analysis.js';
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
const READ_BY_CODE = /(?:^|\/)(?:tests?|resources|templates)\//i;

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
  const routeFiles = [...byChangedFile.keys()].filter(
    (file) =>
      /(?:^|\/)routes?[/.]|^bootstrap\/app\.php$|Route\w*Provider/.test(file) && !/Test\.php$/.test(file),
  );
  const requesting =
    base && !isLinkedOnly && routeFiles.length > 0
      ? testsOfChangedRoutes(follower, analysis.traces, base)
      : [];
  for (const file of routeFiles) note(file, requesting);

  const nearestFirst = [...byChangedFile.values()]
    .flat()
    .sort(
      (a, b) =>
        a.distance - b.distance || Number(b.reason[0] === 'edited') - Number(a.reason[0] === 'edited'),
    );
  return {
    tests: [...groupBy(nearestFirst, ({ file }) => file).values()].flatMap((same) => same.slice(0, 1)),
    filesWithoutTests: [...byChangedFile]
      .flatMap(([file, tests]) => (tests.length === 0 ? file : []))
      .sort(comparePaths),
  };
}

/** The tests that request a route which only one of the two commits has. */
function testsOfChangedRoutes(follower: Follower, traces: Traces, base: Project): AffectedTest[] {
  const oldTraces = new Traces(new Code(new Resolver(base, FRAMEWORKS)), FRAMEWORKS);
  const oldFollower = new Follower(oldTraces, new TestRunners(oldTraces.code), () => []);
  const keyOf = ({ verbs, path, name, method, patterns, domain, middleware }: Route) =>
    JSON.stringify([verbs, path, name, method && endpointLabel(method), [...patterns], domain, middleware]);
  const [now = [], old = []] = [traces, oldTraces].map(({ code }) =>
    FRAMEWORKS.flatMap(({ routesOf }) => routesOf?.(code) ?? []).flatMap(({ routes }) => routes),
  );
  const onlyIn = (routes: Route[], others: Route[]) => {
    const keys = new Set(others.map(keyOf));
    return routes.filter((route) => !keys.has(keyOf(route)));
  };
  return [...follower.requestsTo(onlyIn(now, old)), ...oldFollower.requestsTo(onlyIn(old, now))]
    .filter(({ file }) => traces.code.project.sourceAt(file))
    .map((test) => ({ ...test, distance: 0 }));
}
