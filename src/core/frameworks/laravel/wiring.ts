// What an application tells Laravel about its classes, in its providers, its kernel and bootstrap/app.php.
import { type Bytes, utf8Bytes } from '../../bytes.js';
import { bodyAt, type Code } from '../../calls/code.js';
import type { Conventions } from '../../calls/conventions.js';
import { Reader } from '../../calls/reader.js';
import { type Call, itemsOf, knownTextsIn, objectIn, type Value } from '../../calls/values.js';
import { append } from '../../multimap.js';
import type { Container } from '../../project/container.js';

type Topic = 'middleware' | 'listener' | 'observer' | 'policy' | 'composer' | 'binding';

const PROPERTIES: Record<string, Topic> = {
  middleware: 'middleware',
  middlewareGroups: 'middleware',
  middlewareAliases: 'middleware',
  routeMiddleware: 'middleware',
  listen: 'listener',
  observers: 'observer',
  policies: 'policy',
  bindings: 'binding',
  singletons: 'binding',
};
// Each takes a key and then a value.
const CALLS: [RegExp, Topic][] = [
  [/^(?:aliasmiddleware|middlewaregroup|group|(?:append|prepend|push)(?:middleware)?togroup)$/, 'middleware'],
  [/^listen$/, 'listener'],
  [/^policy$/, 'policy'],
  [/^(?:bind|singleton|scoped|instance)(?:if)?$/, 'binding'],
];
export const PROVIDER_FILE = /Provider\.php$|\/Providers\//;
const OTHER_WIRING_FILE = /Kernel\.php$|(?:^|\/)bootstrap\/app\.php$/;

export const registersClasses = (container: Container, code: Code): boolean =>
  code.hasAncestor(container, /^Illuminate\\.*(?:ServiceProvider|Http\\Kernel)$/);

/** The keys under which a class, or a middleware's name, is registered. */
export const keysOf = (code: Code, topic: Topic, value: Bytes): Bytes[] =>
  code.once(readWiring).get(`${topic} for ${value}`) ?? [];

/** The class that the container gives for an interface or a name. */
export function boundClass(code: Code, key: Bytes, from: Container['source']): Container | undefined {
  const [only, other] = new Set(code.once(readWiring).get(`binding of ${key}`));
  return code.classNamed(only !== undefined && other === undefined ? only : key, from);
}

function readWiring(code: Code): Map<string, Bytes[]> {
  const wiring = new Map<string, Bytes[]>();
  /** `value` is a class or a middleware's name. `key` is its alias, group, event, model, view or interface, or empty for any request. */
  const wire = (topic: Topic, key: Bytes, value: Bytes) => {
    append(wiring, `${topic} for ${value}`, key);
    append(wiring, `${topic} of ${key}`, value);
  };
  const add = (topic: Topic, key: Value, given: Value): void => {
    const made = typeof given === 'function' && topic === 'binding' ? given([]) : given;
    const values = itemsOf(made).flatMap((item) => knownTextsIn(objectIn(item)?.className ?? item));
    for (const each of knownTextsIn(key))
      for (const value of values) wire(topic, each, value.replace(/^\\|[@:].*/g, ''));
  };
  const addAll = (topic: Topic, map: Value) => {
    for (const [key, value] of map instanceof Map ? map : []) add(topic, /^\d+$/.test(key) ? '' : key, value);
  };
  const onCall: Conventions['onCall'] = ({ name, receiver, args, named }: Call) => {
    const [first, second] = args;
    const topic = CALLS.find(([pattern]) => pattern.test(name))?.[1];
    if (topic) add(topic, first, second);
    else if (name === 'alias' && !(first instanceof Map)) add('binding', second, first);
    else if (name === 'alias') addAll('middleware', first);
    else if (name === 'web' || name === 'api')
      for (const list of [...args, ...named.values()]) add('middleware', name, list);
    else if (/^(?:append|prepend|use|(?:push|prepend)middleware)$/.test(name)) add('middleware', '', first);
    else if (name === 'observe') add('observer', receiver?.className, first);
    else if (name === 'composer' || name === 'creator') add('composer', first, second);
    const [className] = /^(?:app|make|resolve)$/.test(name) ? knownTextsIn(first) : [];
    return className === undefined ? undefined : { value: { className } };
  };

  for (const source of code.project.sources) {
    if (
      source.side !== 'production' ||
      !(PROVIDER_FILE.test(source.path) || OTHER_WIRING_FILE.test(source.path))
    )
      continue;
    const readerFor = (container?: Container) =>
      new Reader(code, source, container, {
        conventions: [{ onCall }],
        follows: (body) => body.source === source,
        mostSteps: 200_000,
        onUnreadFile: () => undefined,
      });
    if (source.path.endsWith('app.php')) readerFor().include(`/${utf8Bytes(source.path)}`);
    for (const container of code.project.containersIn(source)) {
      const reader = readerFor(container);
      for (const [name, topic] of Object.entries(PROPERTIES))
        addAll(topic, reader.valueOfField(container, name, true));
      for (const method of container.endpoints) reader.readBody(bodyAt(method));
    }
  }
  return wiring;
}
