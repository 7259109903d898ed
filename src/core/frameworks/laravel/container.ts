// What Laravel's container hands out, and what a test puts in its place.
import type { Code } from '../../calls/code.js';
import type { Reading } from '../../calls/conventions.js';
import { callOf, hasDouble, noteDouble } from '../../calls/trace.js';
import { type Answer, type Call, isKnownText } from '../../calls/values.js';
import { resolveName } from '../../php/names.js';
import type { Container } from '../../project/container.js';
import { fullDouble } from '../doubles.js';
import { mockOf } from '../mockery/mockery.js';
import { boundClass } from './wiring.js';

const MAKES_INSTANCE = /^(?:app|resolve|make|makewith|get)$/;
const REPLACES_CLASS = /^(?:mock|partialmock|spy|instance|swap)$/;

export function onContainerCall({ name, receiver, args }: Call, reading: Reading): Answer | undefined {
  if (!MAKES_INSTANCE.test(name) && !REPLACES_CLASS.test(name)) return undefined;
  const { code, source, trace } = reading;
  const [className, configure] = args;
  if (!isKnownText(className)) return undefined;
  const bound =
    /^(?:app|resolve|make)$/.test(name) && /^[a-z]/.test(className) && boundClass(code, className, source);
  if (bound) return { value: { className: bound.name } };
  if (!/^\\?[A-Z][\w\\]*$/.test(className) || !code.classNamed(className, source)) return undefined;
  if (MAKES_INSTANCE.test(name)) {
    if (hasDouble(trace, 'replaced', className)) return { value: fullDouble() };
    trace.calls.push(callOf({ className, method: '__construct', how: 'implicit' }));
    return { value: { className } };
  }
  if (receiver?.className === 'Mockery') return undefined;
  noteDouble(trace, 'replaced', className);
  if (name === 'instance' || name === 'swap') return { value: configure };
  const mock = mockOf(className, name === 'partialmock');
  if (typeof configure === 'function') configure([mock]);
  return { value: mock };
}

/** The class that a project's own facade stands for. */
export function classBehind(facade: Container, code: Code): Container | undefined {
  const accessor = code.methodOf(facade, 'getfacadeaccessor');
  if (!accessor) return undefined;
  const {
    node,
    container: { source },
  } = accessor;
  const [, name, written] =
    /return\s+(?:['"]([^'"]+)|([\w\\]+)::class)/.exec(source.text.slice(node.at, node.end)) ?? [];
  return boundClass(code, written ? resolveName(written, node.scope).text : (name ?? ''), source);
}
