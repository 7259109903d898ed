import type { Reading } from '../../calls/conventions.js';
import { callOf } from '../../calls/trace.js';
import { objectIn, type ObjectValue, standIn, type Value } from '../../calls/values.js';
import type { Framework } from '../framework.js';

/** `expect($cart)->total()` calls `total` on the cart. */
function expectationOf(subject: Value, reading: Reading): ObjectValue {
  const { code, source } = reading;
  const object = objectIn(subject);
  // As in `expect(fn () => $cart->add())->toThrow()`.
  if (typeof subject === 'function') subject([]);
  const expectation = standIn((call, self) => {
    if (call.name === 'and') return expectationOf(call.args[0], reading);
    if (object && !object.answer && code.methodOf(code.classNamed(object.className, source), call.name))
      reading.trace.calls.push(callOf({ className: object.className, method: call.name, how: 'direct' }));
    else reading.notify(call);
    for (const arg of call.args) if (typeof arg === 'function') arg([]);
    return self;
  });
  return Object.assign(expectation, { keptBy: ['not'] });
}

export const pest: Framework = {
  testBases: ['Pest\\'],
  onCall({ kind, name, args }, reading) {
    if (kind !== 'function') return undefined;
    if (name === 'expect') return { value: expectationOf(args[0], reading) };
    // With no argument, test() is the running test.
    return name === 'test' && args.length === 0 ? { value: reading.self } : undefined;
  },
};
