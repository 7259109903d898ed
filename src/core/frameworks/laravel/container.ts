// What Laravel's container hands out, and what a test puts in its place.
import { foldCase } from '../../bytes.js';
import type { Reading } from '../../calls/conventions.js';
import { type Answer, type Call, isKnownText } from '../../calls/values.js';
import { shortName } from '../../php/names.js';
import { fullDouble } from '../doubles.js';
import { mockOf } from '../mockery/mockery.js';

const MAKES_INSTANCE = /^(?:app|resolve|make|makewith|get)$/;
const REPLACES_CLASS = /^(?:mock|partialmock|spy|instance|swap)$/;

export function onContainerCall(
  { name, receiver, args: [className, configure] }: Call,
  reading: Reading,
): Answer | undefined {
  const { code, source, trace } = reading;
  const isNamed = isKnownText(className) && (MAKES_INSTANCE.test(name) || REPLACES_CLASS.test(name));
  if (!isNamed || !/^\\?[A-Z][\w\\]*$/.test(className) || !code.classNamed(className, source))
    return undefined;
  const key = foldCase(shortName(className));
  if (MAKES_INSTANCE.test(name)) return { value: trace.replaced.has(key) ? fullDouble() : { className } };
  if (receiver?.className === 'Mockery') return undefined;
  trace.replaced.add(key);
  if (name === 'instance' || name === 'swap') return { value: configure };
  const mock = mockOf(className, name === 'partialmock');
  if (typeof configure === 'function') configure([mock]);
  return { value: mock };
}
