// Which tests a method has. Every output and rule takes its answer from here.
import { foldCase } from '../bytes.js';
import type { CallGraph } from '../call-graph/call-graph.js';
import { methodsCalledBy } from '../call-graph/called-methods.js';
import type { Edge } from '../call-graph/edge.js';
import type { Part } from '../call-graph/parts.js';
import { type Reach, reachingTests, reasonOf } from '../call-graph/reaching-tests.js';
import { stepsOf } from '../call-graph/walk.js';
import { hasDouble } from '../calls/trace.js';
import { FRAMEWORKS } from '../frameworks/list.js';
import type { Message } from '../message.js';
import { type Container, type Endpoint, isPublicWithBody } from '../project/container.js';
import type { Analysis } from '../repair/analysis.js';
import { type LinkSide, linkSideOf } from './link-rows.js';
import { doubtAbout, linkedTests } from './linked-tests.js';

/** A method has the first that holds. */
export type MethodStatus = 'linked' | 'direct' | 'indirect' | 'executed' | 'none';

export interface TestOfMethod {
  test: LinkSide;
  how: 'linked' | 'direct' | 'indirect';
  /** Such as "linked", "calls it", "requests GET /orders" or "through Cart::total". */
  reason: Message;
}

export interface MethodTests {
  status: MethodStatus;
  /** The surest first. Indirect ones are listed only in place of direct ones, and only the first few. */
  tests: TestOfMethod[];
}

/** Whether a coverage report says that the method ran. Undefined if it does not list the method. */
export type Coverage = (method: Endpoint) => boolean | undefined;

const MOST_INDIRECT_TESTS = 5;

export function methodTests(analysis: Analysis, coverage?: Coverage): (method: Endpoint) => MethodTests {
  const rowsOf = linkedTests(analysis);
  return (method) => {
    const linked = rowsOf(method)
      .filter((row) => !doubtAbout(analysis, row))
      .map(({ test }): TestOfMethod => ({ test, how: 'linked', reason: ['linked'] }));
    const isLinked = new Set(linked.map(({ test }) => test.endpoint));
    const found = unlinkedTests(analysis.callGraph, method).filter(
      ({ test }) => !isLinked.has(test.endpoint),
    );
    const hasRun = coverage?.(method);
    const tests = [...linked, ...found.filter(({ how }) => how === 'direct' || hasRun !== false)];
    const how = tests[0]?.how ?? 'none';
    return { status: hasRun && (how === 'indirect' || how === 'none') ? 'executed' : how, tests };
  };
}

function unlinkedTests(graph: CallGraph, method: Endpoint): TestOfMethod[] {
  const start = graph.partOf(method);
  // A name that looks alike is no evidence, nor is the mention of a class.
  const takes = ({ kind }: Edge, to: Part) =>
    kind !== 'namesake' && (kind !== 'names' || to.source.side === 'test');
  const accepts = (reach: Reach) => graph.runners.runs(reach.test) && !isCutOff(graph, reach, start);
  const direct = reachingTests(graph, start, {
    wanted: Infinity,
    takes: (edge, to) => isDirect(edge, to, graph) && takes(edge, to),
    accepts,
  });
  const how = direct.length > 0 ? 'direct' : 'indirect';
  const found =
    how === 'direct'
      ? direct
      : reachingTests(graph, start, { takes, accepts, wanted: 1, most: MOST_INDIRECT_TESTS });
  const tests: TestOfMethod[] = [];
  for (const reach of found)
    if (reach.test.endpoint)
      tests.push({ test: linkSideOf(reach.test.endpoint), how, reason: reasonOf(reach, start) });
  return tests;
}

/** What a test's helpers do is part of its own edges, so only its set-up needs a step. */
const isDirect = ({ kind, from }: Edge, to: Part, { runners }: CallGraph): boolean =>
  (to.source.side === 'test'
    ? runners.isHook(to)
    : kind === 'calls' || kind === 'requests' || kind === 'starts') && from.source.side === 'test';

/** Whether the test puts a mock or a fake in place of something on the way. */
function isCutOff(graph: CallGraph, { test, entry }: Reach, start: Part): boolean {
  const trace = graph.traceOf(test);
  if (trace.replaced.length + trace.mocked.length === 0) return false;
  const isDoubled = ({ name }: Container) =>
    hasDouble(trace, 'replaced', name) || hasDouble(trace, 'mocked', name);
  return stepsOf(entry).some(({ part, edge: { call, receiver, kind }, next }) => {
    const { container } = next?.part ?? start;
    if (!call)
      return (
        !!container &&
        kind === 'runs' &&
        part.container !== container &&
        FRAMEWORKS.some(({ holdsBack }) => holdsBack?.(container, trace, graph.code))
      );
    const isGiven = part.source.side === 'production' && !call.isOnThis && call.certainty !== 'exact';
    return isGiven && [receiver, container].some((each) => each && isDoubled(each));
  });
}

/** The production methods that a test calls, or reaches by a request or a command. */
export const methodsOfTest = ({ callGraph }: Analysis, test: Endpoint): Endpoint[] =>
  [...methodsCalledBy(callGraph, test)].filter(({ container }) => container.source.side === 'production');

/** Constructors and magic methods need none. But `__invoke` is all the work of an invokable class. */
export function needsTest({ callGraph }: Analysis, method: Endpoint): boolean {
  const name = foldCase(method.name ?? '');
  const isDeclaration = () => FRAMEWORKS.some(({ needsNoLink }) => needsNoLink?.(method, callGraph.code));
  return isPublicWithBody(method) && (!name.startsWith('__') || name === '__invoke') && !isDeclaration();
}
