// Tests that call the class that they are about.
import { groupBy } from '../../multimap.js';
import type { Endpoint } from '../../project/container.js';
import { explicitCalls, type Facts, type Subject } from '../facts.js';
import { leadingNames, mentions, namesOf, plainName } from '../test-names.js';
import { sendsRequest } from './entries.js';
import type { Evidence } from './evidence.js';

const finds = (methods: Endpoint[]) => [...new Set(methods)].map((method) => ({ method }));
const calledBy = ({ subjects }: Facts): Endpoint[] =>
  subjects.flatMap(explicitCalls).flatMap(({ endpoint }) => endpoint ?? []);

export const namedAndCalled: Evidence = {
  name: 'named-and-called',
  label: 'named and called',
  isStrong: true,
  find(facts) {
    const [named, other] = facts.subjects
      .map((subject) => namedIn(facts, subject))
      .filter(({ length }) => length > 0);
    return other || sendsRequest(facts) ? [] : finds(named ?? []);
  },
};

export const nameMentioned: Evidence = {
  name: 'name-mentioned',
  label: 'called, and named in mid-sentence',
  isStrong: false,
  find: (facts) =>
    finds(
      calledBy(facts).filter(({ name = '' }) => namesOf(facts.test).some((words) => mentions(words, name))),
    ),
};

export const onlyMethodCalled: Evidence = {
  name: 'only-method-called',
  label: 'the only method called',
  isStrong: false,
  find: (facts) => (new Set(calledBy(facts)).size === 1 ? finds(calledBy(facts)) : []),
};

export const lastMethodCalled: Evidence = {
  name: 'last-method-called',
  label: 'the last method called',
  isStrong: false,
  find: (facts) => finds(calledBy(facts).slice(-1)),
};

/** The method whose name the test's begins with, if none fits better and the test calls it. */
function namedIn({ code, test }: Facts, subject: Subject): Endpoint[] {
  const all = code.resolver.hierarchy.lineageOf(subject.container).flatMap(({ endpoints }) => endpoints);
  const known = groupBy(all, ({ name = '' }) => plainName(name));
  const isMagic = ({ name = '' }: Endpoint) => name.startsWith('__');
  for (const words of namesOf(test)) {
    const fit = leadingNames(words).find(({ name }) => known.has(name));
    const methods = subject.calls.flatMap(({ method, endpoint }) =>
      endpoint && plainName(method) === fit?.name ? endpoint : [],
    );
    // For testToString, `toString` fits better than `__toString`.
    const hasBetter = methods.every(isMagic) && !known.get(fit?.name ?? '')?.every(isMagic);
    if (fit && methods.length > 0 && !hasBetter && !onlySetsTheScene(subject, methods, words, fit.length))
      return methods;
  }
  return [];
}

/** As `user` does in "user can cancel an order", and `add` in "adds tax to the total". */
function onlySetsTheScene(subject: Subject, methods: Endpoint[], words: string[], length: number): boolean {
  const calls = explicitCalls(subject);
  const last = calls.findLastIndex(({ endpoint }) => endpoint && methods.includes(endpoint));
  if (length > 1 || last < 0) return false;
  const isSentenceSubject =
    calls[last]?.how === 'property' && /^(?:can|cannot|may|must|should)$/.test(words[1] ?? '');
  // The name goes on to another method, which the test calls afterwards.
  const rest = words.slice(2);
  return (
    isSentenceSubject || calls.slice(last + 1).some(({ endpoint }) => endpoint && leadsTo(rest, endpoint))
  );
}

/** Not "adds a product with a price", where the price only describes the product. */
const leadsTo = (words: string[], { name = '' }: Endpoint): boolean => {
  const end = words.findIndex((word) => /^(?:with|without|when|if|and|by)$/.test(word));
  return mentions(end < 0 ? words : words.slice(0, end), name);
};
