// What one body calls, with each name resolved.
import type { Bytes } from '../bytes.js';
import type { MethodCall } from '../calls/trace.js';
import { cached } from '../multimap.js';
import type { Container, Endpoint } from '../project/container.js';
import type { CallGraph } from './call-graph.js';
import { keyOfCall } from './uses.js';

export interface ResolvedCall extends Pick<MethodCall, 'method' | 'how'> {
  isInHelper: boolean | undefined;
  isChecked: boolean | undefined;
  /** The class that it is called on. */
  receiver: Container;
  /** Undefined unless the project's production code declares it. */
  endpoint: Endpoint | undefined;
}

/** The calls on objects of the project's classes, in order. None is a guess. */
export function callsIn(graph: CallGraph, caller: Endpoint): ResolvedCall[] {
  const { code } = graph;
  return graph.traceOf(graph.partOf(caller)).calls.flatMap((call): ResolvedCall[] => {
    const receiver =
      call.certainty === 'guess' || call.how === 'callback'
        ? undefined
        : code.classNamed(call.className, caller.container.source);
    if (!receiver?.declared || !receiver.source.isOwn) return [];
    const found = methodCalled(graph, receiver, call);
    if (!found && call.how === 'property') return [];
    const endpoint = found?.container.source.side === 'production' && found.node.body ? found : undefined;
    const { method, how, isInHelper, isChecked } = call;
    return [{ method, how, isInHelper, isChecked, receiver, endpoint }];
  });
}

/** What the call runs if it is made on an object of that class. */
export const methodCalled = (graph: CallGraph, receiver: Container, call: MethodCall): Endpoint | undefined =>
  graph.code.methodOf(receiver, keyOfCall(call)) ?? otherNamesIn(graph, receiver).get(keyOfCall(call));

/** The production methods that it calls, or reaches by a request or a command. */
export function methodsCalledBy(graph: CallGraph, caller: Endpoint): Set<Endpoint> {
  const { entries } = graph.traceOf(graph.partOf(caller));
  return new Set([
    ...entries.flatMap(({ method }) => method ?? []),
    ...callsIn(graph, caller).flatMap(({ endpoint }) => endpoint ?? []),
  ]);
}

const knownNames = () => new Map<Container, Map<Bytes, Endpoint>>();

const otherNamesIn = ({ code, frameworks }: CallGraph, container: Container): Map<Bytes, Endpoint> =>
  cached(code.once(knownNames), container, () => {
    const methods = code
      .lineageOf(container)
      .flatMap(({ endpoints }) => endpoints)
      .reverse();
    return new Map(
      methods.flatMap((method) =>
        frameworks
          .flatMap(({ otherNamesOf }) => otherNamesOf?.(method, code) ?? [])
          .map((name) => [name, method] as const),
      ),
    );
  });
