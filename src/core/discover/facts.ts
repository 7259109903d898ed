// What one test shows, in the form that each kind of evidence asks about.
import type { CallGraph } from '../call-graph/call-graph.js';
import { callsIn, methodCalled, type ResolvedCall } from '../call-graph/called-methods.js';
import type { Code } from '../calls/code.js';
import type { Trace } from '../calls/trace.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import { sharedWords, subjectNameOf, wordsOf } from '../words.js';
import type { Declared } from './declared.js';
import { entriesOf } from './own-entries.js';

export interface Subject {
  container: Container;
  /** The test's calls on that class, in order. */
  calls: ResolvedCall[];
  /** Its methods that the test may also call, on an object whose class is not known or is a dependency's. */
  mayCall: Endpoint[];
}

export interface Facts {
  code: Code;
  test: Endpoint;
  trace: Trace;
  calls: ResolvedCall[];
  /** The classes that the test is about. */
  subjects: Subject[];
  /** False if its file's name only begins or ends with the class's, or has nothing of it. */
  isExact: boolean;
  /** Its file names methods that it covers, and so speaks for its tests. */
  namesMethods: boolean;
}

/** `declared` is what the test, or else its file, is said to cover. */
export function factsOf(graph: CallGraph, test: Endpoint, declared: Declared): Facts {
  const { code } = graph;
  const whole = graph.traceOf(graph.partOf(test));
  const trace = { ...whole, entries: entriesOf(test, whole) };
  const calls = callsIn(graph, test);
  const { containers, isExact } = subjectsOf(code, test.container, calls, declared);
  const unresolved = trace.calls.filter(
    ({ className, certainty, how, isInHelper }) =>
      how === 'direct' &&
      !isInHelper &&
      (certainty === 'guess' || !code.classNamed(className, test.container.source)?.source.isOwn),
  );
  const subjects = containers.map((container) => ({
    container,
    mayCall: unresolved.flatMap((call) =>
      call.method === '__construct' ? [] : (methodCalled(graph, container, call) ?? []),
    ),
    calls: ownOrElseHelpers(
      calls.filter(({ receiver }) => code.resolver.hierarchy.descendsFrom(receiver, container)),
    ),
  }));
  return { code, test, trace, calls, subjects, isExact, namesMethods: declared.methods.length > 0 };
}

/** A helper only sets the scene for a test that makes a call itself. */
function ownOrElseHelpers(calls: ResolvedCall[]): ResolvedCall[] {
  const own = calls.filter(({ isInHelper }) => !isInHelper);
  return explicitCalls({ calls: own }).some(({ endpoint }) => endpoint) ? own : calls;
}

/** The calls that the test itself writes, other than to make the object. */
export const explicitCalls = ({ calls }: Pick<Subject, 'calls'>): ResolvedCall[] =>
  calls.filter(({ method, how }) => method !== '__construct' && how !== 'implicit');

function subjectsOf(code: Code, test: Container, calls: ResolvedCall[], declared: Declared) {
  const stated = [...new Set([...declared.classes, ...declared.methods.map((method) => method.container)])];
  if (stated.length > 0) return { containers: stated, isExact: true };

  const isProduction = ({ source, declared: kind }: Container) =>
    source.side === 'production' && kind !== undefined;
  const name = subjectNameOf(test.name);
  const sameName = code.resolver.classes.withShortName(name).filter(isProduction);
  const used = [...new Set(calls.flatMap(({ receiver }) => code.lineageOf(receiver)))].filter(isProduction);
  const usedSameName = sameName.filter((subject) => used.includes(subject));
  if (sameName.length > 0)
    return { containers: nearestTo(test, usedSameName.length > 0 ? usedSameName : sameName), isExact: true };

  const words = wordsOf(name).join(' ');
  const fitting = used.filter((subject) => {
    const own = wordsOf(shortName(subject.name)).join(' ');
    return words.startsWith(`${own} `) || words.endsWith(` ${own}`);
  });
  // Whatever its file is called, a test that acts on one class alone is about that.
  const actedOn = new Set(
    explicitCalls({ calls: ownOrElseHelpers(calls) }).flatMap(({ receiver, endpoint }) =>
      endpoint ? receiver : [],
    ),
  );
  if (fitting.length === 0)
    return { containers: actedOn.size === 1 ? [...actedOn].filter(isProduction) : [], isExact: false };
  const longest = Math.max(...fitting.map((subject) => shortName(subject.name).length));
  return {
    containers: nearestTo(
      test,
      fitting.filter((subject) => shortName(subject.name).length === longest),
    ),
    isExact: false,
  };
}

/** Of classes with one short name, the one whose namespace is most like the test's. */
function nearestTo(test: Container, classes: Container[]): Container[] {
  const scores = classes.map(({ name }) => sharedWords(name, test.name));
  const nearest = classes.filter((_, index) => scores[index] === Math.max(...scores));
  return nearest.length === 1 ? nearest : [];
}
