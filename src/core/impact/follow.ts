// From a changed part to the tests that will notice it: its own first, and then those of its users, nearest first.
import { type Text, utf8Bytes } from '../bytes.js';
import type { CallGraph } from '../call-graph/call-graph.js';
import type { Edge } from '../call-graph/edge.js';
import { isTestPart, labelOfPart, type Part, partsOf } from '../call-graph/parts.js';
import { distanceOf, type Reach, reachingTests, reasonOf } from '../call-graph/reaching-tests.js';
import { type Message, say } from '../message.js';
import { shortName } from '../php/names.js';
import type { Endpoint } from '../project/container.js';
import { sharedWords } from '../words.js';
import { testsNamedAfter, testsNamedLikeTemplate } from './named-tests.js';

export interface AffectedTest {
  file: Text;
  reason: Message;
  /** 0 if it uses the change itself, and more for each step through other code. */
  distance: number;
  /** Worth a run, but nothing shows that it reaches the change, or that the other tests do not. */
  isGuess?: boolean | undefined;
}

// This is a short list to run first. Linked and edited files are listed besides.
const MOST_OWN_FILES = 12;
const MOST_FILES = 8;
const MOST_BY_CLASS = 4;

type LinkedFiles = (method: Endpoint) => string[];

export function testsFor(graph: CallGraph, changed: Part, linkedFilesOf: LinkedFiles): AffectedTest[] {
  if (changed.source.side === 'test') return testsForTestCode(graph, changed);
  if (changed.kind === 'template') return testsForTemplate(graph, changed);
  const ownClass = classOf(graph, changed);
  if (!ownClass) return testsReaching(graph, changed);
  return ownClass === changed
    ? testsForClass(graph, changed)
    : testsForMember(graph, changed, ownClass, linkedFilesOf);
}

function testsForTestCode(graph: CallGraph, changed: Part): AffectedTest[] {
  const { container, body } = changed;
  const runsUncalled =
    container && (!body || graph.runners.isHook(changed) || graph.runners.canRun(container));
  const own = runsUncalled ? graph.runners.filesThatRun(container) : [];
  const tests = [
    ...own.map((file) => ({ file, distance: 0, reason: say`runs ${labelOfPart(changed)}` })),
    ...testsReaching(graph, changed, Infinity),
  ];
  // No test calls a fake's method, or a hook of a library's, by name.
  const ownClass = tests.length === 0 ? classOf(graph, changed) : undefined;
  return ownClass && ownClass !== changed ? testsForTestCode(graph, ownClass) : tests;
}

function testsForTemplate(graph: CallGraph, changed: Part): AffectedTest[] {
  const { path } = changed.source;
  const tests = testsReaching(graph, changed);
  const distance = Math.max(0, ...tests.map((test) => test.distance));
  const reason = say`named like ${path}`;
  return [
    ...tests,
    ...testsNamedLikeTemplate(graph, path).map((file) => ({ file, distance, reason, isGuess: true })),
  ];
}

/** What stands around a class's methods, such as its parent or an attribute, bears on each of them. */
function testsForClass(graph: CallGraph, changed: Part): AffectedTest[] {
  const { exact, alike } = testsByName(graph, changed);
  const methods = (changed.container?.endpoints ?? []).flatMap((each) =>
    testsReaching(graph, graph.partOf(each)),
  );
  return [...exact, ...testsOfUsers(graph, changed, MOST_FILES), ...nearest(methods, MOST_FILES), ...alike];
}

function testsForMember(
  graph: CallGraph,
  changed: Part,
  ownClass: Part,
  linkedFilesOf: LinkedFiles,
): AffectedTest[] {
  const { exact, alike } = testsByName(graph, ownClass);
  const ofCallers = graph.edgesTo(changed).flatMap(({ from, kind }) =>
    from.endpoint && from.source.side === 'production' && kind !== 'namesake'
      ? linkedFilesOf(from.endpoint).map((file) => ({
          file,
          distance: 1,
          reason: say`through ${labelOfPart(from)}`,
        }))
      : [],
  );
  const ofClass = [...testsOfUsers(graph, ownClass, MOST_BY_CLASS), ...alike];
  return [
    ...testsReaching(graph, changed),
    ...exact,
    ...nearest(ofCallers, MOST_FILES),
    ...ofClass.map((test) => ({ ...test, distance: test.distance + 1 })),
  ];
}

function testsByName(graph: CallGraph, ownClass: Part): Record<'exact' | 'alike', AffectedTest[]> {
  const named = ownClass.container ? testsNamedAfter(graph, ownClass.container) : [];
  const label = labelOfPart(ownClass);
  const listed = (isGuess: boolean, reason: Message) =>
    named.flatMap(({ file, isExact }) => (isExact === isGuess ? [] : { file, distance: 0, reason, isGuess }));
  return { exact: listed(false, say`named after ${label}`), alike: listed(true, say`named like ${label}`) };
}

/** The files of the tests that lead to the part. */
export function testsReaching(graph: CallGraph, start: Part, most = MOST_FILES): AffectedTest[] {
  const filesOf = ({ test: { container } }: Reach) =>
    container ? graph.runners.filesThatRun(container) : [];
  // A helper is part of all the tests of a class that runs, which may call it by a computed name.
  const runsWithFile = ({ test }: Reach) =>
    isTestPart(test) || !test.body || (!!test.container && graph.runners.canRun(test.container));
  const accepts = (reach: Reach) => runsWithFile(reach) && filesOf(reach).length > 0;
  const takes = ({ kind, from }: Edge, { container }: Part) =>
    kind !== 'namesake' ||
    from.source.side === 'production' ||
    graph.words.filesWith(shortName(container?.name ?? '')).includes(from.source);
  const mostOwn = Math.max(most, MOST_OWN_FILES);
  const keyOf = ({ container }: Part) => container;
  const tests = reachingTests(graph, start, { takes, accepts, keyOf, wanted: most, most: mostOwn }).flatMap(
    (reach) => {
      const isGuess = reach.steps.some(({ edge }) => edge.kind === 'boots' || edge.kind === 'namesake');
      const common = { distance: distanceOf(reach), reason: reasonOf(reach, start), isGuess };
      return filesOf(reach).map((file) => ({ file, ...common }));
    },
  );
  const isOwn = ({ distance, isGuess }: AffectedTest) => distance === 0 && !isGuess;
  return tests.filter((test, index) => index < (isOwn(test) ? mostOwn : most));
}

/** Whatever sets a class up may run its methods in ways that no call shows. So this goes from a class to those that name it. */
function testsOfUsers(graph: CallGraph, start: Part, most: number): AffectedTest[] {
  const found: AffectedTest[] = [];
  const distances = new Map([[start, 0]]);
  for (const [part, distance] of distances) {
    if (new Set(found.map(({ file }) => file)).size >= most) break;
    const reason = distance === 0 ? say`uses ${labelOfPart(start)}` : say`through ${labelOfPart(part)}`;
    const users = graph.edgesTo(part).map(({ from }) => from);
    for (const user of users) {
      const { container, source } = user;
      const next = classOf(graph, user);
      if (container && graph.runners.canRun(container))
        found.push(...graph.runners.filesThatRun(container).map((file) => ({ file, distance, reason })));
      else if (source.side === 'test')
        found.push(...testsReaching(graph, user).map((test) => ({ ...test, distance, reason })));
      else if (next && !distances.has(next)) distances.set(next, distance + 1);
    }
  }
  const likeness = ({ file }: AffectedTest) => sharedWords(utf8Bytes(file), utf8Bytes(start.source.path));
  return nearest(
    found.sort((a, b) => likeness(b) - likeness(a)),
    most,
  );
}

function nearest(tests: AffectedTest[], most: number): AffectedTest[] {
  const sorted = tests.toSorted(
    (a, b) => Number(!!a.isGuess) - Number(!!b.isGuess) || a.distance - b.distance,
  );
  const files = [...new Set(sorted.map(({ file }) => file))].slice(0, most);
  return sorted.filter(({ file }) => files.includes(file));
}

function classOf({ code: { project } }: CallGraph, { source, container }: Part): Part | undefined {
  return (
    container &&
    partsOf(project, source).find((part) => part.kind === 'class' && part.container === container)
  );
}
