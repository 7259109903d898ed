// A marker that was copied with its method or its test, or that a new method was inserted under.
import type { CallGraph } from '../call-graph/call-graph.js';
import { methodsCalledBy } from '../call-graph/called-methods.js';
import { waysTo } from '../call-graph/walk.js';
import { type Endpoint, isPublicWithBody } from '../project/container.js';

/** The method that the marker seems to be copied from: the test is linked to that one and calls it, and nothing leads to `method`. */
export function originalOf(
  graph: CallGraph,
  method: Endpoint,
  test: Endpoint,
  linked: Endpoint[],
): Endpoint | undefined {
  const called = linked.length > 0 ? methodsCalledBy(graph, test) : undefined;
  const original = linked.find((other) => called?.has(other));
  return original && plainlyMisses(graph, test, method) ? original : undefined;
}

/** Whether the test runs the project's code, and no way leads from it to the method. Errs towards no. */
export function plainlyMisses(graph: CallGraph, test: Endpoint, method: Endpoint): boolean {
  if (!isPublicWithBody(method) || method.name?.startsWith('__') || methodsCalledBy(graph, test).size === 0)
    return false;
  const own = [graph.partOf(test), ...graph.partsBefore(test)];
  const traces = own.map((part) => graph.traceOf(part));
  if (traces.some(({ entries, isUnparsed }) => isUnparsed === true || entries.some((entry) => !entry.method)))
    return false;
  for (const ways of waysTo(graph, graph.partOf(method), { readsTests: false, isGenerous: true }))
    if (ways.some(({ part }) => own.includes(part))) return false;
  return true;
}
