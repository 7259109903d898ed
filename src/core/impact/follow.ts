// From a changed part to the tests that will notice it: its own first, and then those of its users, nearest first.
import { decodeForDisplay, type Text, utf8Bytes } from '../bytes.js';
import type { CallGraph } from '../call-graph/call-graph.js';
import type { Edge } from '../call-graph/edge.js';
import { isTestPart, labelOfPart, type Part, partsOf } from '../call-graph/parts.js';
import { distanceOf, type Reach, reachingTests, reasonOf } from '../call-graph/reaching-tests.js';
import { type Message, say } from '../message.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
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

export function testsFor(
  graph: CallGraph,
  changed: Part,
  linkedFilesOf: (method: Endpoint) => string[],
): AffectedTest[] {
  const ownClass = classOf(graph, changed);
  if (changed.source.side === 'test') {
    const { container } = changed;
    const runsUncalled =
      container && (!changed.body || graph.runners.isHook(changed) || graph.runners.canRun(container));
    const own = runsUncalled ? graph.runners.filesThatRun(container) : [];
    const tests = [
      ...own.map((file) => ({ file, distance: 0, reason: say`runs ${labelOfPart(changed)}` })),
      ...testsReaching(graph, changed, Infinity),
    ];
    // No test calls a fake's method, or a hook of a library's, by name.
    return tests.length === 0 && ownClass && ownClass !== changed
      ? testsFor(graph, ownClass, linkedFilesOf)
      : tests;
  }
  if (changed.kind === 'template') {
    const { path } = changed.source;
    const named = testsNamedLikeTemplate(graph, path).map((file) => ({
      file,
      reason: say`named like ${path}`,
      isGuess: true,
    }));
    const tests = testsReaching(graph, changed);
    const distance = Math.max(0, ...tests.map((test) => test.distance));
    return [...tests, ...named.map((test) => ({ ...test, distance }))];
  }
  if (!ownClass?.container) return testsReaching(graph, changed);

  const label = decodeForDisplay(shortName(ownClass.container.name));
  const isClass = changed.kind === 'class';
  const named = testsNamedAfter(graph, ownClass.container).map(({ file, isExact }) => ({
    file,
    distance: Number(!isExact && !isClass),
    reason: say`named ${[isExact ? 'after' : 'like']} ${label}`,
    isGuess: !isExact,
  }));
  const linked = (isClass ? [] : graph.edgesTo(changed)).flatMap(({ from, kind }) =>
    (from.endpoint && from.source.side === 'production' && kind !== 'namesake'
      ? linkedFilesOf(from.endpoint)
      : []
    ).map((file) => ({
      file,
      distance: 1,
      reason: say`through ${labelOfPart(from)}`,
    })),
  );
  // What stands around a class's methods, such as its parent or an attribute, bears on each of them.
  const methods = isClass
    ? methodsOf(graph, ownClass.container).flatMap((part) => testsReaching(graph, part))
    : [];
  const byCalls = isClass ? [] : testsReaching(graph, changed);
  const byClass = testsOfUsers(graph, ownClass, isClass ? MOST_FILES : MOST_BY_CLASS);
  const exact = named.filter(({ isGuess }) => !isGuess);
  const found = isClass
    ? [...exact, ...byClass, ...nearest(methods, MOST_FILES)]
    : [
        ...byCalls,
        ...exact,
        ...nearest(linked, MOST_FILES),
        ...byClass.map((test) => ({ ...test, distance: test.distance + 1 })),
      ];
  return [...found, ...named.filter(({ isGuess }) => isGuess)];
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

const methodsOf = (graph: CallGraph, { endpoints }: Container): Part[] =>
  endpoints.map((method) => graph.partOf(method));

function classOf({ code: { project } }: CallGraph, { source, container }: Part): Part | undefined {
  return (
    container &&
    partsOf(project, source).find((part) => part.kind === 'class' && part.container === container)
  );
}
