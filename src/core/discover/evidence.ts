// Weighs what one test shows about the methods that it is for. A wrong link is worse than a missing one.
import type { Bytes } from '../bytes.js';
import { sharedWords } from '../links/double-renames.js';
import type { Resolver } from '../links/resolve.js';
import { groupBy } from '../multimap.js';
import { shortName } from '../php/names.js';
import type { Container, Endpoint } from '../project/container.js';
import { classOf } from './classes.js';
import type { Declared } from './declared.js';
import { entryPointFor } from './entry-point.js';
import { leadingNames, mentions, namesOf, plainName, wordsOf } from './test-names.js';
import type { Usage } from './usage.js';

export type StrongEvidence = 'declared' | 'named-and-called' | 'one-way-in';
export type WeakEvidence = 'name-mentioned' | 'only-method-called' | 'last-method-called';
export type Evidence = StrongEvidence | WeakEvidence;

export interface FoundLink {
  test: Endpoint;
  method: Endpoint;
  evidence: Evidence;
}

export const isStrong = ({ evidence }: FoundLink): boolean =>
  ['declared', 'named-and-called', 'one-way-in'].includes(evidence);

export interface ResolvedCall {
  /** The class that it is called on. */
  receiver: Container;
  name: Bytes;
  /** Undefined unless the project's production code declares it. */
  endpoint: Endpoint | undefined;
  isImplicit: boolean;
}

/** `declared` is what the test, or else its file, is said to cover. */
export function weigh(resolver: Resolver, test: Endpoint, usage: Usage, declared: Declared): FoundLink[] {
  const calls = resolveCalls(resolver, test, usage);
  const { subjects, isExact } = subjectsOf(resolver, test, calls, declared);
  const allows = (method: Endpoint) =>
    declared.methods.length === 0 ||
    declared.methods.includes(method) ||
    declared.classes.includes(method.container);
  const finds = (methods: Endpoint[], evidence: Evidence) =>
    methods.filter(allows).map((method) => ({ test, method, evidence }));
  const callsOn = (subject: Container) =>
    calls.filter(({ receiver }) => resolver.members.descendsFrom(receiver, subject));

  const named = subjects
    .map((subject) => namedAndCalled(resolver, test, subject, callsOn(subject)))
    .filter(({ length }) => length > 0);
  if (named.length === 1) return finds(named.flat(), 'named-and-called');
  const entries = subjects.flatMap(
    (subject) => entryPointFor(resolver, subject, test, usage, callsOn(subject)) ?? [],
  );
  if (isExact && named.length === 0 && entries.length === 1) return finds(entries, 'one-way-in');

  const explicit = subjects
    .flatMap(callsOn)
    .filter(({ name, isImplicit }) => name !== '__construct' && !isImplicit);
  const called = explicit.flatMap(({ endpoint }) => endpoint ?? []);
  const mentioned = [...new Set(called)].filter(({ name = '' }) =>
    namesOf(test).some((words) => mentions(words, name)),
  );
  if (mentioned.length > 0) return finds(mentioned, 'name-mentioned');
  return finds(called.slice(-1), new Set(called).size === 1 ? 'only-method-called' : 'last-method-called');
}

function resolveCalls(resolver: Resolver, { container }: Endpoint, { calls }: Usage): ResolvedCall[] {
  return calls.flatMap(({ className, method: name, isImplicit = false }) => {
    const receiver = classOf(resolver, className, container.source);
    if (!receiver?.declared || !receiver.source.isOwn) return [];
    const lookup = resolver.members.find(receiver, name);
    const found = lookup.status === 'found' ? lookup.endpoint : undefined;
    const { side, isOwn } = found?.container.source ?? {};
    return {
      receiver,
      name,
      isImplicit,
      endpoint: side === 'production' && isOwn && found?.node.body ? found : undefined,
    };
  });
}

/** The classes that the test is about. `isExact` is false if its file's name only begins or ends with the class's. */
function subjectsOf(
  resolver: Resolver,
  { container }: Endpoint,
  calls: ResolvedCall[],
  declared: Declared,
): { subjects: Container[]; isExact: boolean } {
  const stated = [...new Set([...declared.classes, ...declared.methods.map((method) => method.container)])];
  if (stated.length > 0) return { subjects: stated, isExact: true };

  const isProduction = ({ source, declared: kind }: Container) =>
    source.side === 'production' && kind !== undefined;
  const name = shortName(container.name).replace(/(?:Test|Spec)(?:Case)?$/, '');
  const sameName = resolver.classes.withShortName(name).filter(isProduction);
  const used = [...new Set(calls.flatMap(({ receiver }) => resolver.members.lineageOf(receiver)))].filter(
    isProduction,
  );
  const usedSameName = sameName.filter((subject) => used.includes(subject));
  if (sameName.length > 0)
    return {
      subjects: nearestTo(container, usedSameName.length > 0 ? usedSameName : sameName),
      isExact: true,
    };

  const words = wordsOf(name).join(' ');
  const fitting = used.filter((subject) => {
    const own = wordsOf(shortName(subject.name)).join(' ');
    return words.startsWith(`${own} `) || words.endsWith(` ${own}`);
  });
  const longest = Math.max(...fitting.map((subject) => shortName(subject.name).length));
  return {
    subjects: nearestTo(
      container,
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

/** The method whose name the test's begins with, if none fits better and the test calls it. */
function namedAndCalled(
  resolver: Resolver,
  test: Endpoint,
  subject: Container,
  calls: ResolvedCall[],
): Endpoint[] {
  const all = resolver.members.lineageOf(subject).flatMap(({ endpoints }) => endpoints);
  const known = groupBy(all, ({ name = '' }) => plainName(name));
  const isMagic = ({ name = '' }: Endpoint) => name.startsWith('__');
  for (const words of namesOf(test)) {
    const fit = leadingNames(words).find(({ name }) => known.has(name));
    if (!fit) continue;
    const methods = [
      ...new Set(
        calls.flatMap(({ name, endpoint }) => (endpoint && plainName(name) === fit.name ? endpoint : [])),
      ),
    ];
    // For testToString, `toString` fits better than `__toString`.
    const hasBetter = methods.every(isMagic) && !known.get(fit.name)?.every(isMagic);
    if (methods.length > 0 && !hasBetter) return methods;
  }
  return [];
}
