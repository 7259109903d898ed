// Tests that enter the application from outside: by a request, a command's name or a component's action.
import type { Code } from '../../calls/code.js';
import type { Entry } from '../../calls/trace.js';
import { namespaceOf, shortName } from '../../php/names.js';
import type { Container, Endpoint } from '../../project/container.js';
import { singularOf, subjectNameOf, wordsOf } from '../../words.js';
import { explicitCalls, type Facts } from '../facts.js';
import { mentions, namesOf } from '../test-names.js';
import type { Evidence, Find } from './evidence.js';

// Every controller and every test may have these, so sharing one says nothing.
const COMMON_WORDS = new Set(
  'app src http controller api test feature unit integration functional web ui admin v1 v2 get put patch delete index show store create update edit destroy invoke action locale id to by for of'.split(
    ' ',
  ),
);

/** Whatever else such a test calls, such as a model's relation, only sets the scene or checks the result. */
export const sendsRequest = ({ trace }: Facts): boolean => trace.entries.some(({ way }) => way === 'request');

export const runsMethod = ({ isTurnedAway, setsScene }: Entry): boolean => !isTurnedAway && !setsScene;

/** The one method that all the test's entries reach. */
function onlyTarget({ trace: { entries } }: Facts, way: Entry['way']): Find[] {
  const [first] = entries;
  const isOnly = entries.every((entry) => entry.way === way && entry.method === first?.method);
  return isOnly &&
    entries.some(runsMethod) &&
    first?.method?.node.body &&
    first.method.container.source.side === 'production'
    ? [{ method: first.method, by: first.label }]
    : [];
}

const nounsIn = (...names: string[]): string[] =>
  names
    .flatMap(wordsOf)
    .map(singularOf)
    .filter((word) => !COMMON_WORDS.has(word));

/**
 * A test of headers, locales or middleware uses any route. One that is about the route is named after it: its file has
 * the controller's name or one of its nouns, or its own name has the method's name and a noun of the route's.
 */
function isAbout({ test, code }: Facts, { container, name = '' }: Endpoint, request: string): boolean {
  const subject = subjectNameOf(test.container.name);
  if (subject === shortName(container.name)) return true;
  if (isTestOfAnother(code, test.container, container)) return false;
  const [file = '', folder = ''] = test.container.source.path
    .replace(/\.php$/, '')
    .split('/')
    .reverse();
  const [controller = '', namespace = ''] = container.name.split('\\').reverse();
  const segments = request
    .replace(/^\w+|\{\w+\}/g, ' ')
    .split('/')
    .map((each) => nounsIn(each))
    .filter(({ length }) => length > 0);
  const nouns = [...nounsIn(controller, name), ...segments.flat()];
  const ownWords = namesOf(test).flat().map(singularOf);
  return (
    nounsIn(file, folder).some((noun) => nouns.includes(noun)) ||
    // A folder that is only the controller's namespace holds the tests of all its neighbours too.
    nounsIn(file).some((noun) => nounsIn(namespace).includes(noun)) ||
    (namesOf(test).some((words) =>
      mentions(words, name === '__invoke' ? controller.replace(/Controller$/, '') : name),
    ) &&
      segments.flat().some((noun) => ownWords.includes(noun)))
  );
}

/** Models/OrderTest is about the model, whatever it sends. Shop/OrderTest is about all of Shop, controllers included. */
function isTestOfAnother(code: Code, { name, source: { path } }: Container, controller: Container): boolean {
  const mirrors = (other: Container) => {
    const namespace = `${namespaceOf(other.name)}\\`;
    return (
      !path.includes('/Http/') &&
      namespace.endsWith(`\\${path.split('/').at(-2) ?? ''}\\`) &&
      !controller.name.startsWith(namespace)
    );
  };
  const namesakes = code.resolver.classes
    .withShortName(subjectNameOf(name))
    .filter(({ source }) => source.side === 'production');
  return (
    /middleware/i.test(path) ||
    namesakes.some(
      (other) =>
        (other.name.includes('Middleware') && !controller.name.includes(`\\${shortName(other.name)}`)) ||
        mirrors(other),
    )
  );
}

export const routeReached: Evidence = {
  name: 'route',
  label: 'requests',
  isStrong: true,
  isIndirect: true,
  find: (facts) => onlyTarget(facts, 'request').filter(({ method, by = '' }) => isAbout(facts, method, by)),
};

export const requestSent: Evidence = {
  name: 'request-sent',
  label: 'may only be passing through',
  isStrong: false,
  isIndirect: true,
  find({ trace }) {
    const reached = trace.entries.flatMap(({ way, method, label }) =>
      way === 'request' && method ? { method, by: label } : [],
    );
    return [...new Map(reached.map((find) => [find.method, find])).values()];
  },
};

/** A test that goes on to call the class that its file is named after has only prepared that with the entry. */
const unlessPreparing = (facts: Facts, finds: Find[]): Find[] =>
  finds.filter(({ method }) =>
    facts.subjects.every(
      (subject) =>
        !facts.isExact ||
        shortName(subject.container.name) === shortName(method.container.name) ||
        !explicitCalls(subject).some(({ endpoint }) => endpoint && endpoint !== method),
    ),
  );

export const commandRun: Evidence = {
  name: 'command',
  label: 'runs the command',
  isStrong: true,
  find: (facts) => unlessPreparing(facts, onlyTarget(facts, 'command')),
};

export const onlyActionCalled: Evidence = {
  name: 'only-action-called',
  label: "calls only the component's",
  isStrong: true,
  find: (facts) => unlessPreparing(facts, onlyTarget(facts, 'component')),
};
