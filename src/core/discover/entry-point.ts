// The one method through which a class does its work.
import { foldCase, type Bytes } from '../bytes.js';
import type { Resolver } from '../links/resolve.js';
import type { Container, Endpoint } from '../project/container.js';
import { isPublicWithBody } from '../queries/linked-tests.js';
import { ancestorNamesOf } from './classes.js';
import type { ResolvedCall } from './evidence.js';
import { namesOf } from './test-names.js';
import type { Usage } from './usage.js';

// Laravel, and Symfony's console, call these themselves.
const ENTRY_METHODS = ['handle', '__invoke', 'validate', 'passes', 'execute'];
const KIND_BY_NAME =
  /\\(?:Jobs?|Listeners?|Commands?|Rules?|Actions?|Middleware)\\|(?:Job|Listener|Command|Rule|Action|Middleware)$/;
const KIND_BY_ANCESTOR = /\\(?:ShouldQueue|Dispatchable|Command|ValidationRule|InvokableRule|Rule|AsAction)$/;
const STARTS_IT = /^(?:dispatch\w*|run)$/;
// A faked queue or dispatcher records a job or an event, and runs nothing.
const FAKED_FACADES = ['queue', 'bus', 'event'];
const ASSERTS_ON_FAKE = /assert(?:Not|Nothing)?(?:Pushed|Dispatched|Listening|Chained|Batched)/;

const isMagic = (name: Bytes): boolean => name.startsWith('__') && foldCase(name) !== '__invoke';

/** The method that the test must be about, if the class has one way in and the test takes it. */
export function entryPointFor(
  resolver: Resolver,
  subject: Container,
  test: Endpoint,
  usage: Usage,
  calls: ResolvedCall[],
): Endpoint | undefined {
  const own = resolver.members
    .lineageOf(subject)
    .filter(({ source, declared }) => source.isOwn && declared?.keyword !== 'interface');
  const byName = new Map(
    own
      .toReversed()
      .flatMap(({ endpoints }) => endpoints.map((method) => [foldCase(method.name ?? ''), method] as const)),
  );
  const publics = [...byName]
    .filter(([name, method]) => isPublicWithBody(method) && !isMagic(name))
    .map(([, method]) => method);
  const isConventional =
    KIND_BY_NAME.test(subject.name) ||
    ancestorNamesOf(resolver, subject).some((name) => KIND_BY_ANCESTOR.test(name));
  const entries = isConventional ? ENTRY_METHODS.flatMap((name) => byName.get(name) ?? []) : [];
  const [entry, second] =
    publics.length === 1 && entries.length === 0
      ? publics
      : entries.filter((method) => entries.length === 1 || publics.includes(method));
  if (!entry || second || !entry.node.body) return undefined;

  if (
    namesOf(test)
      .flat()
      .some((word) => /^(?:construct|instantiat)/.test(word))
  )
    return undefined;
  const made = calls.filter(({ name, isImplicit }) => name !== '__construct' && !isImplicit);
  if (made.some(({ endpoint }) => endpoint && endpoint !== entry)) return undefined;
  // An inherited entry, such as a template method, is the parent's work and not what this test is about.
  if (entry.container !== subject) return undefined;
  if (calls.some(({ endpoint }) => endpoint === entry)) return entry;
  if (!entries.includes(entry) && foldCase(entry.name ?? '') !== '__invoke') return undefined;

  const code = test.container.source.text.slice(test.node.start, test.node.end);
  const command = /(?:\$signature\s*=|(?:AsCommand|Signature)\((?:\s*name:)?)\s*['"]([\w:-]+)/.exec(
    subject.source.text,
  )?.[1];
  const isStarted =
    made.some(({ name }) => STARTS_IT.test(name)) ||
    usage.handedOver.has(foldCase(subject.name)) ||
    usage.commands.has(command ?? '');
  const hasFake = FAKED_FACADES.some((facade) => usage.replaced.has(facade)) || ASSERTS_ON_FAKE.test(code);
  const isFaked = hasFake && !usage.commands.has(command ?? '') && !/Command/.test(subject.name);
  return isStarted && !isFaked ? entry : undefined;
}
