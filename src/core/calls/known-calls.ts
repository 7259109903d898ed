// The tests of one file run the same set-up, and call the same helpers with the same values.
// Each such call is read once, and then repeated.
import type { Bytes } from '../bytes.js';
import { cached } from '../multimap.js';
import { callOf, type MethodCall, type Trace } from './trace.js';
import type { Call, ObjectValue, Value } from './values.js';

/** All of a reading that a helper can see or change, besides its arguments. */
export interface Surroundings {
  readonly trace: Trace;
  readonly self: ObjectValue;
  /** How many conditions hold where the call is made. */
  readonly conditions: number;
  readonly isCertain: boolean;
  /** It changes when code does what cannot be repeated, such as to look at an earlier request. */
  readonly unrepeatable: number;
  stepsLeft: number;
}

type Given = Pick<Call, 'receiver' | 'args' | 'named'>;

interface Outcome {
  value: Value;
  returnsSelf: boolean;
  steps: number;
  conditions: number;
  trace: Trace;
  properties: [Bytes, Value][];
}

const newOutcomes = () => new Map<string, Outcome>();
const isPlain = (value: Value): boolean => keyOf(value) !== undefined;

export class KnownCalls {
  private readonly outcomes = new Map<object, Map<string, Outcome>>();

  /** What `read` gives and does, which reads `body` for this call. */
  resultOf(body: object, call: Given, around: Surroundings, read: () => Value): Value {
    const key = keyOfCall(call, around);
    if (key === undefined) return read();
    const outcomes = cached(this.outcomes, body, newOutcomes);
    const known = outcomes.get(key);
    if (known) return repeat(known, around);

    const { unrepeatable, self } = around;
    const outcome = record(around, read);
    if (
      unrepeatable === around.unrepeatable &&
      (outcome.returnsSelf || isPlain(outcome.value)) &&
      isPlain(self.properties)
    )
      outcomes.set(key, outcome);
    return outcome.value;
  }
}

function record(around: Surroundings, read: () => Value): Outcome {
  const { trace, self, conditions, stepsLeft } = around;
  const { handedOver, signals } = trace;
  const calls = trace.calls.length;
  const entries = trace.entries.length;
  const own = { handedOver: new Set<Bytes>(), signals: new Set<Bytes>() };
  trace.handedOver = own.handedOver;
  trace.signals = own.signals;
  const value = read();
  trace.handedOver = handedOver;
  trace.signals = signals;
  addAll(own.handedOver, handedOver);
  addAll(own.signals, signals);
  return {
    value,
    returnsSelf: value === self,
    steps: stepsLeft - around.stepsLeft,
    conditions,
    // Later code marks the calls that it checks, and the requests that it expects to be refused.
    trace: {
      calls: trace.calls.slice(calls).map(callOf),
      entries: trace.entries.slice(entries).map((entry) => ({ ...entry })),
      handedOver: own.handedOver,
      signals: own.signals,
      replaced: trace.replaced,
      mocked: trace.mocked,
      host: trace.host,
    },
    properties: [...(self.properties ?? [])],
  };
}

function repeat(known: Outcome, around: Surroundings): Value {
  const { trace, self, conditions } = around;
  for (const call of known.trace.calls) trace.calls.push(moved(call, conditions - known.conditions));
  for (const entry of known.trace.entries) trace.entries.push({ ...entry });
  addAll(known.trace.handedOver, trace.handedOver);
  addAll(known.trace.signals, trace.signals);
  trace.replaced = known.trace.replaced;
  trace.mocked = known.trace.mocked;
  trace.host = known.trace.host;
  for (const [name, value] of known.properties) self.properties?.set(name, value);
  around.stepsLeft -= known.steps;
  return known.returnsSelf ? self : known.value;
}

function moved(call: MethodCall, by: number): MethodCall {
  const copy = callOf(call);
  if (copy.conditions !== undefined) copy.conditions += by;
  return copy;
}

function addAll(items: Set<Bytes>, to: Set<Bytes>): void {
  for (const item of items) to.add(item);
}

function keyOfCall(
  { receiver, args, named }: Given,
  { self, trace, isCertain }: Surroundings,
): string | undefined {
  let key = `${isCertain ? '!' : '?'}${trace.replaced.join()};${trace.mocked.join()};${trace.host ?? '\0'}`;
  for (const value of [self.properties, named.size > 0 && new Map(named), receiver, ...args]) {
    const own = value === self ? 'this' : keyOf(value);
    if (own === undefined) return undefined;
    key += `|${own}`;
  }
  return key;
}

// An array may hold another twice, and that one the next.
const LONGEST_KEY = 2000;

/** Undefined for what has a state of its own: a closure, a mock or `$this`. */
function keyOf(value: Value): string | undefined {
  if (typeof value === 'string') return `${value.length}:${value}`;
  if (typeof value === 'function') return undefined;
  if (typeof value !== 'object' || value === null) return String(value);
  if (!(value instanceof Map))
    return value.answer || value.properties
      ? undefined
      : `<${value.className} ${value.certainty ?? ''} ${value.item?.className ?? ''}>`;
  let key = '[';
  for (const [name, item] of value) {
    const own = keyOf(item);
    if (own === undefined || key.length > LONGEST_KEY) return undefined;
    key += `${name.length}:${name}${own},`;
  }
  return `${key}]`;
}
