import type { Bytes } from '../../bytes.js';
import { FRAMEWORKS } from '../../frameworks/list.js';
import { type Endpoint, isPublicWithBody } from '../../project/container.js';
import { explicitCalls, type Facts, type Subject } from '../facts.js';
import { isAboutMaking } from '../test-names.js';
import { runsMethod, sendsRequest } from './entries.js';
import type { Evidence } from './evidence.js';

const isMagic = (name: Bytes): boolean => name.startsWith('__') && name !== '__invoke';

/** The class does its work through one method, and the test takes that way. */
export const oneWayIn: Evidence = {
  name: 'one-way-in',
  label: "the class's only entry point",
  isStrong: true,
  find(facts) {
    const [method, other] = facts.subjects.flatMap((subject) => entryPointOf(facts, subject) ?? []);
    return method && !other && facts.isExact && !isAboutMaking(facts.test) ? [{ method }] : [];
  },
};

function entryPointOf(facts: Facts, subject: Subject): Endpoint | undefined {
  const { code, trace } = facts;
  const { container, calls } = subject;
  const own = code.lineageOf(container).filter(({ declared }) => declared?.keyword !== 'interface');
  const byName = new Map(
    own
      .toReversed()
      .flatMap(({ endpoints }) => endpoints.map((method) => [method.key ?? '', method] as const)),
  );
  const publics = [...byName]
    .filter(([name, method]) => isPublicWithBody(method) && !isMagic(name))
    .map(([, method]) => method);
  const entries = FRAMEWORKS.flatMap(({ entryMethodsOf }) => entryMethodsOf?.(container, code) ?? []).flatMap(
    (name) => byName.get(name) ?? [],
  );
  const [entry, second] =
    publics.length === 1 && entries.length === 0
      ? publics
      : entries.filter((method) => entries.length === 1 || publics.includes(method));
  // An inherited entry, such as a template method, is the parent's work and not what this test is about.
  if (!entry?.node.body || second || entry.container !== container) return undefined;

  if (explicitCalls(subject).some(({ endpoint }) => endpoint && endpoint !== entry)) return undefined;
  if (
    (calls.some(({ endpoint }) => endpoint === entry) && !sendsRequest(facts)) ||
    trace.entries.some((each) => each.method === entry && runsMethod(each))
  )
    return entry;
  const isStarted =
    (entries.includes(entry) || entry.key === '__invoke') && trace.handedOver.has(container.name);
  return isStarted && !FRAMEWORKS.some(({ holdsBack }) => holdsBack?.(container, trace, code))
    ? entry
    : undefined;
}
