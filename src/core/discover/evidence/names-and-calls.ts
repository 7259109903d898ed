// Tests that call the class that they are about.
import type { ResolvedCall } from '../../call-graph/called-methods.js';
import type { Code } from '../../calls/code.js';
import { cached, groupBy } from '../../multimap.js';
import type { Container, Endpoint } from '../../project/container.js';
import { sharedWords, subjectNameOf } from '../../words.js';
import { explicitCalls, type Facts, type Subject } from '../facts.js';
import { isAboutMaking, leadingNames, mentions, namesOf, plainName } from '../test-names.js';
import { sendsRequest } from './entries.js';
import type { Evidence } from './evidence.js';

const finds = (methods: Endpoint[]) => [...new Set(methods)].map((method) => ({ method }));
const calledBy = ({ subjects }: Facts): Endpoint[] =>
  subjects.flatMap(explicitCalls).flatMap(({ endpoint }) => endpoint ?? []);

const knownMethods = () => new Map<Container, Map<string, Endpoint[]>>();

const methodsByPlainName = (code: Code, container: Container) =>
  cached(code.once(knownMethods), container, () =>
    groupBy(
      code.resolver.hierarchy.lineageOf(container).flatMap(({ endpoints }) => endpoints),
      ({ name = '' }) => plainName(name),
    ),
  );

export const namedAndCalled: Evidence = {
  name: 'named-and-called',
  label: 'named and called',
  isStrong: true,
  find(facts) {
    const [named, other] = facts.subjects
      .map((subject) => namedIn(facts, subject))
      .filter(({ length }) => length > 0);
    // A test that runs a command is about that, unless its file says otherwise.
    const entersElsewhere = facts.isExact ? sendsRequest(facts) : facts.trace.entries.length > 0;
    return other || entersElsewhere ? [] : finds(named ?? []);
  },
};

const EXPECTS_EXCEPTION = /expectException|->throws\(|->toThrow\(|assertThrows/;

/** It only shows what a constructor or other code has done. */
const isPlainGetter = ({ container, node: { body } }: Endpoint): boolean =>
  /^\{\s*return \$this->\w+;\s*\}$/.test(container.source.text.slice(body?.start, body?.end));

/** As in `assertSame([], $this->configure(Field::new()))`, where what is checked is the work of other code. */
const isWorkedOnByHelper = ({ calls }: Facts, call: ResolvedCall): boolean =>
  !call.isInHelper &&
  calls
    .slice(calls.indexOf(call))
    .some(({ isInHelper, isChecked, endpoint }) => isInHelper && isChecked && endpoint);

/** Of the calls of methods that the class declares itself, those whose result or exception the test checks. */
function checkedCalls(facts: Facts): Endpoint[] {
  const { node, container } = facts.test;
  // What reflection calls cannot be seen.
  const usesReflection = facts.trace.calls.some(({ className }) => className?.startsWith('Reflection'));
  if (facts.trace.entries.length > 0 || usesReflection || facts.namesMethods) return [];
  const last = facts.calls.at(-1);
  const expectsException = EXPECTS_EXCEPTION.test(container.source.text.slice(node.start, node.end));
  return facts.subjects.flatMap((subject) =>
    explicitCalls(subject).flatMap((call) =>
      call.endpoint?.container === subject.container &&
      call.how !== 'property' &&
      !isPlainGetter(call.endpoint) &&
      (expectsException ? call === last : call.isChecked && !isWorkedOnByHelper(facts, call))
        ? call.endpoint
        : [],
    ),
  );
}

/** "can scope users" speaks of whichever scope it calls. */
const isMentioned = ({ test }: Facts, { name = '' }: Endpoint): boolean =>
  namesOf(test).some(
    (words) =>
      mentions(words, name) || (/^scope[A-Z]/.test(name) && words.some((word) => word.endsWith('scope'))),
  );

export const namedByFile: Evidence = {
  name: 'named-by-file',
  label: 'called, and its file is named after it',
  isStrong: true,
  find(facts) {
    const name = plainName(subjectNameOf(facts.test.container.name));
    const called = new Set(
      explicitCalls(facts).flatMap(({ endpoint, how }) => (endpoint && how !== 'property' ? endpoint : [])),
    );
    const [method, other] = [...called].filter((each) => plainName(each.name ?? '') === name);
    // `Media/CopyTest` is about `Media::copy`, unless a test's own name speaks of another method.
    const isInFolderOfClass = method?.container.source.path.endsWith(
      `/${facts.test.container.source.path.split('/').at(-2) ?? ''}.php`,
    );
    const hasRival = [...called].some(
      (each) => each !== method && each.container === method?.container && isMentioned(facts, each),
    );
    return method && !other && isInFolderOfClass && !hasRival && facts.trace.entries.length === 0
      ? finds([method])
      : [];
  },
};

/** `testExtend` is about the private `extend`, and looks at its work through `title()`. */
function isNamedForAnother({ code, test }: Facts, method: Endpoint): boolean {
  const all = methodsByPlainName(code, method.container);
  const named = namesOf(test).flatMap(
    (words) => leadingNames(words).find(({ name }) => all.has(name))?.name ?? [],
  );
  return named.some((name) => name !== plainName(method.name ?? ''));
}

export const onlyMethodChecked: Evidence = {
  name: 'only-method-checked',
  label: 'the only method called, and checked',
  isStrong: true,
  find: (facts) =>
    facts.isExact &&
    new Set([...calledBy(facts), ...facts.subjects.flatMap(({ mayCall }) => mayCall)]).size === 1 &&
    !isAboutMaking(facts.test)
      ? finds(checkedCalls(facts).filter((method) => !isNamedForAnother(facts, method)))
      : [],
};

export const mentionedAndChecked: Evidence = {
  name: 'mentioned-and-checked',
  label: 'named in mid-sentence, and checked',
  isStrong: true,
  find(facts) {
    const [only, other] = new Set(calledBy(facts).filter((method) => isMentioned(facts, method)));
    const checked = new Set(checkedCalls(facts));
    // "the modified flag can be reset" is about `clearModifiedFlag`, and asks `isModified`.
    const isRival = (method: Endpoint) =>
      method !== only && sharedWords(method.name ?? '', facts.test.name ?? '') > 1;
    if (calledBy(facts).some(isRival) || (only && isNamedForAnother(facts, only))) return [];
    return only && !other && checked.size === 1 && checked.has(only) && !isAboutMaking(facts.test)
      ? finds([only])
      : [];
  },
};

export const nameMentioned: Evidence = {
  name: 'name-mentioned',
  label: 'called, and named in mid-sentence',
  isStrong: false,
  find: (facts) => finds(calledBy(facts).filter((method) => isMentioned(facts, method))),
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
function namedIn({ code, test, isExact }: Facts, subject: Subject): Endpoint[] {
  const declared = methodsByPlainName(code, subject.container);
  // A scope is called by another name than its own.
  // That name is mostly a noun, which any test's name may begin with. So only the model's own tests count.
  const called = groupBy(
    subject.calls.filter(({ endpoint, method }) => endpoint && (isExact || endpoint.key === method)),
    ({ method }) => plainName(method),
  );
  const isMagic = ({ name = '' }: Endpoint) => name.startsWith('__');
  for (const words of namesOf(test)) {
    const fit = leadingNames(words).find(({ name }) => declared.has(name) || called.has(name));
    const methods = (called.get(fit?.name ?? '') ?? []).flatMap(({ endpoint }) => endpoint ?? []);
    // For testToString, `toString` fits better than `__toString`.
    const hasBetter = methods.every(isMagic) && declared.get(fit?.name ?? '')?.every(isMagic) === false;
    if (fit && methods.length > 0 && !hasBetter && !onlySetsTheScene(subject, methods, words, fit.length))
      return methods;
  }
  return [];
}

/** As `user` does in "user can cancel an order", and `add` in "adds tax to the total". */
function onlySetsTheScene(subject: Subject, methods: Endpoint[], words: string[], length: number): boolean {
  const calls = explicitCalls(subject);
  const last = calls.findLastIndex(({ endpoint }) => endpoint && methods.includes(endpoint));
  // "can convert a pdf" is about `convert`, and asks `canConvert` only on the way.
  const isAskedFirst =
    words[0] === 'can' &&
    calls.some(({ method }) => leadingNames(words.slice(1)).some(({ name }) => name === plainName(method)));
  if (isAskedFirst) return true;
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
