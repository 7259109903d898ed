// The classes that Laravel runs through one method: jobs, listeners, commands, rules, actions and middleware.
import { type Bytes, foldCase } from '../../bytes.js';
import type { Code } from '../../calls/code.js';
import type { Reading } from '../../calls/conventions.js';
import { noteDouble, type Trace } from '../../calls/trace.js';
import { type Answer, type Call, knownTextsIn } from '../../calls/values.js';
import { shortName } from '../../php/names.js';
import type { Container } from '../../project/container.js';
import { runCommand } from '../commands.js';

const KIND_BY_NAME =
  /\\(?:Jobs?|Listeners?|Commands?|Rules?|Actions?|Middleware)\\|(?:Job|Listener|Command|Rule|Action|Middleware)$/;
const KIND_BY_ANCESTOR = /\\(?:ShouldQueue|Dispatchable|Command|ValidationRule|InvokableRule|Rule|AsAction)$/;
const ASSERTS_ON_FAKE = /^assert(?:not|nothing)?(?:pushed|dispatched|listening|chained|batched)/;

export function entryMethodsOf(container: Container, code: Code): Bytes[] {
  const isRun = KIND_BY_NAME.test(container.name) || code.hasAncestor(container, KIND_BY_ANCESTOR);
  return isRun ? ['handle', '__invoke', 'validate', 'passes', 'execute'] : [];
}

/** By the facade that a test fakes, the classes that it only records. */
const HELD_BACK: [string, RegExp][] = [
  ['queue', /Job|ShouldQueue|Dispatchable/],
  ['bus', /Job|ShouldQueue|Dispatchable/],
  ['event', /Listener|Observer/],
  ['mail', /Mailable/],
  ['notification', /Illuminate\\Notifications\\Notification/],
];

export const holdsBack = (container: Container, { replaced }: Trace, code: Code): boolean =>
  HELD_BACK.some(
    ([facade, kind]) =>
      replaced.includes(facade) && (kind.test(container.name) || code.hasAncestor(container, kind)),
  );

export function onDispatchCall({ kind, name, receiver, args }: Call, reading: Reading): Answer | undefined {
  const { trace } = reading;
  const facade = kind === 'static' && receiver ? foldCase(shortName(receiver.className)) : undefined;
  if (
    name === 'artisan' ||
    (name === 'call' &&
      (facade === 'artisan' || (receiver === reading.self && reading.source.side === 'production')))
  )
    runCommand(args[0], reading);
  if (name === 'middleware')
    for (const each of knownTextsIn(args[0])) trace.signals.add(`middleware ${each.replace(/:.*/, '')}`);
  if (!receiver || facade === undefined) return undefined;
  // An assertion on a fake shows that there is one, wherever it was made.
  if (name === 'fake' || ASSERTS_ON_FAKE.test(name)) noteDouble(trace, 'replaced', facade);
  if (/^(?:dispatch\w*|run)$/.test(name)) trace.handedOver.add(receiver.className);
  return undefined;
}
