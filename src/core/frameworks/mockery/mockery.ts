import type { Bytes } from '../../bytes.js';
import { noteDouble } from '../../calls/trace.js';
import { type ObjectValue, textOf, type Value } from '../../calls/values.js';
import { methodsNamedIn, partialDouble } from '../doubles.js';
import type { Framework } from '../framework.js';

const STUBS = /^(?:expects|allows|should(?:not)?receive)$/;

/** `Mockery::mock(Cart::class)`, or `'Cart[total]'` for one that stubs only `total`. */
export function mockOf(target: Value, isPartial: boolean): ObjectValue {
  const [, className, listed] = /^([^[]*)(?:\[(.*)\])?/.exec(textOf(target)) ?? [];
  const stubbed = new Set<Bytes>(methodsNamedIn(listed?.split(/, */) ?? []));
  let runsRealMethods = isPartial || listed !== undefined;
  const double = partialDouble(
    className,
    (method) => !runsRealMethods || stubbed.has(method),
    ({ name, args }) => {
      if (!STUBS.test(name)) return false;
      for (const method of methodsNamedIn(args)) stubbed.add(method);
      // `expects()->total()` names the method in the next call, so any may be stubbed.
      if (args.length === 0) runsRealMethods = false;
      return true;
    },
  );
  const self: ObjectValue = {
    className: double.className,
    answer(call) {
      if (call.name === 'makepartial') runsRealMethods = true;
      return /^(?:makepartial|should(?:allow|ignore)\w+)$/.test(call.name)
        ? { value: self }
        : double.answer?.(call);
    },
  };
  return self;
}

export const mockery: Framework = {
  testBases: ['Mockery\\'],
  onCall({ name, args }, { source, trace }) {
    if (source.side !== 'test' || (name !== 'mock' && name !== 'spy')) return undefined;
    noteDouble(trace, 'mocked', textOf(args[0]));
    return { value: mockOf(args[0], false) };
  },
};
